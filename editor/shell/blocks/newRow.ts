/** Lets the designer type the label of a form's row, and then its items, as soon as it is there. */
import { isRef, type Layout, type LayoutNode, type NodeKey } from "../../document/layout";
import { indexOf, nodeOf, nodesById, placeOf } from "../../document/tree";
import type { Artboard } from "../canvas/artboard";
import { editText, type TextEditNeeds } from "../canvas/textEdit";
import type { Catalog } from "../catalog/catalog";
import { hasRole } from "../catalog/roles";
import { editItems } from "../contents/items/itemsBox";
import { hasOutline } from "../contents/items/outline";
import { isForm, rowLabelsOf } from "../data/nodes/formShape";
import type { Store } from "../state/store";

export interface NewRow {
  /** The node whose text names the field. For a check box, that is the field. */
  readonly label: LayoutNode;
  readonly field: LayoutNode;
}

/** The row that came with the node: its own, or the only one of a form. */
export function newRowOf(
  catalog: Catalog,
  before: Layout,
  after: Layout,
  key: NodeKey,
): NewRow | null {
  const { node, parent } = placeOf(after, key);
  const form = isForm(node) ? node : parent;
  if (!form || !isForm(form)) return null;
  if (hasRole(catalog, node, "toggle")) return { label: node, field: node };
  const [label, another] = rowLabelsOf(form).filter((it) => !indexOf(before).has(it.key));
  const buddy = label?.properties?.buddy;
  const field = isRef(buddy) && nodesById(after).get(buddy.ref);
  return label && field && label !== node && !another ? { label, field } : null;
}

export function typeNewRows(
  needs: TextEditNeeds & { readonly newRow: Store<NewRow | null> },
  board: Artboard,
): void {
  const { catalog, link, session, newRow } = needs;
  newRow.watch((row) => {
    if (!row || link.preview.value) return;
    editText(needs, board, row.label, () => {
      const field = nodeOf(session.layout, row.field.key);
      if (hasOutline(catalog, field)) editItems(needs, board, field);
    });
  });
}
