/** Rows copied from a spreadsheet, or the text of a CSV file, as a list of objects. */
import Papa from "papaparse";
import { positionAt } from "../../../document/syntax";
import { captionFor, freeKey, keyFor } from "../naming";
import { EMAIL, type Schema } from "../schema";
import { readBoolean, readDate, readNumber } from "./cells";
import { typeColumns, type Column, type TypedColumn } from "./columns";
import { question, UnreadableData, type Answers, type Question, type Reading } from "./reading";

type Row = readonly string[];

/** No text has this character, so each line is one cell. */
const ONE_COLUMN = "\x1f";
const SEPARATORS = new Map([
  ["\t", "Tabs"],
  [";", "Semicolons"],
  [",", "Commas"],
  ["|", "Bars"],
  [ONE_COLUMN, "Nothing: it is one column"],
]);
export const NO_HEADINGS = "none";

function splitAll(text: string, separator: string): { rows: Row[]; brokenLine?: number } {
  // A spreadsheet copies the cell `"Big" Joe` as it is, which CSV would have quoted.
  const source =
    separator === "\t"
      ? text.replace(/"(?:[^"]|"")*"(?=\t|$)|[^\t\n]+/gm, (cell) =>
          /^"(?:[^"]|"")*"$/.test(cell) ? cell : `"${cell.replaceAll('"', '""')}"`,
        )
      : text.replace(new RegExp(`([${separator}]) +(?=")`, "g"), "$1");
  const { data, errors } = Papa.parse<string[]>(source, { delimiter: separator, newline: "\n" });
  const broken = errors.find(({ type }) => type === "Quotes");
  return {
    rows: data.map((row) => row.map((cell) => cell.trim())),
    brokenLine: broken && positionAt(source, broken.index ?? 0).line,
  };
}

function split(text: string, separator: string): ReturnType<typeof splitAll> {
  const all = splitAll(text, separator);
  return { ...all, rows: all.rows.filter((row) => row.some(Boolean)) };
}

/** The cells just as a spreadsheet copied them, with the empty ones in their places. */
export function readBlock(pasted: string): Row[] {
  return splitAll(pasted.replace(/\r\n?/g, "\n").replace(/\n$/, ""), "\t").rows;
}

const countFilled = (row: Row): number => row.filter(Boolean).length;

function isValue(cell: string): boolean {
  const readings = [
    readNumber(cell, "."),
    readNumber(cell, ","),
    readDate(cell, "day"),
    readDate(cell, "month"),
  ];
  // "No" is a common heading.
  return EMAIL.test(cell) || readBoolean(cell) === true || readings.some((it) => it !== undefined);
}

/** The separator that gives the most rows of one width. It asks if another does as well. */
function findSeparator(text: string, answers: Answers): [string, Question?] {
  const tries = [...SEPARATORS.keys()].flatMap((separator) => {
    const { rows } = split(text, separator);
    const counts = new Map<number, number>();
    for (const { length } of rows)
      if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    const [width, score] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
    return width && score ? [{ separator, rows, width, score }] : [];
  });
  // One tab may be inside a cell of a CSV file.
  const [tabs] = tries;
  if (tabs?.separator === "\t" && (tabs.score > 1 || tabs.rows.length === 1)) return ["\t"];
  const [best, ...others] = tries.sort((a, b) => b.score - a.score);
  if (!best) return [ONE_COLUMN];
  const rivals = others.filter(({ score }) => score === best.score).map((it) => it.separator);
  // One column of "Miller, Ann" or of 1,5 looks like a title above two columns.
  if (best.separator === "," && best.width === 2 && best.rows[0]!.length === 1)
    rivals.push(ONE_COLUMN);
  if (!rivals.length) return [best.separator];
  const options = [best.separator, ...rivals].map((it) => [it, SEPARATORS.get(it)!] as const);
  const asked = question("separator", "What separates the columns?", options, answers);
  return [asked.answer ?? best.separator, asked];
}

/** The headings are the first row that is mostly filled, and holds no values. */
function askForHeadings(rows: readonly Row[], answers: Answers): Question {
  const width = rows.reduce((most, row) => Math.max(most, countFilled(row)), 0);
  const first = rows.findIndex((row) => countFilled(row) > width / 2);
  const candidates = [...rows.keys()]
    .slice(0, first + 3)
    .filter((index) => index === first || countFilled(rows[index]!) > Math.min(1, width - 1))
    .filter((index) => index <= first || !rows[index]!.some(isValue));
  const isSure = candidates[0] === first && !rows[first]!.some(isValue);
  const options = candidates.map(
    (index) => [String(index), rows[index]!.filter(Boolean).join(", ")] as const,
  );
  return question(
    "headings",
    "Which row has the headings?",
    [...options, [NO_HEADINGS, "None"]],
    answers,
    isSure ? String(first) : undefined,
  );
}

