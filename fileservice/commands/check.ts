import { sep } from "node:path";
import { formatFault } from "../../editor/document/fault";
import { LayoutSet } from "../bake/layoutSet";
import { requireLayoutFolder } from "../bake/requireFolder";
import { VIEW_OPTIONS, viewOf } from "../browser/view";
import { buildFaults } from "../check/buildFaults";
import { MissingClasses } from "../check/missingClasses";
import { scanProject } from "../check/scan";
import { useFaults } from "../check/useFaults";
import { WrongCall, type Command, type ExitCode } from "../cli/command";
import { counted } from "../cli/counted";
import { LayoutFolder } from "../files/layoutFolder";

const DEEP_OPTIONS = {
  "errors-only": { description: "Leave out the warnings, such as a missing translation" },
  ...VIEW_OPTIONS,
};

export const command: Command = {
  summary: "Find faults in the layouts, and code that asks for a missing layout, ID or handler",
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
    const files = folder.files();
    // This project's code says nothing about another project's layouts.
    const isForeign =
      call.has("layouts") && !(settings.layouts + sep).startsWith(settings.root + sep);
    const classes = settings.project && !isForeign ? new MissingClasses(settings.project) : null;
    const layouts = new LayoutSet(folder, settings.allow, true, classes?.faultsIn.bind(classes));
    for (const file of files) layouts.read(file);
    const scan = isForeign ? null : scanProject(settings);
    const { uses = [], warnings = [] } = scan ?? {};
    const faults = [...layouts.faults(), ...useFaults(layouts, uses)];
    if (scan) faults.push(...buildFaults(layouts, scan.builds, scan.classes));
    if (call.has("deep")) {
      const { deepFaults } = await import("../browser/inspect");
      faults.push(...(await deepFaults(settings, view, folder, layouts, !call.has("errors-only"))));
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
