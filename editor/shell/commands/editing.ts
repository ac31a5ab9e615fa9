import { removeNodes, updateNode } from "../../document/edit";
import { withoutVacatedRows } from "../../document/grid";
import type { Layout, NodeKey } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { childIndex, indexOf, placeOf } from "../../document/tree";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { Command } from "./commands";
import { canRemoveSelection, selectedBranches } from "./selection";

export interface EditingNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

function without(layout: Layout, keys: readonly NodeKey[]): Layout {
  const parents = new Set(keys.flatMap((key) => placeOf(layout, key).parent ?? []));
  return [...parents].reduce(
    (rest, parent) =>
      parent.layout?.rows && indexOf(rest).has(parent.key)
        ? updateNode(rest, parent.key, (it) => withoutVacatedRows(parent, it))
        : rest,
    removeNodes(layout, keys),
  );
}

/** Selects the next sibling, so that Delete can be pressed again. */
export function deleteSelection({ edit, session }: EditingNeeds, label: string): void {
  edit(label, (layout) => {
    const place = placeOf(layout, selectedBranches(session)[0]!.key);
    const rest = without(layout, session.selection);
    const parent = (place.parent && indexOf(rest).get(place.parent.key)?.node) ?? rest.root;
    const index = childIndex(place);
    const next = index === null ? undefined : (parent.children?.[index] ?? parent.children?.at(-1));
    return { layout: rest, selection: [(next ?? parent).key] };
  });
}

export function editingCommands(needs: EditingNeeds): Command[] {
  const { session, edit } = needs;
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
      enabled: () => canRemoveSelection(session),
      run: () => deleteSelection(needs, "delete"),
    },
    {
      id: "edit.designOnly",
      title: "Toggle design-only",
      icon: "drafting-compass",
      enabled: () => canRemoveSelection(session),
      run() {
        const designOnly = session.selectedNodes.some((node) => !node.designOnly) || undefined;
        edit("design-only", (layout) =>
          session.selection.reduce(
            (result, key) => updateNode(result, key, (node) => withFields(node, { designOnly })),
            layout,
          ),
        );
      },
    },
  ];
}
