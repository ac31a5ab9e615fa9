/** Finds the container that a pointer over the canvas means, and asks its arrangement for the place. */
import type { LayoutNode } from "../../document/layout";
import { ancestry, childIndex, nodeOf } from "../../document/tree";
import type { Point, Rect, Stage } from "../../stage/api";
import type { Dragged, DropZone } from "../drag/dragNodes";
import { scrollStep, scrollToward, snapsDuring } from "../drag/trackPointer";
import type { Mark } from "../placing/arrangement";
import { arrangementOf, isGrid, type PlacingNeeds } from "../placing/arrangements";
import { tracksOf } from "../placing/grid";
import { isContainer, openingIn, refusal, type Opening, type Refusal } from "../placing/opening";
import type { Session } from "../state/session";
import type { Artboard } from "./artboard";
import { cellMarks } from "./gridOverlay";
import { drawMarks } from "./marks";

interface DropNeeds extends PlacingNeeds {
  readonly session: Session;
}

/** This near its edge, a container is dropped beside rather than into. */
const RIM = 5;
/** A container lower than this, such as a select box, is treated as a plain widget. */
const LOW = 48;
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
): { node: LayoutNode; opening: Opening | Refusal } {
  const { catalog, session } = needs;
  const { layout } = session;
  const path = ancestry(layout, stage.nodeAt(point) ?? layout.root.key);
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

export function canvasDropZone(needs: DropNeeds, board: Artboard, layer: HTMLElement): DropZone {
  const { link, catalog } = needs;
  const over: DropZone["over"] = ({ nodes, rects, cargo }: Dragged, event) => {
    const stage = link.stage.value;
    if (!stage) return refusal("The canvas is not ready yet.");
    if (link.preview.value) return refusal("Leave the preview first.");
    const point = board.pointOf(event);
    const hit = cargo ? stage.nodeAt(point) : null;
    const onto = hit !== null && cargo?.onto(nodeOf(needs.session.layout, hit));
    const area = onto && stage.boundsOf(onto.onto.key);
    if (onto && area && !isOnRim(point, area)) {
      drawMarks(board, layer, [{ kind: "area", ...area }]);
      return onto;
    }
    const { node, opening } = containerAt(needs, stage, nodes, point);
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
      point,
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
    drawMarks(board, layer, [{ kind: "target", ...box.bounds }, ...cells, ...plan.marks]);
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
    leave: () => layer.replaceChildren(),
  };
}
