/** Makes layouts from the project's widget classes. */
import { messageOf } from "../../document/fault";
import { emptyLayout, type Layout, type NodeKey, type Value } from "../../document/layout";
import { readLayout } from "../../document/read";
import { indexOf, pathOf } from "../../document/tree";
import type { ProjectInfo } from "../../providers/project";
import type { ImportedClass } from "../../stage/api";
import { constructionAdvice } from "../properties/arguments/advice";
import { askArguments, type ArgumentNeeds } from "../properties/arguments/askArguments";
import type { Store } from "../state/store";
import { freshState, type Tabs } from "../state/tabs";
import { pick } from "../widgets/picker";
import { toast } from "../widgets/toast";
import { handOver } from "./handOver";
import { showReport, type ReportEntry } from "./report";

export interface ImportNeeds extends ArgumentNeeds {
  readonly tabs: Tabs;
  readonly project: Store<ProjectInfo | null>;
}

const OR_CAPTURE = "Or capture it in the running application, with qxlayout.Capture.send().";

interface Import {
  readonly imported: ImportedClass;
  readonly root: NodeKey;
  readonly entries: readonly ReportEntry[];
}

function entriesOf({ report }: ImportedClass, layout: Layout): ReportEntry[] {
  const keys = new Map([...indexOf(layout).keys()].map((key) => [pathOf(layout, key).join(), key]));
  return report.map(({ path, place, message }) => ({ key: keys.get(path.join()), place, message }));
}

/**
 * Asks for the constructor's arguments until it takes them, starting from those of the class's hint.
 * Undefined if the user gives up.
 */
async function captureClass(
  needs: ImportNeeds,
  className: string,
): Promise<ImportedClass | undefined> {
  const { declaredIn = "", parameters = [] } = (await needs.constructors.load(className)) ?? {};
  const asked = declaredIn.startsWith("qx.") ? [] : parameters;
  const node = needs.catalog.create(className);
  const capture = (args?: readonly Value[]): ImportedClass => {
    try {
      return needs.link.stage.value!.importing.fromClass(className, args);
    } catch (error) {
      if (Object(error).kind !== "construction")
        throw new Error(`${className} cannot be imported: ${messageOf(error)}`, { cause: error });
      const advice = constructionAdvice(needs.catalog, asked, { ...node, args });
      throw new Error(`${messageOf(error)}\n${advice} ${OR_CAPTURE}`, { cause: error });
    }
  };
  let { args } = node;
  if (!asked.length) return capture(args);

  let dismiss = (): void => {};
  for (;;) {
    args = await askArguments(needs, {
      title: `Import ${className}`,
      answer: "Import",
      parameters,
      args,
    });
    dismiss();
    try {
      return args && capture(args);
    } catch (error) {
      dismiss = toast("error", messageOf(error));
    }
  }
}

export function installImport(needs: ImportNeeds): void {
  const { session, link, commands, tabs, project } = needs;
  let last: Import | null = null;

  function show({ imported, root, entries }: Import): Promise<void> {
    const savedAs = indexOf(session.layout).has(root) ? session.origin?.name : undefined;
    const steps = handOver(imported, project.value!.bakedClass, savedAs);
    return showReport(session, { source: imported.className, handOver: steps, entries });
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
    const imported = className && (await captureClass(needs, className));
    if (!imported) return;
    const layout = readLayout(imported.text, imported.className);
    tabs.open(freshState(emptyLayout(), null));
    // As an edit, so that it counts as unsaved.
    session.dispatch({ label: "Import", layout, selection: [layout.root.key] });
    last = { imported, root: layout.root.key, entries: entriesOf(imported, layout) };
    await show(last);
  }

  commands.add(
    {
      id: "import.class",
      title: "Import a widget class…",
      icon: "import",
      withoutLayout: true,
      enabled: () => link.stage.value !== null,
      run: importClass,
    },
    {
      id: "import.report",
      title: "Show the last import's report",
      icon: "clipboard-list",
      enabled: () => last !== null,
      run: () => show(last!),
    },
  );
}
