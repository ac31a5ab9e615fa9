import type { Mark } from "../placing/arrangement";
import type { Artboard } from "./artboard";

export function drawMarks(board: Artboard, layer: HTMLElement, marks: readonly Mark[]): void {
  layer.replaceChildren(...marks.map((mark) => board.shape(`mark ${mark.kind}`, mark)));
}
