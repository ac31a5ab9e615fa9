/** A table's columns. Its rows are the application's data, and stay out of the layout. */
import { isLiteral, type TableColumn } from "../../document/layout";
import { invoke } from "../run";
import type { CaptureRun, Subject } from "./captureRun";
import { classOf, isA, isStock, propertyNames, valuesOf } from "./internals";
import { dataValue, isAlike } from "./values";

type Table = qx.ui.table.Table;

function readColumn(table: Table, index: number): TableColumn {
  const model = table.getTableModel();
  const [key, name] = [model.getColumnId(index), model.getColumnName(index)];
  const label = dataValue(name);
  const width = table.getTableColumnModel().getColumnWidth(index);
  return {
    ...(key !== null && key !== undefined && { key: String(key) }),
    ...((typeof label === "string" || isLiteral(label)) && { label }),
    ...(width !== qx.ui.table.columnmodel.Basic.DEFAULT_WIDTH && { width }),
  };
}

/** The properties in which an object differs from a new one of its class. */
function settingsOf(object: qx.core.Object): string[] {
  const baseline = new (classOf(object))();
  const names = propertyNames(object).filter(
    (name) => !isAlike(valuesOf(object, name).user, valuesOf(baseline, name).user),
  );
  baseline.dispose();
  return names;
}

function hasMenuHandler(table: Table, index: number): boolean {
  try {
    return !!invoke(table, "getContextMenuHandler", index);
  } catch {
    // The table lacks MTableContextMenu, or was made before that was included.
    return false;
  }
}

/** What a column has beyond a key, a label and a width. */
function extrasOf(table: Table, index: number): string[] {
  const model = table.getTableModel();
  const columns = table.getTableColumnModel();
  const { Basic } = qx.ui.table.columnmodel;
  const other = (what: string, given: unknown, usual: unknown): string | false => {
    if (!(given instanceof qx.core.Object)) return false;
    if (given.constructor !== usual) return `its ${what} ${given.classname}`;
    const settings = settingsOf(given);
    return settings.length > 0 && `${settings.join(" and ")} of its ${what}`;
  };
  return [
    other("cell renderer", columns.getDataCellRenderer(index), Basic.DEFAULT_DATA_RENDERER),
    other("header renderer", columns.getHeaderCellRenderer(index), Basic.DEFAULT_HEADER_RENDERER),
    other("cell editor", columns.getCellEditorFactory(index), Basic.DEFAULT_EDITOR_FACTORY),
    model.isColumnEditable(index) && "that it is editable",
    !model.isColumnSortable(index) && "that it is not sortable",
    !columns.isColumnVisible(index) && "that it is hidden",
    columns.getOverallX(index) !== index && "that it was moved",
    hasMenuHandler(table, index) && "its context menu handler",
  ].filter((it) => it !== false);
}

export function readTable(run: CaptureRun, subject: Subject): void {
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

  const indexes = Array.from({ length: model.getColumnCount() }, (_, index) => index);
  subject.node.columns = indexes.map((index) => readColumn(table, index));
  if (model instanceof qx.core.Object && !(isStock(model) && /\.Simple$/.test(model.classname))) {
    report(`The table model ${model.classname} is left out, but for its columns.`);
  }
  for (const index of indexes) {
    const extras = extrasOf(table, index).join(", ");
    if (extras) report(`Left out of the column "${model.getColumnName(index)}": ${extras}.`);
  }
}
