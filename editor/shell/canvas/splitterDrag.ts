/** Dragging a split pane's splitter. The widgets follow the pointer; the layout changes on release. */
import { updateNode } from "../../document/edit";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { ancestry } from "../../document/tree";
import type { Dimension, Point, Rect } from "../../stage/api";
import { trackPointer } from "../drag/trackPointer";
import type { SetAsideNeeds } from "../hideAndLock/setAside";
import type { SizeNeeds } from "../sizing/sizeCommands";
import { sidesOf, splitDimension, withSplitterMoved } from "../sizing/splitter";
import type { Artboard } from "./artboard";
import { drawMarks } from "./marks";

export interface Splitter {
  readonly pane: LayoutNode;
  readonly dimension: Dimension;
  readonly rect: Rect;
}

/** A theme may draw the splitter one pixel wide. */
const REACH = 3;

/** `hit` is the node under the point. */
export function splitterAt(
  needs: SizeNeeds & SetAsideNeeds,
  hit: NodeKey,
  point: Point,
): Splitter | null {
  const { session, link, setAside } = needs;
  const stage = link.stage.value;
  if (!stage || setAside.covers(hit)) return null;
  for (const { node: pane } of ancestry(session.layout, hit).reverse()) {
    const dimension = splitDimension(needs, pane);
    if (!dimension || pane.children!.some(({ key }) => setAside.covers(key, "locked"))) continue;
    const rect = stage.childControlBounds(pane.key, "splitter");
    const isNear = (at: number, start: number, size: number): boolean =>
      at >= start - REACH && at <= start + size + REACH;
    if (!rect?.width || !rect.height) continue;
    if (!isNear(point.x, rect.left, rect.width) || !isNear(point.y, rect.top, rect.height))
      continue;
    return { pane, rect, dimension };
  }
  return null;
}

export function dragSplitter(
  { session, link, edit }: SizeNeeds,
  board: Artboard,
  marks: HTMLElement,
  press: PointerEvent,
  { pane, dimension }: Splitter,
): void {
  const stage = link.stage.value!;
  const sides = sidesOf(stage, pane, dimension);
  if (!sides) return;
  const along = dimension === "width" ? "x" : "y";
  const start = board.pointOf(press)[along];
  let moved = pane;
  const withMoved = (layout: Layout): Layout => updateNode(layout, pane.key, () => moved);

  trackPointer(press, {
    click: () => session.select([pane.key]),
    move(event) {
      const by = board.pointOf(event)[along] - start;
      moved = withSplitterMoved(pane, dimension, sides, by);
      link.showTemporarily(withMoved(session.layout));
      const rect = stage.childControlBounds(pane.key, "splitter");
      drawMarks(board, marks, rect ? [{ kind: "area", ...rect }] : []);
      const sizes = (sidesOf(stage, pane, dimension) ?? []).map(({ actual }) => actual);
      marks.firstElementChild?.setAttribute("data-sides", sizes.join(" | "));
    },
    end() {
      marks.replaceChildren();
      link.refresh();
    },
    drop: () => edit("move splitter", withMoved),
  });
}
