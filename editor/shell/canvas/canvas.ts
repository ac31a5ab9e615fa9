/** The pane in the middle of the window: the artboard, with its bar and its notice. */
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { column } from "../widgets/controls";
import type { Artboard } from "./artboard";

interface CanvasNeeds {
  readonly session: Session;
  readonly link: StageLink;
  readonly focusCanvas: () => void;
}

/** It scrolls to each newly selected widget, and takes the focus when the preview ends. */
export function createCanvas(
  { session, link, focusCanvas }: CanvasNeeds,
  board: Artboard,
  bar: qx.ui.core.Widget,
  notice: qx.ui.core.Widget,
): qx.ui.core.Widget {
  link.preview.watch((preview) => preview || focusCanvas());
  session.state.watch(({ history }, before) => {
    const newest = history.selection.at(-1);
    if (newest === undefined || newest === before.history.selection.at(-1)) return;
    const rect = link.stage.value?.boundsOf(newest);
    if (rect) board.bringIntoView(rect);
  });

  // The notice lies over the artboard, so that the layout keeps its size when a notice appears.
  const area = new qx.ui.container.Composite(new qx.ui.layout.Canvas());
  area.add(board.widget, { edge: 0 });
  area.add(notice, { left: 0, top: 0, right: 0 });
  return column(0, bar, [area, 1]);
}
