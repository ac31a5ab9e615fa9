/** Finds the container that a pointer over the canvas means, and asks its arrangement for the place. */
import type { LayoutNode, NodeKey } from "../../document/layout";
import { ancestry, childIndex, indexOf, nodeOf } from "../../document/tree";
import type { Point, Rect, Stage } from "../../stage/api";
import { hasRole } from "../catalog/roles";
import { gridInFocus } from "../commands/gridTracks";
import type { Dragged, DropZone } from "../drag/dragNodes";
import { scrollStep, scrollToward, snapsDuring } from "../drag/trackPointer";
import type { SetAside } from "../hideAndLock/setAside";
import type { Mark } from "../placing/arrangement";
import { arrangementOf, isGrid, type PlacingNeeds } from "../placing/arrangements";
import { tracksOf } from "../placing/grid";
import { isContainer, openingIn, refusal, type Opening, type Refusal } from "../placing/opening";
import { contains } from "../placing/rects";
import type { Session } from "../state/session";
import type { Artboard } from "./artboard";
import { cellMarks } from "./gridOverlay";
import { drawMarks } from "./marks";
import { nextRowOf, type NextRow } from "./nextRow";

interface DropNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly setAside: SetAside;
}

/** This near its edge, a container is dropped beside rather than into. */
const RIM = 5;
/** A container lower than this, such as a select box, is treated as a plain widget. */
const LOW = 48;
/** So far below a Grid's last row, its arrangement takes the pointer to be in the next one. */
const PAST_THE_LINE = 16;
const NEW_WIDGET: Rect = { left: 0, top: 0, width: 80, height: 26 };

function isOnRim({ x, y }: Point, { left, top, width, height }: Rect): boolean {
  const [across, down] = [Math.min(RIM, width / 4), Math.min(RIM, height / 4)];
  return (
    x < left + across || x > left + width - across || y < top + down || y > top + height - down
  );
}

function containerAt(
  needs: DropNeeds,
  stage: Stage,
  nodes: readonly LayoutNode[],
  point: Point,
  hit: NodeKey,
): { node: LayoutNode; opening: Opening | Refusal } {
  const { catalog, session } = needs;
  const { layout } = session;
  const path = ancestry(layout, hit);
  const dragged = path.findIndex(({ node }) => nodes.some(({ key }) => key === node.key));
  if (dragged >= 0) {
    const { node, parent } = path[dragged]!;
    // A short move in a free layout never leaves the widget's own old place.
    if (!parent || !arrangementOf(needs, parent).isFree) {
      return { node, opening: refusal("A widget cannot move into itself.") };
    }
    path.length = dragged;
  }

  const tries = path
    .reverse()
    .map((place) => ({ place, opening: openingIn(catalog, layout, place.node, nodes) }));
  const needsCertainParent = !!catalog.hint(catalog.classOf(nodes[0]!), "parents");
  for (const [index, { place, opening }] of tries.entries()) {
    const { node } = place;
    const rect = stage.boundsOf(node.key) ?? NEW_WIDGET;
    const outer = tries[index + 1]?.opening;
    const fitsBeside = childIndex(place) !== null && outer?.kind === "children";
    const prefersBeside =
      fitsBeside && isOnRim(point, rect) && !arrangementOf(needs, place.parent!).isFree;
    if (opening.kind === "refused") {
      const isAimedAt =
        !needsCertainParent && isContainer(catalog, node) && rect.height >= LOW && !prefersBeside;
      if (isAimedAt) return { node, opening };
    } else {
      const isIndirect =
        opening.kind === "property"
          ? !!opening.wrapper
          : opening.kind === "children" && opening.parent !== node;
      if (!prefersBeside && !(isIndirect && fitsBeside)) return { node, opening };
    }
  }
  return { node: tries[0]!.place.node, opening: tries.at(-1)!.opening };
}

/**
 * The next row of the Grid that the pointer is in, or has just left by that row. Failing that, the
 * one of the Grid that is being worked on, as long as it takes no room from another widget.
 */
