/** What `convert` and `text` do. */
import type { BindOptions, Converter } from "./bind";
import type { InnerWiring } from "./instance";
import { ask, isEmpty } from "./objects";
import { asDate, asText, asTypeOf, dateFormat, parseDate, refuseNumber } from "./values";

export function not(): Converter {
  return { to: (value) => !value, from: (shown) => !shown };
}

export function empty(expected: boolean): Converter {
  return { to: (value) => isEmpty(value) === expected };
}

/** Both ways, it lets a radio button or a toggle stand for one value. */
export function equals(other: unknown, expected: boolean): Converter {
  return {
    to: (value) => ((value ?? null) === other) === expected,
    from: (shown) => (shown === expected ? other : undefined),
  };
}

/** With the locale's separators, and `digits` after the point. */
export function formattedNumber(digits?: number): Converter {
  const apply = (method: string, value: unknown): unknown => {
    const format = new qx.util.format.NumberFormat(qx.locale.Manager.getInstance().getLocale());
    try {
      format.set({ minimumFractionDigits: digits || 0, maximumFractionDigits: digits ?? null });
      return ask(format, method, value);
    } catch {
      refuseNumber();
    } finally {
      format.dispose();
    }
  };
  return {
    to: (value) => (isEmpty(value) ? null : apply("format", Number(value))),
    from(shown, like) {
      const text = String(shown ?? "").trim();
      if (/\d/.test(text)) return asTypeOf(like, apply("parse", text));
      return text ? refuseNumber() : null;
    },
  };
}

export function formattedDate(pattern?: string): Converter {
  return {
    to(value) {
      const date = asDate(value);
      return date && dateFormat(pattern).format(date);
    },
    from: (shown, like) => asTypeOf(like, parseDate(shown, pattern)),
  };
}

/**
 * The application's converter. It is not asked about a path through null. The canvas has no
 * converters, and shows the value as it is.
 */
export function converterNamed(wiring: InnerWiring, name: string, argument?: unknown): Converter {
  const { converters } = wiring;
  const found = Object(converters)[name] || { to: (it: unknown) => it, from: (it: unknown) => it };
  return {
    to: (value) =>
      value === undefined
        ? value
        : ask(found.to ? found : converters, found.to ? "to" : name, value, argument),
    from: (shown) => found.from(shown, argument),
  };
}

/** Puts a value in the place of `%1`. Where the result is shown as HTML, the value stays text. */
export function pattern(text: string): NonNullable<BindOptions["text"]> {
  return (value, target, property) => {
    if (value == null) return null;
    const shown = String(asText(value));
    const isHtml = property === "toolTipText" || ask(target, "getRich");
    return String(ask(text, "translate") || text)
      .split("%1")
      .join(isHtml ? qx.bom.String.escape(shown) : shown);
  };
}
