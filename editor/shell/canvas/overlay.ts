/** Keeps what is drawn over the layout in step with the stage, the selection and the tool. */
import type { Layout, LayoutNode } from "../../document/layout";
import type { Store } from "../state/store";
import type { Artboard } from "./artboard";
import { hintShapes, outlinedNodes, selectionShapes, type DecorationNeeds } from "./decorations";
import { gridShapes, type GridOverlayNeeds } from "./gridOverlay";
import type { CanvasTool } from "./wiringTools";

export interface Overlay {
  /** The layer for the outline of the widget under the pointer. Each redraw empties it. */
  readonly hover: HTMLElement;
  /** The layer for what a drag draws. */
  readonly marks: HTMLElement;
  /** Draws once, after the running task. */
  redraw(): void;
}

export function createOverlay(
  needs: DecorationNeeds & GridOverlayNeeds,
  board: Artboard,
  tool: Store<CanvasTool | null>,
): Overlay {
  const { session, link } = needs;
  const hints = board.layer(true);
  const hover = board.layer(true);
  const selection = board.layer();
  const marks = board.layer();
  // Finding them visits every node, which a scroll or a new selection need not repeat.
  let outlined: { layout: Layout; nodes: LayoutNode[] } | undefined;

  const draw = (): void => {
    const stage = link.stage.value;
    hover.replaceChildren();
    if (!stage || link.preview.value) return;
    const { layout } = session;
    if (outlined?.layout !== layout) outlined = { layout, nodes: outlinedNodes(layout) };
    hints.replaceChildren(...hintShapes(needs, board, stage, outlined.nodes));
    selection.replaceChildren(
      ...(tool.value?.shapes(stage) ?? [
        ...gridShapes(needs, board, stage, marks),
        ...selectionShapes(needs, board, stage, marks),
      ]),
    );
  };
  let isDue = false;
  const redraw = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      draw();
    });
  };
  for (const store of [link.shown, link.moved, tool]) store.watch(redraw);
  return { hover, marks, redraw };
}
