/** Where the field is in a table, and where the keys take it. */
import type { Point, Rect, TableCells } from "../../../stage/api";
import { HEADINGS, type Cell } from "./sheet";

/** It may be one row under the last. Typing there adds the row. */
export interface Cursor extends Cell {
  /** At the heading of a column that typing adds, before the one that has this index now. */
  readonly isNew?: boolean;
}

/** The cells that the cursor can reach. */
export interface Reach {
  /** The indexes of the columns that are not hidden. */
  readonly shown: readonly number[];
  readonly columnCount: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

const NEW_COLUMN_WIDTH = 110;

export function reachOf({ columns, header }: TableCells, lastRow: number): Reach {
  const shown = [...columns.keys()].filter((index) => columns[index]);
  return { shown, columnCount: columns.length, firstRow: header ? HEADINGS : 0, lastRow };
}

export function newColumnAt(column: number): Cursor {
  return { row: HEADINGS, column, isNew: true };
}

/** The nearest place that exists, as after an undo. */
export function within({ shown, columnCount, firstRow, lastRow }: Reach, at: Cursor): Cursor {
  const column = shown.find((it) => it >= at.column) ?? shown.at(-1);
  if (at.isNew || column === undefined) return newColumnAt(Math.min(at.column, columnCount));
  return { row: Math.max(firstRow, Math.min(at.row, lastRow)), column };
}

/** The next column that shows, to the right or to the left. */
export function columnBeside({ shown }: Reach, at: Cursor, step: 1 | -1): number | undefined {
  if (step < 0) return shown.findLast((it) => it < at.column);
  return shown.find((it) => (at.isNew ? it >= at.column : it > at.column));
}

/** Goes on in the next row at the end of one. After the last heading comes a new one. */
export function tabbed(reach: Reach, at: Cursor, step: 1 | -1): Cursor {
  const { shown, columnCount, firstRow, lastRow } = reach;
  const column = columnBeside(reach, at, step);
  if (column !== undefined) return { row: at.row, column };
  if (step > 0 && at.row === HEADINGS && !at.isNew) return newColumnAt(columnCount);
  const [row, first] = [at.row + step, shown.at(step > 0 ? 0 : -1)];
  return first === undefined || row < firstRow || row > lastRow ? at : { row, column: first };
}

/** Right of the last column it is a new one, and anywhere under the last row a new row. */
export function cursorAt(cells: TableCells, reach: Reach, { x, y }: Point): Cursor {
  const { columns, body, firstRow } = cells;
  const column = columns.findIndex((it) => it && x < it.start + it.size);
  const row = y < body.top ? HEADINGS : Math.floor((y - firstRow.start) / firstRow.size);
  return within(reach, column < 0 ? newColumnAt(columns.length) : { row, column });
}

/** Always inside the table, even for a cell that has no room there. */
export function rectAt({ columns, header, body, firstRow }: TableCells, at: Cursor): Rect {
  const before = columns.slice(0, at.column).findLast(Boolean);
  const added = { start: before ? before.start + before.size : body.left, size: NEW_COLUMN_WIDTH };
  const { start, size } = (!at.isNew && columns[at.column]) || added;
  const width = Math.min(size, body.width);
  const left = Math.max(body.left, Math.min(start, body.left + body.width - width));
  if (at.row === HEADINGS && header) return { ...header, left, width };
  const top = Math.min(
    firstRow.start + at.row * firstRow.size,
    body.top + body.height - firstRow.size,
  );
  return { left, width, top: Math.max(body.top, top), height: firstRow.size };
}
