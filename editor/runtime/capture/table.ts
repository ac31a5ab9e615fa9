/** A table's columns. Its rows are the application's data, and stay out of the layout. */
import { isLiteral, type TableColumn } from "../../document/layout";
import type { Table } from "../../embedded/columns";
import { ask } from "../../embedded/objects";
import type { CaptureRun, Subject } from "./captureRun";
import { classOf, isA, isStock, propertyNames, takesArguments, valuesOf } from "./internals";
import type { ReadObject } from "./properties";
import { dataValue, isAlike } from "./values";

const RENDERERS = "qx.ui.table.cellrenderer";
const ALIGNS = ["left", "center", "right"] as const;

/** The CSS that a `Conditional` renderer has from its constructor. Null if it also has conditions. */
function ownStyle(table: Table, renderer: unknown): string | null {
  if (!isA(renderer, `${RENDERERS}.Conditional`)) return "";
  const { prototype } = qx.Class.getByName(`${RENDERERS}.Conditional`) as unknown as typeof Object;
  const style = Reflect.get(prototype, "_getCellStyle");
  return Object(renderer).conditions.length ? null : String(style.call(renderer, { table }));
}

/** Whether the renderer's class and properties say all about it, apart from its alignment. */
function isCopyable(renderer: qx.core.Object, style: string | null): boolean {
  if (!isA(renderer, `${RENDERERS}.Abstract`) || isA(renderer, `${RENDERERS}.Image`)) return false;
  if (style === null || /color|font/.test(style)) return false;
  return isStock(renderer) || !takesArguments(classOf(renderer));
}

/** A column's share of the spare room under qooxdoo's `Resize` column model, with its least width. */
function flexOf(table: Table, index: number): TableColumn | undefined {
  const behavior = ask(table.getTableColumnModel(), "getBehavior");
  const item = ask<qx.ui.core.LayoutItem[]>(behavior, "_getResizeColumnData")?.[index];
  const own = table.$$columns?.[index];
  const flex = Number(item ? item.getLayoutProperties().flex : own?.flex);
  const width = item ? item.getMinWidth() : own?.width;
  return flex ? { ...(width && { width }), flex } : undefined;
}

/** Whether the object differs from a new one of its class in any property. */
function hasSettings(object: qx.core.Object): boolean {
  const baseline = new (classOf(object))();
  const differs = propertyNames(object).some(
    (name) => !isAlike(valuesOf(object, name).user, valuesOf(baseline, name).user),
  );
  baseline.dispose();
  return differs;
}

function hasMenuHandler(table: Table, index: number): boolean {
  try {
    return !!ask(table, "getContextMenuHandler", index);
  } catch {
    // The table was made before MTableContextMenu was included.
    return false;
  }
}

/** The column, and what it has that a layout cannot hold. */
function readColumn(
  table: Table,
  index: number,
  copy: (renderer: qx.core.Object) => TableColumn["renderer"],
): [TableColumn, string[]] {
  const model = table.getTableModel();
  const view = table.getTableColumnModel();
  const { Basic } = qx.ui.table.columnmodel;
  const own = table.$$columns?.[index];
  const unusual = (given: unknown, usual: unknown): qx.core.Object | undefined =>
    given instanceof qx.core.Object && (given.constructor !== usual || hasSettings(given))
      ? given
      : undefined;
  const renderer = unusual(view.getDataCellRenderer(index), Basic.DEFAULT_DATA_RENDERER);
  const header = unusual(view.getHeaderCellRenderer(index), Basic.DEFAULT_HEADER_RENDERER);
  const editor = unusual(view.getCellEditorFactory(index), Basic.DEFAULT_EDITOR_FACTORY);
  const [key, label] = [model.getColumnId(index), dataValue(model.getColumnName(index))];
  const width = view.getColumnWidth(index);
  const style = ownStyle(table, renderer);
  const align = ALIGNS.find((it) => it === own?.align || style?.includes(`text-align:${it}`));
  const editable = model.isColumnEditable(index);
  const isCheckBox = own?.checkBox || (editable && renderer?.classname === `${RENDERERS}.Boolean`);
  const isKept = renderer && !isCheckBox && isCopyable(renderer, style);
  const column: TableColumn = {
    ...(key !== null && key !== undefined && { key: String(key) }),
    ...((typeof label === "string" || isLiteral(label)) && { label }),
    ...(flexOf(table, index) ?? (width !== Basic.DEFAULT_WIDTH && { width })),
    ...(align && { align }),
    ...(isCheckBox && { format: "checkBox" }),
    ...(isKept && { renderer: copy(renderer) }),
    ...(!model.isColumnSortable(index) && { sortable: false }),
    ...(editable && { editable }),
    ...(!view.isColumnVisible(index) && { hidden: true }),
  };
  const lost = [
    renderer && !isKept && !isCheckBox && `its cell renderer ${renderer.classname}`,
    own?.convert && "its format",
    header && `its header renderer ${header.classname}`,
    editor && !isCheckBox && `its cell editor ${editor.classname}`,
    view.getOverallX(index) !== index && "that it was moved",
    hasMenuHandler(table, index) && "its context menu handler",
  ];
  return [column, lost.filter((it) => typeof it === "string")];
}

export function readTable(run: CaptureRun, subject: Subject, read: ReadObject): void {
  if (!isA(subject.object, "qx.ui.table.Table")) return;
  const [table, baseline] = [subject.object as Table, subject.baseline as Table];
  const model = table.getTableModel();
  const report = (message: string): void => run.report(subject, message);
  if (model.getRowCount()) report(`The table's rows (${model.getRowCount()}) are left out.`);
  if (
    table.getSelectionModel().getSelectionMode() !== baseline.getSelectionModel().getSelectionMode()
  ) {
    report("The selection mode of the table's selection model is left out.");
  }
  const sorted = model.getSortColumnIndex();
  if (sorted >= 0 && sorted !== baseline.getTableModel().getSortColumnIndex()) {
    const order = model.isSortAscending() ? "ascending" : "descending";
    report(`The ${order} sort by the column "${model.getColumnName(sorted)}" is left out.`);
  }
  // A class that makes its own columns makes them again.
  if (baseline.getTableModel().getColumnCount() || !model.getColumnCount()) return;

  if (model instanceof qx.core.Object && !(isStock(model) && /\.Simple$/.test(model.classname))) {
    report(`The table model ${model.classname} is left out, but for its columns.`);
  }
  subject.node.columns = Array.from({ length: model.getColumnCount() }, (_, index) => {
    const name = `"${model.getColumnName(index)}"`;
    const [column, lost] = readColumn(table, index, (renderer) => {
      const { node } = read(renderer, `${subject.place} › column ${name}`);
      // Each column gets a renderer of its own.
      run.subjects.delete(renderer);
      return node;
    });
    if (lost.length) report(`Left out of the column ${name}: ${lost.join(", ")}.`);
    return column;
  });
}
