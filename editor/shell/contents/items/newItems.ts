/** What a typed line becomes in each kind of list. */
import { createNode, isRef, type LayoutNode } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import type { Catalog } from "../../catalog/catalog";
import { FOLDER, itemsOf, MENU, nests, type Family } from "./holders";
import { isSeparator, type Line } from "./lines";
import type { Item } from "./listing";

const FILE = "qx.ui.tree.TreeFile";
const TOOL_MENU = "qx.ui.toolbar.MenuButton";
const SPACER = "<spacer>";

const CLASSES: Readonly<Record<Family, string>> = {
  list: "qx.ui.form.ListItem",
  checks: "qx.ui.form.CheckBox",
  radios: "qx.ui.form.RadioButton",
  tabs: "qx.ui.tabview.Page",
  menu: "qx.ui.menu.Button",
  menuBar: "qx.ui.menubar.Button",
  toolBar: "qx.ui.toolbar.Button",
  tree: FOLDER,
};

/** These differ only in where they go, so one turns into another when its line is indented. */
const PLAIN = [CLASSES.menu, CLASSES.menuBar, CLASSES.toolBar, TOOL_MENU, FILE];

function classFor(family: Family, { text, children }: Line): string {
  if (family === "toolBar" && children.length) return TOOL_MENU;
  const isFile = family === "tree" && !children.length && /\S\.[a-z]\w{0,4}$/i.test(text);
  return isFile ? FILE : CLASSES[family];
}

/** The node for a line that has no label: a separator or a spacer. */
export function gapFor(family: Family, { text }: Line): LayoutNode | null {
  const isBar = family === "toolBar" || family === "menuBar";
  if (isBar && text.toLowerCase() === SPACER)
    return createNode({ class: "qx.ui.core.Spacer", layoutProperties: { flex: 1 } });
  if (!isSeparator(text) || !(isBar || family === "menu")) return null;
  return createNode({ class: isBar ? "qx.ui.toolbar.Separator" : "qx.ui.menu.Separator" });
}

/** An item without its label yet. It takes after the `peers` where they all agree. */
export function itemFor(
  catalog: Catalog,
  family: Family,
  line: Line,
  peers: readonly LayoutNode[],
): LayoutNode {
  const [peer] = peers;
  const all = (holds: (node: LayoutNode) => boolean): boolean => !!peer && peers.every(holds);
  const takesAfter =
    (!nests(family) || (family === "tree" && !line.children.length)) &&
    all((it) => it.class === peer!.class && !it.args);
  const className = takesAfter ? peer!.class! : classFor(family, line);
  const node = catalog.create(className);
  const group = peer?.properties?.group;
  const properties = {
    ...withFields(node.properties ?? {}, { label: undefined, menu: undefined }),
    ...(takesAfter && isRef(group) && { group }),
    // A bound selection finds its item by the model.
    ...(takesAfter &&
      all((it) => typeof it.properties?.model === "string") && { model: line.text }),
    ...(family === "menuBar" && { menu: createNode({ class: MENU }) }),
    ...(family === "tree" && line.children.length > 0 && { open: true }),
  };
  return { ...node, properties };
}

/** The item's node, in the class that its new place needs if it can change without a loss. */
export function fitted(catalog: Catalog, item: Item, family: Family, line: Line): LayoutNode {
  const { node } = item;
  const needsItems = line.children.length > 0 && !itemsOf(catalog, node);
  if (item.family === family && !needsItems) return node;
  if (item.kind === "separator")
    return { ...node, class: gapFor(family, line)?.class ?? node.class };
  if (!PLAIN.includes(node.class ?? "")) return node;
  const acts = !!(node.events?.execute ?? node.properties?.command);
  const usual = classFor(family, line);
  const className = usual === TOOL_MENU && acts ? "qx.ui.toolbar.SplitButton" : usual;
  const known = catalog.membersOf(className).properties.map(({ name }) => name);
  const used = Object.keys({ ...node.properties, ...node.bindings });
  if (!used.every((name) => known.includes(name))) return node;
  const opened = className === FOLDER && { properties: { ...node.properties, open: true } };
  return { ...node, class: className, ...opened };
}
