import { expect, test } from "vitest";
import { container } from "../../document/testing/build";
import { gridArrangement, rectOfCell, trackAt, tracksOf } from "./grid";
import {
  child,
  holding,
  idsIn,
  keysOf,
  measuring,
  placements,
  rect,
  rectsOf,
} from "./testing/geometry";

const at = (row, column) => ({ row, column });
const content = rect(0, 0, 110, 50);
const tracks = {
  rows: [
    { start: 0, size: 20 },
    { start: 30, size: 20 },
  ],
  columns: [
    { start: 0, size: 50 },
    { start: 60, size: 50 },
  ],
};
const grid = container(
  "Grid",
  "grid",
  child("a", at(0, 0)),
  child("b", at(0, 1)),
  child("c", at(1, 0)),
);

function drop(x, y) {
  const node = child("new");
  const stage = measuring([], {}, tracks);
  const drag = { stage, parent: grid, content, point: { x, y }, nodes: [node] };
  const { marks, position } = gridArrangement.planDrop(drag);
  const parent = position(holding(grid, node));
  return { marks, cells: placements(parent), order: idsIn(parent) };
}

test("the gap between two tracks is shared between them", () => {
  expect([-5, 24, 25, 49, 50].map((y) => trackAt(tracks.rows, y))).toEqual([0, 0, 1, 1, 2]);
});

test("a cell covers its spans, and one beyond the last track gets a size", () => {
  expect(rectOfCell(tracks, { ...at(0, 0), rowSpan: 2, colSpan: 2 })).toEqual(content);
  expect(rectOfCell(tracks, { ...at(2, 1), rowSpan: 1, colSpan: 1 })).toEqual(rect(60, 50, 50, 24));
});

test("an empty Grid has one cell, as large as its content", () => {
  expect(tracksOf(measuring([], {}), container("Grid", "grid"), rect(10, 20, 100, 500))).toEqual({
    rows: [{ start: 20, size: 500 }],
    columns: [{ start: 10, size: 100 }],
  });
});

test("the first drop into a Grid takes its first cell, wherever the pointer is", () => {
  const [parent, node] = [container("Grid", "grid"), child("new")];
  const stage = measuring([], {}, { rows: [], columns: [] });
  for (const point of [
    { x: 100, y: 25 },
    { x: 120, y: 60 },
  ]) {
    const { position } = gridArrangement.planDrop({ stage, parent, content, point, nodes: [node] });
    expect(placements(position(holding(parent, node)))).toEqual({ new: at(0, 0) });
  }
});

test("a drop on a free cell takes it", () => {
  const { marks, cells } = drop(85, 40);
  expect(marks).toEqual([{ kind: "area", ...rect(60, 30, 50, 20) }]);
  expect(cells).toEqual({ a: at(0, 0), b: at(0, 1), c: at(1, 0), new: at(1, 1) });
});

test("a drop on the line between rows inserts one, even beside a free cell", () => {
  const { marks, cells, order } = drop(85, 27);
  expect(marks).toEqual([{ kind: "line", ...rect(0, 25, 110, 0) }]);
  expect(cells).toEqual({ a: at(0, 0), b: at(0, 1), new: at(1, 1), c: at(2, 0) });
  expect(order).toBe("a b new c");
});

test("a drop on a taken cell inserts a track at the nearest line", () => {
  expect(drop(48, 10).cells).toEqual({ a: at(0, 0), new: at(0, 1), b: at(0, 2), c: at(1, 0) });
});

test("a pasted copy whose cell is taken gets the next free one", () => {
  const copy = child("copy", at(1, 0));
  const parent = gridArrangement.position(holding(grid, copy), keysOf(copy));
  expect(placements(parent)).toMatchObject({ c: at(1, 0), copy: at(1, 1) });
});

test("children from another manager share a column when their left edges are near", () => {
  const parent = container("Grid", "grid", child("ok"), child("field"), child("name"));
  const rects = rectsOf(parent.children, {
    name: rect(0, 0, 40, 20),
    field: rect(60, 2, 40, 20),
    ok: rect(52, 40, 40, 20),
  });
  expect(placements(gridArrangement.convert(parent, rects))).toEqual({
    name: at(0, 0),
    field: at(0, 1),
    ok: at(1, 1),
  });
});
