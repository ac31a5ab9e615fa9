/** Makes up a sample for a schema that brings none. */
import type { Json } from "../../../document/layout";
import { captionFor, singular } from "../naming";
import { rangeOf, type Schema } from "../schema";

const ITEMS = 3;

function textFor(schema: Schema, key: string, index: number): string {
  const number = index + 1;
  const day = `2026-01-${10 + number}`;
  const formatted = new Map([
    ["email", `name${number}@example.com`],
    ["date", day],
    ["date-time", `${day}T09:30:00Z`],
    ["time", "09:30"],
    ["uri", `https://example.com/${number}`],
    ["uuid", `00000000-0000-4000-8000-00000000000${number}`],
    ["ipv4", `192.0.2.${number}`],
  ]).get(schema.format ?? "");
  const text =
    formatted ??
    `${schema.title ?? captionFor(key)} ${number}`
      .padEnd(Math.min(schema.minLength ?? 0, 200), "x")
      .slice(0, schema.maxLength);
  // An empty field is not marked as wrong.
  return schema.pattern && !new RegExp(schema.pattern, "u").test(text) ? "" : text;
}

/** `index` tells the items of a list apart. */
export function sampleFor(schema: Schema, key = "item", index = 0): Json {
  const given = schema.examples?.[index % schema.examples.length] ?? schema.default;
  const isBlank = given == null || (Array.isArray(given) && !given.length);
  if (!isBlank) return given;
  const values = schema.enum?.filter((it) => it !== null);
  if (values?.length) return values[index % values.length]!;
  if (schema.properties) {
    const entries = Object.entries(schema.properties);
    return Object.fromEntries(entries.map(([name, it]) => [name, sampleFor(it, name, index)]));
  }
  if (schema.items || schema.type === "array") {
    const { items = {}, maxItems = ITEMS } = schema;
    const isOpaque = items.type === "object" && !items.properties;
    const length = Math.min(isOpaque ? 0 : items.enum ? 1 : ITEMS, maxItems);
    return Array.from({ length }, (_, at) => sampleFor(items, singular(key), at));
  }
  if (schema.type === "object") return null;
  if (schema.type === "boolean") return index % 2 === 0;
  if (schema.type !== "number" && schema.type !== "integer") return textFor(schema, key, index);
  const { min = -Infinity, max = Infinity } = rangeOf(schema);
  return Math.min(max, Math.max(min, (index + 1) * (schema.type === "number" ? 12.5 : 1)));
}
