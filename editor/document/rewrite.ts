/** Rewrites of whole subtrees. What does not change stays the same object. */
import { FILE, NODE, REF } from "./format/keys";
import type { Shape } from "./format/shapes";
import { isList, isNode, isRef, newKey, type Layout, type LayoutNode, type Value } from "./layout";

type Holder = Readonly<Record<string, unknown>>;
type Change<T> = (item: T) => T | undefined;

function mapList<T>(items: readonly T[], change: Change<T>): readonly T[] {
  const mapped = items.map(change).filter((item) => item !== undefined);
  const same = mapped.length === items.length && mapped.every((it, index) => it === items[index]);
  return same ? items : mapped;
}

function mapRecord<T>(
  record: Readonly<Record<string, T>>,
  change: Change<T>,
): Readonly<Record<string, T>> {
  const entries = Object.entries(record);
  const mapped = mapList(entries, (entry): [string, T] | undefined => {
    const value = change(entry[1]);
    if (value === undefined) return undefined;
    return value === entry[1] ? entry : [entry[0], value];
  });
  return mapped === entries ? record : Object.fromEntries(mapped);
}

/** `{...base, ...changes}`, but `base` itself if nothing differs. Undefined removes a key. */
export function withFields<T extends object>(base: T, changes: Partial<T>): T {
  const names = Object.keys(changes) as (keyof T)[];
  if (names.every((name) => base[name] === changes[name])) return base;
  const result = { ...base, ...changes };
  for (const name of names) if (result[name] === undefined) delete result[name];
  return result;
}

export interface Rewrite {
  /** Runs on each node after what is inside it. */
  readonly node?: (node: LayoutNode) => LayoutNode;
  /** The new target of a reference or binding. Undefined removes it. */
  readonly ref?: (target: string) => string | undefined;
}

/** What becomes of each node and of each reference's target. Undefined removes it. */
export interface LinkChange {
  readonly node: Change<LayoutNode>;
  readonly ref: Change<string>;
}

/** Changes the nodes and references in data of that shape. It does not look inside those nodes. */
export function mapLinks<T>(shape: Shape, data: T, change: LinkChange): T | undefined {
  return (shape.holdsLinks && data !== undefined ? mapIn(shape, data, change) : data) as T;
}

function mapIn(shape: Shape, data: unknown, change: LinkChange): unknown {
  switch (shape.kind) {
    case "reference":
      return change.ref(data as string);
    case "children":
      return mapList(data as LayoutNode[], change.node);
    case "list":
      return mapList(data as unknown[], (item) => {
        const mapped = mapLinks(shape.item, item, change);
        return shape.keepsPositions ? (mapped ?? null) : mapped;
      });
    case "map":
      return mapRecord(data as Holder, (item) => mapLinks(shape.item, item, change));
    case "record": {
      let result = data as Holder;
      for (const [name, key] of shape.entries) {
        const mapped = mapLinks(key.shape, result[name], change);
        if (mapped === result[name]) continue;
        if (mapped === undefined && key.shape.kind === "reference") return undefined;
        result = withFields(result, { [name]: mapped });
      }
      return result;
    }
    default: {
      const value = data as Value;
      if (isList(value)) return mapList(value, (item) => mapLinks(shape, item, change));
      if (isNode(value)) return change.node(value);
      return isRef(value) ? mapIn(REF, value, change) : value;
    }
  }
}

function changeOf(rewrite: Rewrite): LinkChange {
  const node = (given: LayoutNode): LayoutNode => {
    const result = mapLinks(NODE, given, change)!;
    return rewrite.node ? rewrite.node(result) : result;
  };
  const change = { node, ref: rewrite.ref ?? ((target: string) => target) };
  return change;
}

export function rewriteNode(node: LayoutNode, rewrite: Rewrite): LayoutNode {
  return changeOf(rewrite).node(node)!;
}

export function rewriteLayout(layout: Layout, rewrite: Rewrite): Layout {
  return mapLinks(FILE, layout, changeOf(rewrite))!;
}

/** A copy that can stand beside the original in memory. Its IDs are still the same. */
export function withNewKeys(node: LayoutNode): LayoutNode {
  return rewriteNode(node, { node: (it) => ({ ...it, key: newKey() }) });
}

/** Splits `billing/street` into the ID in this layout and the rest, if any. */
export function splitRef(target: string): [id: string, inner: string | undefined] {
  const slash = target.indexOf("/");
  return slash < 0 ? [target, undefined] : [target.slice(0, slash), target.slice(slash + 1)];
}

/** Renames IDs, and lets the references to them follow. */
export function renamingIds(renames: ReadonlyMap<string, string>): Rewrite {
  return {
    node: (node) => withFields(node, { id: node.id && (renames.get(node.id) ?? node.id) }),
    ref: (target) => {
      const [id] = splitRef(target);
      return (renames.get(id) ?? id) + target.slice(id.length);
    },
  };
}
