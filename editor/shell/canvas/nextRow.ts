/** The band below a Grid's last row. A drop on it opens a row, even where it lies outside the Grid. */
import { cellOf, trackCount } from "../../document/grid";
import type { LayoutNode } from "../../document/layout";
import type { Rect, Stage } from "../../stage/api";
import { tracksOf } from "../placing/grid";

const HEIGHT = 32;
const LEAST_HEIGHT = 24;
/** How much of a widget it may cover, so that the middle of that can still be aimed at. */
const COVERS = 0.4;

export interface NextRow {
  readonly grid: LayoutNode;
  readonly band: Rect;
  /** Where the last row ends. */
  readonly end: number;
  readonly coversNeighbour: boolean;
}

/**
 * The band ends at `limit` at the latest. Null if that leaves too little of it, or if the Grid's last
 * row is still empty, and so is the next row itself.
 */
export function nextRowOf(stage: Stage, grid: LayoutNode, limit: number): NextRow | null {
  const content = stage.boxOf(grid.key)?.content;
  const count = trackCount(grid, "rows");
  const isLastUsed = grid.children?.map(cellOf).some((it) => it.row + it.rowSpan === count);
  if (!content || !isLastUsed) return null;
  const last = tracksOf(stage, grid, content).rows.at(-1)!;
  const end = last.start + last.size;
  const below = stage
    .neighboursIn(grid.key, { ...content, top: end, height: HEIGHT })
    .filter(({ top }) => top >= end - 1);
  const bottom = Math.min(end + HEIGHT, limit, ...below.map((it) => it.top + it.height * COVERS));
  const top = Math.max(Math.min(end, bottom - LEAST_HEIGHT), end - last.size * COVERS);
  if (bottom === limit && bottom - top < LEAST_HEIGHT) return null;
  const band = { ...content, top, height: bottom - top };
  return { grid, band, end, coversNeighbour: below.length > 0 };
}
