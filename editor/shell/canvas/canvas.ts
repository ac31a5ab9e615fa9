/** Puts the artboard, its overlay and the pointer tools together. */
import { nodeOf } from "../../document/tree";
import { showNodeMenu } from "../commands/contextMenu";
import { stepZoom } from "../commands/view";
import type { Editor } from "../editor";
import { focusNow } from "../widgets/picker";
import { Artboard } from "./artboard";
import { createCanvasBar } from "./canvasBar";
import { canvasDropZone } from "./canvasDrop";
import { hintShapes, selectionShapes } from "./decorations";
import { gridShapes } from "./gridOverlay";
import { createNotice } from "./notice";
import { pressToSelect } from "./selectTool";
import { editableText, editText } from "./textEdit";
import { buddyTool, tabOrderTool, type CanvasTool } from "./wiringTools";
import { column } from "../widgets/controls";
import { Store } from "../state/store";

function addCommands(editor: Editor, board: Artboard): void {
  const { session, link } = editor;
  editor.commands.add(
    {
      id: "focus.canvas",
      title: "Focus the canvas",
      icon: "frame",
      keys: ["Alt+C"],
      whileTyping: true,
      run: () => focusNow(board.widget),
    },
    {
      id: "canvas.zoomToFit",
      title: "Zoom to fit",
      icon: "scan",
      keys: ["1"],
      run: () => editor.zoom.set(board.fittingZoom),
    },
    {
      id: "canvas.editText",
      title: "Edit text",
      icon: "pencil",
      keys: ["F2"],
      enabled: () =>
        !link.preview.value && editableText(editor, session.selectedNode) !== undefined,
      run: () => editText(editor, board, session.selectedNode!),
    },
  );
}

export function createCanvas(editor: Editor): qx.ui.core.Widget {
  const { session, link, commands } = editor;
  const board = new Artboard(editor);
  const { overlay, scroller } = board;
  const [hints, hover, selection, marks] = [
    board.layer(true),
    board.layer(true),
    board.layer(),
    board.layer(),
  ];
  const tool = new Store<CanvasTool | null>(null);
  addCommands(editor, board);
  editor.dropZones.push(canvasDropZone(editor, board, marks));

  let isDue = false;
  const redraw = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      const { stage } = editor;
      hover.replaceChildren();
      if (!stage || link.preview.value) return;
      hints.replaceChildren(...hintShapes(editor, board, stage));
      selection.replaceChildren(
        ...(tool.value?.shapes(stage) ?? [
          ...gridShapes(editor, board, stage, marks),
          ...selectionShapes(editor, board, stage, marks),
        ]),
      );
    });
  };
  link.shown.watch(redraw);
  link.moved.watch(redraw);
  link.preview.watch((preview) => preview || editor.focusCanvas());
  session.state.watch(({ history }, before) => {
    const lead = history.selection.at(-1);
    const rect =
      lead !== undefined &&
      lead !== before.history.selection.at(-1) &&
      editor.stage?.boundsOf(lead);
    if (rect) board.bringIntoView(rect);
  });
  editor.tool.watch((name) => {
    tool.set(
      name === "select"
        ? null
        : { tabOrder: tabOrderTool, buddies: buddyTool }[name](editor, board),
    );
    redraw();
  });

  const keyAt = (event: MouseEvent): number =>
    editor.stage?.nodeAt(board.pointOf(event)) ?? session.layout.root.key;
  scroller.addEventListener("pointerdown", (event) => {
    const isOnScrollBar =
      event.target === scroller &&
      (event.offsetX >= scroller.clientWidth || event.offsetY >= scroller.clientHeight);
    if (event.button !== 0 || !editor.stage || link.preview.value || isOnScrollBar) return;
    if (!tool.value) return pressToSelect(editor, board, marks, event);
    tool.value.click(nodeOf(session.layout, keyAt(event)));
    redraw();
  });
  overlay.addEventListener("pointermove", (event) => {
    const rect = event.buttons ? null : editor.stage?.boundsOf(keyAt(event));
    if (rect || hover.firstChild)
      hover.replaceChildren(...(rect ? [board.shape("hovered", rect)] : []));
  });
  overlay.addEventListener("pointerleave", () => hover.replaceChildren());
  overlay.addEventListener("dblclick", () => {
    if (!tool.value) commands.run(session.selectedNode?.include ? "reuse.open" : "canvas.editText");
  });
  overlay.addEventListener("contextmenu", (event) => showNodeMenu(editor, keyAt(event), event));
  overlay.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey) stepZoom(editor, -event.deltaY);
      else if (
        !editor.stage?.scrollAt(board.pointOf(event), () => ({ x: event.deltaX, y: event.deltaY }))
      )
        return;
      event.preventDefault();
    },
    { passive: false },
  );

  // Above the canvas rather than beside it, so that the layout keeps its size.
  const area = new qx.ui.container.Composite(new qx.ui.layout.Canvas());
  area.add(board.widget, { edge: 0 });
  area.add(createNotice(editor, tool), { left: 0, top: 0, right: 0 });
  return column(0, createCanvasBar(editor), [area, 1]);
}
