import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { messageOf } from "../../editor/document/fault";
import { CouchAddress } from "../../editor/providers/pouch/address";
import { Branch } from "../../editor/providers/pouch/documents";
import { readAllLayouts } from "../../editor/providers/pouch/readAll";
import { WrongCall } from "../cli/command";
import { Bakery, type BakeSettings } from "./bakery";

function parseSource(url: string, branch: string | undefined): [CouchAddress, Branch] {
  const { COUCHDB_USER: username, COUCHDB_PASSWORD: password } = process.env;
  try {
    return [new CouchAddress({ url, username, password }), new Branch(branch)];
  } catch (error) {
    throw new WrongCall(messageOf(error));
  }
}

/** Bakes a branch of a CouchDB database. Faults name their files as `<branch>/<layout>.json`. */
export async function bakeFromCouch(
  settings: BakeSettings,
  url: string,
  branchName: string | undefined,
): Promise<{ faults: string[]; size: number }> {
  const [address, branch] = parseSource(url, branchName);
  const texts = await readAllLayouts(address, branch);
  if (!texts.size) throw new Error(`${address.url} has no layouts in the branch "${branch.name}".`);
  const layouts = mkdtempSync(join(tmpdir(), "qxlayout-"));
  try {
    for (const [name, text] of texts) {
      const path = join(layouts, `${name}.json`);
      mkdirSync(dirname(path), { recursive: true });
      // Where file names ignore case, one layout must not replace another.
      writeFileSync(path, text, { flag: "wx" });
    }
    const faults = await new Bakery({ ...settings, layouts }).bake();
    const folder = relative("", layouts);
    return { faults: faults.map((it) => it.replaceAll(folder, branch.name)), size: texts.size };
  } finally {
    rmSync(layouts, { recursive: true });
  }
}
