import type { Layout, LayoutNode } from "../../document/layout";
import { isDesignOnly, nodesById } from "../../document/tree";

/** The elements of an included layout by their ID paths, those of its own includes too. */
export function innerElements(
  included: ReadonlyMap<string, Layout>,
  name: string,
  seen: readonly string[] = [],
): [string, LayoutNode][] {
  const layout = seen.includes(name) ? undefined : included.get(name);
  return [...(layout ? nodesById(layout) : [])]
    .filter(([, node]) => node !== layout!.root && !isDesignOnly(layout!, node.key))
    .flatMap(([id, node]): [string, LayoutNode][] => {
      const deeper = node.include ? innerElements(included, node.include, [...seen, name]) : [];
      return [
        [id, node],
        ...deeper.map(([path, it]): [string, LayoutNode] => [`${id}/${path}`, it]),
      ];
    });
}
