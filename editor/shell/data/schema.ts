/** The part of JSON Schema that shapes a form, and how any JSON Schema is reduced to it. */
import { isScalar, type Json, type Scalar } from "../../document/layout";
import { isRecord } from "../../document/jsonReader";

export const EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/;

/** A JSON Schema with no references and no alternatives. It is a type so that it counts as `Json`. */
export type Schema = {
  readonly title?: string;
  readonly description?: string;
  readonly type?: string;
  readonly format?: string;
  readonly pattern?: string;
  readonly readOnly?: boolean;
  readonly default?: Json;
  readonly examples?: readonly Json[];
  readonly enum?: readonly Scalar[];
  /** The caption of each value in `enum`. */
  readonly enumNames?: readonly string[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly items?: Schema;
} & { readonly [Limit in (typeof LIMITS)[number]]?: number };

const TEXTS = ["title", "description", "format", "pattern"] as const;
const LIMITS = [
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
] as const;
const UNUSED = ["if", "not", "dependentRequired", "dependencies", "patternProperties"];
/** References can make a small schema stand for an enormous one. */
const MAX_PARTS = 5000;

const listIn = (data: unknown): unknown[] => (Array.isArray(data) ? data : []);

function merged(base: Schema, more: Schema): Schema {
  const properties = { ...base.properties };
  for (const [key, it] of Object.entries(more.properties ?? {}))
    properties[key] = Object.hasOwn(properties, key) ? merged(properties[key]!, it) : it;
  const required = [...new Set([...(base.required ?? []), ...(more.required ?? [])])];
  return {
    ...base,
    ...more,
    ...(Object.keys(properties).length > 0 && { properties }),
    ...(required.length > 0 && { required }),
  };
}

/** The keywords that hold no other schema. One of the wrong type is dropped. */
function ownKeywords(data: Record<string, unknown>): Schema {
  const own: Record<string, unknown> = {};
  const type = [data.type].flat().find((it) => typeof it === "string" && it !== "null");
  if (type) own.type = type;
  for (const key of TEXTS) if (typeof data[key] === "string") own[key] = data[key];
  for (const key of LIMITS) if (typeof data[key] === "number") own[key] = data[key];
  // Draft 4 and OpenAPI 3.0 mark a limit as exclusive with a flag.
  if (data.exclusiveMinimum === true && own.minimum !== undefined)
    own.exclusiveMinimum = own.minimum;
  if (data.exclusiveMaximum === true && own.maximum !== undefined)
    own.exclusiveMaximum = own.maximum;
  if (data.readOnly === true) own.readOnly = true;
  if (data.default !== undefined) own.default = data.default;
  const examples = "example" in data ? [data.example] : listIn(data.examples);
  if (examples.length) own.examples = examples;
  const values = ("const" in data ? [data.const] : listIn(data.enum)) as Json[];
  if (values.length && values.every(isScalar)) own.enum = values;
  if (own.enum && listIn(data.enumNames).length) own.enumNames = listIn(data.enumNames).map(String);
  const required = listIn(data.required).filter((it) => typeof it === "string");
  if (required.length) own.required = required;
  return own;
}

function pointedAt(whole: unknown, reference: string): unknown {
  if (!/^#(\/|$)/.test(reference)) return undefined;
  return reference
    .split("/")
    .slice(1)
    .map((step) => step.replace(/(%[0-7][\dA-F])+/gi, decodeURIComponent))
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce((at: unknown, step) => (Object(at) as Record<string, unknown>)[step], whole);
}

/** Takes any JSON. `note` hears of what a form cannot follow. */
export function reduceSchema(whole: unknown, note: (text: string) => void = () => {}): Schema {
  let parts = 0;

  function alternatives(options: readonly Schema[]): Schema {
    if (options.length > 1 && options.every((it) => it.enum?.length === 1)) {
      const values = options.map((it) => it.enum![0]!);
      return { enum: values, enumNames: options.map((it, at) => it.title ?? String(values[at])) };
    }
    if (options.length > 1) note("Of several alternatives, the first is used.");
    return options[0] ?? {};
  }

  function reduce(data: unknown, around: readonly unknown[]): Schema {
    if (!isRecord(data)) return {};
    if (around.includes(data) || ++parts > MAX_PARTS) {
      note("Where the schema repeats itself, it is cut short.");
      return { type: "object" };
    }
    const inner = (it: unknown): Schema => reduce(it, [...around, data]);
    const bases = listIn(data.allOf).map(inner);
    if (typeof data.$ref === "string") {
      const target = pointedAt(whole, data.$ref);
      if (target === undefined) note(`${data.$ref} is not in the pasted text, so it is left out.`);
      // The title of a shared definition names its type, and not this use of it.
      const used: Record<string, Json | undefined> = { ...inner(target) };
      if (around.length) delete used.title;
      bases.push(used);
    }
    const options = listIn(data.oneOf ?? data.anyOf);
    bases.push(alternatives(options.filter((it) => Object(it).type !== "null").map(inner)));
    for (const key of UNUSED) if (key in data) note(`“${key}” gives no rule.`);
    const entries = Object.entries(isRecord(data.properties) ? data.properties : {}).filter(
      ([key]) => key !== "__proto__",
    );
    const own: Schema = {
      ...ownKeywords(data),
      ...(entries.length > 0 && {
        properties: Object.fromEntries(entries.map(([key, it]) => [key, inner(it)])),
      }),
      ...(isRecord(data.items) && { items: inner(data.items) }),
    };
    const result = { ...[...bases, own].reduce(merged, {}) };
    if (result.pattern !== undefined && !isPattern(result.pattern)) {
      note(`The pattern ${result.pattern} is no regular expression, so it is left out.`);
      delete result.pattern;
    }
    return result;
  }
  return reduce(whole, []);
}

function isPattern(text: string): boolean {
  try {
    return !!new RegExp(text, "u");
  } catch {
    return false;
  }
}

/** The limits of a number as values that are allowed. */
export function rangeOf(schema: Schema): { min?: number; max?: number } {
  const isInteger = schema.type === "integer";
  const step = schema.multipleOf ?? (isInteger ? 1 : 1e-6);
  const inside = (limit: number | undefined, by: number): number | undefined =>
    limit === undefined ? undefined : Number((limit + by).toPrecision(15));
  return {
    min: inside(schema.exclusiveMinimum, step) ?? schema.minimum,
    max: inside(schema.exclusiveMaximum, -step) ?? schema.maximum,
  };
}
