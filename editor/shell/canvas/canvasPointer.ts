/** What the pointer and the wheel do on the canvas. */
import { nodeOf } from "../../document/tree";
import { showNodeMenu, type NodeMenuNeeds } from "../commands/contextMenu";
import { stepZoom } from "../commands/view";
import type { SizeNeeds } from "../sizing/sizeCommands";
import type { Store } from "../state/store";
import type { Artboard } from "./artboard";
import type { Overlay } from "./overlay";
import { pressToSelect, type SelectNeeds } from "./selectTool";
import { dragSplitter, splitterAt } from "./splitterDrag";
import type { CanvasTool } from "./wiringTools";
import "./canvasPointer.css";

export function listenToPointer(
  needs: SelectNeeds & SizeNeeds & NodeMenuNeeds,
  board: Artboard,
  { hover, marks, redraw }: Overlay,
  tool: Store<CanvasTool | null>,
): void {
  const { session, link, commands } = needs;
  const { overlay, scroller } = board;
  const keyAt = (event: MouseEvent): number =>
    link.stage.value?.nodeAt(board.pointOf(event)) ?? session.layout.root.key;
  scroller.addEventListener("pointerdown", (event) => {
    const isOnScrollBar =
      event.target === scroller &&
      (event.offsetX >= scroller.clientWidth || event.offsetY >= scroller.clientHeight);
    if (event.button !== 0 || !link.stage.value || link.preview.value || isOnScrollBar) return;
    session.commitPendingEdit();
    const splitter = !tool.value && splitterAt(needs, keyAt(event), board.pointOf(event));
    if (splitter) return dragSplitter(needs, board, marks, event, splitter);
    if (!tool.value) return pressToSelect(needs, board, marks, event);
    tool.value.press(nodeOf(session.layout, keyAt(event)), event, { marks, redraw });
    redraw();
  });
  overlay.addEventListener("pointermove", (event) => {
    if (event.buttons) return hover.replaceChildren();
    const key = keyAt(event);
    const splitter = tool.value ? null : splitterAt(needs, key, board.pointOf(event));
    const splits = splitter?.dimension ?? "";
    if (overlay.dataset.splits !== splits) overlay.dataset.splits = splits;
    const rect =
      splitter?.rect ?? (needs.setAside.covers(key) ? null : link.stage.value?.boundsOf(key));
    if (rect || hover.firstChild)
      hover.replaceChildren(...(rect ? [board.shape("hovered", rect)] : []));
  });
  overlay.addEventListener("pointerleave", () => hover.replaceChildren());
  overlay.addEventListener("dblclick", () => {
    if (!tool.value) commands.runFirst("reuse.open", "canvas.editText");
  });
  overlay.addEventListener("contextmenu", (event) => showNodeMenu(needs, keyAt(event), event));
  overlay.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey) stepZoom(board.zoom, -event.deltaY);
      else if (
        !link.stage.value?.scrollAt(board.pointOf(event), () => ({
          x: event.deltaX,
          y: event.deltaY,
        }))
      )
        return;
      event.preventDefault();
    },
    { passive: false },
  );
}
