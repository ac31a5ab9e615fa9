import { expect, test } from "vitest";
import { container } from "../../document/testing/build";
import { free, withRect } from "./free";
import { snap } from "./snap";
import { child, holding, keysOf, measuring, placements, rect } from "./testing/geometry";

const content = rect(10, 10, 400, 200);
const target = rect(100, 50, 80, 20);

test.each([
  [undefined, { left: 100, top: 50 }],
  [
    { right: 0, bottom: 0 },
    { right: 220, bottom: 130 },
  ],
  [
    { left: "1%", top: 1 },
    { left: "25%", top: 50 },
  ],
  [{ edge: 0 }, { left: 100, top: 50, right: 220, bottom: 130 }],
])("a move keeps the anchors and units of %j", (before, after) => {
  const moved = withRect(child("a", before), target, content);
  expect(moved.layoutProperties).toEqual(after);
  expect(moved.properties).toBeUndefined();
});

test("a move allows for margins", () => {
  const node = child("a", undefined, { margin: 4, marginLeft: 10 });
  expect(withRect(node, target, content).layoutProperties).toEqual({ left: 90, top: 46 });
});

test("a resize sets only the size that changed, where the node had it", () => {
  const before = { width: 50, height: 20 };
  expect(withRect(child("a"), target, content, before).properties).toEqual({ width: 80 });
  const inPercent = withRect(child("a", { width: "5%" }), target, content, before);
  expect([inPercent.layoutProperties.width, inPercent.properties]).toEqual(["20%", undefined]);
});

const sibling = child("sibling", { left: 90, top: 40 });
const canvas = container("Canvas", "canvas", sibling);
const stage = measuring([sibling], { sibling: rect(100, 50, 60, 20) });

test("an edge snaps to the nearest edge or middle within five pixels", () => {
  expect(snap(rect(165, 150, 20, 20), stage, [sibling], content)).toEqual({
    dx: -5,
    dy: 0,
    guides: [{ kind: "guide", ...rect(160, 10, 0, 200) }],
  });
  expect(snap(rect(166, 150, 20, 20), stage, [sibling], content).guides).toEqual([]);
  expect(snap(rect(300, 101, 20, 20), stage, [sibling], content).dy).toBe(-1);
});

test("in a resize only the dragged edge snaps", () => {
  const edges = { x: [1], y: [] };
  expect(snap(rect(101, 51, 56, 20), stage, [sibling], content, edges)).toMatchObject({
    dx: 3,
    dy: 0,
  });
});

test.each([
  [true, 90],
  [false, 93],
])("with snapping %s, a drop moves all nodes alike, relative to the content", (snaps, left) => {
  const nodes = [child("a"), child("b")];
  const rects = [rect(103, 150, 20, 20), rect(303, 170, 20, 20)];
  const drag = { stage, parent: canvas, content, nodes, rects, snaps };
  const { position } = free([], true).planDrop(drag);
  expect(placements(position(holding(canvas, ...nodes)))).toEqual({
    sibling: sibling.layoutProperties,
    a: { left, top: 140 },
    b: { left: left + 200, top: 160 },
  });
});

test("pasted nodes never cover a sibling's corner, and Basic takes no percentages", () => {
  const nodes = [child("copy", sibling.layoutProperties), child("percent", { left: "5%" })];
  const placed = free([], false).position(holding(canvas, ...nodes), keysOf(...nodes));
  expect(placements(placed)).toMatchObject({
    copy: { left: 106, top: 72 },
    percent: { left: 8, top: 8 },
  });
});
