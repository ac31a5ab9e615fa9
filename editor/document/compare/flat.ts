/** A layout as a table of nodes, each a set of fields that can be compared one by one. */
import {
  isList,
  isNode,
  isRef,
  type Layout,
  type LayoutManager,
  type LayoutNode,
  type NodeKey,
  type Value,
} from "../layout";
import { splitRef } from "../rewrite";
import { nodesById } from "../tree";

/** Stands for the file: its field `root` holds the root, and its children are the `objects`. */
export const TOP: NodeKey = 0;
export const CHILDREN = "children";

/**
 * Canonical JSON by the path within the node, joined by spaces: `layout properties spacing`.
 * A node inside a value is written as `{"key": 7}`.
 */
export type Fields = ReadonlyMap<string, string>;

export interface Position {
  readonly parent: NodeKey;
  /** `CHILDREN`, or the parent's field that holds the node. */
  readonly slot: string;
}

export interface FlatNode extends Position {
  readonly key: NodeKey;
  /** Among the nodes in its slot. */
  readonly index: number;
  readonly node: LayoutNode;
  readonly fields: Fields;
  readonly slots: ReadonlyMap<string, readonly NodeKey[]>;
  readonly refs: readonly (readonly [field: string, target: NodeKey])[];
}

/** Parents come first. */
export type Flat = ReadonlyMap<NodeKey, FlatNode>;

export function canonical(data: unknown): string {
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  if (Array.isArray(data)) return `[${data.map(canonical).join()}]`;
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${entries.map(([name, it]) => `${JSON.stringify(name)}:${canonical(it)}`).join()}}`;
}

/** For each key of a node, how many levels of names lead from it to one field. */
const LEVELS: Record<Exclude<keyof LayoutNode | keyof LayoutManager, Structure>, number> = {
  class: 0,
  include: 0,
  id: 0,
  designOnly: 0,
  args: 0,
  properties: 1,
  layoutProperties: 1,
  overrides: 2,
  columns: 0,
  rows: 0,
  sample: 0,
  events: 1,
  bindings: 1,
};
type Structure = "key" | "children" | "layout";
const levelsOf = new Map(Object.entries(LEVELS));

/** Whether nodes and references can be in that field. Any other holds plain data. */
export function holdsValues(field: string): boolean {
  return field === "root" || /^(layout )?(args$|properties )|^(overrides|bindings) /.test(field);
}

/**
 * With `refsByKey`, a reference reads `#7/street` in place of `billing/street`, so that it does
 * not change when its target is renamed.
 */
export function flatten(layout: Layout, refsByKey = false): Flat {
  const flat = new Map<NodeKey, FlatNode>();
  const ids = refsByKey ? nodesById(layout) : undefined;

  const add = (node: LayoutNode, position: Position, index: number): void => {
    const fields = new Map<string, string>();
    const inner = new Map<string, readonly LayoutNode[]>();
    const refs: [string, NodeKey][] = [];

    const addValue = (field: string, whole: Value): void => {
      const held: LayoutNode[] = [];
      const stub = (value: Value): Value => {
        if (isList(value)) return value.map(stub);
        if (isNode(value)) {
          held.push(value);
          return { key: value.key };
        }
        if (!isRef(value) || value.ref === undefined) return value;
        const [id] = splitRef(value.ref);
        const target = ids?.get(id)?.key;
        if (target === undefined) return value;
        refs.push([field, target]);
        return { ...value, ref: `#${target}${value.ref.slice(id.length)}` };
      };
      fields.set(field, canonical(stub(whole)));
      if (held.length) inner.set(field, held);
    };
    const addField = (field: string, data: unknown, levels: number): void => {
      if (data === undefined) return;
      if (levels) {
        for (const [name, it] of Object.entries(data ?? {})) {
          addField(`${field} ${name}`, it, levels - 1);
        }
      } else if (holdsValues(field)) addValue(field, data as Value);
      else fields.set(field, canonical(data));
    };
    const addParts = (prefix: string, holder: object): void => {
      for (const [name, data] of Object.entries(holder)) {
        const levels = levelsOf.get(name);
        const isEmpty = Array.isArray(data) && !data.length;
        if (levels !== undefined && !isEmpty) addField(prefix + name, data, levels);
      }
    };

    addParts("", node);
    if (node.layout) addParts("layout ", node.layout);
    if (node.key === TOP) {
      addField("$schema", layout.$schema, 0);
      addValue("root", layout.root);
    }
    if (node.children?.length) inner.set(CHILDREN, node.children);

    const slots = new Map([...inner].map(([slot, nodes]) => [slot, nodes.map((it) => it.key)]));
    const { parent, slot } = position;
    flat.set(node.key, { key: node.key, parent, slot, index, node, fields, slots, refs });
    for (const [slot, nodes] of inner) {
      nodes.forEach((it, at) => add(it, { parent: node.key, slot }, at));
    }
  };

  add({ key: TOP, children: layout.objects }, { parent: TOP, slot: "" }, 0);
  return flat;
}

export function childrenOf(node: FlatNode | undefined): readonly NodeKey[] {
  return node?.slots.get(CHILDREN) ?? [];
}

export function innerKeys(node: FlatNode): NodeKey[] {
  return [...node.slots.values()].flat();
}

export function samePosition(a: Position | undefined, b: Position | undefined): boolean {
  return a?.parent === b?.parent && a?.slot === b?.slot;
}

/** The names of the fields that differ, sorted. */
export function differingFields(a: Fields, b: Fields): string[] {
  const names = [...a.keys()].filter((name) => a.get(name) !== b.get(name));
  for (const name of b.keys()) if (!a.has(name)) names.push(name);
  return names.sort();
}
