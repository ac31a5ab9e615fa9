/** Edits of a Grid's cells, rows and columns. None of them ever makes two cells overlap. */
import { RefusedEdit, withChildren } from "./edit";
import type { GridTrack, LayoutNode, NodeKey } from "./layout";
import { withFields } from "./rewrite";

export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly colSpan: number;
}

export type Axis = "rows" | "columns";

export const START = { rows: "row", columns: "column" } as const;
export const SPAN = { rows: "rowSpan", columns: "colSpan" } as const;

const numberOr = (value: unknown, fallback: number): number =>
  typeof value === "number" ? value : fallback;

export function cellOf({ layoutProperties: given }: LayoutNode): Cell {
  return {
    row: numberOr(given?.row, 0),
    column: numberOr(given?.column, 0),
    rowSpan: Math.max(1, numberOr(given?.rowSpan, 1)),
    colSpan: Math.max(1, numberOr(given?.colSpan, 1)),
  };
}

export function withCell(node: LayoutNode, { row, column, rowSpan, colSpan }: Cell): LayoutNode {
  const span = (size: number): number | undefined => (size > 1 ? size : undefined);
  const changes = { row, column, rowSpan: span(rowSpan), colSpan: span(colSpan) };
  return withFields(node, { layoutProperties: withFields(node.layoutProperties ?? {}, changes) });
}

export function overlap(a: Cell, b: Cell): boolean {
  return (
    a.row < b.row + b.rowSpan &&
    b.row < a.row + a.rowSpan &&
    a.column < b.column + b.colSpan &&
    b.column < a.column + a.colSpan
  );
}

/** The nodes that cover a cell which an earlier one has. qooxdoo itself checks no spans. */
export function findOverlaps(nodes: readonly LayoutNode[]): Set<NodeKey> {
  const byRow = new Map<number, Cell[]>();
  const found = new Set<NodeKey>();
  for (const node of nodes) {
    const cell = cellOf(node);
    const rows: Cell[][] = [];
    for (let offset = 0; offset < Math.floor(cell.rowSpan); offset++) {
      const row = cell.row + offset;
      if (!byRow.has(row)) byRow.set(row, []);
      rows.push(byRow.get(row)!);
    }
    if (rows.some((row) => row.some((other) => overlap(cell, other)))) found.add(node.key);
    else for (const row of rows) row.push(cell);
  }
  return found;
}

export function isFree(grid: LayoutNode, cell: Cell, ignoring: readonly NodeKey[] = []): boolean {
  return !grid.children?.some((it) => !ignoring.includes(it.key) && overlap(cellOf(it), cell));
}

/** Counts the tracks that hold a child, and the empty ones that the manager lists after them. */
export function trackCount(grid: LayoutNode, axis: Axis): number {
  return (grid.children ?? [])
    .map(cellOf)
    .reduce(
      (count, cell) => Math.max(count, cell[START[axis]] + cell[SPAN[axis]]),
      grid.layout?.[axis]?.length ?? 0,
    );
}

function tracksOf(grid: LayoutNode, axis: Axis): GridTrack[] {
  return Array.from(
    { length: trackCount(grid, axis) },
    (_, index) => grid.layout?.[axis]?.[index] ?? {},
  );
}

/** Lists a track only if it or a later one has settings or is held open by nothing else. */
function withTracks(grid: LayoutNode, axis: Axis, tracks: readonly GridTrack[]): LayoutNode {
  const used = trackCount({ ...grid, layout: undefined }, axis);
  const needed = tracks.findLastIndex((it, index) => index >= used || Object.keys(it).length > 0);
  const listed = needed < 0 ? undefined : tracks.slice(0, needed + 1);
  return { ...grid, layout: withFields(grid.layout!, { [axis]: listed }) };
}

/** `change` gives each child's new start and span along the axis, or null to remove the child. */
function mapCells(
  grid: LayoutNode,
  axis: Axis,
  change: (start: number, span: number) => [start: number, span: number] | null,
): LayoutNode {
  const children = (grid.children ?? []).flatMap((child) => {
    const cell = cellOf(child);
    const result = change(cell[START[axis]], cell[SPAN[axis]]);
    return result
      ? withCell(child, { ...cell, [START[axis]]: result[0], [SPAN[axis]]: result[1] })
      : [];
  });
  return withChildren(grid, children);
}

