/** What can be done to the column and the row of a cell, by a key or from the menu. */
import type { NodeKey } from "../../../document/layout";
import type { TableCells } from "../../../stage/api";
import { displayKeys } from "../../commands/keys";
import type { Icon } from "../../theme/icons";
import { showMenu } from "../../widgets/menu";
import { columnBeside, newColumnAt, reachOf, type Cursor } from "./cursor";
import { HEADINGS, type Sheet } from "./sheet";
import { flexColumn, insertRow, moveColumn, moveRow } from "./sheetEdits";
import { removeColumn, removeRows, resizeColumn } from "./sheetEdits";
import { currentSheet, editTable, type TableNeeds } from "./tables";

export interface CellAction {
  readonly title: string;
  readonly icon: Icon;
  readonly keys?: string;
  /** Only for the keyboard. */
  readonly unlisted?: boolean;
  readonly enabled: boolean;
  /** Gives the place to go on at. */
  run(): Cursor;
}

const WIDTH_STEP = 10;

/** Those of the column, and those of the row. */
export function cellActions(
  needs: TableNeeds,
  key: NodeKey,
  cells: TableCells,
  at: Cursor,
): CellAction[][] {
  const { row, column } = at;
  const { columns, rows, rowsFault } = currentSheet(needs, key);
  const width = cells.columns[column]?.size;
  if (at.isNew || width === undefined) return [];
  const action = (
    look: Omit<CellAction, "run" | "enabled">,
    change: ((sheet: Sheet) => Sheet) | false,
    next = at,
  ): CellAction => ({
    ...look,
    enabled: !!change,
    run: () => (change && editTable(needs, key, look.title.toLowerCase(), change) ? next : at),
  });
  const inserting = (title: string, icon: Icon, index: number): CellAction => ({
    title,
    icon,
    enabled: true,
    run: () => newColumnAt(index),
  });
  const movingColumn = (title: string, icon: Icon, keys: string, step: 1 | -1): CellAction => {
    const to = columnBeside(reachOf(cells, rows.length), at, step);
    const change = to !== undefined && ((it: Sheet): Sheet => moveColumn(it, column, to));
    return action({ title, icon, keys }, change, { row, column: to ?? column });
  };
  const resizing = (keys: string, by: number): CellAction =>
    action({ title: "Resize column", icon: "ruler", keys, unlisted: true }, (it) =>
      resizeColumn(it, column, width + by),
    );
  const ofColumn = [
    inserting("Insert column before", "between-vertical-start", column),
    inserting("Insert column after", "between-vertical-end", column + 1),
    movingColumn("Move column left", "arrow-left", "Alt+ArrowLeft", -1),
    movingColumn("Move column right", "arrow-right", "Alt+ArrowRight", 1),
    resizing("Alt+Shift+ArrowLeft", -WIDTH_STEP),
    resizing("Alt+Shift+ArrowRight", WIDTH_STEP),
    columns[column]!.flex
      ? action({ title: "Fix the width", icon: "ruler" }, (it) => resizeColumn(it, column, width))
      : action({ title: "Fill the spare room", icon: "move-horizontal" }, (it) =>
          flexColumn(it, column),
        ),
    action({ title: "Delete column", icon: "trash-2" }, (it) => removeColumn(it, column)),
  ];
  if (row === HEADINGS || row >= rows.length || rowsFault) return [ofColumn];
  const movingRow = (title: string, icon: Icon, keys: string, to: number): CellAction =>
    action({ title, icon, keys }, to in rows && ((it) => moveRow(it, row, to)), {
      column,
      row: to,
    });
  const ofRow = [
    action({ title: "Insert row above", icon: "between-horizontal-start" }, (it) =>
      insertRow(it, row),
    ),
    movingRow("Move row up", "arrow-up", "Alt+ArrowUp", row - 1),
    movingRow("Move row down", "arrow-down", "Alt+ArrowDown", row + 1),
    action({ title: "Delete row", icon: "trash-2" }, (it) => removeRows(it, row)),
  ];
  return [ofColumn, ofRow];
}

export function showCellMenu(
  actions: readonly (readonly CellAction[])[],
  at: Parameters<typeof showMenu>[1],
  goOn: (next: Cursor) => void,
): void {
  const groups = actions.map((group) =>
    group
      .filter(({ unlisted }) => !unlisted)
      .map((it) => ({ ...it, keys: displayKeys(it.keys), run: () => goOn(it.run()) })),
  );
  if (groups.length) showMenu(groups, at);
}
