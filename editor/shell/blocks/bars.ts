/** The bars along the top and the bottom of a screen: how to know one, and how to add one. */
import { withChildren } from "../../document/edit";
import { createNode, type LayoutNode, type Properties } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { COMPOSITE, WINDOW, type Catalog } from "../catalog/catalog";
import { managerOf } from "../data/nodes/fitting";
import { keepingOnly, withPlacement } from "../placing/arrangement";
import { STATUS_BAR_DECORATOR } from "./stock";

/** From top to bottom. */
const ORDER = ["menus", "tools", "content", "buttons", "status"] as const;
const VBOX = "qx.ui.layout.VBox";
const PADDING = 12;

export type Band = (typeof ORDER)[number];

export function bandOf(catalog: Catalog, node: LayoutNode): Band {
  const isA = (it: LayoutNode, name: string): boolean =>
    catalog.isA(catalog.classOf(it), `qx.ui.${name}`);
  if (isA(node, "menubar.MenuBar")) return "menus";
  if (isA(node, "toolbar.ToolBar")) return "tools";
  if (node.class !== COMPOSITE || managerOf(node) !== "HBox") return "content";
  if (node.properties?.decorator === STATUS_BAR_DECORATOR) return "status";
  const isAtRight = node.layout?.properties?.alignX === "right";
  return isAtRight && node.children?.some((it) => isA(it, "form.Button")) ? "buttons" : "content";
}

/** The children of a VBox from `start` up to `end` are those between its bars. */
export function contentRange(catalog: Catalog, box: LayoutNode): { start: number; end: number } {
  const bands = (box.children ?? []).map((it) => bandOf(catalog, it));
  let [start, end] = [0, bands.length];
  while (["menus", "tools"].includes(bands[start]!)) start++;
  while (end > start && ["buttons", "status"].includes(bands[end - 1]!)) end--;
  return { start, end };
}

/** The plain VBox that holds all that is between the bars, if there are bars and it has one. */
export function bodyOf(catalog: Catalog, box: LayoutNode): LayoutNode | undefined {
  const { start, end } = contentRange(catalog, box);
  const body = end - start === 1 && box.children!.length > 1 ? box.children![start] : undefined;
  const isPlain = body?.class === COMPOSITE && managerOf(body) === "VBox" && !body.repeat;
  return isPlain && body.layoutProperties?.flex ? body : undefined;
}

function split(properties: Properties = {}, start: string): [Properties, Properties] {
  const entries = Object.entries(properties);
  const part = (wanted: boolean): Properties =>
    Object.fromEntries(entries.filter(([name]) => name.startsWith(start) === wanted));
  return [part(true), part(false)];
}

const unlessEmpty = (properties: Properties): Properties | undefined =>
  Object.keys(properties).length ? properties : undefined;

/** The frame's padding as a plain container would have it, and the frame's properties without it. */
function takePadding(catalog: Catalog, frame: LayoutNode): [Properties, Properties] {
  if (!catalog.isA(catalog.classOf(frame), WINDOW)) return split(frame.properties, "padding");
  const [own, rest] = split(frame.properties, "contentPadding");
  const given = Object.entries(own).map(([name, it]) => [name.replace("contentP", "p"), it]);
  // Without a value of its own, a window has its theme's.
  const padding = given.length ? given.filter(([, it]) => it) : [["padding", PADDING]];
  return [Object.fromEntries(padding), { ...rest, contentPadding: 0 }];
}

/** Moves the children from `start` up to `end` into a container that takes the spare room. */
function withBody(frame: LayoutNode, start: number, end: number, padding: Properties): LayoutNode {
  const children = frame.children ?? [];
  const isBare = managerOf(frame) === "VBox" && start === end && !frame.layout?.properties;
  const body = createNode({
    class: COMPOSITE,
    layoutProperties: { flex: 1 },
    layout: isBare ? { class: VBOX, properties: { spacing: 8 } } : frame.layout,
    ...(unlessEmpty(padding) && { properties: padding }),
  });
  const filled = withChildren(body, children.slice(start, end));
  return withChildren(frame, children.toSpliced(start, end - start, filled));
}

/** A VBox whose bars reach its edges, and whose content holds the lower ones down. */
function framed(catalog: Catalog, frame: LayoutNode, band: Band): LayoutNode {
  const isBox = managerOf(frame) === "VBox";
  const children = frame.children ?? [];
  const { start, end } = isBox ? contentRange(catalog, frame) : { start: 0, end: children.length };
  const isButtons = band === "buttons";
  const [padding, properties] = isButtons ? [{}, frame.properties] : takePadding(catalog, frame);
  const fills = children.some((it) => it.layoutProperties?.flex);
  const isHeld = fills || band === "menus" || band === "tools";
  if (isBox && isHeld && !unlessEmpty(padding)) return frame;
  // A button row needs the padding, as the content does.
  const hasButtons = isBox && !isButtons && children[end];
  const last = hasButtons && bandOf(catalog, children[end]!) === "buttons" ? end + 1 : end;
  return withFields(withBody(frame, start, last, padding), {
    layout: { class: VBOX, ...(isButtons && { properties: { spacing: PADDING } }) },
    properties: unlessEmpty(properties ?? {}),
  });
}

/** With `isScreen`, the container is rearranged so that the bar lies at its very edge. */
export function withBar(
  catalog: Catalog,
  container: LayoutNode,
  bar: LayoutNode,
  isScreen: boolean,
): LayoutNode {
  const band = bandOf(catalog, bar);
  const rank = (it: Band): number => ORDER.indexOf(it);
  const isTop = rank(band) < rank("content");
  const isDock = managerOf(container) === "Dock";
  const frame = isScreen && !isDock ? framed(catalog, container, band) : container;
  const children = frame.children ?? [];
  const ranks = children.map((it) => rank(bandOf(catalog, it)));
  const afterTop = (most: Band): number => [...ranks, Infinity].findIndex((it) => it > rank(most));
  // A Dock fills each edge from the outside in, and gives the corners to the earlier child.
  const index = isTop
    ? afterTop(band)
    : isDock && band === "status"
      ? afterTop("tools")
      : ranks.findLastIndex((it) => it <= rank(band)) + 1;
  const placed = isDock
    ? withPlacement(bar, { edge: isTop ? "north" : "south" })
    : keepingOnly(bar, []);
  return withChildren(frame, children.toSpliced(index, 0, placed));
}
