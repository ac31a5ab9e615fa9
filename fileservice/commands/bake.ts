import { relative } from "node:path";
import { Bakery } from "../bake/bakery";
import { requireLayoutFolder } from "../bake/requireFolder";
import type { Command } from "../command";

export const command: Command = {
  summary: "Write the layouts as a qooxdoo class, with its types",

  async run(call) {
    const settings = call.settings();
    requireLayoutFolder(settings);
    const bakery = new Bakery(settings);
    const faults = await bakery.bake();
    const out = relative("", settings.out);
    if (faults.length) {
      console.error([...faults, `Nothing was baked: ${out} is as it was.`].join("\n"));
      return 1;
    }
    console.log(`Baked ${bakery.size} ${bakery.size === 1 ? "layout" : "layouts"} into ${out}.`);
    return 0;
  },
};
