import type { Layout, NodeKey } from "../layout";
import { rewriteLayout, withFields } from "../rewrite";
import { indexOf } from "../tree";
import { matchNodes } from "./match";
import { sameSample } from "./samples";

function namesIn<T extends object>(data: T): (keyof T)[] {
  return (Object.keys(data) as (keyof T)[]).filter((name) => data[name] !== undefined);
}

function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const names = namesIn(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    names.length === namesIn(b).length &&
    names.every((name) => Object.hasOwn(b, name) && equal(a[name], b[name]))
  );
}

/** `next`, with each part of `previous` that is equal; `previous` itself if all are. */
function share<T extends object>(previous: T, next: T): T {
  const names = namesIn(next);
  const same = names.filter((name) => equal(previous[name], next[name]));
  if (same.length === names.length && names.length === namesIn(previous).length) return previous;
  const parts: Partial<T> = {};
  for (const name of same) parts[name] = previous[name];
  return withFields(next, parts);
}

/** Gives the nodes of `next` the `keys` listed for them, and reuses what `previous` has equal. */
export function withKeys(
  previous: Layout,
  next: Layout,
  keys: ReadonlyMap<NodeKey, NodeKey>,
): Layout {
  const places = indexOf(previous);
  const rekeyed = rewriteLayout(next, {
    node: (node) => {
      const keyed = withFields(node, { key: keys.get(node.key) ?? node.key });
      const old = places.get(keyed.key)?.node;
      return old ? share(old, keyed) : keyed;
    },
  });
  const kept = (key: "sample" | "sampleSchema"): Layout[typeof key] =>
    sameSample(previous[key], next[key]) ? previous[key] : next[key];
  const samples = { sample: kept("sample"), sampleSchema: kept("sampleSchema") };
  return withFields(share(previous, rekeyed), samples);
}

/**
 * `next` with the keys of the same nodes in `previous`. Nodes and parts of nodes that are equal
 * are the very objects of `previous`, and so is the layout if nothing differs.
 */
export function adoptKeys(previous: Layout, next: Layout): Layout {
  return previous === next ? previous : withKeys(previous, next, matchNodes(previous, next));
}
