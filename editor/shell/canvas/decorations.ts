/** What the overlay shows while nothing is being dragged. None of it is ever saved. */
import { cellOf } from "../../document/grid";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { childIndex, indexOf, placeOf } from "../../document/tree";
import type { Edges, Rect, Stage } from "../../stage/api";
import { kindOf, titleOf } from "../catalog/catalog";
import { arrangementOf, isGrid } from "../placing/arrangements";
import { element, emptyState } from "../widgets/dom";
import type { Artboard } from "./artboard";
import { resize, type Handle, type ResizeNeeds } from "./resize";
import { dragSelection, type SelectNeeds } from "./selectTool";
import { resizeSpan } from "./gridOverlay";
import { fitBefore } from "./labelRoom";

export type DecorationNeeds = ResizeNeeds & SelectNeeds;

const MAX_OUTLINES = 200;
/** The most room that a name tag takes. To measure it would cost a layout of the page. */
const TAG = { height: 17, letter: 7, padding: 18 };

/** Empty containers, design-only nodes and spacers. They get an outline, since nothing else shows what they are. */
export function outlinedNodes(layout: Layout): LayoutNode[] {
  const isOutlined = (node: LayoutNode): boolean =>
    !!node.designOnly ||
    (!node.children && /Spacer$|Scroll$|Stack$|Desktop$/.test(node.class ?? "")) ||
    (!!node.layout && !node.children);
  const nodes: LayoutNode[] = [];
  for (const { node } of indexOf(layout).values()) if (isOutlined(node)) nodes.push(node);
  return nodes;
}

/** The outlines of `outlined`, of the widgets that draw nothing, and of the nodes with faults. */
export function hintShapes(
  { session, link, setAside }: DecorationNeeds,
  board: Artboard,
  stage: Stage,
  outlined: readonly LayoutNode[],
): HTMLElement[] {
  const { layout } = session;
  const isHidden = (key: NodeKey): boolean => setAside.covers(key, "hidden");
  const hints = outlined.slice(0, MAX_OUTLINES).flatMap((node) => {
    const box = stage.boxOf(node.key);
    if (!box || isHidden(node.key)) return [];
    if (node === layout.root && box.content.width > 240 && box.content.height > 100) {
      const text = "Drag a widget here from the palette,\nor press / to search for one.";
      return board.shape("first-steps", box.content, emptyState("mouse-pointer-click", text));
    }
    if (node.designOnly) return board.shape("design-only", box.bounds);
    return board.shape("empty", box.content, box.content.width > 50 ? kindOf(node) : "");
  });
  const blanks = stage
    .blankNodes()
    .slice(0, MAX_OUTLINES)
    .flatMap((key) => {
      const [node, rect] = [indexOf(layout).get(key)?.node, stage.boundsOf(key)];
      if (!node || !rect || isHidden(key) || outlined.includes(node)) return [];
      return board.shape("empty", rect, rect.width > 50 ? titleOf(node) : "");
    });
  const faults = [...link.faults.keys()].slice(0, MAX_OUTLINES).flatMap((key) => {
    const rect = stage.isPlaceholder(key) || isHidden(key) ? null : stage.boundsOf(key);
    return rect ? board.shape("faulty", rect) : [];
  });
  return [...hints, ...blanks, ...faults];
}

function band(board: Artboard, className: string, rect: Rect, edges: Edges): HTMLElement[] {
  const widths = [edges.top, edges.right, edges.bottom, edges.left];
  if (!widths.some((width) => width > 0)) return [];
  const shape = board.shape(className, rect);
  shape.style.borderWidth = widths
    .map((width) => `${Math.max(0, width) * board.zoom.value}px`)
    .join(" ");
  return [shape];
}

function handlesOf(needs: DecorationNeeds, node: LayoutNode): Handle[] {
  const { session, catalog } = needs;
  const place = placeOf(session.layout, node.key);
  if (!place.parent || childIndex(place) === null) return place.parent ? [] : ["se"];
  if (arrangementOf(needs, place.parent).isFree)
    return ["n", "e", "s", "w", "nw", "ne", "sw", "se"];
  if (isGrid(catalog, place.parent)) {
    // A handle that could change no span would only lie on the header of its track.
    const { row, column, rowSpan, colSpan } = cellOf(node);
    const isIdle = { n: !row && rowSpan === 1, w: !column && colSpan === 1 };
    return [...(["n", "w"] as const).filter((it) => !isIdle[it]), "e", "s", "se"];
  }
  // Pages, menu items and the like are sized by their parents.
  return catalog.hint(catalog.classOf(node), "parents") ? [] : ["e", "s", "se"];
}

export function selectionShapes(
  needs: DecorationNeeds,
  board: Artboard,
  stage: Stage,
  marks: HTMLElement,
): HTMLElement[] {
  const { session, catalog } = needs;
  const node = session.selectedNode;
  if (!node) {
    const rects = session.selection
      .slice(0, MAX_OUTLINES)
      .flatMap((key) => stage.boundsOf(key) ?? []);
    return rects.map((rect) => board.shape("selected", rect));
  }
  const box = stage.boxOf(node.key);
  if (!box) return [];
  const { bounds, margin, padding } = box;
  const control = session.childControl.value;
  if (control !== null) {
    const rect = stage.childControlBounds(node.key, control);
    return [board.shape("around", bounds), ...(rect ? [board.shape("selected", rect)] : [])];
  }
  const { parent } = placeOf(session.layout, node.key);

  const handles = handlesOf(needs, node).map((handle) => {
    const spans = handle.length === 1 && isGrid(catalog, parent);
    const grip = element(`handle ${handle}${spans ? " span" : ""}`);
    grip.title = spans ? "Drag to span more cells" : "";
    grip.addEventListener("pointerdown", (event) => {
      event.stopPropagation();
      (spans ? resizeSpan : resize)(needs, board, marks, event, handle);
    });
    return grip;
  });
  const size = element("size", `${Math.round(bounds.width)} × ${Math.round(bounds.height)}`);
  const tag = element("tag", element("caption", titleOf(node), size));
  tag.addEventListener("pointerdown", (event) => {
    event.stopPropagation();
    dragSelection(needs, board, event);
  });
  const outer = {
    left: bounds.left - margin.left,
    top: bounds.top - margin.top,
    width: bounds.width + margin.left + margin.right,
    height: bounds.height + margin.top + margin.bottom,
  };
  // A tag would cover the neighbours of a small widget, which is easy to grab anyway.
  const tags = node.children && !isGrid(catalog, node) ? [tag] : [];
  if (tags.length) {
    const zoom = board.zoom.value;
    const width = (tag.textContent.length * TAG.letter + TAG.padding) / zoom;
    const edge = { ...bounds, width, height: 0 };
    tag.className += ` ${fitBefore(stage, node.key, edge, TAG.height, zoom)}`;
  }
  return [
    ...band(board, "margin", outer, margin),
    ...band(board, "padding", bounds, padding),
    board.shape("selected", bounds, ...tags, ...handles),
  ];
}
