/** A short cut for `readExcerpt`: most edits of the text stay inside one node. */
import { findNodeAtLocation, findNodeAtOffset, getNodePath } from "jsonc-parser";
import type { Node as SyntaxNode } from "jsonc-parser";
import { adoptReread } from "../../document/compare/reread";
import { idsIn } from "../../document/copy";
import { updateNode } from "../../document/edit";
import { InvalidLayout } from "../../document/fault";
import { NEWEST_FORMAT } from "../../document/format/versions";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { MAX_BYTES, MAX_DEPTH, MAX_NODES } from "../../document/limits";
import { readLayout } from "../../document/read";
import { ancestry, indexOf, nodesById, pathOf, subtree } from "../../document/tree";
import { commonEnds } from "./commonEnds";
import { nodeAtPath, pathOfNode, type Excerpt } from "./excerpt";
import { parseValue } from "./syntaxTree";

/** A text that `readExcerpt` accepts, with its syntax. */
export interface ParsedText {
  readonly text: string;
  readonly tree: SyntaxNode;
}

/** The innermost node below the root that has the whole change between its braces, and its new text. */
function findEdit(
  excerpt: Excerpt,
  before: ParsedText,
  text: string,
): { old: LayoutNode; source: string } | undefined {
  const [start, end] = commonEnds(before.text, text);
  const first = findNodeAtOffset(before.tree, start);
  const key = first ? nodeAtPath(excerpt, getNodePath(first)) : null;
  for (const { node } of key === null ? [] : ancestry(excerpt.layout, key).reverse()) {
    const path = node !== excerpt.layout.root && pathOfNode(excerpt, node.key);
    const syntax = path && findNodeAtLocation(before.tree, [...path]);
    if (!syntax) break;
    const after = before.text.length - syntax.offset - syntax.length;
    if (syntax.offset < start && after < end) {
      return { old: node, source: text.slice(syntax.offset, text.length - after) };
    }
  }
  return undefined;
}

function nestingOf({ type, children = [] }: SyntaxNode): number {
  const inner = children.reduce((most, child) => Math.max(most, nestingOf(child)), 0);
  return inner + (type === "object" || type === "array" ? 1 : 0);
}

/** Whether the layout keeps its IDs apart and its size within the limit, with `node` for `old`. */
function fits(layout: Layout, old: LayoutNode, node: LayoutNode): boolean {
  const freed = idsIn([old]);
  const count = indexOf(layout).size - subtree(old).length + subtree(node).length;
  const isTaken = (id: string): boolean => !freed.has(id) && nodesById(layout).has(id);
  return count <= MAX_NODES && ![...idsIn([node])].some(isTaken);
}

/**
 * Reads only the node in which `text` differs from `before`, the text of `excerpt`. Undefined if
 * the edit is wider or may be invalid: only reading the whole gives each fault with its place.
 */
export function readEditedNode(
  excerpt: Excerpt,
  before: ParsedText,
  text: string,
): Excerpt | undefined {
  const { layout, keys } = excerpt;
  // A character takes up to three bytes.
  const edit = text.length <= MAX_BYTES / 3 ? findEdit(excerpt, before, text) : undefined;
  if (!edit) return undefined;
  const { old, source } = edit;
  const format = keys ? NEWEST_FORMAT : findNodeAtLocation(before.tree, ["format"])?.value;
  let node: LayoutNode;
  try {
    node = readLayout(`{ "format": ${format}, "root": ${source} }`, "").root;
  } catch (error) {
    if (error instanceof InvalidLayout) return undefined;
    throw error;
  }
  // One value, since more would have been read as keys of the file.
  const syntax = parseValue(source);
  // Each level of nodes takes at least one of JSON.
  if (!syntax || pathOf(layout, old.key).length + nestingOf(syntax) > MAX_DEPTH) return undefined;
  if (!fits(layout, old, node)) return undefined;
  const edited = updateNode(layout, old.key, () => node);
  const next = adoptReread(layout, edited);
  // A selected node may have become another one.
  const isSameNode = (key: NodeKey): boolean =>
    indexOf(next).has(key) && pathOf(next, key).join() === pathOf(layout, key).join();
  return !keys || keys.every(isSameNode) ? { ...excerpt, layout: next } : undefined;
}
