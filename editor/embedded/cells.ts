/** How the cells of a table's columns look, and how they are edited. */
import { markField } from "./bind";
import { forEachModel, type Column, type Table } from "./columns";
import { reasonOf } from "./messages";
import { isNumber } from "./objects";
import type { ItemModel } from "./rows";
import { asText, asTypeOf } from "./values";

interface Cell {
  readonly table: Table;
  readonly col: number;
  readonly row: number;
  readonly value: unknown;
}

/** What the format cannot read is shown as it is. */
function cellText({ convert }: Column, value: unknown): string {
  const text = convert && convert.to(value);
  return asText((text !== "NaN" && text) || (value ?? ""));
}

function toggleCell(table: Table, col: number, row: number): null {
  const model = table.getTableModel();
  const oldValue: unknown = model.getValue(col, row);
  const { $$typed } = model as Partial<ItemModel>;
  const read = (like: unknown): unknown => (isNumber(like) ? +!oldValue : !oldValue);
  const value = $$typed ? $$typed(col, row, read) : read(oldValue);
  model.setValue(col, row, value);
  table.fireDataEvent("dataEdited", { row, col, oldValue, value });
  return null;
}

/** Text that is unchanged or does not parse gives the cell's value back. */
function editorFor(column: Column): qx.ui.table.celleditor.TextField {
  let parse: () => unknown;
  return Object.assign(new qx.ui.table.celleditor.TextField(), {
    createCellEditor({ table, col, row, value }: Cell) {
      if (column.checkBox) return toggleCell(table, col, row);
      const { convert } = column;
      const { $$typed } = table.getTableModel() as Partial<ItemModel>;
      const shown = cellText(column, value);
      const field = new qx.ui.form.TextField(shown);
      const read = (like: unknown): unknown =>
        convert ? convert.from!(field.getValue(), like) : asTypeOf(like, field.getValue());
      const mark = (fault?: string): void => {
        markField(field, fault);
        // The themes give a cell's editor no look for a fault.
        field.setAppearance(fault ? "textfield" : "table-editor-textfield");
      };
      parse = () => {
        try {
          mark();
          if (field.getValue() !== shown) return $$typed ? $$typed(col, row, read) : read(value);
        } catch (error) {
          mark(reasonOf(error));
        }
        // The item may have changed since the edit began.
        return table.getTableModel().getValue(col, row);
      };
      field.set({ allowGrowY: true, liveUpdate: true, padding: 2 });
      mark();
      field.addListener("changeValue", parse);
      field.addListener("appear", () => field.selectAllText());
      return field;
    },
    getCellEditorValue: () => parse(),
  });
}

/** A renderer may serve several columns, so it is changed only for the cells of this one. */
function rendererFor(table: Table, index: number, column: Column): qx.ui.table.ICellRenderer {
  const renderer = column.renderer || new qx.ui.table.cellrenderer.Default();
  const change = (method: string, make: (cell: Cell, usual: () => unknown) => unknown): void => {
    const before = Reflect.get(renderer, method);
    Reflect.set(renderer, method, (cell: Cell) => {
      const usual = (): unknown => before.call(renderer, cell);
      return cell.table === table && cell.col === index ? make(cell, usual) : usual();
    });
  };
  if (column.align) change("_getCellStyle", (_, usual) => `${usual()};text-align:${column.align}`);
  change("_getContentHtml", ({ value }, usual) => {
    if (column.checkBox) return `<input type=checkbox inert${value ? " checked" : ""}>`;
    const html = column.convert ? cellText(column, value) : usual();
    // Without a format, these two of qooxdoo's renderers take the value for HTML.
    const isRaw = html === value && /^qx\..*\.(Number|Date)$/.test(renderer.classname);
    return column.convert || isRaw ? qx.bom.String.escape(String(html)) : html;
  });
  return renderer;
}

function headingFor(alignX: string): qx.ui.table.headerrenderer.Default {
  const renderer = new qx.ui.table.headerrenderer.Default();
  const update = renderer.updateHeaderCell.bind(renderer);
  renderer.updateHeaderCell = (info, cell: qx.ui.table.headerrenderer.HeaderCell) => {
    update(info, cell);
    // The label gets the sort icon's spare room, and ends where the text of the cells does.
    (cell.getLayout() as qx.ui.layout.Grid).setColumnFlex(2, 0);
    cell.setPaddingRight(6);
    (cell.getChildControl("label") as qx.ui.core.Widget).set({ alignX });
  };
  return renderer;
}

export function styleCells(table: Table): void {
  const view = table.getTableColumnModel();
  forEachModel(table, () =>
    table.$$columns!.forEach((column, index) => {
      view.setDataCellRenderer(index, rendererFor(table, index, column));
      if (column.align && !column.renderer)
        view.setHeaderCellRenderer(index, headingFor(column.align));
      if (column.editable) view.setCellEditorFactory(index, editorFor(column));
    }),
  );
  table.addListener("cellTap", (event: qx.ui.table.pane.CellEvent) => {
    const col = event.getColumn()!;
    const { checkBox, editable } = table.$$columns![col] || {};
    if (checkBox && editable) toggleCell(table, col, event.getRow()!);
  });
  table.updateContent();
}
