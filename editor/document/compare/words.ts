/** Nodes, fields and values as a designer would name them. */
import { BINDING } from "../format/keys";
import type { ListShape, Shape } from "../format/shapes";
import { isDate, isList, isLiteral, isNode, isRef, TRANSLATED } from "../layout";
import type { Binding, LayoutNode, NodeKey, Value } from "../layout";
import { splitRef } from "../rewrite";
import { nodeToJson } from "../write";
import { CHILDREN, fieldInfo, TOP, type Flat, type FlatNode } from "./flat";

const CAPTIONS = ["label", "value", "legend", "caption", "placeholder"];

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function typeOf(node: LayoutNode): string {
  return node.class?.split(".").at(-1) ?? `include of ${node.include}`;
}

function ownName(node: LayoutNode): string | undefined {
  if (node.include !== undefined && node.id === node.include) return typeOf(node);
  if (node.id !== undefined) return `${typeOf(node)} ${node.id}`;
  const texts = [...CAPTIONS.map((name) => node.properties?.[name]), node.args?.[0]];
  const caption = texts.find((text) => typeof text === "string" && text !== "");
  if (typeof caption !== "string") return undefined;
  const text = caption.startsWith(TRANSLATED) ? caption.slice(TRANSLATED.length) : caption;
  return `${typeOf(node)} ${JSON.stringify(shorten(text, 40))}`;
}

/** Leaves out where the node is, for sentences that go on to say it. */
export function briefName({ node }: Pick<FlatNode, "node">): string {
  return ownName(node) ?? typeOf(node);
}

/** `Button btn_submit`, `Label "Name"`, `Spacer #2 in Composite form`. */
export function nameOf(flat: Flat, key: NodeKey, levels = 3): string {
  if (key === TOP) return "the layout";
  const { node, parent, slot, index } = flat.get(key)!;
  const name = ownName(node);
  if (name !== undefined) return name;
  if (slot === "root") return `the root ${typeOf(node)}`;
  if (!levels) return `a ${typeOf(node)}`;
  const holder = nameOf(flat, parent, levels - 1);
  return slot === CHILDREN
    ? `${typeOf(node)} #${index + 1} in ${parent === TOP ? "the objects" : holder}`
    : `the ${fieldName(parent, slot)} of ${holder}`;
}

/** `in Composite form, after Label "Name"`. */
export function whereIs(flat: Flat, key: NodeKey): string {
  const { parent, slot, index, node } = flat.get(key)!;
  if (slot === "root") return "as the root";
  if (slot !== CHILDREN) return `as the ${fieldName(parent, slot)} of ${nameOf(flat, parent)}`;
  if (parent === TOP) return "among the objects";
  const previous = flat.get(flat.get(parent)!.slots.get(slot)![index - 1] ?? NaN);
  const order = previous ? `after ${briefName(previous)}` : "at the start";
  const cell = cellName(node);
  return `in ${nameOf(flat, parent)}, ${cell ? `at ${cell}` : order}`;
}

export function cellName({ layoutProperties }: LayoutNode): string | undefined {
  const { row, column } = layoutProperties ?? {};
  return row === undefined || column === undefined ? undefined : `row ${row}, column ${column}`;
}

export function fieldName(key: NodeKey, field: string): string {
  return fieldInfo(key, field).words;
}

/** The value of a field, in full. */
export function valueName(flat: Flat, key: NodeKey, field: string): string {
  const text = flat.get(key)?.fields.get(field);
  if (text === undefined) return "unset";
  const { shape } = fieldInfo(key, field);
  if (!shape.holdsLinks) return text;
  const target = (ref: string): string => {
    const [id] = splitRef(ref);
    return id.startsWith("#") ? flat.get(Number(id.slice(1)))!.node.id + ref.slice(id.length) : ref;
  };
  if (shape === BINDING) {
    const { ref, path, twoWay, ...rest }: Binding = JSON.parse(text);
    const more = Object.entries(rest).map(([name, it]) => `, ${name} ${JSON.stringify(it)}`);
    return `${path} of ${ref ? target(ref) : "the model"}${twoWay ? ", both ways" : ""}${more.join("")}`;
  }
  const describe = (value: Value): string => {
    if (isList(value)) return `[${value.map(describe).join(", ")}]`;
    if (isRef(value)) return `a reference to ${target(value.ref)}`;
    if (isDate(value)) return value.date;
    if (!isNode(value)) return JSON.stringify(isLiteral(value) ? value.literal : value);
    const held = flat.get(value.key)!;
    const { properties } = nodeToJson({ key: held.key, properties: held.node.properties });
    return briefName(held) + (properties ? ` ${JSON.stringify(properties)}` : "");
  };
  const describeIn = (outer: Shape, data: unknown): string => {
    if (outer.kind === "reference") return target(data as string);
    if (outer.kind === "value" || outer.kind === "node") return describe(data as Value);
    if (!outer.holdsLinks || outer.kind === "children") return JSON.stringify(data);
    const parts = Object.entries(data as object).map(([name, it]) => {
      const inner = outer.kind === "record" ? outer.keys[name]!.shape : (outer as ListShape).item;
      return (outer.kind === "list" ? "" : `${name}: `) + describeIn(inner, it);
    });
    return outer.kind === "list" ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
  };
  return describeIn(shape, JSON.parse(text));
}