function offeredRow(
  needs: DropNeeds,
  stage: Stage,
  nodes: readonly LayoutNode[],
  point: Point,
  hit: NodeKey,
  lastOffered?: NodeKey,
): NextRow | null {
  const { catalog, session, setAside } = needs;
  const { layout } = session;
  // What is no part of a form may be meant for the end of the screen, so the margin there stays free.
  const isForForm = nodes.some((it) => hasRole(catalog, it, "label", "field", "toggle"));
  const screen = !isForForm && stage.boxOf(layout.root.key);
  const hasNoLimit = !screen || isGrid(catalog, layout.root);
  const limit = hasNoLimit ? Infinity : screen.content.top + screen.content.height;
  const rowOf = (node: LayoutNode | null): NextRow | null => {
    if (!isGrid(catalog, node) || setAside.covers(node.key)) return null;
    const opening = openingIn(catalog, layout, node, nodes);
    const isOpen = opening.kind === "children" && opening.parent === node;
    return isOpen ? nextRowOf(stage, node, limit) : null;
  };
  const last = rowOf(indexOf(layout).get(lastOffered ?? NaN)?.node ?? null);
  if (last && contains(last.band, point)) return last;
  const around = ancestry(layout, hit).findLast(({ node }) => isGrid(catalog, node));
  const focused = rowOf(gridInFocus(needs));
  const free = focused?.coversNeighbour ? null : focused;
  return (free && contains(free.band, point)) || !around ? free : rowOf(around.node);
}

/** The mark of a drop on the next row, as high as the band. The line above a row becomes its area. */
function inBand(mark: Mark, { top, height }: Rect): Mark {
  return { ...mark, kind: mark.width ? "area" : mark.kind, top, height };
}

export function canvasDropZone(needs: DropNeeds, board: Artboard, layer: HTMLElement): DropZone {
  const { link, catalog } = needs;
  let offered: NextRow | null = null;
  const over: DropZone["over"] = ({ nodes, rects, cargo }: Dragged, event) => {
    const stage = link.stage.value;
    if (!stage) return refusal("The canvas is not ready yet.");
    if (link.preview.value) return refusal("Leave the preview first.");
    const point = board.pointOf(event);
    const { layout } = needs.session;
    const found = stage.nodeAt(point);
    const hit = found ?? layout.root.key;
    offered = offeredRow(needs, stage, nodes, point, hit, offered?.grid.key);
    const row = offered && contains(offered.band, point) ? offered : null;
    const onto = found !== null && !row && cargo?.onto(nodeOf(layout, found));
    const area = onto && stage.boundsOf(onto.onto.key);
    if (onto && area && !isOnRim(point, area)) {
      drawMarks(board, layer, [{ kind: "area", ...area }]);
      return onto;
    }
    const { node, opening } = row
      ? { node: row.grid, opening: { kind: "children", parent: row.grid } as const }
      : containerAt(needs, stage, nodes, point, hit);
    const bounds = stage.boundsOf(node.key) ?? NEW_WIDGET;
    const box = opening.kind === "children" && stage.boxOf(opening.parent.key);
    if (opening.kind !== "children" || !box) {
      drawMarks(board, layer, [
        { kind: opening.kind === "refused" ? "refused" : "area", ...bounds },
      ]);
      return opening.kind === "refused" ? opening : { opening };
    }

    const { parent } = opening;
    const plan = arrangementOf(needs, parent).planDrop({
      stage,
      parent,
      content: box.content,
      point: row ? { x: point.x, y: row.end + PAST_THE_LINE } : point,
      nodes,
      rects: nodes.map((_, index) => {
        const rect = rects?.[index] ?? { ...NEW_WIDGET, top: index * NEW_WIDGET.height };
        return { ...rect, left: rect.left + point.x, top: rect.top + point.y };
      }),
      snaps: snapsDuring(event),
    });
    const cells: Mark[] = isGrid(catalog, parent)
      ? cellMarks(board, tracksOf(stage, parent, box.content))
      : [];
    const band: Mark[] = offered ? [{ kind: "next-row", ...offered.band }] : [];
    const marks = row ? plan.marks.map((it) => inBand(it, row.band)) : plan.marks;
    drawMarks(board, layer, [{ kind: "target", ...box.bounds }, ...cells, ...band, ...marks]);
    return { opening, index: plan.index, position: plan.position };
  };

  return {
    element: board.scroller,
    over,
    scroll(event) {
      const point = board.pointOf(event);
      const scrolled = link.stage.value?.scrollAt(point, ({ left, top, width, height }) => ({
        x: scrollStep(point.x, left, left + width),
        y: scrollStep(point.y, top, top + height),
      }));
      return scrolled || scrollToward(board.scroller, event);
    },
    leave() {
      offered = null;
      layer.replaceChildren();
    },
  };
}
