/** Where something from the palette belongs when no pointer says so. */
import type { Layout, LayoutNode } from "../../document/layout";
import { ancestry, childIndex, placeOf } from "../../document/tree";
import { WINDOW, type Catalog } from "../catalog/catalog";
import { hasRole } from "../catalog/roles";
import { managerOf } from "../data/nodes/fitting";
import { RADIO_BUTTON_GROUP } from "../data/nodes/forms";
import { isForm } from "../data/nodes/formShape";
import type { PlacingNeeds } from "../placing/arrangements";
import { besideSelection } from "../placing/insert";
import { childFault, isObject } from "../placing/opening";
import type { Destination } from "../placing/place";
import type { Session } from "../state/session";
import { bandOf, bodyOf, contentRange } from "./bars";
import { takesRow } from "./formArrangement";

interface DestinationNeeds extends PlacingNeeds {
  readonly session: Session;
}

/** These fit neither in a bar nor in a cell of a form. */
const LARGE = [
  "container.Scroll",
  "groupbox.GroupBox",
  "splitpane.Pane",
  "table.Table",
  "tabview.TabView",
  "tree.Tree",
  "tree.VirtualTree",
].map((name) => `qx.ui.${name}`);

const classesIn = ({ children = [] }: LayoutNode): string => children.map((it) => it.class).join();

const isSearchField = (node: LayoutNode): boolean =>
  managerOf(node) === "HBox" && classesIn(node) === "qx.ui.basic.Image,qx.ui.form.TextField";

/** Whether the container is a finished piece, which the node should stand beside. */
function staysOut(catalog: Catalog, parent: LayoutNode, node: LayoutNode): boolean {
  const isGroup = !!node.layout && !!node.children && !takesRow(catalog, node);
  const isTwin = isGroup && parent.class === node.class && classesIn(parent) === classesIn(node);
  if (isTwin || isSearchField(parent)) return true;
  // qooxdoo's radio group would take a check box, and make one more choice of it.
  const isChoice = catalog.isA(catalog.classOf(parent), RADIO_BUTTON_GROUP);
  if (isChoice && catalog.isA(catalog.classOf(node), "qx.ui.form.CheckBox")) return true;
  const isLarge = (isGroup && !isSearchField(node)) || catalog.isA(catalog.classOf(node), ...LARGE);
  const band = bandOf(catalog, parent);
  if (band === "buttons" && hasRole(catalog, node, "field")) return true;
  return isLarge && (band !== "content" || isForm(parent));
}

const into = (parent: LayoutNode, index?: number): Destination => ({
  opening: { kind: "children", parent },
  index,
});

/** A selected TabView or split pane takes no more widgets itself, but a part that shows empty does. */
function emptyPartOf(
  { catalog, link, session }: DestinationNeeds,
  node: LayoutNode,
): LayoutNode | undefined {
  const whole = session.selectedNode;
  const hasParts =
    whole && catalog.isA(catalog.classOf(whole), "qx.ui.tabview.TabView", "qx.ui.splitpane.Pane");
  if (!hasParts || isObject(catalog, node) || !childFault(catalog, whole, [node])) return undefined;
  return whole.children?.find(
    (it) => !it.children && !childFault(catalog, it, [node]) && link.stage.value?.boundsOf(it.key),
  );
}

/** Beside the selection, but between a screen's bars, and not inside a finished piece. */
export function destinationFor(needs: DestinationNeeds, node: LayoutNode): Destination {
  const { catalog, session } = needs;
  const empty = emptyPartOf(needs, node);
  if (empty) return into(empty);
  const found = besideSelection(catalog, session, [node]);
  if (found.opening.kind !== "children") return found;
  let { parent } = found.opening;
  let index = found.index ?? parent.children?.length ?? 0;
  while (staysOut(catalog, parent, node)) {
    const place = placeOf(session.layout, parent.key);
    const at = childIndex(place);
    if (at === null || childFault(catalog, place.parent!, [node])) break;
    [parent, index] = [place.parent!, at + 1];
  }
  if (managerOf(parent) !== "VBox" || bandOf(catalog, node) !== "content")
    return into(parent, index);
  const body = bodyOf(catalog, parent);
  if (body) return into(body, contentRange(catalog, body).end);
  const { start, end } = contentRange(catalog, parent);
  return into(parent, Math.max(start, Math.min(index, end)));
}

/** A window or the root, if it has a layout manager. */
export function isScreen(catalog: Catalog, layout: Layout, node: LayoutNode): boolean {
  return !!node.layout && (node === layout.root || catalog.isA(catalog.classOf(node), WINDOW));
}

/**
 * The container at whose edge a bar belongs: the screen around the selection. A toolbar or button
 * row may also belong to a part of it, if that is a VBox and is selected.
 */
export function homeOfBar(
  catalog: Catalog,
  { layout, selection, selectedNode }: Session,
  bar: LayoutNode,
): LayoutNode | undefined {
  const band = bandOf(catalog, bar);
  if (band === "content") return undefined;
  const around = ancestry(layout, selection.at(-1) ?? layout.root.key).map(({ node }) => node);
  const screen = around.findLast((it) => isScreen(catalog, layout, it));
  if (band === "menus" || band === "status") return screen;
  const body = screen && bodyOf(catalog, screen);
  const part = selectedNode !== screen && selectedNode !== body ? selectedNode : null;
  if (part && managerOf(part) === "VBox") return part;
  // The body has the padding that the screen gave up for its other bars.
  return band === "buttons" && body ? body : screen;
}