/** Units in brackets just under the headings, or a last row of sums. */
function isNoItem(row: Row, index: number, { length }: readonly Row[]): boolean {
  const cells = row.filter(Boolean);
  if (index === 0) return cells.every((cell) => /^(\(\D+\)|\[\D+\]|[$€£¥%-]|EUR|USD)$/.test(cell));
  return index === length - 1 && /^((grand )?totals?|sum|summe|gesamt):?$/i.test(cells[0]!);
}

export interface ReadColumn extends Column, TypedColumn {
  /** Its place in the text, where empty columns count too. */
  readonly index: number;
  /** The heading, with the unit that the numbers had. */
  readonly title: string;
}

export interface ReadColumns extends Pick<Reading, "title" | "questions" | "notes"> {
  readonly columns: readonly ReadColumn[];
  readonly hasHeadings: boolean;
}

/** Throws `UnreadableData`. */
export function readColumns(pasted: string, answers: Answers): ReadColumns {
  const lines = pasted.replace(/\r\n?/g, "\n");
  const declared = /^"?sep=([\t;,|])"?$/im.exec(lines.split("\n", 1)[0]!);
  const text = lines.slice(declared?.[0].length);
  const [separator, separatorQuestion] = declared ? [declared[1]!] : findSeparator(text, answers);
  const { rows, brokenLine } = split(text, separator);
  if (brokenLine)
    throw new UnreadableData(
      `Line ${brokenLine}: a quotation mark opens a cell, and none ends it.`,
    );
  if (!rows.length) throw new UnreadableData("All the cells are empty.");

  const headingQuestion = askForHeadings(rows, answers);
  const chosen = headingQuestion.answer ?? headingQuestion.options[0]!.value;
  const at = chosen === NO_HEADINGS ? -1 : Number(chosen);
  const headings = rows[at] ?? [];
  // A printed report repeats its headings on each page.
  const below = rows.slice(at + 1).filter((row) => row.join("\t") !== headings.join("\t"));
  const others = below.length > 1 ? below.filter((row, index) => isNoItem(row, index, below)) : [];
  const body = below.filter((row) => !others.includes(row));
  if (!body.length && headingQuestion.answer)
    throw new UnreadableData(
      "This is one row. Paste the headings with at least one row below them.",
    );

  const width = body.reduce((most, row) => Math.max(most, row.length), headings.length);
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    given: headings[index]?.replace(/\s+/g, " "),
    cells: body.map((row) => row[index] ?? ""),
  }))
    .filter(({ given, cells }) => given || cells.some(Boolean))
    .map((it, index) => ({ ...it, heading: it.given || `Column ${index + 1}` }));
  const { typed, questions } = typeColumns(columns, answers);

  const above = rows.slice(0, Math.max(0, at)).map((row) => row.filter(Boolean).join(" "));
  const unnamed = at >= 0 && columns.find(({ given }) => !given);
  return {
    columns: columns.map(({ index, heading, cells }, place) => {
      const { unit, values } = typed[place]!;
      const title = unit && !heading.includes(unit) ? `${heading} (${unit})` : heading;
      return { index, heading, title, cells, values };
    }),
    hasHeadings: at >= 0,
    title: above[0],
    questions: [...(separatorQuestion ? [separatorQuestion] : []), headingQuestion, ...questions],
    notes: [
      above.length > 0 && `Left out above the headings: “${above.join("”, “")}”.`,
      ...others.map((row) => `Left out as no item: “${row.filter(Boolean).join(", ")}”.`),
      unnamed && `${unnamed.heading} has no heading.`,
      ...typed.map(({ note }) => note),
    ].filter((note) => typeof note === "string"),
  };
}

export function readRows(pasted: string, answers: Answers): Reading {
  const { columns, title, questions, notes } = readColumns(pasted, answers);
  const keys: string[] = [];
  const titles: Record<string, Schema> = {};
  columns.forEach(({ heading, title }, index) => {
    const key = freeKey(keyFor(heading) || `column${index + 1}`, keys);
    keys.push(key);
    if (title !== key && title !== captionFor(key)) titles[key] = { title };
  });
  return {
    value: (columns[0]?.cells ?? []).map((_, row) =>
      Object.fromEntries(keys.map((key, index) => [key, columns[index]!.values[row] ?? null])),
    ),
    schema: Object.keys(titles).length ? { items: { properties: titles } } : undefined,
    title,
    questions,
    notes,
  };
}
