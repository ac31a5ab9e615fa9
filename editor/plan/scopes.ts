/** Where the paths of bindings start. Within one layout, a scope is only a prefix of those paths. */
import type { Layout, LayoutNode, NodeKey } from "../document/layout";
import { indexOf } from "../document/tree";

/** The path that leads to the scope itself. */
export const ITSELF = ".";

/** `path` as seen from where `scope` starts. */
export function joinPaths(scope: string, path: string = ITSELF): string {
  if (scope === ITSELF || path.startsWith("/")) return path;
  return path === ITSELF ? scope : `${scope}.${path}`;
}

function parentOf(layout: Layout, key: NodeKey): LayoutNode | undefined {
  return indexOf(layout).get(key)?.parent ?? undefined;
}

/**
 * Where the node's bindings start, as a path from the item of the nearest repeat, or else from the
 * layout's own scope. With `firstItems`, it leads through each repeat, by the first item of its list.
 */
export function scopeOf(layout: Layout, node: LayoutNode | undefined, firstItems = false): string {
  if (!node) return ITSELF;
  if (node.repeat !== undefined) {
    return joinPaths(firstItems ? `${listOf(layout, node, true)}[0]` : ITSELF, node.scope);
  }
  return joinPaths(scopeOf(layout, parentOf(layout, node.key), firstItems), node.scope);
}

/** The path of a repeated node's list. It starts where the bindings of the node's parent do. */
export function listOf(layout: Layout, node: LayoutNode, firstItems = false): string {
  return joinPaths(scopeOf(layout, parentOf(layout, node.key), firstItems), node.repeat);
}

/** The nearest repeated node that is or holds `node`. */
export function repeatAround(layout: Layout, node: LayoutNode | undefined): LayoutNode | undefined {
  return !node || node.repeat !== undefined
    ? node
    : repeatAround(layout, parentOf(layout, node.key));
}
