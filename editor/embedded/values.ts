/** The conversions that need no converter. */
import { invalidValue, message, refuse } from "./messages";
import { isEmpty, isNumber, isText } from "./objects";

/** `pattern` is a date pattern, or a size of the locale's own: short, medium, long or full. */
export function dateFormat(pattern = "medium"): qx.util.format.DateFormat {
  const isSize = /^(short|medium|long|full)$/.test(pattern);
  return new qx.util.format.DateFormat(isSize ? qx.locale.Date.getDateFormat(pattern) : pattern);
}

export function refuseDate(): never {
  refuse(message(qx.locale.Manager.marktr("Enter a date."), "Geben Sie ein Datum ein."));
}

export function refuseNumber(): never {
  refuse(message(qx.locale.Manager.marktr("Enter a number."), "Geben Sie eine Zahl ein."));
}

export function parseDate(text: unknown, pattern?: string): Date | null {
  try {
    return isEmpty(text) ? null : dateFormat(pattern).parse(String(text).trim());
  } catch {
    refuseDate();
  }
}

/** JSON holds a date as a number or as ISO text. A day alone is that day's local midnight. */
export function asDate(value: unknown): Date | null {
  const date = new Date(
    (isText(value) && value.length === 10 ? `${value}T00:00` : value) as string,
  );
  return value == null || isNaN(+date) ? null : date;
}

export function asText(value: unknown): string {
  // An application that only loads its layouts may lack the class.
  if (value instanceof Date && qx.Class.isDefined("qx.util.format.DateFormat")) {
    return dateFormat().format(value);
  }
  return isText(value) ? value : String(value);
}

/** Gives what a widget holds the type of `like`. Throws for text that does not parse. */
export function asTypeOf(like: unknown, value: unknown): unknown {
  if (like == null || value == null) return value;
  if (value instanceof Date) {
    if (!isText(like)) return isNumber(like) ? +value : value;
    return like.length > 10 ? value.toISOString() : dateFormat("yyyy-MM-dd").format(value);
  }
  if (!isText(value)) return isText(like) && Object(value) !== value ? String(value) : value;
  if (like === !!like) {
    return (
      /^(true|visible)$/.test(value) ||
      (!/^(false|hidden|excluded)$/.test(value) && refuse(invalidValue()))
    );
  }
  if (like instanceof Date) return parseDate(value);
  if (!isNumber(like)) return value;
  const point = qx.locale.Number.getDecimalSeparator(qx.locale.Manager.getInstance().getLocale()!);
  const text = value.trim().replace(String(point), ".");
  if (/[^-+.\de]/.test(text) || !isFinite(+text)) refuseNumber();
  return text ? +text : null;
}
