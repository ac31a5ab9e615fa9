/** What cells from a spreadsheet do to a table. */
import { RefusedEdit } from "../../../document/edit";
import { emptyLayout, type Scalar, type TableColumn } from "../../../document/layout";
import { counted } from "../../../document/wording";
import { datumAt, itemOf } from "../../data/datum";
import { keyFor } from "../../data/naming";
import { lookOf } from "../../data/nodes/lists";
import { typeColumns } from "../../data/reading/columns";
import { readableText } from "../../data/reading/pasted";
import { MAX_ITEMS, type Answers, type Question } from "../../data/reading/reading";
import { NO_HEADINGS, readBlock, readColumns } from "../../data/reading/rows";
import type { ReadColumn, ReadColumns } from "../../data/reading/rows";
import { readerFor } from "./cellValues";
import { headingOf, HEADINGS, type Cell, type Sheet } from "./sheet";
import { insertColumn, removeRows, renameColumn, setCell } from "./sheetEdits";

export interface Pasting {
  /** What the text leaves open. Read it again with more answers until none lacks one. */
  readonly questions: readonly Question[];
  /** What is pasted, such as "3 rows". */
  readonly summary: string;
  readonly notes: readonly string[];
  /** May throw `RefusedEdit`. */
  apply(): Sheet;
}

type Source = Pick<ReadColumn, "title" | "cells" | "values">;

const CUT = `A table keeps the first ${MAX_ITEMS} rows.`;

function isNamed(column: TableColumn, heading: string): boolean {
  const plain = (text: string): string => (keyFor(text) || text).toLowerCase();
  return [headingOf(column), column.key].some((it) => it && plain(it) === plain(heading));
}

function lookFor({ title, values }: Source): TableColumn {
  const list = datumAt({ ...emptyLayout(), sample: { values } }, ["values"]);
  return lookOf({ ...itemOf(list), schema: { title } });
}

function withNewColumn(sheet: Sheet, source: Source): Sheet {
  return insertColumn(sheet, sheet.columns.length, source.title, lookFor(source));
}

function filled(sheet: Sheet, { row, column }: Cell, source: Source, count: number): Sheet {
  const read = readerFor(sheet, column);
  const valueAt = (text: string, index: number): Scalar => {
    try {
      return read(text, source.values[index]);
    } catch (error) {
      if (!(error instanceof RefusedEdit)) throw error;
      throw new RefusedEdit(`Row ${row + index + 1}: ${error.message} Nothing was pasted.`);
    }
  };
  return source.cells
    .slice(0, count)
    .reduce((it, text, at) => setCell(it, { row: row + at, column }, valueAt(text, at)), sheet);
}

function shownFrom({ columns }: Sheet, first: number): number[] {
  return [...columns.keys()].filter((index) => index >= first && !columns[index]!.hidden);
}

/** Cells go right and down from `start`, as in a spreadsheet. At a heading, one row is taken. */
export function pasteBlock(sheet: Sheet, start: Cell, text: string, answers: Answers): Pasting {
  const targets = shownFrom(sheet, start.column);
  const [first = [], ...others] = readBlock(readableText(text));
  if (start.row === HEADINGS) {
    const named = (it: Sheet, heading: string, at: number): Sheet =>
      at < targets.length
        ? renameColumn(it, targets[at]!, heading)
        : insertColumn(it, it.columns.length, heading);
    const summary = counted(first.length, "heading");
    return { questions: [], summary, notes: [], apply: () => first.reduce(named, sheet) };
  }
  const isHeadings = first.every(
    (cell, at) => at < targets.length && isNamed(sheet.columns[targets[at]!]!, cell),
  );
  const rows = isHeadings && others.length ? others : [first, ...others];
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: width }, (_, at) => {
    const own = sheet.columns[targets[at] ?? -1];
    const number = sheet.columns.length + at - targets.length + 1;
    return {
      heading: own ? headingOf(own) : `Column ${number}`,
      cells: rows.map((row) => row[at] ?? ""),
    };
  });
  const { typed, questions } = typeColumns(columns, answers);
  const room = Math.max(MAX_ITEMS, sheet.rows.length, start.row + 1) - start.row;
  return {
    questions,
    summary: counted(Math.min(room, rows.length), "row"),
    notes: rows.length > room ? [CUT] : [],
    apply: () =>
      columns.reduce((it, { heading, cells }, at) => {
        const source = { title: heading, cells, values: typed[at]!.values };
        const wide = at < targets.length ? it : withNewColumn(it, source);
        const column = targets[at] ?? it.columns.length;
        return filled(wide, { row: start.row, column }, source, room);
      }, sheet),
  };
}

