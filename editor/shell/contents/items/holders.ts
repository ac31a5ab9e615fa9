/** Which widgets have items, and where in their nodes those are kept. */
import { withChildren, withValue } from "../../../document/edit";
import { createNode, isNode, type Layout, type LayoutNode } from "../../../document/layout";
import { ancestry } from "../../../document/tree";
import type { Catalog } from "../../catalog/catalog";

/** A kind of list. It decides what a new line becomes. */
export type Family =
  "list" | "checks" | "radios" | "tabs" | "menu" | "menuBar" | "toolBar" | "tree";

export const MENU = "qx.ui.menu.Menu";
export const FOLDER = "qx.ui.tree.TreeFolder";
const TREE = "qx.ui.tree.Tree";

/** A subclass comes before the class that it extends. */
const HOLDERS: readonly (readonly [Family, ...classNames: string[]])[] = [
  ["checks", "qx.ui.form.CheckedList", "qx.ui.form.CheckedSelectBox"],
  ["list", "qx.ui.form.List", "qx.ui.form.SelectBox", "qx.ui.form.ComboBox"],
  ["radios", "qx.ui.form.RadioButtonGroup"],
  ["tabs", "qx.ui.tabview.TabView"],
  ["menu", MENU],
  ["menuBar", "qx.ui.menubar.MenuBar"],
  ["toolBar", "qx.ui.toolbar.ToolBar", "qx.ui.toolbar.Part"],
  ["tree", TREE, FOLDER],
];

export interface Items {
  readonly family: Family;
  readonly nodes: readonly LayoutNode[];
  /** The same node with other items. */
  replace(nodes: readonly LayoutNode[]): LayoutNode;
}

export function nests(family: Family): boolean {
  return ["menu", "menuBar", "toolBar", "tree"].includes(family);
}

/** A tree has one root. Several items at the top go under a hidden one. */
function treeItems(tree: LayoutNode): Items | null {
  const { root, hideRoot } = tree.properties ?? {};
  if (tree.bindings?.root || (root != null && !isNode(root))) return null;
  const withRoot = (node?: LayoutNode): LayoutNode => withValue(tree, ["properties", "root"], node);
  if (root && hideRoot === true) {
    const replace: Items["replace"] = (nodes) => withRoot(withChildren(root, nodes));
    return root.include ? null : { family: "tree", nodes: root.children ?? [], replace };
  }
  const replace: Items["replace"] = (children) => {
    if (children.length < 2 && hideRoot !== true) return withRoot(children[0]);
    const hidden = withChildren(
      createNode({ class: FOLDER, properties: { open: true } }),
      children,
    );
    const properties = { ...tree.properties, root: hidden, hideRoot: true, rootOpenClose: true };
    return { ...tree, properties };
  };
  return { family: "tree", nodes: root ? [root] : [], replace };
}

/** A button gets its menu with the first item. A submenu goes with the last. */
function menuItems(catalog: Catalog, button: LayoutNode): Items | null {
  const menu = button.properties?.menu;
  if (button.bindings?.menu || (menu != null && !(isNode(menu) && menu.class))) return null;
  const replace: Items["replace"] = (nodes) => {
    if (!nodes.length && !menu?.children) return button;
    const goes = !nodes.length && catalog.isA(button.class!, "qx.ui.menu.AbstractButton");
    const filled = goes ? undefined : withChildren(menu ?? createNode({ class: MENU }), nodes);
    return withValue(button, ["properties", "menu"], filled);
  };
  return { family: "menu", nodes: menu?.children ?? [], replace };
}

/** Null for a widget that takes no items, or whose items are not in this layout. */
export function itemsOf(catalog: Catalog, node: LayoutNode): Items | null {
  const className = node.class;
  if (!className) return null;
  if (catalog.isA(className, TREE)) return treeItems(node);
  const family = HOLDERS.find(([, ...names]) => catalog.isA(className, ...names))?.[0];
  if (family) {
    return { family, nodes: node.children ?? [], replace: (nodes) => withChildren(node, nodes) };
  }
  const opensMenu = catalog
    .membersOf(className)
    .properties.some(({ name, type }) => name === "menu" && type.kind === "object");
  return opensMenu ? menuItems(catalog, node) : null;
}

/** The outermost widget whose outline lists the node, or else the node if it has items itself. */
export function holderAround(
  catalog: Catalog,
  layout: Layout,
  node: LayoutNode,
): LayoutNode | null {
  const lists = (holder: LayoutNode): boolean =>
    !!itemsOf(catalog, holder)?.nodes.some(
      (it) => it === node || (around.includes(it) && lists(it)),
    );
  const around = ancestry(layout, node.key).map((place) => place.node);
  return around.find((it) => (it === node ? itemsOf(catalog, it) : lists(it))) ?? null;
}
