import { expect, test } from "vitest";
import { container } from "../../document/testing/build";
import { sequence } from "./sequence";
import { child, idsIn, measuring, rect, rectsOf } from "./testing/geometry";

const content = rect(0, 0, 100, 100);
const box = container("VBox", "box", child("a"), child("b"), child("c"));
const column = { a: rect(0, 0, 100, 20), b: rect(0, 30, 100, 20), c: rect(0, 60, 100, 20) };

function drop(direction, rects, x, y, parent = box) {
  const stage = measuring(parent.children, rects);
  return sequence(direction, []).planDrop({ stage, parent, content, point: { x, y } });
}

test.each([
  [9, 0, 0],
  [10, 1, 25],
  [39, 1, 25],
  [41, 2, 55],
  [95, 3, 80],
])("at y = %i in a column the index is %i, with a line at %i", (y, index, top) => {
  expect(drop("down", column, 50, y)).toEqual({
    index,
    marks: [{ kind: "line", ...rect(0, top, 100, 0) }],
  });
});

test("in a row the line stands in the middle of the gap", () => {
  const row = { a: rect(0, 5, 20, 10), b: rect(30, 5, 20, 10), c: rect(60, 5, 20, 10) };
  expect(drop("across", row, 45, 90)).toEqual({
    index: 2,
    marks: [{ kind: "line", ...rect(55, 5, 0, 10) }],
  });
});

test("a reversed box counts from its far end", () => {
  const parent = { ...box, layout: { ...box.layout, properties: { reversed: true } } };
  const upward = { a: column.c, b: column.b, c: column.a };
  const indexes = [0, 25, 55, 95].map((y) => drop("down", upward, 50, y, parent).index);
  expect(indexes).toEqual([3, 2, 1, 0]);
});

test("the end of one line of a flow and the start of the next have one index but two marks", () => {
  const lines = { a: rect(0, 0, 40, 20), b: rect(40, 0, 40, 20), c: rect(0, 20, 40, 20) };
  const [end, start] = [drop("flow", lines, 95, 10), drop("flow", lines, 5, 30)];
  expect(end).toMatchObject({ index: 2, marks: [rect(80, 0, 0, 20)] });
  expect(start).toMatchObject({ index: 2, marks: [rect(0, 20, 0, 20)] });
});

test("hidden children are passed over, and with all hidden the drop goes last", () => {
  const { a, c } = column;
  expect(drop("down", { a, c }, 50, 40)).toMatchObject({ index: 1, marks: [{ top: 40 }] });
  expect(drop("down", {}, 50, 0)).toEqual({ index: 3, marks: [{ kind: "area", ...content }] });
});

test("children from another manager come in reading order, the hidden ones last", () => {
  const parent = container(
    "VBox",
    "box",
    ...["hidden", "low", "right", "left"].map((id) => child(id)),
  );
  const rects = rectsOf(parent.children, {
    low: rect(0, 50, 20, 20),
    right: rect(60, 0, 20, 20),
    left: rect(0, 6, 20, 20),
  });
  expect(idsIn(sequence("down", []).convert(parent, rects))).toBe("left right low hidden");
});
