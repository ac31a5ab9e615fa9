import type { Layout, LayoutNode } from "./layout";
import { placesIn, topPlaces, type Place } from "./tree";

const NONE: readonly LayoutNode[] = [];

/**
 * Gives a search for the nodes that pass `test`, in document order. It remembers each branch, so
 * after an edit it looks only at what has changed. `test` must depend on the node alone.
 */
export function nodesWhere(
  test: (node: LayoutNode) => unknown,
): (layout: Layout) => readonly LayoutNode[] {
  const known = new WeakMap<LayoutNode, readonly LayoutNode[]>();
  const among = (places: readonly Place[], found: LayoutNode[]): readonly LayoutNode[] => {
    for (const { node } of places) {
      let inner = known.get(node);
      if (!inner) known.set(node, (inner = among(placesIn(node), test(node) ? [node] : [])));
      for (const it of inner) found.push(it);
    }
    return found.length ? found : NONE;
  };
  return (layout) => among(topPlaces(layout), []);
}