/**
 * The table's own headings tell whether the first row has headings. If it names none of them, a row
 * with values is data, and a row of texts may be either.
 */
function readFor(sheet: Sheet, text: string, answers: Answers): ReadColumns {
  if (answers.headings || !sheet.columns.length) return readColumns(text, answers);
  const all = readColumns(text, { ...answers, headings: NO_HEADINGS });
  const isKnown = (heading: string): boolean => sheet.columns.some((it) => isNamed(it, heading));
  if (all.columns[0]!.cells.length === 1) return all;
  if (all.columns.some(({ cells }) => isKnown(cells[0]!)))
    return readColumns(text, { ...answers, headings: "0" });
  const read = readColumns(text, answers);
  if (read.columns.some(({ heading }) => isKnown(heading))) return read;
  const isHeadings = ({ topic }: Question): boolean => topic === "headings";
  if (!read.questions.find(isHeadings)!.answer) return all;
  const questions = read.questions.map((it) =>
    isHeadings(it) ? { ...it, answer: undefined } : it,
  );
  return { ...read, questions };
}

/** The index of the column that each pasted one goes to: by its heading, or else by its place. */
function targetsIn(sheet: Sheet, { columns, hasHeadings }: ReadColumns): (number | undefined)[] {
  const shown = shownFrom(sheet, 0);
  if (!hasHeadings) return columns.map(({ index }) => shown[index]);
  const named: (number | undefined)[] = [];
  for (const { heading } of columns) {
    const index = sheet.columns.findIndex((it, at) => !named.includes(at) && isNamed(it, heading));
    named.push(index < 0 ? undefined : index);
  }
  if (shown.length !== columns.length) return named;
  return named.map((index, at) => index ?? (named.includes(shown[at]) ? undefined : shown[at]));
}

/**
 * The rows take the place of the table's. No column goes, unless all are still the `standIns` that
 * a new table comes with.
 */
export function pasteRows(
  given: Sheet,
  standIns: readonly TableColumn[],
  text: string,
  answers: Answers,
): Pasting {
  const isNew =
    !given.settledKeys.length && JSON.stringify(given.columns) === JSON.stringify(standIns);
  const sheet = isNew ? { ...given, columns: [], rows: [] } : given;
  const read = readFor(sheet, readableText(text), answers);
  const targets = targetsIn(sheet, read);
  const length = read.columns[0]!.cells.length;
  const count = Math.min(length, MAX_ITEMS);
  const pasted = (it: Sheet, source: ReadColumn, at: number): Sheet => {
    const target = targets[at];
    if (target === undefined)
      return filled(
        withNewColumn(it, source),
        { row: 0, column: it.columns.length },
        source,
        count,
      );
    const isRenamed = read.hasHeadings && !isNamed(it.columns[target]!, source.heading);
    const named = isRenamed ? renameColumn(it, target, source.title) : it;
    return filled(named, { row: 0, column: target }, source, count);
  };
  return {
    questions: read.questions,
    summary: counted(count, "row"),
    notes: [...read.notes, ...(length > count ? [CUT] : [])],
    apply: () => read.columns.reduce(pasted, removeRows(sheet, count, sheet.rows.length)),
  };
}
