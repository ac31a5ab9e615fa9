/** Builds the window: the commands, the panes, and the parts that plug into them. */
import { Artboard } from "./canvas/artboard";
import { createCanvas } from "./canvas/canvas";
import { createCanvasBar } from "./canvas/canvasBar";
import { canvasCommands } from "./canvas/canvasCommands";
import { canvasDropZone } from "./canvas/canvasDrop";
import { listenToPointer } from "./canvas/canvasPointer";
import { createNotice } from "./canvas/notice";
import { createOverlay } from "./canvas/overlay";
import { watchCanvasTool } from "./canvas/wiringTools";
import { watchPaletteEntries } from "./catalog/entries";
import { installCodeViews } from "./code/install";
import { clipboardCommands } from "./commands/clipboard";
import { editingCommands } from "./commands/editing";
import { warnOfLostIds } from "./commands/lostIds";
import { navigationCommands } from "./commands/navigation";
import { positioningCommands } from "./commands/positioning";
import { createTrail, reuseCommands } from "./commands/reuse";
import { structureCommands } from "./commands/structure";
import { trackCommands } from "./commands/tracks";
import { viewCommands } from "./commands/view";
import type { Editor } from "./editor";
import { installImport } from "./import/install";
import { createBreadcrumb } from "./panels/breadcrumb";
import { Drawer } from "./panels/drawer";
import { createPalette } from "./panels/palette";
import { createToolbar } from "./panels/toolbar";
import { createTree } from "./panels/tree";
import { installProblems } from "./problems/install";
import { createPropertyGrid } from "./properties/propertyGrid";
import { installStorage, storageCommands } from "./storage/install";
import { installTranslations } from "./translations/install";
import { column, row } from "./widgets/controls";

type Pane = readonly [widget: qx.ui.core.Widget, flex: number];

function split(orientation: "horizontal" | "vertical", ...panes: [Pane, Pane]): qx.ui.core.Widget {
  const pane = new qx.ui.splitpane.Pane(orientation).set({ minWidth: 0, minHeight: 0, offset: 3 });
  for (const [widget, flex] of panes) pane.add(widget, flex);
  return pane;
}

function assembleCanvas(editor: Editor): qx.ui.core.Widget {
  const board = new Artboard(editor);
  const tool = watchCanvasTool(editor, editor.tool, board);
  const overlay = createOverlay(editor, board, tool);
  listenToPointer(editor, board, overlay, tool);
  editor.commands.add(...canvasCommands(editor, board));
  editor.dropZones.push(canvasDropZone(editor, board, overlay.marks));
  return createCanvas(editor, board, createCanvasBar(editor), createNotice(editor, tool));
}

export function createWorkbench(editor: Editor): qx.ui.core.Widget {
  const { commands, link } = editor;
  const trail = createTrail(editor);
  const palette = watchPaletteEntries(editor);
  // Where commands share a key, the earlier one wins.
  commands.add(
    ...storageCommands(editor),
    ...editingCommands(editor),
    ...clipboardCommands(editor),
    ...structureCommands(editor, palette),
    ...reuseCommands(editor, trail),
    ...trackCommands(editor),
    ...positioningCommands(editor),
    ...viewCommands(editor),
    ...navigationCommands(editor),
  );
  warnOfLostIds(editor);

  const drawer = new Drawer(commands);
  const canvas = assembleCanvas(editor).set({ minHeight: 120 });
  const footer = row(8, [createBreadcrumb(editor.session), 1], drawer.tabs);
  footer.set({ height: 32, padding: [0, 8], decorator: "line-top", minWidth: 0 });
  const center = column(0, [split("vertical", [canvas, 1], [drawer.body, 0]), 1], footer);
  const left = split("vertical", [createPalette(editor, palette), 1], [createTree(editor), 1]);
  const right = createPropertyGrid(editor).set({ width: 308, minWidth: 220 });
  const panes = split(
    "horizontal",
    [left.set({ width: 256, minWidth: 160 }), 0],
    [split("horizontal", [center.set({ minWidth: 200 }), 1], [right, 0]), 1],
  );

  installProblems(editor, drawer);
  installCodeViews(editor, drawer);
  installTranslations(editor, drawer);
  installImport(editor);
  const toolbar = createToolbar(editor, trail, installStorage(editor));

  for (const store of [link.shown, editor.tool, editor.project])
    store.watch(() => commands.refresh());
  commands.refresh();
  return column(0, toolbar, [panes, 1]);
}
