/**
 * The JSON Schema of a layout file. It accepts all that the reader does. Only the reader refuses a
 * code ID that is used twice, a date that is not in the calendar, a key that is newer than the
 * file's format, and a file past the limits.
 */
import * as names from "../names";
import { DATE, FILE, LITERAL, NODE, nodeKeysWhere, REF } from "./keys";
import type { RecordShape, Shape, TextRule } from "./shapes";
import { NEWEST_FORMAT } from "./versions";

type Schema = Readonly<Record<string, unknown>>;

const defined = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

/** Also refuses the names that every object has, between any of the `separators`. */
function withoutBuiltIns(pattern: RegExp | string, separators = ""): Schema {
  const builtIn = `(${Object.getOwnPropertyNames(Object.prototype).sort().join("|")})`;
  const refused = separators ? `(^|[${separators}])${builtIn}($|[${separators}])` : `^${builtIn}$`;
  const source = typeof pattern === "string" ? pattern : pattern.source;
  return { type: "string", pattern: source, not: { type: "string", pattern: refused } };
}

function textSchemas(): Record<TextRule, Schema> {
  const id = names.ID.source.slice(1, -1);
  const identifier = withoutBuiltIns(names.IDENTIFIER);
  return {
    className: withoutBuiltIns(names.CLASS_NAME, "."),
    layoutName: { type: "string", pattern: names.LAYOUT_NAME.source },
    id: withoutBuiltIns(names.ID),
    idPath: withoutBuiltIns(`^${id}(/${id})*$`, "/"),
    childControl: withoutBuiltIns(names.CHILD_CONTROL, "/"),
    property: identifier,
    layoutProperty: identifier,
    event: withoutBuiltIns(names.EVENT),
    handler: identifier,
    bindingPath: withoutBuiltIns(names.BINDING_PATH, "/.\\["),
    date: { type: "string", pattern: names.ISO_DATE.source },
  };
}

function schemaOf(shape: Shape): Schema {
  switch (shape.kind) {
    case "text":
      return shape.rule ? defined(shape.rule) : { type: "string" };
    case "reference":
      return defined("idPath");
    case "choice":
      return { enum: shape.choices };
    case "flag":
    case "boolean":
      return { type: "boolean" };
    case "size":
      return { type: "number", minimum: 0 };
    case "number":
      return { type: "number" };
    case "json":
      return {};
    case "model":
      return { type: "object" };
    case "version":
      return { enum: Array.from({ length: NEWEST_FORMAT }, (_, index) => index + 1) };
    case "caption":
      return { anyOf: [{ type: "string" }, defined("literal")] };
    case "scalar":
    case "value":
    case "node":
      return defined(shape.kind);
    case "children":
      return { type: "array", items: defined("node") };
    case "list":
      return { type: "array", items: schemaOf(shape.item) };
    case "map":
      return {
        type: "object",
        propertyNames: defined(shape.names),
        additionalProperties: schemaOf(shape.item),
      };
    case "record":
      return recordSchema(shape);
  }
}

function recordSchema({ entries }: RecordShape): Schema {
  const properties = entries.map(([name, { shape, about }]) => {
    const schema = schemaOf(shape);
    // Draft 7 ignores what stands beside a `$ref`.
    return [name, { description: about, ...("$ref" in schema ? { allOf: [schema] } : schema) }];
  });
  const required = entries.flatMap(([name, key]) => (key.required ? name : []));
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
    ...(required.length > 0 && { required }),
  };
}

/** What the reader takes as if the key were left out. */
function emptySchemaOf(shape: Shape): Schema | false {
  if (shape.kind === "flag") return { const: false };
  if (shape.kind === "list" || shape.kind === "children") return { type: "array", maxItems: 0 };
  if (shape.kind === "map") {
    return { type: "object", additionalProperties: emptySchemaOf(shape.item) };
  }
  if (shape.kind !== "record") return false;
  const properties = shape.entries.map(([name, key]) => [name, emptySchemaOf(key.shape)]);
  return { type: "object", properties: Object.fromEntries(properties) };
}

/** A node that has the key `kind`, and none of the keys that only the other kind takes. */
function nodeWith(kind: "class" | "include"): Schema {
  const refused = nodeKeysWhere(({ on }) => on !== kind && on !== "both");
  const properties = refused.map((name) => [name, emptySchemaOf(NODE.keys[name].shape)]);
  return { required: [kind], properties: Object.fromEntries(properties) };
}

export function layoutSchema(): Schema & { readonly definitions: Schema } {
  const designOnly = {
    type: "object",
    required: ["designOnly"],
    properties: { designOnly: { const: true } },
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "qxlayout layout",
    ...recordSchema(FILE),
    not: { required: ["root"], properties: { root: designOnly } },
    definitions: {
      ...textSchemas(),
      scalar: { anyOf: ["string", "number", "boolean", "null"].map((type) => ({ type })) },
      literal: recordSchema(LITERAL),
      value: {
        anyOf: [
          defined("scalar"),
          { type: "array", items: defined("value") },
          recordSchema(REF),
          recordSchema(DATE),
          defined("literal"),
          defined("node"),
        ],
      },
      node: { ...recordSchema(NODE), anyOf: [nodeWith("class"), nodeWith("include")] },
    },
  };
}
