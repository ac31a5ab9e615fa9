/** Numbers, dates and truth values as spreadsheets spell them. Each reader gives undefined for other text. */
import { dateFault } from "../../../document/names";

export type Decimal = "." | ",";
export type DateOrder = "day" | "month";

const UNIT = /^[$€£¥₹]\s*|^(CHF|EUR|USD|GBP)\s*|\s*([$€£¥₹%]|CHF|EUR|USD|GBP)$/;
const DIGITS = {
  ".": /^(0|[1-9]\d*|[1-9]\d{0,2}([,\s'’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3}|(?=\.))(\.\d+)?(e[+-]?\d+)?$/i,
  ",": /^(0|[1-9]\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i,
};
const SIGN = /^[-−]\s*(.+)$|^\((.+)\)$|^(.+)-$/;

const unsigned = (text: string): string => text.replace(SIGN, "$1$2$3");

/** The currency or percent sign beside a number. */
export function unitOf(cell: string): string {
  return UNIT.exec(unsigned(cell))?.[0].trim() ?? "";
}

/** A leading zero or plus, and more digits than a number holds, mark a code rather than an amount. */
export function readNumber(cell: string, decimal: Decimal): number | undefined {
  const bare = unsigned(cell)
    .replace(/[０-９．，]/g, (it) => it.normalize("NFKC"))
    .replace(UNIT, "");
  const digits = unsigned(bare);
  if (!DIGITS[decimal].test(digits)) return undefined;
  const kept = decimal === "." ? /[^\d.e+-]/gi : /[^\d,e+-]/gi;
  const plain = digits.replace(kept, "").replace(",", ".");
  if (/^\d{16}/.test(plain) || !isFinite(+plain)) return undefined;
  return (SIGN.test(cell) || digits !== bare) && +plain ? -plain : +plain;
}

const MONTHS = "jan feb mar|mär|mrz apr may|mai jun jul aug sep oct|okt nov dec|dez".split(" ");
const TIME = /,?[T\s]+(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s*(?:([ap])m|(Z|[+-]\d\d:\d\d))?$/i;

const padded = (number: number | string): string => String(number).padStart(2, "0");

function dayOf(text: string, order: DateOrder): [year: string, month: string, day: string] | null {
  const parts = text.split(/[-/.,\s]+/);
  if (parts.length !== 3) return null;
  const [first = "", second = "", third = ""] = parts;
  const named = (word: string): string =>
    String(MONTHS.findIndex((month) => new RegExp(`^(${month})\\p{L}*$`, "iu").test(word)) + 1);
  if (/^\D/.test(first)) return [third, named(first), second];
  if (/^\D/.test(second)) return [third, named(second), first];
  if (/\s/.test(text) && !text.includes(".")) return null;
  if (first.length === 4) return [first, second, third];
  // With points, the day comes first everywhere. 1.2.10 is more likely a version.
  if (text.includes("."))
    return third.length === 4 || text.length === 8 ? [third, second, first] : null;
  return order === "day" ? [third, second, first] : [third, first, second];
}

/** Gives ISO text. A year of two digits lies in 1950 to 2049. */
export function readDate(cell: string, order: DateOrder): string | undefined {
  const parts = dayOf(cell.replace(TIME, ""), order);
  if (!parts) return undefined;
  const [year, month, day] = parts;
  const century = year.length === 2 ? (+year < 50 ? "20" : "19") : "";
  let iso = `${century}${year}-${padded(month)}-${padded(day)}`;
  const [, hour, minute, seconds = "", half, zone = ""] = TIME.exec(cell) ?? [];
  if (hour) {
    const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
    iso += `T${padded(hours)}:${minute}${seconds}${zone}`;
  }
  return dateFault(iso) ? undefined : iso;
}

export function readBoolean(cell: string): boolean | undefined {
  if (/^(true|yes|wahr|ja|vrai|oui)$/i.test(cell)) return true;
  return /^(false|no|falsch|nein|faux|non)$/i.test(cell) ? false : undefined;
}

/** How a column of numbers or dates says that it has none here. */
export function isMissing(cell: string): boolean {
  return /^(|[-–—]|n\/?a|null|nan|#[A-Z/0]+[!?]?)$/i.test(cell);
}
