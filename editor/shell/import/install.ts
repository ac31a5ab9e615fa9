/** Makes layouts from the project's widget classes. */
import { emptyLayout, type Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { indexOf, pathOf } from "../../document/tree";
import type { Commands } from "../commands/commands";
import type { LayoutSaver } from "../files/layoutSaver";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { pick } from "../widgets/picker";
import { toast } from "../widgets/toast";
import { showReport, type ImportReport } from "./report";

export interface ImportNeeds {
  readonly session: Session;
  readonly link: StageLink;
  readonly commands: Commands;
  readonly saver: LayoutSaver;
}

export function installImport({ session, link, commands, saver }: ImportNeeds): void {
  let last: ImportReport | null = null;

  async function open(layout: Layout, made: ImportReport): Promise<void> {
    session.open(emptyLayout(), null);
    // As an edit, so that it counts as unsaved.
    session.dispatch({ label: "Import", layout, selection: [layout.root.key] });
    last = made.entries.length ? made : null;
    if (last) await showReport(session, last);
    else toast("info", `Imported all of ${made.source}. The layout is not saved yet.`);
  }

  async function importClass(anchor?: qx.ui.core.Widget): Promise<void> {
    const className = await pick({
      name: "Import a widget class",
      placeholder: "Search the project's widget classes",
      choices: link.stage.value!.importing.classNames().map((name) => ({
        value: name,
        label: name,
        icon: "component" as const,
      })),
      empty: ["component", "The project has no widget classes of its own."],
      anchor,
    });
    if (!className) return;
    const imported = link.stage.value!.importing.fromClass(className);
    const layout = readLayout(imported.text, className);
    const keys = new Map(
      [...indexOf(layout).keys()].map((key) => [pathOf(layout, key).join(), key]),
    );
    const entries = imported.report.map(({ path, place, message }) => ({
      key: keys.get(path.join()),
      place,
      message,
    }));
    if (await saver.mayLeave()) await open(layout, { source: className, entries });
  }

  commands.add(
    {
      id: "import.class",
      title: "Import a widget class…",
      icon: "import",
      enabled: () => link.stage.value !== null,
      run: importClass,
    },
    {
      id: "import.report",
      title: "Show the last import's report",
      icon: "clipboard-list",
      enabled: () => last !== null,
      run: () => showReport(session, last!),
    },
  );
}
