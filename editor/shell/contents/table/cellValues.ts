/** The text of a cell as a value of its column's type, and back. */
import { RefusedEdit } from "../../../document/edit";
import { isScalar, type Scalar } from "../../../document/layout";
import { typeOf } from "../../../document/sample";
import { isMissing, readBoolean, readDate, readNumber } from "../../data/reading/cells";
import { LINE_BREAK } from "../captions";
import { headingOf, HEADINGS, valueIn, type Cell, type Sheet } from "./sheet";

const WANTED = {
  number: "a number, such as 12.5",
  date: "a date, such as 2031-12-24",
  boolean: "yes or no",
} as const;

type Strict = keyof typeof WANTED;

export function textIn(sheet: Sheet, cell: Cell): string {
  const column = sheet.columns[cell.column];
  if (!column) return "";
  const value = cell.row === HEADINGS ? headingOf(column) : (valueIn(sheet, cell) ?? "");
  return (isScalar(value) ? String(value) : JSON.stringify(value)).replaceAll("\n", LINE_BREAK);
}

function readAs(kind: Strict, text: string): Scalar | undefined {
  if (kind === "boolean") return readBoolean(text);
  if (kind === "number") return readNumber(text, ".") ?? readNumber(text, ",");
  const [day, month] = [readDate(text, "day"), readDate(text, "month")];
  if (day && month && day !== month)
    throw new RefusedEdit(`${text} may be ${day} or ${month}. Type one of those.`);
  return day ?? month;
}

function guessed(text: string): Scalar {
  if (text === "true" || text === "false") return text === "true";
  return String(Number(text)) === text && isFinite(Number(text)) ? Number(text) : text;
}

/**
 * Reads texts for a column. Its format decides their type, or else the values that it has. Only a
 * format or a model insists on that type, with a `RefusedEdit`. `read` is what pasting made of the text.
 */
export function readerFor(sheet: Sheet, column: number): (text: string, read?: Scalar) => Scalar {
  const settings = sheet.columns[column]!;
  const values = sheet.rows.map((_, row) => valueIn(sheet, { row, column }));
  const format = settings.format === "checkBox" ? "boolean" : settings.format;
  const kind = format ?? typeOf(values.filter((it) => it !== "")).kind;
  const refuse = (reason: string): never => {
    throw new RefusedEdit(`“${headingOf(settings)}” ${reason}.`);
  };
  return (text, read) => {
    if (kind === "object" || kind === "list")
      return refuse(`holds ${kind}s, which a cell cannot take`);
    if (kind === "text") return text || (sheet.list ? "" : null);
    if (!text) return null;
    if (kind === "unknown") return read === undefined ? guessed(text) : read;
    const value = read != null && typeOf([read]).kind === kind ? read : readAs(kind, text);
    if (value !== undefined || isMissing(text)) return value ?? null;
    return format || sheet.list ? refuse(`takes ${WANTED[kind]}, and not “${text}”`) : text;
  };
}
