/** Nodes on their way to another place, in this layout or another. */
import { freeId } from "./edit";
import type { Layout, LayoutNode } from "./layout";
import { renamingIds, rewriteNode, splitRef, withNewKeys } from "./rewrite";
import { nodesById, subtree } from "./tree";
import { nodeToJson } from "./write";

/** The text that `readNodes` reads back. */
export function writeNodes(nodes: readonly LayoutNode[]): string {
  return `${JSON.stringify(nodes.length === 1 ? nodeToJson(nodes[0]!) : nodes.map(nodeToJson), null, 2)}\n`;
}

export function idsIn(nodes: readonly LayoutNode[]): Set<string> {
  return new Set(nodes.flatMap((node) => subtree(node)).flatMap(({ id }) => id ?? []));
}

/**
 * Copies that can go into `layout`. IDs that it already has get a number, and references among the
 * copies follow. A reference to anything else stays if the layout has its target.
 */
export function copiesFor(layout: Layout, nodes: readonly LayoutNode[]): LayoutNode[] {
  const present = nodesById(layout);
  const own = idsIn(nodes);
  const taken = new Set([...present.keys(), ...own]);
  const renames = new Map<string, string>();
  for (const id of own) {
    if (!present.has(id)) continue;
    renames.set(id, freeId(id, taken));
    taken.add(renames.get(id)!);
  }
  const exists = (id: string): boolean => own.has(id) || present.has(id);
  return nodes
    .map((node) => rewriteNode(node, { ref: (it) => (exists(splitRef(it)[0]) ? it : undefined) }))
    .map((node) => withNewKeys(rewriteNode(node, renamingIds(renames))));
}
