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
  let wanted: unknown[] = [];
  let seenCount = 0;
  let isSelecting = false;
  /** The user has chosen a row that a remote model has yet to load. */
  let isWaiting = false;
  let onChange: ((isEdit: boolean) => void) | undefined;

  const select = (reveals?: boolean): void => {
    const items = new Set(wanted);
    seenCount = count();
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
    wanted = items.filter((item) => item != null);
    isWaiting = wanted.length < items.length;
    if (onChange && !isWaiting) onChange(true);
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
      isWaiting = false;
      isSelecting = true;
      // qooxdoo's SINGLE_SELECTION and MULTIPLE_INTERVAL_SELECTION.
      if (isList(value) && selection.getSelectionMode() === 2) selection.setSelectionMode(4);
      isSelecting = false;
      select(true);
    },
    watch: (listener) => (onChange = listener),
    read: (like) => (isList(like) ? wanted : (wanted[0] ?? null)),
  });
}
