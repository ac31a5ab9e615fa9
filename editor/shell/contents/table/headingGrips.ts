/** The headings of the selected table: one is dragged to move its column, and its edge to size it. */
import type { NodeKey } from "../../../document/layout";
import type { Rect, Span, TableCells } from "../../../stage/api";
import type { Artboard } from "../../canvas/artboard";
import { drawMarks } from "../../canvas/marks";
import { trackPointer } from "../../drag/trackPointer";
import { element } from "../../widgets/dom";
import { MIN_WIDTH, moveColumn, resizeColumn } from "./sheetEdits";
import { editTable, type TableNeeds } from "./tables";

export interface Grips {
  readonly needs: TableNeeds;
  readonly board: Artboard;
  /** The layer for what a drag draws. */
  readonly marks: HTMLElement;
  readonly key: NodeKey;
  readonly cells: TableCells;
  showMenu(column: number, event: MouseEvent): void;
}

function strip({ header, body }: TableCells, { start, size }: Span): Rect {
  const top = header?.top ?? body.top;
  return { left: start, width: size, top, height: body.top + body.height - top };
}

function dragEdge(grips: Grips, column: number, press: PointerEvent): void {
  const { needs, board, marks, key, cells } = grips;
  const { start, size } = cells.columns[column]!;
  const from = board.pointOf(press).x;
  const widthAt = (event: PointerEvent): number =>
    Math.max(MIN_WIDTH, Math.round(size + board.pointOf(event).x - from));
  trackPointer(press, {
    move(event) {
      drawMarks(board, marks, [{ kind: "area", ...strip(cells, { start, size: widthAt(event) }) }]);
      marks.firstElementChild!.setAttribute("data-size", String(widthAt(event)));
    },
    end: () => marks.replaceChildren(),
    drop: (event) =>
      editTable(needs, key, "resize column", (it) => resizeColumn(it, column, widthAt(event))),
  });
}

/** The column takes the place of the one under the pointer. */
function dragHeading(grips: Grips, column: number, press: PointerEvent): void {
  const { needs, board, marks, key, cells } = grips;
  const { columns } = cells;
  const targetAt = (event: PointerEvent): number => {
    const { x } = board.pointOf(event);
    const under = columns.findIndex((it) => it && x < it.start + it.size);
    return under < 0 ? columns.findLastIndex(Boolean) : under;
  };
  trackPointer(press, {
    move(event) {
      const to = targetAt(event);
      const { start, size } = columns[to]!;
      const line = strip(cells, { start: to > column ? start + size : start, size: 0 });
      drawMarks(board, marks, [
        { kind: "area", ...strip(cells, columns[column]!) },
        ...(to === column ? [] : [{ kind: "line" as const, ...line }]),
      ]);
    },
    end: () => marks.replaceChildren(),
    drop: (event) =>
      editTable(needs, key, "move column", (it) => moveColumn(it, column, targetAt(event))),
  });
}

/** Null for a table that shows no headings. */
export function headingGrips(grips: Grips): HTMLElement | null {
  const { board, cells } = grips;
  const { header } = cells;
  if (!header) return null;
  const headings = cells.columns.flatMap((span, column) => {
    if (!span) return [];
    const edge = element("column-edge");
    const rect = {
      left: span.start - header.left,
      top: 0,
      width: span.size,
      height: header.height,
    };
    const heading = board.shape("column-heading", rect, edge);
    heading.title = "Drag to move the column. Double-click to rename it.";
    edge.title = "Drag to set the width";
    // An edge reaches into the next heading, and must lie over it.
    heading.style.zIndex = String(cells.columns.length - column);
    heading.addEventListener("pointerdown", (event) => {
      event.stopPropagation();
      grips.needs.session.commitPendingEdit();
      if (event.button === 0)
        (event.target === edge ? dragEdge : dragHeading)(grips, column, event);
    });
    heading.addEventListener("contextmenu", (event) => {
      event.preventDefault();
      event.stopPropagation();
      grips.showMenu(column, event);
    });
    return heading;
  });
  return board.shape("column-headings", header, ...headings);
}
