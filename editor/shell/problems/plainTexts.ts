/** The texts that a user of the screen reads, and that no locale can change. */
import type { JsonPath } from "../../document/fault";
import { TRANSLATED, type Layout, type LayoutNode, type NodeKey } from "../../document/layout";
import { forEachValue, indexOf, isDesignOnly } from "../../document/tree";
import type { Catalog } from "../catalog/catalog";
import { hasRole } from "../catalog/roles";

export interface PlainText {
  readonly key: NodeKey;
  /** From the node. */
  readonly path: JsonPath;
  readonly text: string;
}

/** The properties and keys that hold prose. Any other string may be a name that code compares. */
const PROSE = new Set<unknown>([
  "label",
  "caption",
  "legend",
  "title",
  "status",
  "placeholder",
  "toolTipText",
  "invalidMessage",
  "requiredInvalidMessage",
  "text",
  "message",
]);

/** An address, a path or a file name reads the same in every language. */
function hasWords(text: string): boolean {
  return text.split(/\s+/).some((word) => /\p{L}{2}/u.test(word) && !/\w[@./]\w|:\/\//.test(word));
}

function plainTextsOf(catalog: Catalog, node: LayoutNode): PlainText[] {
  const found: PlainText[] = [];
  forEachValue(node, (text, path) => {
    if (typeof text !== "string" || text.startsWith(TRANSLATED) || !hasWords(text)) return;
    const name = path.at(-1);
    const isOwn = path[0] === "properties";
    // A binding replaces the text before anyone reads it.
    if (isOwn && node.bindings?.[String(name)]) return;
    const isProse =
      PROSE.has(name) || (isOwn && name === "value" && hasRole(catalog, node, "label"));
    if (isProse) found.push({ key: node.key, path, text });
  });
  return found;
}

export function plainTextsIn(catalog: Catalog, layout: Layout): PlainText[] {
  return [...indexOf(layout).values()]
    .flatMap(({ node }) => plainTextsOf(catalog, node))
    .filter(({ key }) => !isDesignOnly(layout, key));
}
