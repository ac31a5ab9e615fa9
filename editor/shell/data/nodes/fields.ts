/** The field that edits one value, and the rules that the value's schema gives it. */
import { createNode, TRANSLATED } from "../../../document/layout";
import type { Binding, LayoutNode, Literal, Rules, Scalar } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { capitalised } from "../../../document/wording";
import { captionOf, itemOf, type Datum } from "../datum";
import { EMAIL, rangeOf } from "../schema";

export type NodeFields = Omit<LayoutNode, "key">;

/** A spinner needs limits, and qooxdoo's own are 0 and 100. */
const SPINNER_REACH = 999_999_999;
export const SHORT_FIELD = { allowGrowX: false, width: 160 };
export const TALL_FIELD = { height: 72 };
const DATE_AND_TIME = "yyyy-MM-dd HH:mm";

const FORMAT_PATTERNS = new Map([
  ["uri", String.raw`^[A-Za-z][A-Za-z\d+.\-]*:\S+$`],
  ["url", String.raw`^https?://\S+$`],
  ["uuid", String.raw`^[\dA-Fa-f]{8}(-[\dA-Fa-f]{4}){3}-[\dA-Fa-f]{12}$`],
  ["time", String.raw`^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+\-]\d\d:\d\d)?$`],
  ["ipv4", String.raw`^((25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(25[0-5]|2[0-4]\d|1?\d?\d)$`],
  ["hostname", String.raw`^[A-Za-z\d\-]+(\.[A-Za-z\d\-]+)*$`],
]);

/** Text from the data is never taken for a mark of the format. */
export function plain<T extends Scalar>(value: T): T | Literal {
  return typeof value === "string" && value.startsWith(TRANSLATED) ? { literal: value } : value;
}

const textsOf = ({ examples }: Datum): string[] =>
  examples.filter((it) => typeof it === "string").filter(Boolean);

const numbersOf = ({ examples }: Datum): number[] =>
  examples.filter((it) => typeof it === "number");

export function isEmail(datum: Datum): boolean {
  const { format } = datum.schema;
  const texts = textsOf(datum);
  return format ? /email$/.test(format) : texts.length > 0 && texts.every((it) => EMAIL.test(it));
}

export function isPassword({ schema, name }: Datum): boolean {
  return schema.format === "password" || /password$/i.test(name);
}

export function isLongText(datum: Datum): boolean {
  const isLong = (text: string): boolean => text.length > 80 || text.includes("\n");
  return (datum.schema.maxLength ?? 0) > 255 || textsOf(datum).some(isLong);
}

function isWhole(datum: Datum): boolean {
  const { type } = datum.schema;
  return type ? type === "integer" : numbersOf(datum).every(Number.isInteger);
}

/** The values that a datum, or each item of a list, is chosen from. */
export function choicesOf(datum: Datum): { value: Scalar; caption: string }[] {
  const { schema, kind } = datum.kind === "list" ? itemOf(datum) : datum;
  const choices = (kind === "boolean" ? [] : (schema.enum ?? [])).map((value, index) => ({
    value,
    caption: schema.enumNames?.[index] ?? capitalised(String(value).replaceAll("_", " ")),
  }));
  return choices.filter(({ value }) => value !== null && value !== "");
}

/** The converter that shows the value as text, if it needs one. */
export function formatOf(datum: Datum): Pick<Binding, "convert" | "argument"> {
  if (datum.kind === "date") {
    const hasTime =
      datum.schema.format === "date-time" || textsOf(datum).some((it) => it.includes("T"));
    return { convert: "date", ...(hasTime && { argument: DATE_AND_TIME }) };
  }
  if (datum.kind !== "number" || isWhole(datum)) return {};
  // Amounts line up with two decimals. Anything finer is shown as it is.
  const isCoarse = [...numbersOf(datum), datum.schema.multipleOf ?? 0].every(
    (it) => Number(it.toFixed(2)) === it,
  );
  return { convert: "number", ...(isCoarse && { argument: 2 }) };
}

