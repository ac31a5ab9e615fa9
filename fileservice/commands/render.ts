import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { formatFault } from "../../editor/document/fault";
import { didYouMean } from "../../editor/document/didYouMean";
import { LayoutSet } from "../bake/layoutSet";
import { requireLayoutFolder } from "../bake/requireFolder";
import { VIEW_OPTIONS, viewOf } from "../browser/view";
import { WrongCall, type Command, type ExitCode } from "../cli/command";
import { LayoutFolder } from "../files/layoutFolder";

export const command: Command = {
  summary: "Write a picture of a layout, as a PNG",
  operands: ["NAME"],
  options: {
    out: { value: "FILE", description: "Where to write it; NAME.png by default" },
    ...VIEW_OPTIONS,
  },

  async run(call): Promise<ExitCode> {
    const [settings, view, name] = [call.settings(), viewOf(call), call.operands[0]!];
    const out = call.option("out") ?? `${name}.png`;
    if (!/\.png$/i.test(out)) throw new WrongCall(`--out must end in .png: not "${out}".`);
    requireLayoutFolder(settings);
    const folder = new LayoutFolder(settings.layouts);
    const layouts = new LayoutSet(folder, settings.allow);
    for (const each of folder.files()) layouts.read(each);
    const file = folder.find(name);
    if (!file) {
      throw new WrongCall(`There is no layout "${name}".${didYouMean(name, layouts.keys())}`);
    }
    // Says what is wrong with a broken file before any browser starts.
    folder.read(file);

    // Loaded only now, so that the help does not wait for Playwright.
    const { withHeadlessStage } = await import("../browser/headlessStage");
    const { inspect } = await import("../browser/inspect");
    const problems = await withHeadlessStage(settings, view, async (stage) => {
      const found = await inspect(stage, folder, layouts, file, true);
      await mkdir(dirname(out), { recursive: true });
      await writeFile(out, await stage.screenshot());
      return found;
    });
    const faults = problems.filter(({ kind }) => kind === "fault" || kind === "link");
    for (const fault of faults) console.error(formatFault(fault.file, fault));
    console.log(`Wrote ${out}.`);
    return faults.length ? 1 : 0;
  },
};
