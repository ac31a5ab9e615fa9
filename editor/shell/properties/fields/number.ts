import { isList, type Value } from "../../../document/layout";
import { textOf } from "../../widgets/controls";
import { calculate, isSum, termsOf } from "./arithmetic";
import type { Field, FieldHost, FieldKind } from "./field";
import { typedField, type Syntax } from "./typed";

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

/** Without the noise that binary fractions leave. */
const tidy = (number: number): number => Number(number.toFixed(10));

/** Where a whole number is needed, the result of a sum is rounded. */
function parseNumber(text: string, range: Range): number {
  const { integer, min = -Infinity, max = Infinity } = range;
  const trimmed = text.trim().replace(/px$/, "");
  const plain = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(trimmed) ? Number(trimmed) : NaN;
  const result = isSum(text) ? tidy(calculate(text)) : undefined;
  const number = result === undefined ? plain : integer ? Math.round(result) : result;
  const isSound = integer ? Number.isInteger(number) : Number.isFinite(number);
  if (isSound && number >= min && number <= max) return number;
  const wanted = [integer ? "a whole number" : "a number", describe(range)].filter(Boolean);
  throw new Error(
    `${result === undefined ? "" : `That makes ${number}. `}Enter ${wanted.join(", ")}.`,
  );
}

/** Their checks let a negative number pass, which no step should lead to. */
const NEVER_NEGATIVE = /^((min|max)?(width|height)|(padding|spacing).*|flex|gap)$/i;

function stepped(host: FieldHost, from: Value, steps: number): Value | undefined {
  const { name } = host.property;
  const range: Range = name === "opacity" ? { integer: false, min: 0, max: 1 } : rangeOf(host);
  const { integer, min = NEVER_NEGATIVE.test(name) ? 0 : -Infinity, max = Infinity } = range;
  const step = !integer && max - min <= 1 ? 0.01 : 1;
  const next = (it: number): number => Math.max(min, Math.min(max, tidy(it + steps * step)));
  if (typeof from === "number") return next(from);
  if (typeof from === "string")
    return from.endsWith("%") ? `${next(parseFloat(from))}%` : undefined;
  if (!isList(from) || !from.every((it) => typeof it === "number")) return undefined;
  return from.every((it) => it === from[0]) ? next(from[0]!) : from.map(next);
}

/** What a step starts from while the field is empty. */
function implicitValue({ property, state, needs }: FieldHost): Value {
  const { layout, selectedNodes } = needs.session;
  const [first] = selectedNodes;
  const own = first && state.mixed ? property.read(first, layout) : undefined;
  const live = (state.mixed && first ? property.live?.(first.key) : state.live)?.value;
  const isPercentage = property.type.kind === "length" && /^(width|height)$/.test(property.name);
  const fallback = isPercentage ? "0%" : property.name === "opacity" ? 1 : 0;
  const known =
    typeof live === "number" ? live : Array.isArray(live) ? Array.from(live, Number) : null;
  return own ?? (first && property.measure?.(first.key)) ?? known ?? fallback;
}

/** Up and Down step by one, with Shift by ten. */
function steppingField(host: FieldHost, syntax: Syntax): Field {
  const field = typedField(host, syntax);
  const shown = (): Value => {
    const text = textOf(field.input);
    return text ? syntax.parse(text) : implicitValue(host);
  };
  field.input.addListener("keydown", (event) => {
    const step = { Up: 1, Down: -1 }[event.getKeyIdentifier()];
    if (!step) return;
    event.stop();
    host.needs.session.setPendingEdit(null);
    host.commit(() => stepped(host, shown(), step * (event.isShiftPressed() ? 10 : 1)));
  });
  const after: Field["after"] = (steps, start) =>
    stepped(host, start ?? host.state.value ?? implicitValue(host), steps);
  return { ...field, after };
}

const formatNumber = (value: Value): string | undefined =>
  typeof value === "number" ? String(value) : undefined;

export const numberField: FieldKind = (host) =>
  steppingField(host, {
    format: formatNumber,
    parse: (text) => parseNumber(text, rangeOf(host)),
    placeholder: /^(width|height)$/.test(host.property.name) ? "auto" : describe(rangeOf(host)),
  });

export const lengthField: FieldKind = (host) =>
  steppingField(host, {
    format: (value) => (typeof value === "string" ? value : formatNumber(value)),
    parse(text) {
      const [, percent] = /^(.+)%\s*$/.exec(text) ?? [];
      if (percent) {
        const number = parseNumber(percent, { integer: false });
        return `${isSum(percent) ? Number(number.toFixed(2)) : number}%`;
      }
      if (/^(width|height)$/.test(host.property.name))
        throw new Error("Enter a percentage such as 50%.");
      return parseNumber(text, { integer: true });
    },
  });

export const shorthandField: FieldKind = (host) =>
  steppingField(host, {
    format: (value) =>
      isList(value) && value.every((it) => typeof it === "number")
        ? value.join(" ")
        : formatNumber(value),
    parse(text) {
      const numbers = termsOf(text).map((part) => parseNumber(part, { integer: true }));
      if (numbers.length > 4)
        throw new Error("Enter up to four numbers: top, right, bottom, left.");
      return numbers.length === 1 ? numbers[0]! : numbers;
    },
  });
