/** Grid: children stand in cells. A track is a row or a column. */
import { withChildren } from "../../document/edit";
import * as grid from "../../document/grid";
import type { Axis, Cell } from "../../document/grid";
import type { LayoutNode, NodeKey } from "../../document/layout";
import type { GridTracks, Rect, Span, Stage } from "../../stage/api";
import {
  inReadingOrder,
  mapChildren,
  type DropPlan,
  type DragOver,
  type Arrangement,
  type Mark,
} from "./arrangement";

/** How near a line between tracks the pointer must be to insert a new one. */
const LINE_REACH = 4;
/** The size at which a track that does not exist yet is drawn. */
const SPARE = { rows: 24, columns: 64 };

/** A Grid that has no rows or no columns yet shows one, across all of its content. */
export function tracksOf(stage: Stage, node: LayoutNode, content: Rect): GridTracks {
  const real = stage.gridOf(node.key);
  const spans = (axis: Axis, start: number, size: number): readonly Span[] =>
    real?.[axis].length && grid.trackCount(node, axis) ? real[axis] : [{ start, size }];
  return {
    rows: spans("rows", content.top, content.height),
    columns: spans("columns", content.left, content.width),
  };
}

/** The track at a coordinate. One past the last means beyond them all. */
export function trackAt(spans: readonly Span[], at: number): number {
  const index = spans.findIndex(
    ({ start, size }, i) => at < (start + size + (spans[i + 1]?.start ?? start + size)) / 2,
  );
  return index < 0 ? spans.length : index;
}

/** The coordinate of the line before a track. */
export function lineBefore(spans: readonly Span[], index: number): number {
  const [before, after] = [spans[index - 1], spans[index]];
  const end = before && before.start + before.size;
  return ((end ?? after!.start) + (after?.start ?? end!)) / 2;
}

export function rectOfCell(tracks: GridTracks, cell: Cell): Rect {
  const extent = (axis: Axis): [start: number, size: number] => {
    const spans = tracks[axis];
    const spare = (index: number): Span =>
      spans[index] ?? {
        start: lineBefore(spans, spans.length) + (index - spans.length) * SPARE[axis],
        size: SPARE[axis],
      };
    const first = spare(cell[grid.START[axis]]);
    const last = spare(cell[grid.START[axis]] + cell[grid.SPAN[axis]] - 1);
    return [first.start, last.start + last.size - first.start];
  };
  const [[left, width], [top, height]] = [extent("columns"), extent("rows")];
  return { left, top, width, height };
}

/** Screen readers and the Tab key follow the order of the children. */
export function inCellOrder(parent: LayoutNode): LayoutNode {
  const sorted = (parent.children ?? []).toSorted((a, b) => {
    const [first, second] = [grid.cellOf(a), grid.cellOf(b)];
    return first.row - second.row || first.column - second.column;
  });
  return grid.tidyTracks(withChildren(parent, sorted));
}

/** Puts the nodes in the free cells from `from` on. Each keeps its span if that fits. */
export function fill(
  parent: LayoutNode,
  keys: readonly NodeKey[],
  from: Pick<Cell, "row" | "column">,
): LayoutNode {
  let result = parent;
  keys.forEach((key, done) => {
    const waiting = keys.slice(done);
    const free = grid.nextFreeCell(result, from, waiting);
    result = mapChildren(result, (child) => {
      if (child.key !== key) return child;
      const spanning = { ...grid.cellOf(child), row: free.row, column: free.column };
      return grid.withCell(child, grid.isFree(result, spanning, waiting) ? spanning : free);
    });
  });
  return inCellOrder(result);
}

