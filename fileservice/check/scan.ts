import { readFileSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { BAKED_NOTICE } from "../../editor/codegen/bakedClass";
import { messageOf } from "../../editor/document/fault";
import type { Settings } from "../settings/settings";
import type { CodeBuild } from "./builds";
import { ClassOutlines } from "./classOutlines";
import { Script } from "./script";
import { findUses, type CodeUse } from "./uses";

export interface CodeScan {
  /** By file, then by position. Files are relative to the working folder. */
  readonly uses: CodeUse[];
  readonly builds: CodeBuild[];
  readonly classes: ClassOutlines;
  /** One line for each file or folder that could not be searched. */
  readonly warnings: string[];
}

const SCRIPT = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /^(\..*|node_modules|qx_packages|compiled|deploy|dist)$/;
const LOADER_CALL = /getLayout|getElement|Live\.mount/;

/** Where the project's JavaScript and TypeScript ask for layouts and code IDs by name. */
export function scanProject(settings: Pick<Settings, "root" | "project" | "class">): CodeScan {
  const home = settings.project ?? settings.root;
  const scan: CodeScan = { uses: [], builds: [], classes: new ClassOutlines(home), warnings: [] };
  const attempt = (path: string, search: (path: string) => void): void => {
    try {
      search(path);
    } catch (error) {
      scan.warnings.push(`${relative("", path)} was not searched: ${messageOf(error)}`);
    }
  };
  const searchFile = (path: string): void => {
    const source = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    const mayAsk = LOADER_CALL.test(source) || source.includes(settings.class);
    if (!mayAsk || source.includes(BAKED_NOTICE)) return;
    const found = findUses(new Script(source, relative("", path)), settings.class, scan.classes);
    scan.uses.push(...found.uses);
    scan.builds.push(...found.builds);
  };
  const searchFolder = (folder: string): void => {
    const entries = readdirSync(folder, { withFileTypes: true });
    // The compiler's output, under whatever name the project gives it.
    if (entries.some(({ name }) => name === "transpiled")) return;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !NOT_SOURCE.test(entry.name)) attempt(path, searchFolder);
      else if (entry.isFile() && SCRIPT.test(entry.name)) attempt(path, searchFile);
    }
  };
  attempt(home, searchFolder);
  return scan;
}
