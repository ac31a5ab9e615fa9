/** Gives each column of cells one type. A spelling that one column settles holds for the others. */
import type { Scalar } from "../../../document/layout";
import { isMissing, readBoolean, readDate, readNumber, unitOf } from "./cells";
import { question, type Answers, type Question, type Topic } from "./reading";

export interface Column {
  readonly heading: string;
  readonly cells: readonly string[];
}

export interface TypedColumn {
  readonly values: readonly Scalar[];
  /** The currency or percent sign that its numbers had. */
  readonly unit?: string;
  readonly note?: string;
}

/** A type that has two spellings. */
interface Spelled<Way extends string> {
  readonly topic: Topic;
  readonly ways: readonly [Way, Way];
  read(cell: string, way: Way): Scalar | undefined;
  explain(value: Scalar | undefined, way: Way): string;
}

const NUMBERS: Spelled<"." | ","> = {
  topic: "decimal",
  ways: [".", ","],
  read: readNumber,
  explain: (value, way) => `${value} (decimal ${way === "." ? "point" : "comma"})`,
};

const DATES: Spelled<"day" | "month"> = {
  topic: "dateOrder",
  ways: ["day", "month"],
  read: readDate,
  explain: (value) =>
    new Date(String(value).slice(0, 10)).toLocaleDateString("en-GB", {
      dateStyle: "long",
      timeZone: "UTC",
    }),
};

/** Digits under such a heading are no amount. */
const CODE = /phone|\b(tel|fax|mobile?|zip|plz|iban)\b|telefon|post(al)?.?code/i;

const filled = ({ cells }: Column): string[] => cells.filter((cell) => !isMissing(cell));

function valuesOf({ cells }: Column, read: (cell: string) => Scalar | undefined): Scalar[] {
  return cells.map((cell) => (isMissing(cell) ? null : (read(cell) ?? null)));
}

/** Reads those columns that are wholly of the type. */
function readSpelled<Way extends string>(
  type: Spelled<Way>,
  columns: readonly Column[],
  answers: Answers,
): { values: Map<Column, Scalar[]>; questions: Question[] } {
  const fitting = columns.flatMap((column) => {
    const cells = filled(column);
    const ways = type.ways.filter((way) => cells.every((it) => type.read(it, way) !== undefined));
    return cells.length && ways.length ? [{ column, cells, ways }] : [];
  });
  const settled = new Set(fitting.flatMap(({ ways }) => (ways.length === 1 ? ways : [])));
  const [one, other] = type.ways;
  const [doubt] = fitting.flatMap(({ column, cells, ways }) => {
    const cell = ways[1] && cells.find((it) => type.read(it, one) !== type.read(it, other));
    return cell ? [{ cell, heading: column.heading }] : [];
  });
  const asked =
    doubt &&
    question(
      type.topic,
      `What is ${doubt.cell} in “${doubt.heading}”?`,
      type.ways.map((way) => [way, type.explain(type.read(doubt.cell, way), way)]),
      answers,
      settled.size === 1 ? [...settled][0] : undefined,
    );
  const values = fitting.map(({ column, ways }): [Column, Scalar[]] => {
    const way = ways.find((it) => it === asked?.answer) ?? ways[0]!;
    return [column, valuesOf(column, (cell) => type.read(cell, way))];
  });
  return { values: new Map(values), questions: asked ? [asked] : [] };
}

/** Says why a column that is mostly numbers or dates stays text. */
function strayNote(column: Column): string | undefined {
  const cells = filled(column);
  const readers = [
    ...NUMBERS.ways.map((way) => ["number", (it: string) => readNumber(it, way)] as const),
    ...DATES.ways.map((way) => ["date", (it: string) => readDate(it, way)] as const),
  ];
  for (const [type, read] of readers) {
    const strays = cells.filter((cell) => read(cell) === undefined);
    if (strays.length && strays.length < cells.length / 2)
      return `“${column.heading}” stays text, because ${strays[0]} is not a ${type} like the others.`;
  }
  return undefined;
}

/** A spreadsheet counts days from the end of 1899, and shows that count in a cell with no format. */
function dayCountNote(column: Column): string | undefined {
  const cells = filled(column);
  const dateOf = (cell: string): string => new Date(Date.UTC(1899, 11, 30 + +cell)).toISOString();
  const isDay = (cell: string): boolean => /^\d{5}$/.test(cell) && /^20[0-4]/.test(dateOf(cell));
  if (!cells.every(isDay)) return undefined;
  const date = DATES.explain(dateOf(cells[0]!), "day");
  return `“${column.heading}” is read as numbers. If ${cells[0]} means ${date}, format the column as dates and copy it again.`;
}

export function typeColumns(
  columns: readonly Column[],
  answers: Answers,
): { typed: TypedColumn[]; questions: Question[] } {
  const unitsOf = (column: Column): string[] => [
    ...new Set(filled(column).map(unitOf).filter(Boolean)),
  ];
  const open = columns.filter((it) => !CODE.test(it.heading) && unitsOf(it).length < 2);
  const numbers = readSpelled(NUMBERS, open, answers);
  const dates = readSpelled(DATES, open, answers);
  const typed = columns.map((column): TypedColumn => {
    const values = numbers.values.get(column) ?? dates.values.get(column);
    if (values) return { values, unit: unitsOf(column)[0], note: dayCountNote(column) };
    const cells = filled(column);
    if (cells.length && cells.every((cell) => readBoolean(cell) !== undefined))
      return { values: valuesOf(column, readBoolean) };
    return { values: column.cells, note: open.includes(column) ? strayNote(column) : undefined };
  });
  return { typed, questions: [...numbers.questions, ...dates.questions] };
}
