/** The basic edits. Each gives a new layout that shares what it did not touch. */
import type { JsonPath } from "./fault";
import type { Layout, LayoutNode, NodeKey, Value } from "./layout";
import { idFault } from "./names";
import { nodesWhere } from "./nodesWhere";
import { renamingIds, rewriteLayout, splitRef, withFields } from "./rewrite";
import {
  childIndex,
  isWithin,
  nodeOf,
  nodesById,
  outermost,
  pathOf,
  placeOf,
  referencesOf,
} from "./tree";

/** An edit that cannot be made. Its message is for the designer. */
export class RefusedEdit extends Error {
  override readonly name = "RefusedEdit";
}

/** Copies `holder` with `value` at `path`. Undefined removes it, and the holders that it empties. */
function setIn(holder: unknown, path: JsonPath, value: unknown): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  if (Array.isArray(holder)) {
    const item = setIn(holder[Number(step)], rest, value);
    if (item === holder[Number(step)]) return holder;
    const items = holder.toSpliced(Number(step), 1, ...(item === undefined ? [] : [item]));
    return items.length ? items : undefined;
  }
  const record: Record<string, unknown> = (holder ?? {}) as Record<string, unknown>;
  const result = withFields(record, { [step]: setIn(record[step], rest, value) });
  return Object.keys(result).length ? result : undefined;
}

export function updateNode(
  layout: Layout,
  key: NodeKey,
  update: (node: LayoutNode) => LayoutNode,
): Layout {
  return setIn(layout, pathOf(layout, key), update(nodeOf(layout, key))) as Layout;
}

/** Where in a node a value is kept. */
export type ValuePath =
  | readonly ["properties" | "layoutProperties", name: string]
  | readonly ["layout", "properties", name: string]
  | readonly ["overrides" | "childControls", id: string, name: string];

export function valueAt(node: LayoutNode, path: ValuePath): Value | undefined {
  const [holder, name] =
    path.length === 2
      ? [node[path[0]], path[1]]
      : [path[0] === "layout" ? node.layout?.properties : node[path[0]]?.[path[1]], path[2]];
  return holder && Object.hasOwn(holder, name) ? holder[name] : undefined;
}

/** Undefined resets the value. */
export function withValue(node: LayoutNode, path: ValuePath, value: Value | undefined): LayoutNode {
  return setIn(node, path, value) as LayoutNode;
}

export function setValue(
  layout: Layout,
  key: NodeKey,
  path: ValuePath,
  value: Value | undefined,
): Layout {
  return updateNode(layout, key, (node) => withValue(node, path, value));
}

/** Like `setValue`, for any place in a node that `forEachValue` visits. */
export function setAt(layout: Layout, key: NodeKey, path: JsonPath, value: Value): Layout {
  return updateNode(layout, key, (node) => setIn(node, path, value) as LayoutNode);
}

export function withChildren(node: LayoutNode, children: readonly LayoutNode[]): LayoutNode {
  return withFields(node, { children: children.length ? children : undefined });
}

export function insertNodes(
  layout: Layout,
  parent: NodeKey,
  index: number,
  nodes: readonly LayoutNode[],
): Layout {
  return updateNode(layout, parent, (node) => {
    if (node.include) throw new RefusedEdit("An included layout is edited in its own file.");
    return withChildren(node, (node.children ?? []).toSpliced(index, 0, ...nodes));
  });
}

/** Takes nodes out and leaves references to them alone, as a move needs. */
export function detachNodes(layout: Layout, keys: readonly NodeKey[]): Layout {
  if (keys.includes(layout.root.key)) throw new RefusedEdit("A layout cannot lose its root.");
  // Last first, so that the paths of the others stay true.
  return outermost(layout, keys).reduceRight((result, key) => {
    const keepsPosition = placeOf(layout, key).path.at(-2) === "args";
    return setIn(result, pathOf(layout, key), keepsPosition ? null : undefined) as Layout;
  }, layout);
}

const referringNodes = nodesWhere((node) => referencesOf(node).length);

/** Drops the references and bindings to IDs that `before` has and `after` has not. */
export function dropLostRefs(before: Layout, after: Layout): Layout {
  const isLost = (target: string): boolean => {
    const [id] = splitRef(target);
    return nodesById(before).has(id) && !nodesById(after).has(id);
  };
  if (!referringNodes(after).some((node) => referencesOf(node).some(isLost))) return after;
  return rewriteLayout(after, {
    ref: (target) => (isLost(target) ? undefined : target),
  });
}

/** Removes nodes, and the references to them. */
export function removeNodes(layout: Layout, keys: readonly NodeKey[]): Layout {
  return dropLostRefs(layout, detachNodes(layout, keys));
}

/** `index` counts the parent's children as they are before the move. */
export function moveNodes(
  layout: Layout,
  keys: readonly NodeKey[],
  parent: NodeKey,
  index: number,
): Layout {
  if (keys.some((key) => isWithin(layout, parent, key))) {
    throw new RefusedEdit("A widget cannot move into itself.");
  }
  const places = outermost(layout, keys).map((key) => placeOf(layout, key));
  const leavingBefore = places.filter(
    (place) => place.parent?.key === parent && (childIndex(place) ?? index) < index,
  );
  const nodes = places.map(({ node }) => node);
  return insertNodes(detachNodes(layout, keys), parent, index - leavingBefore.length, nodes);
}

/** Sets, renames or removes a code ID. References follow a new name, and go with a removed one. */
export function setId(layout: Layout, key: NodeKey, id: string | undefined): Layout {
  const old = nodeOf(layout, key).id;
  if (id === old) return layout;
  if (id !== undefined) {
    const taken = nodesById(layout).has(id) ? `The code ID "${id}" is already in use.` : null;
    const fault = idFault(id) ?? taken;
    if (fault) throw new RefusedEdit(fault);
    if (old !== undefined) return rewriteLayout(layout, renamingIds(new Map([[old, id]])));
  }
  return dropLostRefs(
    layout,
    updateNode(layout, key, (node) => withFields(node, { id })),
  );
}

/** `wanted`, or the first of `wanted_2`, `wanted_3`, … that is not taken. */
export function freeId(wanted: string, taken: { has(id: string): boolean }): string {
  const stem = wanted.replace(/_\d+$/, "");
  let id = wanted;
  for (let number = 2; taken.has(id); number++) id = `${stem}_${number}`;
  return id;
}
