/** Lays a table's `columns` over its model, which may be the application's. */
import { ask, type Task } from "./objects";
import type { Converter } from "./bind";

export interface Column {
  readonly key?: string;
  readonly label?: string;
  readonly width?: number;
  readonly flex?: number;
  readonly align?: string;
  readonly convert?: Converter;
  readonly checkBox?: boolean;
  readonly renderer?: qx.ui.table.cellrenderer.Abstract;
  readonly sortable?: boolean;
  readonly editable?: boolean;
  readonly hidden?: boolean;
}

export interface Table extends qx.ui.table.Table {
  /** The layout's columns, each at its index in the table's model. */
  $$columns?: Column[];
}

/** How errors name the layout and the table. */
export interface TableName {
  readonly layout: string;
  readonly node: string;
}

export interface ColumnOptions extends TableName {
  readonly model?: qx.ui.table.ITableModel;
  /** The columns are also for a model that the table gets later. */
  readonly follows?: boolean;
}

/** Runs `task` now, and for each later model, since that resets the table's columns. */
export function forEachModel(table: Table, task: Task): void {
  table.addListener("changeTableModel", task);
  task();
}

/**
 * Applies the keys, labels and widths, and gives each column's index in the table's model. A model
 * with keys of its own keeps them, and each column goes to the one with its key.
 */
export function matchColumns(table: Table, columns: Column[], name: TableName): number[] {
  const view = table.getTableColumnModel();
  const model = table.getTableModel();
  const all = (): number[] => Array.from({ length: model.getColumnCount() }, (_, at) => at);
  const ids = (): string[] => all().map((at) => String(model.getColumnId(at)));
  // A model that was given only names uses them as its IDs.
  const hasKeys = ids().some(
    (id, at) => id !== String(model.getColumnName(at)) || columns.some((it) => it.key === id),
  );
  const given = model as Partial<qx.ui.table.model.Abstract>;
  if (!hasKeys && columns.some((it) => it.key || (it.label && !ids().length))) {
    const keys = columns.map((it, at) => it.key ?? String(at));
    if (given.setColumns) given.setColumns(keys.slice(), keys);
    view.init(model.getColumnCount(), table);
  }
  const own = ids();
  if (!own.length) return [];
  const found = columns.map((it, at) => (own[at] === it.key ? at : own.indexOf(it.key!)));
  const isByKey = found.some((index) => index >= 0);
  const names = all().map((at) => model.getColumnName(at));
  columns.forEach(({ key, label, width }, at) => {
    if (found[at]! < 0) {
      const isLost = isByKey && key && own.length !== columns.length;
      if (isLost || at >= own.length || found.includes(at)) {
        throw new Error(
          `The layout "${name.layout}" needs the column ${key ? `"${key}"` : at + 1} in the model of ${name.node}, which has ${own.join(", ")}.`,
        );
      }
      found[at] = at;
    }
    if (label !== undefined) names[found[at]!] = label;
    if (width !== undefined) table.setColumnWidth(found[at]!, width);
  });
  if (given.setColumnNamesByIndex) given.setColumnNamesByIndex(names);
  if (isByKey) {
    all().forEach((index) => found.includes(index) || view.setColumnVisible(index, false));
    if (found.some((index, at) => index !== at)) {
      view.setColumnsOrder(Array.from(new Set(found.concat(all()))));
    }
  }
  return found;
}

/** For columns with more than a key, a label and a width, or a model that comes later. */
export function setColumns(table: Table, columns: Column[], options: ColumnOptions): void {
  let isDue = true;
  if (options.model) table.setTableModel(options.model);
  forEachModel(table, () => {
    const model = table.getTableModel();
    const placed: Column[] = (table.$$columns = []);
    if (!isDue || model === table.getEmptyTableModel()) return;
    matchColumns(table, columns, options).forEach((index, at) => {
      const { sortable, editable, hidden } = (placed[index] = columns[at]!);
      if (sortable !== undefined) ask(model, "setColumnSortable", index, sortable);
      if (editable) ask(model, "setColumnEditable", index, true);
      if (hidden) table.getTableColumnModel().setColumnVisible(index, false);
    });
  });
  isDue = !!options.follows;
}

/** Shares out the spare room. qooxdoo's `Resize` model would do, but only a constructor takes it. */
export function flexColumns(table: Table): void {
  const view = table.getTableColumnModel();
  const scroller = table.getPaneScroller((table.getMetaColumnCounts() as number[]).length - 1);
  /** The columns that the user has given a width. */
  const fixed = new Set<number>();
  const syncWidget = (): void => {
    const bounds = !table.isDisposed() && scroller.getLayoutParent()!.getBounds();
    if (!bounds) return;
    const columns = table.$$columns!;
    const least = (index: number): number => columns[index]!.width ?? 40;
    const flexOf = (index: number): number => (!fixed.has(index) && columns[index]?.flex) || 0;
    let room = bounds.width - scroller.getPaneInsetRight();
    let shares = 0;
    const flexible = (view.getVisibleColumns() as number[]).filter((index) => {
      shares += flexOf(index);
      if (!flexOf(index)) room -= view.getColumnWidth(index);
      return flexOf(index);
    });
    // Those that may need more than their share come first.
    flexible.sort((a, b) => least(b) / flexOf(b) - least(a) / flexOf(a));
    flexible.forEach((index) => {
      const width = Math.max(least(index), Math.floor((room * flexOf(index)) / shares));
      room -= width;
      shares -= flexOf(index);
      table.setColumnWidth(index, width);
    });
  };
  const job = Object.assign(new qx.core.Object(), { syncWidget });
  const fit = (): void => void ask(qx.ui.core.queue.Widget, "add", job);
  // The table's preferred width must not follow the columns, which follow its width.
  scroller.setPaneWidth = () => {};
  table.addListener("tableWidthChanged", fit);
  table.addListener("verticalScrollBarChanged", fit);
  view.addListener("visibilityChanged", fit);
  view.addListener("widthChanged", (event: qx.event.type.Data) => {
    const { col, isPointerAction } = event.getData() as { col: number; isPointerAction: boolean };
    if (isPointerAction && fixed.add(col)) fit();
  });
}
