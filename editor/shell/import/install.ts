/** Makes layouts from the project's widget classes. */
import { emptyLayout, type Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { indexOf, pathOf } from "../../document/tree";
import type { Editor } from "../editor";
import { mayLeave } from "../files/files";
import { pick } from "../widgets/picker";
import { toast } from "../widgets/toast";
import { showReport, type ImportReport } from "./report";

export function installImport(editor: Editor): void {
  const { session } = editor;
  let last: ImportReport | null = null;

  async function open(layout: Layout, made: ImportReport): Promise<void> {
    session.open(emptyLayout(), null);
    // As an edit, so that it counts as unsaved.
    session.dispatch({ label: "Import", layout, selection: [layout.root.key] });
    last = made.entries.length ? made : null;
    if (last) await showReport(editor, last);
    else toast("info", `Imported all of ${made.source}. The layout is not saved yet.`);
  }

  async function importClass(anchor?: qx.ui.core.Widget): Promise<void> {
    const className = await pick({
      name: "Import a widget class",
      placeholder: "Search the project's widget classes",
      choices: editor.stage!.importing.classNames().map((name) => ({
        value: name,
        label: name,
        icon: "component" as const,
      })),
      empty: ["component", "The project has no widget classes of its own."],
      anchor,
    });
    if (!className) return;
    const imported = editor.stage!.importing.fromClass(className);
    const layout = readLayout(imported.text, className);
    const keys = new Map(
      [...indexOf(layout).keys()].map((key) => [pathOf(layout, key).join(), key]),
    );
    const entries = imported.report.map(({ path, place, message }) => ({
      key: keys.get(path.join()),
      place,
      message,
    }));
    if (await mayLeave(editor)) await open(layout, { source: className, entries });
  }

  editor.commands.add(
    {
      id: "import.class",
      title: "Import a widget class…",
      icon: "import",
      enabled: () => editor.stage !== null,
      run: importClass,
    },
    {
      id: "import.report",
      title: "Show the last import's report",
      icon: "clipboard-list",
      enabled: () => last !== null,
      run: () => showReport(editor, last!),
    },
  );
}
