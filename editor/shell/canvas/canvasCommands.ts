import type { Command } from "../commands/commands";
import { focusNow } from "../widgets/picker";
import type { Artboard } from "./artboard";

export function canvasCommands(board: Artboard): Command[] {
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
  ];
}
