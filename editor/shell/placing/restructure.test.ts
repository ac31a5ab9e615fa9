import { expect, test } from "vitest";
import { container, doc, outline } from "../../document/testing/build";
import { changeManager, unwrap, wrap } from "./restructure";
import { child, measuring, placements, placingNeeds, rect } from "./testing/geometry";

const rects = {
  root: rect(10, 10, 200, 100),
  a: rect(30, 20, 50, 20),
  b: rect(90, 60, 50, 20),
};
const corners = { a: { left: 20, top: 10 }, b: { left: 80, top: 50 } };

test("wrapping and unwrapping on a Canvas leaves the widgets where they are", () => {
  const root = container("Canvas", "root", child("a", corners.a), child("b", corners.b));
  const needs = placingNeeds(measuring([root, ...root.children], rects));
  const group = container("Canvas", "group");
  const wrapped = wrap(needs, doc(root), root.children, group);
  expect(outline(wrapped.root)).toBe("root(group(a b))");
  expect(placements(wrapped.root)).toEqual({ group: corners.a });
  expect(placements(wrapped.root.children[0])).toEqual({
    a: { left: 0, top: 0 },
    b: { left: 60, top: 40 },
  });
  expect(placements(unwrap(needs, wrapped, group.key).root)).toEqual(corners);
});

test("a box that becomes a Canvas keeps its children's places and stretched widths", () => {
  const root = container("VBox", "root", child("a"), child("wide"));
  const stage = measuring([root, ...root.children], { ...rects, wide: rect(10, 50, 200, 20) });
  const changed = changeManager(placingNeeds(stage), doc(root), root.key, "qx.ui.layout.Canvas");
  expect(placements(changed.root)).toEqual({ a: corners.a, wide: { left: 0, top: 40 } });
  expect(changed.root.children.map((it) => it.properties)).toEqual([undefined, { width: 200 }]);
});
