/** Moving between a layout and the layouts that it includes. */
import { extract } from "../../document/extract";
import { writeLayout } from "../../document/write";
import { containerWith } from "../catalog/catalog";
import type { Editor } from "../editor";
import { wrap } from "../placing/restructure";
import { askNewName, openLayout } from "../files/files";
import { Store } from "../state/store";
import type { Command } from "./commands";
import { commonParent, selectedBranches } from "./selection";

async function extractSelection(editor: Editor): Promise<void> {
  const nodes = selectedBranches(editor.session);
  const manager = commonParent(editor.session)?.layout?.class ?? "qx.ui.layout.VBox";
  const container = containerWith(manager);
  const extraction = (name: string): ReturnType<typeof extract> => {
    const { layout } = editor.session;
    return nodes.length === 1
      ? extract(layout, nodes[0]!.key, name)
      : extract(wrap(editor, layout, nodes, container), container.key, name);
  };
  // What cannot be extracted is refused before a name is asked for.
  if (!editor.edit("extract", (layout) => (extraction("part"), layout))) return;
  const name = await askNewName(editor, {
    title: "Extract into a layout",
    message: "The selection is saved as a layout of its own, and included here.",
    answer: "Extract",
    use: (name) =>
      editor.library.provider.save(name, writeLayout(extraction(name).extracted), null),
  });
  if (!name) return;
  await editor.library.require([name]);
  const { host, include } = extraction(name);
  editor.edit("extract", () => ({ layout: host, selection: [include] }));
}

/** The layouts that were left to open an include, outermost first. */
export function createTrail({ session }: Editor): Store<readonly string[]> {
  const trail = new Store<readonly string[]>([]);
  session.state.watch((now, before) => {
    if (now.origin?.name !== before.origin?.name) trail.set([]);
  });
  return trail;
}

export function reuseCommands(editor: Editor, trail: Store<readonly string[]>): Command[] {
  const { session } = editor;
  return [
    {
      id: "reuse.extract",
      title: "Extract into a layout…",
      icon: "component",
      enabled: () => commonParent(editor.session) !== null,
      run: () => extractSelection(editor),
    },
    {
      id: "reuse.open",
      title: "Open included layout",
      icon: "square-arrow-out-up-right",
      enabled: () => !!session.selectedNode?.include,
      async run() {
        const [before, from] = [trail.value, session.origin?.name];
        if ((await openLayout(editor, session.selectedNode!.include!)) && from)
          trail.set([...before, from]);
      },
    },
    {
      id: "reuse.back",
      title: "Back to the including layout",
      icon: "arrow-left",
      enabled: () => trail.value.length > 0,
      async run() {
        const before = trail.value;
        if (await openLayout(editor, before.at(-1)!)) trail.set(before.slice(0, -1));
      },
    },
  ];
}
