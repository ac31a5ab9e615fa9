import { expect, test } from "vitest";
import { container, doc, label, vbox, widget } from "../../document/testing/build";
import { indexOf, nodeOf } from "../../document/tree";
import { withNewStops } from "./newStops";

const field = (id, tabIndex?, layoutProperties?) =>
  widget("qx.ui.form.TextField", {
    id,
    ...(tabIndex && { properties: { tabIndex } }),
    ...(layoutProperties && { layoutProperties }),
  });

/** The numbers after an edit that adds the children whose IDs start with "new". */
function numbered(root) {
  const before = doc({ ...root, children: root.children.filter(({ id }) => !/^new/.test(id)) });
  const after = doc(root);
  const result = withNewStops(before, after, (key) => /Field$/.test(nodeOf(after, key).class));
  return [...indexOf(result).values()]
    .slice(1)
    .map(({ node }) => `${node.id}:${node.properties?.tabIndex ?? "-"}`)
    .join(" ");
}

test.each([
  ["between two", [field("a", 1), field("new"), field("b", 2)], "a:1 new:2 b:3"],
  ["first", [field("new"), field("a", 1), field("b", 2)], "new:1 a:2 b:3"],
  ["last", [field("a", 1), field("b", 2), field("new")], "a:1 b:2 new:3"],
  ["in an order of its own", [field("a", 2), field("b", 1), field("new")], "a:3 b:1 new:2"],
  ["in a gap", [field("a", 10), field("new"), field("b", 20)], "a:10 new:11 b:20"],
  ["as a duplicate", [field("a", 1), field("new", 1), field("b", 2)], "a:1 new:2 b:3"],
  ["after one with no number", [field("a"), field("new", 5), field("b", 5)], "a:- new:- b:5"],
  ["pasted back", [field("a", 1), field("b", 3), field("new", 2)], "a:1 b:3 new:2"],
  ["with a label", [field("a", 1), label("newLabel"), field("new")], "a:1 newLabel:- new:2"],
  [
    "with an order among them",
    [field("a", 1), field("new1", 2), field("new2", 1), field("b", 2)],
    "a:1 new1:3 new2:2 b:4",
  ],
])("a new widget takes its place %s", (_, children, expected) => {
  expect(numbered(vbox("root", ...children))).toBe(expected);
});

test("in a Grid, the cells decide and not the file's order", () => {
  const at = (row) => ({ row, column: 1 });
  const children = [field("a", 1, at(0)), field("b", 2, at(2)), field("new", 0, at(1))];
  expect(numbered(container("Grid", "root", ...children))).toBe("a:1 b:3 new:2");
});
