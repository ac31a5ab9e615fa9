import { relative } from "node:path";
import { Bakery } from "../bake/bakery";
import { requireLayoutFolder } from "../bake/requireFolder";
import type { Command } from "../command";
import { counted } from "../counted";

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
    console.log(`Baked ${counted(bakery.size, "layout")} into ${out}.`);
    return 0;
  },
};
