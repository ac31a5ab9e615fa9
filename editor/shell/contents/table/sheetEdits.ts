/** Changes to a table's columns and rows. A column keeps every setting that a change is not about. */
import { RefusedEdit } from "../../../document/edit";
import { TRANSLATED, type Json, type TableColumn } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { fieldOf, isSampleList, isSampleObject } from "../../../document/sample";
import { freeKey, keyFor } from "../../data/naming";
import { isTranslated, retyped } from "../captions";
import { cellsIn, headingOf, rowWith, valueIn, type Cell, type Sheet } from "./sheet";

export const MIN_WIDTH = 20;

function withColumn(sheet: Sheet, index: number, changes: TableColumn): Sheet {
  const column = withFields(sheet.columns[index]!, changes);
  if (column === sheet.columns[index]) return sheet;
  return { ...sheet, columns: sheet.columns.with(index, column) };
}

/** An item's field of that name is meant, however it is spelled. */
function keyAmong(others: readonly TableColumn[], heading: string, items: readonly Json[]): string {
  const wanted = keyFor(heading) || `column${others.length + 1}`;
  const fields = items.filter(isSampleObject).flatMap(Object.keys);
  const field = fields.find((it) => /^\w+$/.test(it) && keyFor(it) === wanted);
  const taken = others.map(({ key = "" }) => key);
  return freeKey(field ?? wanted, taken);
}

/** A key that was made from the heading follows it, until the key is settled. */
export function renameColumn(sheet: Sheet, index: number, heading: string): Sheet {
  const column = sheet.columns[index]!;
  if (heading === headingOf(column)) return sheet;
  const follows =
    column.key === keyFor(headingOf(column)) &&
    !sheet.settledKeys.includes(column.key) &&
    keyFor(heading);
  return withColumn(sheet, index, {
    label: retyped(column.label, heading),
    ...(follows && { key: keyAmong(sheet.columns.toSpliced(index, 1), plainText(heading), []) }),
  });
}

function plainText(heading: string): string {
  return heading.startsWith(TRANSLATED) ? heading.slice(TRANSLATED.length) : heading;
}

/** With `flex` the width would only be the least one, so that goes. */
export function resizeColumn(sheet: Sheet, index: number, width: number): Sheet {
  const rounded = Math.max(MIN_WIDTH, Math.round(width));
  return withColumn(sheet, index, { width: rounded, flex: undefined });
}

export function flexColumn(sheet: Sheet, index: number): Sheet {
  const shares = sheet.columns.map(({ flex }) => flex ?? 0);
  return withColumn(sheet, index, { flex: Math.max(1, ...shares) });
}

/** The cells of a table's own rows go by position, so they move with their columns. */
function rearranged(
  sheet: Sheet,
  change: <T>(items: readonly T[], added: T) => T[],
  added: TableColumn = {},
): Sheet {
  const { columns, rows, list } = sheet;
  return {
    ...sheet,
    columns: change(columns, added),
    rows: list ? rows : rows.map((row) => change(cellsIn(row, columns.length), null)),
  };
}

function moved<T>(items: readonly T[], from: number, to: number): T[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]!);
}

export function moveColumn(sheet: Sheet, from: number, to: number): Sheet {
  return from === to ? sheet : rearranged(sheet, (items) => moved(items, from, to));
}

/** Items keep the field, which other widgets may show. */
export function removeColumn(sheet: Sheet, index: number): Sheet {
  return rearranged(sheet, (items) => items.toSpliced(index, 1));
}

/** It has a key and is translatable if the others are. Items that lack its field get it. */
export function insertColumn(
  sheet: Sheet,
  index: number,
  heading: string,
  settings: TableColumn = {},
): Sheet {
  const { columns, rows, list } = sheet;
  const key = keyAmong(columns, plainText(heading), list ? rows : []);
  const translates = columns.some(({ label }) => isTranslated(label));
  const added = {
    ...((list || columns.every((it) => it.key !== undefined)) && { key }),
    label: retyped(translates ? TRANSLATED : undefined, heading),
    ...settings,
  };
  const wider = rearranged(sheet, (items, item) => items.toSpliced(index, 0, item), added);
  if (!list || rows.some((item) => fieldOf(item, key) !== undefined)) return wider;
  return { ...wider, rows: rows.map((item) => rowWith(wider, item, index, null)) };
}

function withRows(sheet: Sheet, rows: readonly Json[]): Sheet {
  if (sheet.rowsFault) throw new RefusedEdit(sheet.rowsFault);
  return { ...sheet, rows };
}

function emptied(value: Json): Json {
  if (!isSampleObject(value)) return isSampleList(value) ? [] : null;
  return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, emptied(it)]));
}

/** A new item has the fields of the first, or else those of the columns, without values. */
export function insertRow(sheet: Sheet, index: number): Sheet {
  const { columns, rows, list } = sheet;
  const blank =
    list && rows.length
      ? emptied(rows[0]!)
      : columns.reduce((row: Json, _, column) => rowWith(sheet, row, column, null), null);
  return withRows(sheet, rows.toSpliced(index, 0, blank));
}

export function removeRows(sheet: Sheet, index: number, count = 1): Sheet {
  return withRows(sheet, sheet.rows.toSpliced(index, count));
}

export function moveRow(sheet: Sheet, from: number, to: number): Sheet {
  return from === to ? sheet : withRows(sheet, moved(sheet.rows, from, to));
}

/** A cell just under the last row adds a row. */
export function setCell(sheet: Sheet, cell: Cell, value: Json): Sheet {
  const { row, column } = cell;
  if (row < sheet.rows.length && valueIn(sheet, cell) === value) return sheet;
  const { rows } = row < sheet.rows.length ? sheet : insertRow(sheet, row);
  return withRows(sheet, rows.with(row, rowWith(sheet, rows[row]!, column, value)));
}
