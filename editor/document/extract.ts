import { idsIn } from "./copy";
import { freeId, RefusedEdit, updateNode } from "./edit";
import { createNode, FORMAT, type Layout, type NodeKey } from "./layout";
import { rewriteLayout, rewriteNode, splitRef, withFields } from "./rewrite";
import { nodeOf, nodesById } from "./tree";

export interface Extraction {
  /** The original, with an include in the node's place. */
  readonly host: Layout;
  readonly extracted: Layout;
  readonly include: NodeKey;
}

/** The include takes over the node's ID and place, and references to what moved go through it. */
export function extract(layout: Layout, key: NodeKey, name: string): Extraction {
  const node = nodeOf(layout, key);
  const moved = idsIn([node]);
  let refersToRoot = false;
  rewriteNode(node, {
    ref(target) {
      const [id] = splitRef(target);
      if (!moved.has(id))
        throw new RefusedEdit(`This part refers to "${id}", which would stay behind.`);
      refersToRoot ||= id === node.id;
      return target;
    },
  });
  const { layoutProperties, designOnly } = node;
  const id =
    node.id ?? (moved.size ? freeId(name.replaceAll("/", "_"), nodesById(layout)) : undefined);
  const include = withFields(createNode({ include: name }), { id, layoutProperties, designOnly });
  const root = withFields(node, {
    id: refersToRoot ? node.id : undefined,
    layoutProperties: undefined,
    designOnly: undefined,
  });
  const host = rewriteLayout(
    updateNode(layout, key, () => include),
    {
      ref(target) {
        const [first] = splitRef(target);
        return moved.has(first) && first !== node.id ? `${id}/${target}` : target;
      },
    },
  );
  return { host, extracted: { format: FORMAT, root }, include: include.key };
}
