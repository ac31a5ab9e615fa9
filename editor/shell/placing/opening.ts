/** Whether a node can take others, and where: as children, or in a property such as `menu`. */
import { isNode, type Layout, type LayoutNode, type NodeKey } from "../../document/layout";
import { shortName } from "../../document/names";
import { isWithin, indexOf } from "../../document/tree";
import { COMPOSITE, kindOf, WINDOW, type Catalog } from "../catalog/catalog";

/** Where a node has room for the nodes that arrive. */
export type Opening =
  | { readonly kind: "children"; readonly parent: LayoutNode }
  /** With `wrapper`, the property gets a new node of that class that holds the arrivals. */
  | {
      readonly kind: "property";
      readonly parent: LayoutNode;
      readonly name: string;
      readonly wrapper?: string;
    }
  | { readonly kind: "objects" }
  /** A window takes the place of a new layout's empty root. */
  | { readonly kind: "root" };

export interface Refusal {
  readonly kind: "refused";
  readonly reason: string;
}

export const refusal = (reason: string): Refusal => ({ kind: "refused", reason });

export function isObject(catalog: Catalog, node: LayoutNode): boolean {
  return catalog.info(catalog.classOf(node))?.kind === "object";
}

/** A node of an unknown class counts as a container if it has children or a layout manager. */
export function isContainer(catalog: Catalog, node: LayoutNode): boolean {
  if (!node.class || catalog.hint(node.class, "children")?.length === 0) return false;
  return catalog.info(node.class)?.takesChildren ?? !!(node.layout ?? node.children);
}

/** Why `parent` cannot have these nodes as children, or null if it can. */
export function childFault(
  catalog: Catalog,
  parent: LayoutNode,
  nodes: readonly LayoutNode[],
): string | null {
  const name = kindOf(parent);
  if (parent.include) return `"${name}" is edited in its own layout.`;
  if (!isContainer(catalog, parent)) return `A ${name} takes no children.`;
  const accepted = catalog.hint(parent.class!, "children");
  for (const node of nodes) {
    const className = catalog.classOf(node);
    const parents = catalog.hint(className, "parents");
    if (accepted && !catalog.isA(className, ...accepted))
      return `A ${name} cannot hold a ${kindOf(node)}.`;
    if (parents && !catalog.isA(parent.class!, ...parents)) {
      const home = parents[0]
        ? `in a ${shortName(parents[0]).replace("AbstractTreeItem", "Tree")}`
        : "on a widget";
      return `A ${kindOf(node)} belongs ${home}.`;
    }
  }
  const most = catalog.hint(parent.class!, "maxChildren") ?? Infinity;
  const staying =
    most < Infinity
      ? (parent.children ?? []).filter((it) => !nodes.some(({ key }) => key === it.key))
      : [];
  return staying.length + nodes.length > most
    ? `A ${name} holds only ${most === 1 ? "one child" : `${most} children`}.`
    : null;
}

/** A property whose class fits the node, or fits the container that the node belongs in. */
function propertyOpening(
  catalog: Catalog,
  parent: LayoutNode,
  nodes: readonly LayoutNode[],
): Opening | null {
  const className = catalog.classOf(nodes[0]!);
  const parents = catalog.hint(className, "parents");
  if (!parents) return null;
  for (const { name, type } of catalog.membersOf(catalog.classOf(parent)).properties) {
    if (type.kind !== "object" || type.className === "qx.ui.core.Widget") continue;
    const held = parent.properties?.[name];
    const holds = parents.includes(type.className) && name !== "contextMenu" && name !== "parent";
    if (holds && isNode(held) && !childFault(catalog, held, nodes))
      return { kind: "children", parent: held };
    if (held !== undefined || name === "parent") continue;
    if (nodes.length === 1 && catalog.isA(className, type.className))
      return { kind: "property", parent, name };
    if (holds && catalog.info(type.className)?.usable) {
      return { kind: "property", parent, name, wrapper: type.className };
    }
  }
  return null;
}

function movesIntoItself(layout: Layout, parent: NodeKey, nodes: readonly LayoutNode[]): boolean {
  return nodes.some(({ key }) => indexOf(layout).has(key) && isWithin(layout, parent, key));
}

export function openingIn(
  catalog: Catalog,
  layout: Layout,
  parent: LayoutNode,
  nodes: readonly LayoutNode[],
): Opening | Refusal {
  if (nodes.every((node) => isObject(catalog, node))) return { kind: "objects" };
  if (nodes.some((node) => isObject(catalog, node)))
    return refusal("Widgets and objects move apart.");
  if (movesIntoItself(layout, parent.key, nodes))
    return refusal("A widget cannot move into itself.");
  const isBlank =
    parent === layout.root && parent.class === COMPOSITE && !parent.children && !parent.id;
  if (isBlank && nodes.length === 1 && catalog.isA(catalog.classOf(nodes[0]!), WINDOW)) {
    return { kind: "root" };
  }
  const fault = childFault(catalog, parent, nodes);
  return fault
    ? (propertyOpening(catalog, parent, nodes) ?? refusal(fault))
    : { kind: "children", parent };
}
