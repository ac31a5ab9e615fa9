/** Finding one's way in a layout. Nodes sit in `children`, in `objects` and inside values. */
import type { JsonPath } from "./fault";
import { isList, isNode, type Layout, type LayoutNode, type NodeKey, type Value } from "./layout";

export interface Place {
  readonly node: LayoutNode;
  /** Null for the root and for the layout's `objects`. */
  readonly parent: LayoutNode | null;
  /** From the parent, or from the layout: `["children", 2]`, `["properties", "menu"]`. */
  readonly path: JsonPath;
}

/** Visits each value that the node itself holds, with lists opened. Children are no values. */
export function forEachValue(
  node: LayoutNode,
  visit: (value: Value, path: JsonPath) => void,
): void {
  const inside = (holder: object | undefined, path: JsonPath): void => {
    if (!holder) return;
    for (const [name, value] of Object.entries<Value>({ ...holder })) {
      const here = [...path, Array.isArray(holder) ? Number(name) : name];
      if (isList(value)) inside(value, here);
      else visit(value, here);
    }
  };
  inside(node.args, ["args"]);
  inside(node.properties, ["properties"]);
  inside(node.layout?.args, ["layout", "args"]);
  inside(node.layout?.properties, ["layout", "properties"]);
  for (const id in node.overrides) inside(node.overrides[id], ["overrides", id]);
}

/** False for the many nodes with only plain values, which spares walking them after every edit. */
export function mayHoldObjects({ args, properties, layout, overrides }: LayoutNode): boolean {
  for (const name in properties) if (typeof properties[name] === "object") return true;
  return !!(args ?? overrides ?? layout?.args ?? layout?.properties);
}

/** The nodes directly in a node: those in its values, then its children. */
export function placesIn(parent: LayoutNode): Place[] {
  const places: Place[] = [];
  if (mayHoldObjects(parent)) {
    forEachValue(parent, (value, path) => {
      if (isNode(value)) places.push({ node: value, parent, path });
    });
  }
  parent.children?.forEach((node, index) =>
    places.push({ node, parent, path: ["children", index] }),
  );
  return places;
}

export function topPlaces(layout: Layout): Place[] {
  const objects = (layout.objects ?? []).map((node, index) => ({
    node,
    parent: null,
    path: ["objects", index],
  }));
  return [{ node: layout.root, parent: null, path: ["root"] }, ...objects];
}

/** The node and all in it, parents first. */
export function subtree(node: LayoutNode, into: LayoutNode[] = []): LayoutNode[] {
  into.push(node);
  for (const place of placesIn(node)) subtree(place.node, into);
  return into;
}

const indexes = new WeakMap<Layout, ReadonlyMap<NodeKey, Place>>();

/** Every node of the layout, in document order. */
export function indexOf(layout: Layout): ReadonlyMap<NodeKey, Place> {
  let index = indexes.get(layout);
  if (!index) {
    const places = new Map<NodeKey, Place>();
    const add = (place: Place): void => {
      places.set(place.node.key, place);
      placesIn(place.node).forEach(add);
    };
    topPlaces(layout).forEach(add);
    indexes.set(layout, (index = places));
  }
  return index;
}

export function placeOf(layout: Layout, key: NodeKey): Place {
  const place = indexOf(layout).get(key);
  if (!place) throw new Error(`The layout has no node with the key ${key}.`);
  return place;
}

export function nodeOf(layout: Layout, key: NodeKey): LayoutNode {
  return placeOf(layout, key).node;
}

/** The places from the top down to the node itself. */
export function ancestry(layout: Layout, key: NodeKey): Place[] {
  const place = placeOf(layout, key);
  return place.parent ? [...ancestry(layout, place.parent.key), place] : [place];
}

export function isWithin(layout: Layout, key: NodeKey, ancestor: NodeKey): boolean {
  return ancestry(layout, key).some(({ node }) => node.key === ancestor);
}

/** The node's position among its parent's children, or null if it is no child. */
export function childIndex({ path }: Place): number | null {
  return path[0] === "children" ? Number(path[1]) : null;
}

/** The node's path in the file. */
export function pathOf(layout: Layout, key: NodeKey): JsonPath {
  return ancestry(layout, key).flatMap(({ path }) => path);
}

const idMaps = new WeakMap<Layout, ReadonlyMap<string, LayoutNode>>();

export function nodesById(layout: Layout): ReadonlyMap<string, LayoutNode> {
  let ids = idMaps.get(layout);
  if (!ids) {
    const found = new Map<string, LayoutNode>();
    for (const { node } of indexOf(layout).values()) {
      if (node.id !== undefined) found.set(node.id, node);
    }
    idMaps.set(layout, (ids = found));
  }
  return ids;
}

export function isDesignOnly(layout: Layout, key: NodeKey): boolean {
  return ancestry(layout, key).some(({ node }) => node.designOnly);
}

/** The keys that are not inside another of them, in document order. */
export function outermost(layout: Layout, keys: readonly NodeKey[]): NodeKey[] {
  const wanted = new Set(keys);
  return [...indexOf(layout).keys()].filter(
    (key) =>
      wanted.has(key) &&
      !ancestry(layout, key).some(({ node }) => node.key !== key && wanted.has(node.key)),
  );
}