/** Inserts a track. The arriving nodes are left out meanwhile, so that their spans do not grow. */
function withNewTrack(
  parent: LayoutNode,
  keys: readonly NodeKey[],
  axis: Axis,
  index: number,
): LayoutNode {
  const children = parent.children ?? [];
  const staying = withChildren(
    parent,
    children.filter(({ key }) => !keys.includes(key)),
  );
  const opened = grid.insertTrack(staying, axis, Math.min(index, grid.trackCount(staying, axis)));
  return withChildren(opened, [
    ...(opened.children ?? []),
    ...children.filter(({ key }) => keys.includes(key)),
  ]);
}

function planDrop({ stage, parent, content, point, nodes }: DragOver): DropPlan {
  const tracks = tracksOf(stage, parent, content);
  const keys = nodes.map(({ key }) => key);
  const index = parent.children?.length ?? 0;
  // The first child opens no new track, which would leave an empty one before it.
  const under = (spans: readonly Span[], at: number): number =>
    Math.min(trackAt(spans, at), parent.children?.length ? spans.length : spans.length - 1);
  const cell = {
    row: under(tracks.rows, point.y),
    column: under(tracks.columns, point.x),
    rowSpan: 1,
    colSpan: 1,
  };
  const rect = rectOfCell(tracks, cell);
  const lines = (["rows", "columns"] as const).flatMap((axis) => {
    const [at, start] = [axis === "rows" ? point.y : point.x, cell[grid.START[axis]]];
    return [start, start + 1]
      .filter((line) => line <= tracks[axis].length)
      .map((line) => ({ axis, line, distance: Math.abs(lineBefore(tracks[axis], line) - at) }));
  });
  const nearest = lines.sort((a, b) => a.distance - b.distance)[0];
  const isOnLine =
    nearest &&
    nearest.distance <= LINE_REACH &&
    parent.children?.some(({ key }) => !keys.includes(key));
  if (!nearest || (!isOnLine && grid.isFree(parent, cell, keys))) {
    return { index, marks: [{ kind: "area", ...rect }], position: (it) => fill(it, keys, cell) };
  }

  const { axis, line } = nearest;
  const at = lineBefore(tracks[axis], line);
  const mark: Mark =
    axis === "rows"
      ? { kind: "line", ...content, top: at, height: 0 }
      : { kind: "line", ...content, left: at, width: 0 };
  const from = { ...cell, [grid.START[axis]]: line };
  return {
    index,
    marks: [mark],
    position: (it) => fill(withNewTrack(it, keys, axis, line), keys, from),
  };
}

/** Children whose left edges are about equal share a column. */
function convert(parent: LayoutNode, rects: ReadonlyMap<NodeKey, Rect>): LayoutNode {
  const lines = inReadingOrder(parent, rects);
  const widest = lines.reduce((a, b) => (b.length > a.length ? b : a), []);
  const lefts = widest.map(({ key }) => rects.get(key)?.left ?? 0);
  const children = lines.flatMap((line, row) => {
    let column = -1;
    return line.map((child, position) => {
      const left = rects.get(child.key)?.left ?? 0;
      const nearest = lefts.findLastIndex((it) => it <= left + 12);
      column = Math.max(column + 1, Math.min(nearest, lefts.length - line.length + position));
      return grid.withCell(child, { row, column, rowSpan: 1, colSpan: 1 });
    });
  });
  return withChildren(parent, children);
}

export const gridArrangement: Arrangement = {
  keeps: ["row", "column", "rowSpan", "colSpan"],
  planDrop,
  convert,
  position(parent, keys) {
    const children = parent.children ?? [];
    const arriving = children.filter(({ key }) => keys.includes(key));
    const haveRoom = arriving.every(
      (it) =>
        it.layoutProperties?.row !== undefined && grid.isFree(parent, grid.cellOf(it), [it.key]),
    );
    const previous = children[children.indexOf(arriving[0]!) - 1];
    const isNew = arriving.every((it) => it.layoutProperties?.row === undefined);
    if (haveRoom && !isNew) return inCellOrder(parent);
    return fill(parent, keys, previous ? grid.cellOf(previous) : { row: 0, column: 0 });
  },
};
