/** The part of a layout that the JSON view shows, and the way from its text back to a layout. */
import { adoptReread } from "../../document/compare/reread";
import { writeNodes } from "../../document/copy";
import { detachNodes, insertNodes, RefusedEdit, updateNode } from "../../document/edit";
import { InvalidLayout, type JsonPath } from "../../document/fault";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { readLayout, readNodes } from "../../document/read";
import { childIndex, indexOf, nodeOf, pathOf, placeOf } from "../../document/tree";
import { writeLayout } from "../../document/write";

export interface Excerpt {
  readonly layout: Layout;
  /** The branches that it holds, or null for the whole file. */
  readonly keys: readonly NodeKey[] | null;
  /** The text has the branches in brackets. */
  readonly isList: boolean;
}

const FILE = "JSON";

export function excerptOf(layout: Layout, keys: Excerpt["keys"]): Excerpt {
  return { layout, keys, isList: !!keys && keys.length !== 1 };
}

export function textOfExcerpt({ layout, keys }: Excerpt): string {
  return keys ? writeNodes(keys.map((key) => nodeOf(layout, key))) : writeLayout(layout);
}

/** The innermost node on a path through the file. */
function nodeOn(layout: Layout, path: JsonPath): NodeKey | null {
  const index = indexOf(layout);
  let key: NodeKey | null = null;
  let at: unknown = layout;
  for (const step of path) {
    at = Reflect.get(Object(at), step);
    const place = index.get(Reflect.get(Object(at), "key"));
    if (place && place.node === at) key = place.node.key;
  }
  return key;
}

/** The innermost node on a path through the text. */
export function nodeAtPath({ layout, keys, isList }: Excerpt, path: JsonPath): NodeKey | null {
  if (!keys) return nodeOn(layout, path);
  const top = keys[isList ? Number(path[0]) : 0];
  if (top === undefined) return null;
  return nodeOn(layout, [...pathOf(layout, top), ...path.slice(isList ? 1 : 0)]);
}

/** Where the text has a node, or null if it has not. */
export function pathOfNode({ layout, keys, isList }: Excerpt, key: NodeKey): JsonPath | null {
  if (!indexOf(layout).has(key)) return null;
  const path = pathOf(layout, key);
  if (!keys) return path;
  for (const [position, top] of keys.entries()) {
    const start = pathOf(layout, top);
    if (!start.every((step, index) => step === path[index])) continue;
    return [...(isList ? [position] : []), ...path.slice(start.length)];
  }
  return null;
}

/** Pairs them in order. More nodes follow the last one, and fewer remove the rest. */
function replaceNodes(layout: Layout, keys: readonly NodeKey[], nodes: LayoutNode[]): Layout {
  let result = layout;
  if (nodes.length > keys.length) {
    const last = keys.length ? placeOf(layout, keys.at(-1)!) : null;
    const index = last && childIndex(last);
    if (index === null) throw new RefusedEdit("There is no place for more nodes here.");
    result = insertNodes(result, last!.parent!.key, index + 1, nodes.slice(keys.length));
  }
  for (const [index, key] of keys.slice(0, nodes.length).entries()) {
    result = updateNode(result, key, () => nodes[index]!);
  }
  return detachNodes(result, keys.slice(nodes.length));
}

/** Nodes that are still there keep their keys. Throws `InvalidLayout`, with places in `text`. */
export function readExcerpt({ layout, keys }: Excerpt, text: string): Excerpt {
  if (!keys) return excerptOf(adoptReread(layout, readLayout(text, FILE)), null);
  const nodes = readNodes(text, FILE);
  try {
    const replaced = replaceNodes(layout, keys, nodes);
    // Only the whole can tell whether an ID is taken or a limit passed.
    const next = adoptReread(layout, readLayout(writeLayout(replaced), FILE));
    const adopted = nodes.map(({ key }) => nodeOn(next, pathOf(replaced, key))!);
    return { layout: next, keys: adopted, isList: /^(\s|\/\/.*\n|\/\*[^]*?\*\/)*\[/.test(text) };
  } catch (error) {
    if (!(error instanceof InvalidLayout || error instanceof RefusedEdit)) throw error;
    const faults = error instanceof InvalidLayout ? error.faults : [error];
    throw new InvalidLayout(
      FILE,
      faults.map(({ message }) => ({ line: 1, column: 1, message })),
    );
  }
}
