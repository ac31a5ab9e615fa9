import { relative } from "node:path";
import { counted } from "../../editor/document/wording";
import { Bakery } from "../bake/bakery";
import { bakeFromCouch } from "../bake/fromCouch";
import { requireLayoutFolder } from "../bake/requireFolder";
import { WrongCall, type Command } from "../cli/command";
import type { Settings } from "../settings/settings";

async function bakeFolder(settings: Settings): Promise<{ faults: string[]; size: number }> {
  requireLayoutFolder(settings);
  const bakery = new Bakery(settings);
  return { faults: await bakery.bake(), size: bakery.size };
}

export const command: Command = {
  summary: "Write the layouts as a qooxdoo class, with its types",
  options: {
    couchdb: { value: "URL", description: "Read the layouts from this CouchDB database" },
    branch: { value: "NAME", description: "Their branch in CouchDB (default: main)" },
  },

  async run(call) {
    const settings = call.settings();
    const [url, branch] = [call.option("couchdb"), call.option("branch")];
    if (branch && !url) throw new WrongCall("--branch needs --couchdb.");
    const { faults, size } = await (url
      ? bakeFromCouch(settings, url, branch)
      : bakeFolder(settings));
    const out = relative("", settings.out);
    if (faults.length) {
      console.error([...faults, `Nothing was baked: ${out} is as it was.`].join("\n"));
      return 1;
    }
    console.log(`Baked ${counted(size, "layout")} into ${out}.`);
    return 0;
  },
};
