/** Where the duplicates of a Grid's children go. */
import { withChildren } from "../../document/edit";
import * as grid from "../../document/grid";
import type { Axis, Cell } from "../../document/grid";
import type { LayoutNode, NodeKey } from "../../document/layout";
import { fill, inCellOrder } from "./grid";

/** The indexes of the tracks that the nodes lie in, in order. */
function tracksUnder(nodes: readonly LayoutNode[], axis: Axis): number[] {
  const indexes = nodes
    .map(grid.cellOf)
    .flatMap((cell) =>
      Array.from({ length: cell[grid.SPAN[axis]] }, (_, offset) => cell[grid.START[axis]] + offset),
    );
  return [...new Set(indexes)].sort((a, b) => a - b);
}

/** Whether no other child lies wholly in the tracks of the originals. */
function isWhole(parent: LayoutNode, originals: readonly LayoutNode[], axis: Axis): boolean {
  const tracks = new Set(tracksUnder(originals, axis));
  const keys = new Set(originals.map(({ key }) => key));
  return (parent.children ?? []).every(
    (it) => keys.has(it.key) || tracksUnder([it], axis).some((index) => !tracks.has(index)),
  );
}

/**
 * Places the copies, which are among the children and still have the cells of their originals.
 * Whole rows get new rows below them, with the same settings, and whole columns get new columns
 * after them. Anything else goes right below, in new rows only if the cells there are taken.
 */
export function placeCopies(
  parent: LayoutNode,
  originals: readonly LayoutNode[],
  keys: readonly NodeKey[],
): LayoutNode {
  const children = parent.children ?? [];
  const copies = children.filter(({ key }) => keys.includes(key));
  const rest = withChildren(
    parent,
    children.filter(({ key }) => !keys.includes(key)),
  );
  const whole = (["rows", "columns"] as const).find((it) => isWhole(rest, originals, it));
  const axis = whole ?? "rows";
  const tracks = tracksUnder(originals, axis);
  const first = tracks.at(-1)! + 1;
  const cellFor = (copy: LayoutNode): Cell => {
    const cell = grid.cellOf(copy);
    return { ...cell, [grid.START[axis]]: first + tracks.indexOf(cell[grid.START[axis]]) };
  };
  const withTrack = (node: LayoutNode, from: number, offset: number): LayoutNode =>
    grid.setTrack(
      grid.insertTrack(node, axis, first + offset),
      axis,
      first + offset,
      rest.layout?.[axis]?.[from] ?? {},
    );
  const hasRoom = !whole && copies.every((it) => grid.isFree(rest, cellFor(it)));
  const opened = hasRoom ? rest : tracks.reduce(withTrack, rest);
  const placed = copies.reduce((node, copy) => {
    const cell = cellFor(copy);
    const holding = withChildren(node, [...(node.children ?? []), grid.withCell(copy, cell)]);
    // A span through the new tracks may have grown over the cell.
    return grid.isFree(node, cell) ? holding : fill(holding, [copy.key], cell);
  }, opened);
  return inCellOrder(placed);
}
