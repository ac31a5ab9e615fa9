import type { Layout, NodeKey } from "../../layout";
import { indexOf } from "../../tree";
import { CHILDREN, flatten, type FlatNode } from "../flat";
import { isBareField } from "../resemblance";
import { groupBy } from "../sequence";

const typeOf = ({ node }: FlatNode): string => node.class ?? `/${node.include}`;

function sharesSetting(a: FlatNode, b: FlatNode): boolean {
  return [...a.fields].some(([name, text]) => !isBareField(name) && b.fields.get(name) === text);
}

/**
 * A widget without an ID that was moved and changed looks like one removal and one addition. If
 * the other side removed it, that reading would bring it back unnoticed. So a widget that `side`
 * added is taken for one of its class that both seem to have removed, which makes it a conflict.
 * Gives the base's key for each such widget.
 */
export function doubtfulRemovals(base: Layout, side: Layout, other: Layout): Map<NodeKey, NodeKey> {
  const keys = new Map<NodeKey, NodeKey>();
  const [inBase, inSide, inOther] = [indexOf(base), indexOf(side), indexOf(other)];
  const gone = [...inBase.values()].filter(
    ({ node }) => node.id === undefined && !inSide.has(node.key) && !inOther.has(node.key),
  );
  if (!gone.length) return keys;
  const isAdded = ({ key, slot }: FlatNode): boolean =>
    slot === CHILDREN && !inBase.has(key) && !inOther.has(key);
  const added = groupBy([...flatten(side).values()].filter(isAdded), typeOf);
  const before = flatten(base);
  for (const old of gone.map(({ node }) => before.get(node.key)!)) {
    const candidates = (old.slot === CHILDREN && added.get(typeOf(old))) || [];
    let at = candidates.findIndex((it) => sharesSetting(old, it));
    // With nothing in common, a widget that went with its container is just gone.
    if (at < 0 && inSide.has(old.parent))
      at = candidates.findIndex(({ node }) => node.id === undefined);
    if (at >= 0) keys.set(candidates.splice(at, 1)[0]!.key, old.key);
  }
  return keys;
}
