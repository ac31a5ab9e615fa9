/** Opens up the rows and columns of a Grid that nothing gives a size, so that they can be hit. */
import { cellOf, SPAN, START, type Axis } from "../document/grid";
import type { LayoutNode } from "../document/layout";
import { MAX_TRACK } from "./children";
import { addToLayout } from "./reflection/internals";

const OPENED = { rows: 28, columns: 40 };

interface EmptyTracks {
  /** The indexes of those before the end of the last child. */
  readonly inner: readonly number[];
  /** The size for each track that the manager lists after the last child. */
  readonly trailing: readonly number[];
}

/** A span gives its tracks no size, unless they flex: the other tracks may already be enough for it. */
function findEmptyTracks(node: LayoutNode, axis: Axis): EmptyTracks {
  const listed = node.layout?.[axis] ?? [];
  const held = new Set<number>();
  let end = 0;
  for (const cell of (node.children ?? []).map(cellOf)) {
    const [start, span] = [cell[START[axis]], cell[SPAN[axis]]];
    const last = Math.min(MAX_TRACK, start + span);
    for (let index = Math.max(0, start); index < last; index++) {
      if (span === 1 || listed[index]?.flex) held.add(index);
    }
    end = Math.max(end, last);
  }
  const isSized = (index: number): boolean => {
    const { width, minWidth, maxWidth, height, minHeight, maxHeight } = listed[index] ?? {};
    return (width ?? minWidth ?? maxWidth ?? height ?? minHeight ?? maxHeight) !== undefined;
  };
  return {
    inner: Array.from({ length: end }, (_, index) => index).filter(
      (index) => !held.has(index) && !isSized(index),
    ),
    trailing: listed.slice(end).map((_, offset) => (isSized(end + offset) ? 0 : OPENED[axis])),
  };
}

/** One edit asks for the same node's tracks several times. */
const known = new WeakMap<LayoutNode, Partial<Record<Axis, EmptyTracks>>>();

export function emptyTracks(node: LayoutNode, axis: Axis): EmptyTracks {
  if (!known.has(node)) known.set(node, {});
  return (known.get(node)![axis] ??= findEmptyTracks(node, axis));
}

export function helpEmptyTracks(grid: qx.ui.layout.Grid, node: LayoutNode): void {
  const [rows, columns] = [emptyTracks(node, "rows"), emptyTracks(node, "columns")];
  for (const index of columns.inner) grid.setColumnMinWidth(index, OPENED.columns);
  for (const index of rows.inner) grid.setRowMinHeight(index, OPENED.rows);

  // qooxdoo lays out no track after the last child, so a diagonal of spacers stands in those.
  const length = Math.max(rows.trailing.length, columns.trailing.length);
  if (!length) return;
  const spacers = Array.from({ length }, (_, index) =>
    new qx.ui.core.Spacer().set({
      minWidth: columns.trailing[index] ?? 0,
      minHeight: rows.trailing[index] ?? 0,
    }),
  );
  addToLayout(grid, spacers, (children) => {
    // By the widgets and not by the nodes, because the copies of a repeat add rows.
    const cells = children.map((it) => it.getLayoutProperties());
    const place = (axis: Axis, { trailing }: EmptyTracks): ((index: number) => number) => {
      const end = cells.reduce(
        (most, it) => Math.max(most, Number(it[START[axis]]) + Number(it[SPAN[axis]] ?? 1)),
        0,
      );
      return (index) => Math.max(0, end + Math.min(index, trailing.length - 1));
    };
    const [row, column] = [place("rows", rows), place("columns", columns)];
    spacers.forEach((it, index) =>
      it.setLayoutProperties({ row: row(index), column: column(index) }),
    );
  });
}

export function emptyTracksDiffer(before: LayoutNode, after: LayoutNode): boolean {
  const differ = (axis: Axis): boolean =>
    JSON.stringify(emptyTracks(before, axis)) !== JSON.stringify(emptyTracks(after, axis));
  const isMoved = (child: LayoutNode, index: number): boolean =>
    child.layoutProperties !== after.children?.[index]?.layoutProperties;
  const cellsDiffer =
    before.children?.length !== after.children?.length || before.children?.some(isMoved);
  return !!cellsDiffer && (differ("rows") || differ("columns"));
}
