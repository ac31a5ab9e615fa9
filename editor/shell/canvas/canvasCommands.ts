import type { Command } from "../commands/commands";
import { focusNow } from "../widgets/picker";
import type { Artboard } from "./artboard";
import { editableText, editText, type TextEditNeeds } from "./textEdit";

export function canvasCommands(needs: TextEditNeeds, board: Artboard): Command[] {
  const { session, link, catalog } = needs;
  return [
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
      run: () => board.zoom.set(board.fittingZoom),
    },
    {
      id: "canvas.editText",
      title: "Edit text",
      icon: "pencil",
      keys: ["F2"],
      enabled: () =>
        !link.preview.value && editableText(catalog, session.selectedNode) !== undefined,
      run: () => editText(needs, board, session.selectedNode!),
    },
  ];
}
