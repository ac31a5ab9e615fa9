/** Finds a node again in a layout that was read anew, and that may have been edited meanwhile. */
import { isRecord } from "../../document/jsonReader";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { indexOf, nodeOf, nodesById, pathOf } from "../../document/tree";
import { nodeToJson } from "../../document/write";

export interface Locator {
  readonly path: string;
  readonly id?: string;
  /** Checksums of the node with its children, and without them. Neither has its ID or its cell. */
  readonly whole: number;
  readonly own: number;
}

function checksum(node: LayoutNode, withChildren: boolean): number {
  const children = withChildren ? node.children : undefined;
  const content = { ...node, children, id: undefined, layoutProperties: undefined };
  const text = JSON.stringify(nodeToJson(content));
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) | 0;
  return sum;
}

export function locatorOf(layout: Layout, key: NodeKey): Locator {
  const node = nodeOf(layout, key);
  const path = pathOf(layout, key).join("/");
  return { path, id: node.id, whole: checksum(node, true), own: checksum(node, false) };
}

export function isLocator(value: unknown): value is Locator {
  return isRecord(value) && typeof value.path === "string" && typeof value.whole === "number";
}

/** By its code ID, else by what it holds, else by its place. Undefined rather than a guess. */
export function locate(layout: Layout, { path, id, whole, own }: Locator): NodeKey | undefined {
  if (id !== undefined) return nodesById(layout).get(id)?.key;
  const nodes = Array.from(indexOf(layout).values(), ({ node }) => node);
  const alike = nodes.filter((node) => checksum(node, false) === own);
  const same = alike.filter((node) => checksum(node, true) === whole);
  if (same.length === 1) return same[0]!.key;
  const isInPlace = ({ key }: LayoutNode): boolean => pathOf(layout, key).join("/") === path;
  return (same.length ? same : alike).find(isInPlace)?.key;
}
