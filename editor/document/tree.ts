/** Finds nodes and values in a layout. Nodes sit in `children`, in `objects` and inside values. */
import type { JsonPath } from "./fault";
import { NODE } from "./format/keys";
import type { Shape } from "./format/shapes";
import { isNode, isRef, type Layout, type LayoutNode, type NodeKey, type Value } from "./layout";

export interface Place {
  readonly node: LayoutNode;
  /** Null for the root and for the layout's `objects`. */
  readonly parent: LayoutNode | null;
  /** From the parent, or from the layout: `["children", 2]`, `["properties", "menu"]`. */
  readonly path: JsonPath;
}

type Visit = (value: Value, path: JsonPath) => void;
type Holder = Readonly<Record<string, unknown>>;

/** Visits the values in `data`, and with `withReferences` each reference key as a `{ ref }`. */
function visitIn(
  shape: Shape,
  data: unknown,
  path: JsonPath,
  visit: Visit,
  withReferences: boolean,
): void {
  if (data === undefined || shape.kind === "children") return;
  const inside = (inner: Shape, step: string | number): void => {
    const item = (data as Holder)[step];
    const matters = inner.holdsValues || (withReferences && inner.holdsLinks);
    if (matters && item !== undefined) visitIn(inner, item, [...path, step], visit, withReferences);
  };
  if (shape.kind === "record") for (const [name, key] of shape.entries) inside(key.shape, name);
  else if (shape.kind === "map") for (const name in data as Holder) inside(shape.item, name);
  else if (shape.kind === "reference") visit({ ref: data as string }, path);
  else if (Array.isArray(data)) {
    data.forEach((_, index) => inside(shape.kind === "list" ? shape.item : shape, index));
  } else visit(data as Value, path);
}

/** Visits each value that the node itself holds, with lists opened. Children are not values. */
export function forEachValue(node: LayoutNode, visit: Visit): void {
  visitIn(NODE, node, [], visit, false);
}

/** The targets of the node's own references and bindings. */
export function referencesOf(node: LayoutNode): string[] {
  const targets: string[] = [];
  if (hasLinks(NODE, node, true)) {
    visitIn(NODE, node, [], (value) => isRef(value) && targets.push(value.ref), true);
  }
  return targets;
}

/** A quick test that allocates nothing. It may say yes for a value that is only a list or a date. */
function hasLinks(shape: Shape | undefined, data: unknown, withReferences: boolean): boolean {
  if (!shape?.holdsLinks || shape.kind === "children" || data === undefined) return false;
  if (shape.kind === "reference") return withReferences;
  if (shape.kind !== "record" && shape.kind !== "map" && shape.kind !== "list") {
    return typeof data === "object";
  }
  for (const name in data as Holder) {
    const inner = shape.kind === "record" ? shape.keys[name]?.shape : shape.item;
    if (hasLinks(inner, (data as Holder)[name], withReferences)) return true;
  }
  return false;
}

const innerPlaces = new WeakMap<LayoutNode, readonly Place[]>();

/** The nodes directly in a node: those in its values, then its children. */
export function placesIn(parent: LayoutNode): readonly Place[] {
  // Several parts ask this of every node after each edit.
  const known = innerPlaces.get(parent);
  if (known) return known;
  const places: Place[] = [];
  if (hasLinks(NODE, parent, false)) {
    forEachValue(parent, (value, path) => {
      if (isNode(value)) places.push({ node: value, parent, path });
    });
  }
  parent.children?.forEach((node, index) =>
    places.push({ node, parent, path: ["children", index] }),
  );
  innerPlaces.set(parent, places);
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

/** False for a key that the layout lacks. */
export function isWithinAny(layout: Layout, key: NodeKey, outer: ReadonlySet<NodeKey>): boolean {
  if (!outer.size || !indexOf(layout).has(key)) return false;
  return ancestry(layout, key).some(({ node }) => outer.has(node.key));
}

/** The node's position among its parent's children, or null if it is not a child. */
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
