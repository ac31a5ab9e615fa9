/** What the overlay shows while nothing is being dragged. None of it is ever saved. */
import type { Layout, LayoutNode } from "../../document/layout";
import { childIndex, indexOf, placeOf } from "../../document/tree";
import type { Edges, Rect, Stage } from "../../stage/api";
import { kindOf, titleOf } from "../catalog/catalog";
import { isGrid } from "../commands/tracks";
import type { Editor } from "../editor";
import { arrangementOf } from "../placing/arrangements";
import { element, emptyState } from "../widgets/dom";
import type { Artboard } from "./artboard";
import { resize, type Handle } from "./resize";
import { dragSelection } from "./selectTool";
import { resizeSpan } from "./gridOverlay";

const MAX_OUTLINES = 200;

const notables = new WeakMap<Layout, LayoutNode[]>();

/** Empty containers, design-only nodes and spacers: what one could not tell by looking. */
function notableIn(layout: Layout): LayoutNode[] {
  let nodes = notables.get(layout);
  if (!nodes) {
    const isNotable = (node: LayoutNode): boolean =>
      !!node.designOnly ||
      (!node.children && /Spacer$|Scroll$|Stack$|Desktop$/.test(node.class ?? "")) ||
      (!!node.layout && !node.children);
    nodes = [];
    for (const { node } of indexOf(layout).values()) if (isNotable(node)) nodes.push(node);
    notables.set(layout, nodes);
  }
  return nodes;
}

export function hintShapes(
  { session, link }: Editor,
  board: Artboard,
  stage: Stage,
): HTMLElement[] {
  const { layout } = session;
  const hints = notableIn(layout)
    .slice(0, MAX_OUTLINES)
    .flatMap((node) => {
      const box = stage.boxOf(node.key);
      if (!box) return [];
      if (node === layout.root && box.content.width > 240 && box.content.height > 100) {
        const text = "Drag a widget here from the palette,\nor press / to search for one.";
        return board.shape("first-steps", box.content, emptyState("mouse-pointer-click", text));
      }
      if (node.designOnly) return board.shape("design-only", box.bounds);
      return board.shape("empty", box.content, box.content.width > 50 ? kindOf(node) : "");
    });
  const faults = [...link.faults.keys()].slice(0, MAX_OUTLINES).flatMap((key) => {
    const rect = stage.isPlaceholder(key) ? null : stage.boundsOf(key);
    return rect ? board.shape("faulty", rect) : [];
  });
  return [...hints, ...faults];
}

function band(
  board: Artboard,
  className: string,
  rect: Rect,
  edges: Edges,
  zoom: number,
): HTMLElement[] {
  const widths = [edges.top, edges.right, edges.bottom, edges.left];
  if (!widths.some((width) => width > 0)) return [];
  const shape = board.shape(className, rect);
  shape.style.borderWidth = widths.map((width) => `${Math.max(0, width) * zoom}px`).join(" ");
  return [shape];
}

function handlesOf(editor: Editor, node: LayoutNode): Handle[] {
  const place = placeOf(editor.session.layout, node.key);
  if (!place.parent || childIndex(place) === null) return place.parent ? [] : ["se"];
  if (arrangementOf(editor, place.parent).isFree)
    return ["n", "e", "s", "w", "nw", "ne", "sw", "se"];
  if (isGrid(editor, place.parent)) return ["n", "e", "s", "w", "se"];
  // Pages, menu items and the like are sized by their parents.
  return editor.catalog.hint(editor.catalog.classOf(node), "parents") ? [] : ["e", "s", "se"];
}

export function selectionShapes(
  editor: Editor,
  board: Artboard,
  stage: Stage,
  marks: HTMLElement,
): HTMLElement[] {
  const { session, zoom } = editor;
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
  const { parent } = placeOf(session.layout, node.key);

  const handles = handlesOf(editor, node).map((handle) => {
    const spans = handle.length === 1 && isGrid(editor, parent);
    const grip = element(`handle ${handle}${spans ? " span" : ""}`);
    grip.title = spans ? "Drag to span more cells" : "";
    grip.addEventListener("pointerdown", (event) => {
      event.stopPropagation();
      (spans ? resizeSpan : resize)(editor, board, marks, event, handle);
    });
    return grip;
  });
  const size = element("size", `${Math.round(bounds.width)} × ${Math.round(bounds.height)}`);
  const tag = element("tag", titleOf(node), size);
  tag.addEventListener("pointerdown", (event) => {
    event.stopPropagation();
    dragSelection(editor, board, event);
  });
  const outer = {
    left: bounds.left - margin.left,
    top: bounds.top - margin.top,
    width: bounds.width + margin.left + margin.right,
    height: bounds.height + margin.top + margin.bottom,
  };
  // A tag would cover the neighbours of a small widget, which is easy to grab anyway.
  const tags = node.children && !isGrid(editor, node) ? [tag] : [];
  return [
    ...band(board, "margin", outer, margin, zoom.value),
    ...band(board, "padding", bounds, padding, zoom.value),
    board.shape("selected", bounds, ...tags, ...handles),
  ];
}
