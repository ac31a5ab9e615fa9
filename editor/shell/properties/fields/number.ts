import { isList, type Value } from "../../../document/layout";
import { textOf } from "../../widgets/controls";
import type { FieldHost, FieldKind } from "./field";
import { typedField, type TypedField } from "./typed";

interface Range {
  readonly integer: boolean;
  readonly min?: number;
  readonly max?: number;
}

/** A `value` is bounded by the widget's own `minimum` and `maximum`. */
function rangeOf({ property, needs }: FieldHost): Range {
  const range = property.type.kind === "number" ? property.type : { integer: true };
  const key = needs.session.selectedNode?.key;
  if (property.name !== "value" || key === undefined) return range;
  const [min, max] = ["minimum", "maximum"].map((name) => property.live?.(key, name)?.value);
  return {
    ...range,
    ...(typeof min === "number" && { min }),
    ...(typeof max === "number" && { max }),
  };
}

function describe({ min, max }: Range): string {
  if (min !== undefined) return max === undefined ? `${min} or more` : `${min} to ${max}`;
  return max === undefined ? "" : `${max} or less`;
}

function parseNumber(text: string, range: Range): number {
  const trimmed = text.trim().replace(/px$/, "");
  const number = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(trimmed) ? Number(trimmed) : NaN;
  const { integer, min = -Infinity, max = Infinity } = range;
  if (number >= min && number <= max && (!integer || Number.isInteger(number))) return number;
  throw new Error(
    `Enter ${[integer ? "a whole number" : "a number", describe(range)].filter(Boolean).join(", ")}.`,
  );
}

/** Up and Down step by one, with Shift by ten. */
function stepping(host: FieldHost, field: TypedField): TypedField {
  field.input.addListener("keydown", (event) => {
    const step = { Up: 1, Down: -1 }[event.getKeyIdentifier()];
    const from = Number(textOf(field.input) || (host.state.live?.value ?? 0));
    if (!step || isNaN(from)) return;
    event.stop();
    const { min = -Infinity, max = Infinity } = rangeOf(host);
    const next = Number((from + step * (event.isShiftPressed() ? 10 : 1)).toFixed(6));
    host.needs.session.setPendingEdit(null);
    host.commit(() => Math.max(min, Math.min(max, next)));
  });
  return field;
}

const formatNumber = (value: Value): string | undefined =>
  typeof value === "number" ? String(value) : undefined;

export const numberField: FieldKind = (host) =>
  stepping(
    host,
    typedField(host, {
      format: formatNumber,
      parse: (text) => parseNumber(text, rangeOf(host)),
      placeholder: /^(width|height)$/.test(host.property.name) ? "auto" : describe(rangeOf(host)),
    }),
  );

export const lengthField: FieldKind = (host) =>
  stepping(
    host,
    typedField(host, {
      format: (value) => (typeof value === "string" ? value : formatNumber(value)),
      parse(text) {
        const percent = /^\s*(-?\d+(\.\d+)?)\s*%\s*$/.exec(text);
        if (percent) return `${percent[1]}%`;
        if (/^(width|height)$/.test(host.property.name))
          throw new Error("Enter a percentage such as 50%.");
        return parseNumber(text, { integer: true });
      },
    }),
  );

export const shorthandField: FieldKind = (host) =>
  stepping(
    host,
    typedField(host, {
      format: (value) =>
        isList(value) && value.every((it) => typeof it === "number")
          ? value.join(" ")
          : formatNumber(value),
      parse(text) {
        const numbers = text
          .trim()
          .split(/[\s,]+/)
          .map((part) => parseNumber(part, { integer: true }));
        if (numbers.length > 4)
          throw new Error("Enter up to four numbers: top, right, bottom, left.");
        return numbers.length === 1 ? numbers[0]! : numbers;
      },
    }),
  );
