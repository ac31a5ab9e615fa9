/** The canonical form: a fixed key order, names sorted, and nothing that is empty. */
import { FILE, NODE } from "./format/keys";
import { formatFor, type RecordShape, type Shape } from "./format/shapes";
import { FIRST_FORMAT, isList, isLiteral, isNode, TABLE } from "./layout";
import type { Json, Layout, LayoutNode, Value } from "./layout";

type JsonObject = Readonly<Record<string, Json>>;

function sorted<T>(
  map: Readonly<Record<string, T>>,
  convert: (item: T) => Json | undefined,
): JsonObject | undefined {
  const entries: [string, Json][] = [];
  for (const name of Object.keys(map).sort()) {
    const item = convert(map[name]!);
    if (item !== undefined) entries.push([name, item]);
  }
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function plain(data: Json): Json {
  if (typeof data !== "object" || data === null) return data;
  return Array.isArray(data) ? data.map(plain) : (sorted(data as JsonObject, plain) ?? {});
}

class Writer {
  /** The oldest format that has every key written so far. */
  format = FIRST_FORMAT;

  value(value: Value): Json {
    if (typeof value !== "object" || value === null) return value;
    if (isList(value)) return value.map((item) => this.value(item));
    if (isNode(value)) return this.record(NODE, value);
    return isLiteral(value) ? { literal: plain(value.literal) } : { ...value };
  }

  record(shape: RecordShape, data: object): JsonObject {
    const result: Record<string, Json> = {};
    for (const [name, key] of shape.entries) {
      const written = this.write(key.shape, (data as Record<string, unknown>)[name]);
      if (written === undefined) continue;
      if (key.shape.kind === "record" && !Object.keys(written!).length) continue;
      result[name] = written;
      this.format = Math.max(this.format, formatFor(key, written));
    }
    // A table's `rows` and `selection` need format 2, though `bindings` itself does not.
    const bindings: JsonObject = result.class === TABLE ? Object(result.bindings) : {};
    if (bindings.rows ?? bindings.selection) this.format = Math.max(this.format, 2);
    return result;
  }

  /** Undefined for what is left out. */
  private write(shape: Shape, data: unknown): Json | undefined {
    if (data === undefined) return undefined;
    switch (shape.kind) {
      case "text":
      case "reference":
      case "choice":
      case "flag":
      case "boolean":
      case "size":
      case "number":
      case "scalar":
      case "version":
      case "json":
        return plain(data as Json);
      case "model":
        return data as Json;
      case "caption":
      case "value":
      case "node":
        return this.value(data as Value);
      case "children":
      case "list": {
        const itemShape = shape.kind === "list" ? shape.item : NODE;
        const items = (data as unknown[]).map((item) => this.write(itemShape, item) ?? null);
        return items.length ? items : undefined;
      }
      case "map":
        return sorted(data as Record<string, unknown>, (item) => this.write(shape.item, item));
      case "record":
        return this.record(shape, data as object);
    }
  }
}

export function valueToJson(value: Value): Json {
  return new Writer().value(value);
}

export function nodeToJson(node: LayoutNode): JsonObject {
  return new Writer().record(NODE, node);
}

/** The file gets the oldest format that has its keys, so that older releases can go on reading it. */
export function writeLayout(layout: Layout): string {
  const writer = new Writer();
  const file = writer.record(FILE, layout);
  return `${JSON.stringify({ ...file, format: writer.format }, null, 2)}\n`;
}

/** Whether both would be saved the same. */
export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  return JSON.stringify(valueToJson(a)) === JSON.stringify(valueToJson(b));
}
