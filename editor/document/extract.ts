import { idsIn } from "./copy";
import { detachNodes, freeId, RefusedEdit, updateNode } from "./edit";
import { nodeKeysWhere } from "./format/keys";
import {
  createNode,
  FIRST_FORMAT,
  VALIDATION_MANAGER,
  type Layout,
  type LayoutNode,
  type NodeKey,
} from "./layout";
import { rewriteLayout, rewriteNode, splitRef, withFields } from "./rewrite";
import { nodeOf, nodesById, subtree } from "./tree";

export interface Extraction {
  /** The original, with an include in the node's place. */
  readonly host: Layout;
  readonly extracted: Layout;
  readonly include: NodeKey;
}

function refsIn(nodes: readonly LayoutNode[]): Set<string> {
  const ids = new Set<string>();
  for (const node of nodes) rewriteNode(node, { ref: (it) => (ids.add(splitRef(it)[0]), it) });
  return ids;
}

/** The objects, such as a radio group, that the node uses and nothing else does. */
function ownObjects(layout: Layout, node: LayoutNode): LayoutNode[] {
  const rest = updateNode(layout, node.key, () => createNode({}));
  const [used, shared] = [refsIn([node]), refsIn([rest.root, ...(rest.objects ?? [])])];
  // Fields join a validation manager without naming it, also from inside an include.
  const hasFields = subtree(rest.root).some(({ rules, include }) => rules || include);
  return (layout.objects ?? []).filter(
    ({ id = "", class: name }) =>
      used.has(id) && !shared.has(id) && !(hasFields && name === VALIDATION_MANAGER),
  );
}

/** The include takes over the node's ID and place, and references to what moved go through it. */
export function extract(layout: Layout, key: NodeKey, name: string): Extraction {
  const node = nodeOf(layout, key);
  const objects = ownObjects(layout, node);
  const moved = idsIn([node, ...objects]);
  const refs = refsIn([node, ...objects]);
  const left = [...refs].find((it) => !moved.has(it));
  if (left) throw new RefusedEdit(`This part refers to "${left}", which would stay behind.`);
  const refersToRoot = refs.has(node.id ?? "");
  const id =
    node.id ?? (moved.size ? freeId(name.replaceAll("/", "_"), nodesById(layout)) : undefined);
  const staying = nodeKeysWhere((it) => !!it.staysInHost);
  const include = withFields(createNode({ include: name }), {
    id,
    ...Object.fromEntries(staying.map((it) => [it, node[it]])),
  });
  const root = withFields(node, {
    id: refersToRoot ? node.id : undefined,
    ...Object.fromEntries(staying.map((it) => [it, undefined])),
  });
  const host = rewriteLayout(
    detachNodes(
      updateNode(layout, key, () => include),
      objects.map((it) => it.key),
    ),
    {
      ref(target) {
        const [first] = splitRef(target);
        return moved.has(first) && first !== node.id ? `${id}/${target}` : target;
      },
    },
  );
  const extracted: Layout = { format: FIRST_FORMAT, root, ...(objects.length > 0 && { objects }) };
  return { host, extracted, include: include.key };
}
