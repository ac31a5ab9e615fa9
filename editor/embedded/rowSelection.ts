/** A table's selection as items: what its model's `getRowData` gives for the selected rows. */
import type { InnerWiring } from "./instance";
import { isList, isSame, itemsOf, listen, runAll, type Task } from "./objects";
import type { Port } from "./property";

type Table = qx.ui.table.Table & { $$selection?: Port };

/** The selection stays with its items while the rows move, whether or not it is bound. */
export function rowSelectionPort(wiring: InnerWiring, target: qx.core.Object): Port | undefined {
  const table = target as Table;
  // A subclass may have a `selection` of its own.
  if (table.$$selection || "setSelection" in target) return table.$$selection;
  const { stops } = wiring.$$instance;
  const modelStops = new Set<Task>();
  const selection = table.getSelectionModel();
  const count = (): number => table.getTableModel().getRowCount();
  const itemAt = (row: number): unknown => table.getTableModel().getRowData(row);
  const selected = (): unknown[] => {
    const items: unknown[] = [];
    selection.iterateSelection((row: number) => items.push(itemAt(row)));
    return items;
  };
  /** The selection mode follows the model's value, unless somebody has chosen another. */
  let mode: 2 | 4 = 2;
  let wanted: unknown[] = [];
  let seenCount = 0;
  let isSelecting = false;
  /** The user has chosen a row that a remote model has yet to load. */
  let isWaiting = false;
  let onChange: ((isEdit: boolean) => void) | undefined;

  const select = (reveals?: boolean): void => {
    const items = new Set(wanted);
    seenCount = count();
    isWaiting = false;
    if (isSame(selected(), wanted)) return;
    isSelecting = true;
    selection.setBatchMode(true);
    selection.resetSelection();
    for (let row = 0; items.size && row < seenCount; row++) {
      if (items.delete(itemAt(row))) selection.addSelectionInterval(row, row);
    }
    selection.setBatchMode(false);
    isSelecting = false;
    const lead = selection.getLeadSelectionIndex();
    const column = table.getFocusedColumn() ?? table.getTableColumnModel().getVisibleColumnAtX(0);
    // So that the arrow keys go on from the selected row.
    if (table.isEditing()) return;
    if (lead < 0) table.resetCellFocus();
    else if (column >= 0) table.setFocusedCell(column, lead, reveals);
  };
  const changed = (): void => {
    // When its model loses rows, the table unselects them. That is no edit.
    if (isSelecting || count() !== seenCount) return;
    const items = selected();
    isWaiting = items.some((item) => item == null);
    if (isWaiting) return;
    wanted = items;
    if (onChange) onChange(true);
  };
  const moved = (): void => (isWaiting && count() === seenCount ? changed() : select());
  const watchModel = (): void => {
    runAll(modelStops);
    listen(modelStops, table.getTableModel(), "dataChanged", moved);
    // Sorting fires this.
    listen(modelStops, table.getTableModel(), "metaDataChanged", moved);
    select();
  };
  table.setResetSelectionOnHeaderTap(false);
  listen(stops, selection, "changeSelection", changed);
  listen(stops, table, "changeTableModel", watchModel);
  stops.add(() => {
    runAll(modelStops);
    delete table.$$selection;
  });
  watchModel();

  return (table.$$selection = {
    show(value) {
      wanted = isList(value) || value == null ? itemsOf(value) : [value];
      isSelecting = true;
      // qooxdoo's MULTIPLE_INTERVAL_SELECTION and SINGLE_SELECTION.
      if (value != null && selection.getSelectionMode() === mode) {
        selection.setSelectionMode((mode = isList(value) ? 4 : 2));
      }
      isSelecting = false;
      select(true);
    },
    watch: (listener) => (onChange = listener),
    read: (like) => (isList(like) ? wanted : (wanted[0] ?? null)),
  });
}
