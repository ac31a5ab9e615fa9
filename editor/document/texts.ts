/** The translatable texts of a layout. */
import type { JsonPath } from "./fault";
import { TRANSLATED, type Layout, type LayoutNode, type NodeKey, type Value } from "./layout";
import { forEachValue, indexOf } from "./tree";

export interface TextUse {
  /** What follows `trn:`. Never empty. */
  readonly msgid: string;
  readonly key: NodeKey;
  /** From the node. */
  readonly path: JsonPath;
}

const known = new WeakMap<LayoutNode, readonly TextUse[]>();

function textsOfNode(node: LayoutNode): readonly TextUse[] {
  if (known.has(node)) return known.get(node)!;
  const uses: TextUse[] = [];
  const visit = (value: Value, path: JsonPath): void => {
    if (typeof value !== "string" || !value.startsWith(TRANSLATED) || value === TRANSLATED) return;
    uses.push({ msgid: value.slice(TRANSLATED.length), key: node.key, path });
  };
  forEachValue(node, visit);
  known.set(node, uses);
  return uses;
}

/** In document order. The texts of includes that `included` has count as the include's. */
export function textsOf(
  layout: Layout,
  included: ReadonlyMap<string, Layout> = new Map(),
): TextUse[] {
  const seen = new Set<string>();
  const collect = (from: Layout): TextUse[] =>
    [...indexOf(from).values()].flatMap(({ node }) => {
      const { key, include = "" } = node;
      const inner = !seen.has(include) && included.get(include);
      if (!inner) return textsOfNode(node);
      seen.add(include);
      const borrowed = collect(inner).map(({ msgid }) => ({ msgid, key, path: ["include"] }));
      return [...textsOfNode(node), ...borrowed];
    });
  return collect(layout);
}
