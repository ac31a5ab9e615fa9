import { removeNodes, updateNode } from "../../document/edit";
import type { Layout } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { childIndex, indexOf, nodesById, placeOf } from "../../document/tree";
import type { Editor } from "../editor";
import { toast } from "../widgets/toast";
import type { Command } from "./commands";
import { canRemoveSelection, selectedBranches } from "./selection";

/** The edit is painted first, and a run of edits gives one warning. */
const WARNING_DELAY_MS = 150;

/** Selects the next sibling, so that Delete can be pressed again. */
export function deleteSelection(editor: Editor, label: string): void {
  editor.edit(label, (layout) => {
    const place = placeOf(layout, selectedBranches(editor)[0]!.key);
    const rest = removeNodes(layout, editor.session.selection);
    const parent = (place.parent && indexOf(rest).get(place.parent.key)?.node) ?? rest.root;
    const index = childIndex(place);
    const next = index === null ? undefined : (parent.children?.[index] ?? parent.children?.at(-1));
    return { layout: rest, selection: [(next ?? parent).key] };
  });
}

/** Warns after any edit that takes a code ID away, however it was made. */
export function warnOfLostIds(editor: Editor): void {
  const { session, commands } = editor;
  const lostIds = (before: Layout, after: Layout): string[] =>
    [...nodesById(before).keys()].filter((id) => !nodesById(after).has(id));
  let dismiss = (): void => {};
  session.state.watch(({ history }, { history: before }) => {
    if (history.layout === before.layout) return;
    dismiss();
    const isNewEdit =
      history.done.at(-1)?.before.layout === before.layout &&
      !before.undone.includes(history.done.at(-1)!);
    const lost = isNewEdit ? lostIds(before.layout, history.layout) : [];
    if (!lost.length) return;
    const names =
      lost
        .slice(0, 3)
        .map((id) => `"${id}"`)
        .join(", ") + (lost.length > 3 ? ` and ${lost.length - 3} more` : "");
    const gone =
      lost.length > 1 ? `The code IDs ${names} are gone.` : `The code ID ${names} is gone.`;
    const uses =
      lost.map((id) => editor.describeUses(id)).find(Boolean) ??
      `Code may depend on ${lost.length > 1 ? "them" : "it"}.`;
    const undo = { title: "Undo", run: () => commands.run("edit.undo") };
    const timer = setTimeout(
      () => (dismiss = toast("warning", `${gone} ${uses}`, undo)),
      WARNING_DELAY_MS,
    );
    dismiss = () => clearTimeout(timer);
  });
}

export function editingCommands(editor: Editor): Command[] {
  const { session } = editor;
  return [
    {
      id: "edit.undo",
      title: "Undo",
      icon: "undo-2",
      keys: ["Mod+Z"],
      enabled: () => session.history.done.length > 0,
      run: () => session.undo(),
    },
    {
      id: "edit.redo",
      title: "Redo",
      icon: "redo-2",
      keys: ["Mod+Shift+Z", "Mod+Y"],
      enabled: () => session.history.undone.length > 0,
      run: () => session.redo(),
    },
    {
      id: "edit.delete",
      title: "Delete",
      icon: "trash-2",
      keys: ["Delete", "Backspace"],
      enabled: () => canRemoveSelection(editor),
      run: () => deleteSelection(editor, "delete"),
    },
    {
      id: "edit.designOnly",
      title: "Toggle design-only",
      icon: "eye-off",
      enabled: () => canRemoveSelection(editor),
      run() {
        const designOnly = session.selectedNodes.some((node) => !node.designOnly) || undefined;
        editor.edit("design-only", (layout) =>
          session.selection.reduce(
            (result, key) => updateNode(result, key, (node) => withFields(node, { designOnly })),
            layout,
          ),
        );
      },
    },
  ];
}
