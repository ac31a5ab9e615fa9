/** The canonical form: a fixed key order, names sorted, and nothing that is empty. */
import {
  isList,
  isLiteral,
  isNode,
  type GridTrack,
  type Json,
  type Layout,
  type LayoutManager,
  type LayoutNode,
  type Properties,
  type Value,
} from "./layout";

type Fields = Readonly<Record<string, Json | undefined>>;
type JsonObject = Readonly<Record<string, Json>>;

function present(fields: Fields): JsonObject {
  const entries = Object.entries(fields);
  return Object.fromEntries(entries.filter((it): it is [string, Json] => it[1] !== undefined));
}

function list<T>(items: readonly T[] | undefined, convert: (item: T) => Json): Json[] | undefined {
  return items?.length ? items.map(convert) : undefined;
}

function sorted<T>(
  map: Readonly<Record<string, T>> | undefined,
  convert: (item: T) => Json | undefined,
): JsonObject | undefined {
  if (!map) return undefined;
  const names = Object.keys(map).sort();
  const result = present(Object.fromEntries(names.map((name) => [name, convert(map[name]!)])));
  return Object.keys(result).length ? result : undefined;
}

function plain(data: Json): Json {
  if (typeof data !== "object" || data === null) return data;
  return Array.isArray(data) ? data.map(plain) : (sorted(data as JsonObject, plain) ?? {});
}

export function valueToJson(value: Value): Json {
  if (typeof value !== "object" || value === null) return value;
  if (isList(value)) return value.map(valueToJson);
  if (isNode(value)) return nodeToJson(value);
  return isLiteral(value) ? { literal: plain(value.literal) } : { ...value };
}

function properties(map: Properties | undefined): JsonObject | undefined {
  return sorted(map, valueToJson);
}

function managerToJson(manager: LayoutManager): Json {
  const track = (it: GridTrack): Json => plain(present({ ...it }));
  return present({
    class: manager.class,
    args: list(manager.args, valueToJson),
    properties: properties(manager.properties),
    columns: list(manager.columns, track),
    rows: list(manager.rows, track),
  });
}

export function nodeToJson(node: LayoutNode): JsonObject {
  const fields: Record<Exclude<keyof LayoutNode, "key">, Json | undefined> = {
    class: node.class,
    include: node.include,
    id: node.id,
    designOnly: node.designOnly,
    args: list(node.args, valueToJson),
    properties: properties(node.properties),
    layoutProperties: properties(node.layoutProperties),
    layout: node.layout && managerToJson(node.layout),
    overrides: sorted(node.overrides, properties),
    columns: list(node.columns, ({ key, label, width }) =>
      present({ key, label: label && valueToJson(label), width }),
    ),
    sample: list(node.sample, plain),
    events: sorted(node.events, (handler) => handler),
    bindings: sorted(node.bindings, ({ ref, path, twoWay }) => present({ ref, path, twoWay })),
    children: list(node.children, nodeToJson),
  };
  return present(fields);
}

export function writeLayout(layout: Layout): string {
  const file = present({
    $schema: layout.$schema,
    format: layout.format,
    root: nodeToJson(layout.root),
    objects: list(layout.objects, nodeToJson),
  });
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** Whether both would be saved the same. */
export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  return JSON.stringify(valueToJson(a)) === JSON.stringify(valueToJson(b));
}
