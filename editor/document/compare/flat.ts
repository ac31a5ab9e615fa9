/** A layout as a table of nodes, each a set of fields that can be compared one by one. */
import { FILE, NODE } from "../format/keys";
import { keyIn, type Key, type RecordShape, type Shape } from "../format/shapes";
import type { Layout, LayoutNode, NodeKey } from "../layout";
import { mapLinks, splitRef } from "../rewrite";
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

export interface FieldInfo {
  readonly shape: Shape;
  /** The key's `words`, with the names filled in, or else the field itself. */
  readonly words: string;
}

/** What the format says about a field of the node `owner`, or of the file for `TOP`. */
export function fieldInfo(owner: NodeKey, field: string): FieldInfo {
  const steps = field.split(" ");
  let shape: Shape = owner === TOP ? FILE : NODE;
  let words = field;
  for (const [at, step] of steps.entries()) {
    if (shape.kind === "map") shape = shape.item;
    else {
      const key: Key = keyIn(shape as RecordShape, step)!;
      words = key.words?.replace(/%(\d)/g, (_, below) => steps[at + Number(below)]!) ?? words;
      shape = key.shape;
    }
  }
  return { shape, words };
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

    const addWhole = (field: string, shape: Shape, data: unknown): void => {
      const held: LayoutNode[] = [];
      const stubbed = mapLinks(shape, data, {
        node: (it) => (held.push(it), { key: it.key }),
        ref(ref) {
          const [id] = splitRef(ref);
          const target = ids?.get(id)?.key;
          if (target === undefined) return ref;
          refs.push([field, target]);
          return `#${target}${ref.slice(id.length)}`;
        },
      });
      fields.set(field, canonical(stubbed));
      if (held.length) inner.set(field, held);
    };
    const addField = (field: string, shape: Shape, data: unknown): void => {
      if (data === undefined || shape.kind === "children" || shape.kind === "version") return;
      // `samples.ts` compares it.
      if (shape.kind === "model") return;
      if (shape.kind === "map") {
        for (const [name, it] of Object.entries(data ?? {}))
          addField(`${field} ${name}`, shape.item, it);
      } else if (shape.kind === "record" && shape.mergesByKey) addKeys(`${field} `, shape, data!);
      else if (shape.kind !== "list" || (data as unknown[]).length) addWhole(field, shape, data);
    };
    const addKeys = (prefix: string, shape: RecordShape, holder: object): void => {
      for (const [name, key] of shape.entries) {
        const data = (holder as Record<string, unknown>)[name];
        if (data !== undefined) addField(prefix + name, key.shape, data);
      }
    };

    if (node.key === TOP) addKeys("", FILE, layout);
    else addKeys("", NODE, node);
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
