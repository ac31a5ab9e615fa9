/** A table's `rows`. Its model holds the items themselves, and reads a cell when that is drawn. */
import { typedValue } from "./bind";
import { failNeeding, type InnerWiring } from "./instance";
import { reasonOf } from "./messages";
import { accessor, ask, isList, isSame, itemsOf, listen, runAll, type Task } from "./objects";
import { follow, keysOf, valueIn } from "./paths";
import type { Port, PortMaker } from "./property";
import { rowSelectionPort } from "./rowSelection";

export interface ItemModel extends qx.ui.table.model.Simple {
  /** What `read` gives for the type of the cell's value. Throws if the item would not take it. */
  $$typed(col: number, row: number, read: (like: unknown) => unknown): unknown;
}

/** `node` is how errors name the table. A wired model has rows of its own, and is left alone. */
export function rowsPort(node: string): PortMaker {
  return (wiring, target) => {
    const table = target as qx.ui.table.Table;
    // A subclass may have `rows` of its own.
    if ("setRows" in target) return undefined;
    const model = table.getTableModel() as ItemModel;
    const isWired = Object.values(wiring.tableModels || {}).includes(model);
    const show = isWired ? () => {} : showItems(wiring, table, model);
    return {
      show(value) {
        if (value != null && !isList(value) && !Array.isArray(value)) {
          failNeeding(wiring, `a list for the rows of ${node}`);
        }
        show(itemsOf(value));
      },
    } as Port;
  };
}

/** Gives the function that puts other items in the model. It may keep and reorder their array. */
function showItems(
  wiring: InnerWiring,
  table: qx.ui.table.Table,
  model: ItemModel,
): (items: unknown[]) => void {
  const paths = Array.from({ length: model.getColumnCount() }, (_, col) => model.getColumnId(col));
  const keys = paths.map(keysOf);
  const cell = (item: unknown, col: number): unknown => keys[col]!.reduce(valueIn, item) ?? null;
  const placeOf = (col: number, row: number): [owner: unknown, key: string] => [
    keys[col]!.slice(0, -1).reduce(valueIn, items[row]),
    keys[col]!.slice(-1)[0]!,
  ];
  let items: unknown[] = [];

  // Only the items that have been drawn are watched. After a change, drawing finds them again.
  const watched = new Set<unknown>();
  const stops = new Set<Task>();
  const forget = (): void => {
    runAll(stops);
    watched.clear();
  };
  let isReleased = false;
  // qooxdoo drops a click if its cell is drawn anew under it, and a press may end an edit.
  let isPressed = false;
  let isStale = false;
  const syncWidget = (): void => {
    const all = { firstRow: 0, lastRow: -1, firstColumn: 0, lastColumn: paths.length - 1 };
    isStale = isPressed;
    if (!isReleased && !isPressed) model.fireDataEvent("dataChanged", all);
  };
  const job = Object.assign(new qx.core.Object(), { syncWidget });
  const redraw = (): void => {
    forget();
    ask(qx.ui.core.queue.Widget, "add", job);
  };
  listen(wiring.$$instance.stops, table, "pointerdown", (event) => {
    const ends = ["pointerup", "pointercancel"];
    const end = (): void => {
      ends.forEach((type) => window.removeEventListener(type, end, true));
      window.setTimeout(() => {
        isPressed = false;
        if (isStale) redraw();
      });
    };
    isPressed = !!ask(event, "isLeftPressed");
    ends.forEach((type) => window.addEventListener(type, end, true));
  });
  const watch = (item: unknown): void => {
    let isNew = true;
    const within = {
      $$instance: Object.assign({}, wiring.$$instance, { stops }),
      $$scope: { source: item, keys: [] },
    };
    watched.add(item);
    paths.forEach((path) => follow(within, path, () => isNew || redraw()));
    isNew = false;
  };
  wiring.$$instance.stops.add(() => {
    isReleased = true;
    forget();
  });

  model.prefetchRows = (first: number, last: number) =>
    items.slice(first, last + 1).forEach((item) => isReleased || watched.has(item) || watch(item));
  /** For each column, the last value shown that was not null. */
  const likes: unknown[] = [];
  model.getValue = (col: number, row: number) => {
    const value = cell(items[row], col);
    likes[col] = value ?? likes[col];
    return value;
  };
  model.$$typed = (col, row, read) => {
    const like =
      cell(items[row], col) ??
      cell(
        items.find((it) => cell(it, col) !== null),
        col,
      ) ??
      likes[col];
    const [owner, key] = placeOf(col, row);
    return typedValue(owner, key, like, read);
  };
  model.setValue = (col: number, row: number, value: unknown) => {
    const [owner, key] = placeOf(col, row);
    if (!owner || isSame(cell(items[row], col), value)) return;
    try {
      if (owner instanceof qx.core.Object) ask(owner, accessor("set", key), value);
      else Reflect.set(owner, key, value);
    } catch (error) {
      if (!(error instanceof qx.core.ValidationError)) throw error;
      table.warn(reasonOf(error));
    }
    redraw();
  };
  paths.forEach((_, col) =>
    model.setSortMethods(col, (a: unknown, b: unknown) =>
      ask(model.constructor, "_defaultSortComparatorAscending", [cell(a, col)], [cell(b, col)], 0),
    ),
  );
  rowSelectionPort(wiring, table);
  // A click on a heading ends an open edit first, but code may sort under it.
  listen(wiring.$$instance.stops, model, "sorted", () => table.cancelEditing());

  return (next) => {
    const sortedBy = model.getSortColumnIndex();
    // The edit would end up in another item.
    table.cancelEditing();
    // qooxdoo would move the focus only in the pane, and then ignore a return to the same cell.
    if (table.getFocusedRow() >= next.length) table.resetCellFocus();
    forget();
    model.setData((items = next) as [], false);
    if (sortedBy >= 0) model.sortByColumn(sortedBy, model.isSortAscending());
  };
}
