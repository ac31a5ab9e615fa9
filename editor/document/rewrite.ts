/** Rewrites of whole subtrees. What does not change stays the same object. */
import { isList, isNode, isRef, newKey, type Layout, type LayoutNode, type Value } from "./layout";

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

export function rewriteNode(node: LayoutNode, rewrite: Rewrite): LayoutNode {
  const retarget = <T extends { readonly ref?: string }>(holder: T): T | undefined => {
    if (holder.ref === undefined || !rewrite.ref) return holder;
    const ref = rewrite.ref(holder.ref);
    if (ref === undefined) return undefined;
    return ref === holder.ref ? holder : { ...holder, ref };
  };
  const value: Change<Value> = (it) => {
    if (isList(it)) return mapList(it, value);
    if (isNode(it)) return rewriteNode(it, rewrite);
    return isRef(it) ? retarget(it) : it;
  };
  // A removed argument must not shift the ones after it.
  const args = (list: readonly Value[]): readonly Value[] =>
    mapList(list, (it) => value(it) ?? null);
  const { layout } = node;
  const result = withFields(node, {
    args: node.args && args(node.args),
    properties: node.properties && mapRecord(node.properties, value),
    layout:
      layout &&
      withFields(layout, {
        args: layout.args && args(layout.args),
        properties: layout.properties && mapRecord(layout.properties, value),
      }),
    overrides: node.overrides && mapRecord(node.overrides, (it) => mapRecord(it, value)),
    bindings: node.bindings && mapRecord(node.bindings, retarget),
    children: node.children && mapList(node.children, (child) => rewriteNode(child, rewrite)),
  });
  return rewrite.node ? rewrite.node(result) : result;
}

export function rewriteLayout(layout: Layout, rewrite: Rewrite): Layout {
  return withFields(layout, {
    root: rewriteNode(layout.root, rewrite),
    objects: layout.objects && mapList(layout.objects, (node) => rewriteNode(node, rewrite)),
  });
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
