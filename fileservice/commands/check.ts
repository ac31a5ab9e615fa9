import { join, sep } from "node:path";
import { formatFault } from "../../editor/document/fault";
import { counted } from "../../editor/document/wording";
import { LayoutSet } from "../bake/layoutSet";
import { requireLayoutFolder } from "../bake/requireFolder";
import { VIEW_OPTIONS, viewOf } from "../browser/view";
import { buildFaults } from "../check/buildFaults";
import { MissingClasses } from "../check/missingClasses";
import { scanProject } from "../check/scan";
import { useFaults } from "../check/useFaults";
import { withIncluders } from "../check/withIncluders";
import { ChosenFiles } from "../cli/chosenFiles";
import { WrongCall, type Command, type ExitCode } from "../cli/command";
import { LayoutFolder } from "../files/layoutFolder";
import { SETTINGS_FILE } from "../settings/settings";

const DEEP_OPTIONS = {
  "errors-only": { description: "Leave out the warnings, such as a missing translation" },
  ...VIEW_OPTIONS,
};

export const command: Command = {
  summary: "Find faults in the layouts, and code that asks for a missing layout, ID or handler",
  operands: ["[FILE...]"],
  options: {
    json: { description: "Print the result as JSON" },
    deep: { description: "Also build each layout in Chromium, and report its problems" },
    ...DEEP_OPTIONS,
  },

  async run(call): Promise<ExitCode> {
    const [settings, view] = [call.settings(), viewOf(call)];
    const needless = !call.has("deep") && Object.keys(DEEP_OPTIONS).find((it) => call.has(it));
    if (needless) throw new WrongCall(`--${needless} needs --deep.`);
    requireLayoutFolder(settings);
    const folder = new LayoutFolder(settings.layouts);
    const chosen = new ChosenFiles(call.operands);
    const allFiles = folder.files();
    // This project's code says nothing about another project's layouts.
    const isForeign =
      call.has("layouts") && !(settings.layouts + sep).startsWith(settings.root + sep);
    const classes = settings.project && !isForeign ? new MissingClasses(settings.project) : null;
    const layouts = new LayoutSet(folder, settings.allow, true, classes?.faultsIn.bind(classes));
    for (const file of allFiles) layouts.read(file);
    const scan = isForeign ? null : scanProject(settings);
    const { uses: allUses = [], warnings = [] } = scan ?? {};

    // A change to the settings can break anything, and one to a layout whatever uses that layout.
    const isAll = chosen.has(join(settings.root, SETTINGS_FILE));
    const names = isAll ? null : withIncluders(layouts, chosen.layoutsIn(folder));
    const isAffected = (name: string | null): boolean =>
      !names || (name === null ? names.size > 0 : names.has(name));
    const files = allFiles.filter(({ name }) => isAffected(name));
    const uses = allUses.filter(({ name, file }) => isAffected(name) || chosen.has(file));
    const affected = new Set([...files.map(({ label }) => label), ...uses.map(({ file }) => file)]);

    const faults = [
      ...layouts.faults(),
      ...useFaults(layouts, uses),
      ...(scan ? buildFaults(layouts, scan.builds, scan.classes) : []),
    ].filter(({ file }) => isAll || affected.has(file) || chosen.has(file));
    if (call.has("deep") && (isAll || files.length)) {
      const { deepFaults } = await import("../browser/inspect");
      const withWarnings = !call.has("errors-only");
      faults.push(...(await deepFaults(settings, view, folder, layouts, files, withWarnings)));
      faults.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
    }

    if (call.has("json")) {
      console.log(JSON.stringify({ faults, warnings, uses }, null, 2));
    } else {
      for (const warning of warnings) console.error(warning);
      for (const fault of faults) console.error(formatFault(fault.file, fault));
      const checked = `${counted(files.length, "layout")} and ${counted(uses.length, "use")} in code`;
      console.log(`Checked ${checked}: ${counted(faults.length, "fault")}.`);
    }
    return faults.length ? 1 : 0;
  },
};
