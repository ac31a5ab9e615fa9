import { expect, test } from "vitest";
import { container } from "../../document/testing/build";
import { dock } from "./dock";
import { child, holding, idsIn, keysOf, placements, rect, rectsOf } from "./testing/geometry";

const content = rect(100, 100, 400, 200);

function drop(parent, x, y) {
  const node = child("new");
  const { marks, position } = dock.planDrop({ parent, content, point: { x, y }, nodes: [node] });
  return { marks, edge: placements(position(holding(parent, node))).new.edge };
}

test.each([
  ["north", 300, 110, rect(100, 100, 400, 50)],
  ["south", 300, 290, rect(100, 250, 400, 50)],
  ["west", 190, 200, rect(100, 100, 100, 200)],
  ["east", 410, 200, rect(400, 100, 100, 200)],
  ["center", 210, 200, rect(200, 150, 200, 100)],
])("a drop docks %s at %i, %i", (edge, x, y, zone) => {
  expect(drop(container("Dock", "dock"), x, y)).toEqual({
    edge,
    marks: [{ kind: "area", ...zone }],
  });
});

test("only one child gets the centre", () => {
  expect(drop(container("Dock", "dock", child("middle")), 210, 200).edge).toBe("west");
  const both = container("Dock", "dock", child("a"), child("b"));
  expect(placements(dock.position(both, keysOf(...both.children)))).toEqual({
    a: { edge: "center" },
    b: { edge: "north" },
  });
});

test("children from another manager dock around the largest, from the outside in", () => {
  const byId = {
    bar: rect(0, 0, 400, 20),
    side: rect(0, 20, 50, 140),
    main: rect(50, 20, 350, 140),
    buttons: rect(0, 160, 400, 20),
    status: rect(0, 180, 400, 20),
  };
  const parent = container("Dock", "dock", ...Object.keys(byId).map((id) => child(id)));
  const docked = dock.convert(parent, rectsOf(parent.children, byId), content);
  expect(idsIn(docked)).toBe("bar side main status buttons");
  expect(docked.children.map((it) => it.layoutProperties.edge).join(" ")).toBe(
    "north west center south south",
  );
});