export function rulesOf(datum: Datum): Rules | undefined {
  const { kind, schema } = datum;
  if (schema.readOnly) return undefined;
  const count = (it?: number): number | undefined => (it && it > 0 ? Math.round(it) : undefined);
  // A required boolean must be there, and need not be true.
  const isRequired =
    kind === "boolean"
      ? schema.enum?.join() === "true"
      : kind === "list"
        ? !!schema.minItems
        : datum.isRequired;
  const isTyped = !choicesOf(datum).length;
  const rules = withFields<Rules>(
    {},
    {
      required: isRequired || undefined,
      ...(kind === "list" && {
        minLength: count(schema.minItems === 1 ? 0 : schema.minItems),
        maxLength: count(schema.maxItems),
      }),
      ...(isTyped && kind === "number" && rangeOf(schema)),
      ...(isTyped &&
        kind === "text" && {
          email: isEmail(datum) || undefined,
          minLength: count(schema.minLength),
          maxLength: count(schema.maxLength),
          pattern: schema.pattern ?? FORMAT_PATTERNS.get(schema.format ?? ""),
        }),
    },
  );
  return Object.keys(rules).length ? rules : undefined;
}

export function itemsFor(datum: Datum, className = "qx.ui.form.ListItem"): LayoutNode[] {
  return choicesOf(datum).map(({ value, caption }) =>
    createNode({ class: className, properties: { label: plain(caption), model: plain(value) } }),
  );
}

/** A select box always shows an item, so it needs one for "nothing yet". */
export function selectBoxItemsFor(datum: Datum): LayoutNode[] {
  const { isRequired, schema, kind } = datum;
  if (isRequired && (schema.default != null || kind !== "text")) return itemsFor(datum);
  // The rule takes an item with no model for a choice, and empty text for none.
  const properties = { label: "—", ...(isRequired && { model: "" }) };
  return [createNode({ class: "qx.ui.form.ListItem", properties }), ...itemsFor(datum)];
}

export function editing({ schema }: Datum, path: string): Binding {
  return schema.readOnly ? { path } : { path, twoWay: true };
}

function widgetFor(datum: Datum, path: string): NodeFields {
  const value = editing(datum, path);
  const field = (name: string, properties = {}, binding = value): NodeFields => ({
    class: `qx.ui.form.${name}`,
    properties,
    bindings: { value: binding },
  });
  const { length } = choicesOf(datum);
  if (length) {
    const bindings = { modelSelection: value };
    if (datum.kind !== "list")
      return { class: "qx.ui.form.SelectBox", bindings, children: selectBoxItemsFor(datum) };
    const properties = { height: Math.min(length, 5) * 30 + 8, selectionMode: "additive" };
    return { class: "qx.ui.form.List", properties, bindings, children: itemsFor(datum) };
  }
  if (datum.kind === "boolean") return field("CheckBox", { label: plain(captionOf(datum)) });
  const format = formatOf(datum);
  if (datum.kind === "date" && !format.argument) return field("DateField", SHORT_FIELD);
  if (datum.kind === "number" && !format.convert) {
    const { min, max } = rangeOf(datum.schema);
    const known = [...numbersOf(datum), min ?? 0, max ?? 0];
    const isVast = known.some((it) => Math.abs(it) > SPINNER_REACH);
    const reach = isVast ? Number.MAX_SAFE_INTEGER : SPINNER_REACH;
    return field("Spinner", { ...SHORT_FIELD, maximum: max ?? reach, minimum: min ?? -reach });
  }
  if (format.convert) return field("TextField", SHORT_FIELD, { ...value, ...format });
  if (isPassword(datum)) return field("PasswordField");
  return isLongText(datum) ? field("TextArea", TALL_FIELD) : field("TextField");
}

/** For a value, or a list of choices. */
export function fieldFor(datum: Datum, path: string, id: string): LayoutNode {
  const widget = widgetFor(datum, path);
  const { description, readOnly } = datum.schema;
  const isText = /(Text|Password)(Field|Area)$/.test(widget.class!);
  // qooxdoo's tooltips take HTML.
  const tip = description?.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const properties = {
    ...widget.properties,
    ...(tip && { toolTipText: plain(tip) }),
    ...(readOnly && (isText ? { readOnly: true } : { enabled: false })),
  };
  return createNode(
    withFields(widget, {
      id,
      properties: Object.keys(properties).length ? properties : undefined,
      rules: rulesOf(datum),
    }),
  );
}
