/** Which tables can be edited on the canvas, and the way from a changed sheet to the layout. */
import { TABLE, type Layout, type LayoutNode, type NodeKey } from "../../../document/layout";
import { makesTableModel } from "../../../plan/columns";
import type { InPlaceNeeds } from "../inPlace";
import { sheetOf, withSheet, type Sheet } from "./sheet";

export type TableNeeds = Omit<InPlaceNeeds, "focusCanvas">;

export const FOREIGN_MODEL =
  "This table gets its model from elsewhere. Set its columns in the property grid.";

/** A tree with columns has items, and no cells. */
export function selectedTable({ session, catalog, link }: TableNeeds): LayoutNode | null {
  const node = session.selectedNode;
  if (!node?.class || link.preview.value || session.childControl.value !== null) return null;
  const isTree = catalog.isA(node.class, "qx.ui.treevirtual.TreeVirtual");
  return catalog.isA(node.class, TABLE) && !isTree ? node : null;
}

/** Only then is each column on the canvas the one at that index in the file. */
export function hasOwnModel({ link }: TableNeeds, table: LayoutNode): boolean {
  if (table.bindings?.tableModel || table.properties?.tableModel !== undefined) return false;
  if (table.columns) return makesTableModel(table);
  return !link.stage.value?.cellsOf(table.key)?.columns.length;
}

export function currentSheet({ session }: TableNeeds, key: NodeKey): Sheet {
  return sheetOf(session.layout, key, session.origin?.layout);
}

/** Throws `RefusedEdit`, for a caller that shows the reason itself. */
export function changedLayout(
  needs: TableNeeds,
  key: NodeKey,
  change: (sheet: Sheet) => Sheet,
): Layout {
  return withSheet(needs.session.layout, key, change(currentSheet(needs, key)));
}

/** One step of undo. Gives false if it was refused. */
export function editTable(
  needs: TableNeeds,
  key: NodeKey,
  label: string,
  change: (sheet: Sheet) => Sheet,
): boolean {
  return needs.edit(label, () => changedLayout(needs, key, change));
}