export function setTrack(
  grid: LayoutNode,
  axis: Axis,
  index: number,
  changes: GridTrack,
): LayoutNode {
  const tracks = tracksOf(grid, axis);
  while (tracks.length <= index) tracks.push({});
  return withTracks(grid, axis, tracks.with(index, withFields(tracks[index]!, changes)));
}

/** A span that crosses the new track grows by it. */
export function insertTrack(grid: LayoutNode, axis: Axis, index: number): LayoutNode {
  const shifted = mapCells(grid, axis, (start, span) =>
    start >= index ? [start + 1, span] : [start, start + span > index ? span + 1 : span],
  );
  return withTracks(shifted, axis, tracksOf(grid, axis).toSpliced(index, 0, {}));
}

/** A span through the track shrinks, and a child that lies only in it goes with it. */
export function deleteTrack(grid: LayoutNode, axis: Axis, index: number): LayoutNode {
  const shifted = mapCells(grid, axis, (start, span) => {
    if (start > index) return [start - 1, span];
    if (start + span <= index) return [start, span];
    return span > 1 ? [start, span - 1] : null;
  });
  return withTracks(shifted, axis, tracksOf(grid, axis).toSpliced(index, 1));
}

/** Deletes the rows with flex that have lost their last widget, since they would go on taking room. */
export function withoutVacatedRows(before: LayoutNode, after: LayoutNode): LayoutNode {
  const isEmpty = (grid: LayoutNode, row: number): boolean =>
    isFree(grid, { row, column: 0, rowSpan: 1, colSpan: Infinity });
  return (after.layout?.rows ?? []).reduceRight(
    (grid, { flex }, row) =>
      flex && isEmpty(after, row) && !isEmpty(before, row) ? deleteTrack(grid, "rows", row) : grid,
    after,
  );
}

/**
 * Takes the track out and puts it back so that it has the index `to`. A span that it leaves
 * shrinks, and one that it enters grows where the track has room; where not, the move is refused.
 */
export function moveTrack(grid: LayoutNode, axis: Axis, from: number, to: number): LayoutNode {
  if (from === to) return grid;
  const moved = mapCells(grid, axis, (start, span) => {
    if (start === from && span === 1) return [to, 1];
    const covers = start <= from && from < start + span;
    const [first, size] = [start > from ? start - 1 : start, covers ? span - 1 : span];
    const staysInside = covers && to >= first && to <= first + size;
    if (staysInside || (first < to && to < first + size)) return [first, size + 1];
    return [first >= to ? first + 1 : first, size];
  });
  if (findOverlaps(moved.children ?? []).size > findOverlaps(grid.children ?? []).size) {
    throw new RefusedEdit(`There the ${START[axis]} would overlap a widget that spans it.`);
  }
  const tracks = tracksOf(grid, axis);
  return withTracks(moved, axis, tracks.toSpliced(from, 1).toSpliced(to, 0, tracks[from] ?? {}));
}

/** Drops the listing of tracks that children now hold open. */
export function tidyTracks(grid: LayoutNode): LayoutNode {
  const tidy = (node: LayoutNode, axis: Axis): LayoutNode =>
    node.layout?.[axis] ? withTracks(node, axis, node.layout[axis]) : node;
  return tidy(tidy(grid, "rows"), "columns");
}

/** The first free cell at or after `from` in reading order. It adds a row rather than a column. */
export function nextFreeCell(
  grid: LayoutNode,
  from: Pick<Cell, "row" | "column">,
  ignoring: readonly NodeKey[],
): Cell {
  const others = (grid.children ?? []).filter(({ key }) => !ignoring.includes(key));
  const columns = Math.max(
    2,
    from.column + 1,
    trackCount({ ...grid, children: others }, "columns"),
  );
  const taken = new Set<number>();
  for (const { row, column, rowSpan, colSpan } of others.map(cellOf)) {
    for (let index = 0; index < rowSpan * colSpan; index++) {
      taken.add((row + Math.floor(index / colSpan)) * columns + column + (index % colSpan));
    }
  }
  let position = from.row * columns + from.column;
  while (taken.has(position)) position++;
  return {
    row: Math.floor(position / columns),
    column: position % columns,
    rowSpan: 1,
    colSpan: 1,
  };
}
