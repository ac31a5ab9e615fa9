import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { importBlueprint } from "../../editor/document/blueprint/import";
import { formatFault } from "../../editor/document/fault";
import { layoutNameFault } from "../../editor/document/names";
import { writeLayout } from "../../editor/document/write";
import { WrongCall, type Command, type ExitCode } from "../cli/command";
import { readGivenFile } from "../cli/givenFile";
import { installation } from "../settings/installation";
import { LayoutFolder } from "../files/layoutFolder";

function isStockClass(className: string): boolean {
  return existsSync(`${join(installation.stock, "transpiled", ...className.split("."))}.js`);
}

export const command: Command = {
  summary: "Make a layout of a Blueprint JSON file",
  operands: ["FILE"],
  options: {
    name: { value: "NAME", description: "The layout's name (default: the file's)" },
    force: { description: "Replace a layout of that name" },
  },

  async run(call): Promise<ExitCode> {
    const file = call.operands[0]!;
    const name = call.option("name") ?? parse(file).name.replace(/[^\w-]+/g, "_");
    const fault = layoutNameFault(name);
    if (fault) throw new WrongCall(fault);
    const { layout, notes } = importBlueprint(readGivenFile(file), file, isStockClass);

    const folder = new LayoutFolder(call.settings().layouts);
    const existing = folder.find(name);
    if (existing && !call.has("force")) {
      throw new Error(`${existing.label} exists. Pass another --name, or --force to replace it.`);
    }
    await folder.save(name, writeLayout(layout), existing && folder.revision(existing));
    for (const note of notes) console.log(formatFault(file, note));
    console.log(`Imported ${file} as ${folder.find(name)!.label}.`);
    return 0;
  },
};
