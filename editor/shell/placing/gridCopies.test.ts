import { expect, test } from "vitest";
import { findOverlaps } from "../../document/grid";
import { container } from "../../document/testing/build";
import { placeCopies } from "./gridCopies";
import { child, holding, keysOf } from "./testing/geometry";

const at = (id, row, column, spans = {}) => child(id, { row, column, ...spans });
const form = container(
  "Grid",
  "grid",
  ...["ab", "cd", "e"].flatMap((ids, row) => [...ids].map((id, column) => at(id, row, column))),
);

/** Duplicates the children with these letters. A copy has the capital letter. */
function duplicate(parent, ids) {
  const originals = parent.children.filter(({ id }) => ids.includes(id));
  const copies = originals.map((it) => child(it.id.toUpperCase(), it.layoutProperties));
  return placeCopies(holding(parent, ...copies), originals, keysOf(...copies));
}
const cells = ({ children }) =>
  children.map(({ id, layoutProperties: it }) => `${id}${it.row}${it.column}`).join(" ");

test.each([
  ["a row", "ab", "a00 b01 A10 B11 c20 d21 e30"],
  ["the last row", "e", "a00 b01 c10 d11 e20 E30"],
  ["rows that lie apart", "abe", "a00 b01 c10 d11 e20 A30 B31 E40"],
  ["a column", "ace", "a00 A01 b02 c10 C11 d12 e20 E21"],
  ["a widget above a free cell", "d", "a00 b01 c10 d11 e20 D21"],
  ["a widget above a taken cell", "b", "a00 b01 B11 c20 d21 e30"],
])("duplicating %s", (_, ids, expected) => {
  expect(cells(duplicate(form, ids))).toBe(expected);
});

test("a row's copy has its settings, and leaves the empty row below it empty", () => {
  const rows = [{ flex: 1 }, { height: 8 }];
  const parent = container("Grid", "grid", at("a", 0, 0), at("b", 2, 0));
  const result = duplicate({ ...parent, layout: { ...parent.layout, rows } }, "a");
  expect(cells(result)).toBe("a00 A10 b30");
  expect(result.layout.rows).toEqual([{ flex: 1 }, { flex: 1 }, { height: 8 }]);
});

test("a span beside the row grows, and no copy lands under it", () => {
  const tall = at("t", 1, 1, { rowSpan: 2 });
  const wide = at("w", 0, 0, { colSpan: 2 });
  const parent = container("Grid", "grid", wide, at("a", 1, 0), tall, at("b", 2, 0));
  const result = duplicate(parent, "a");
  expect(cells(result)).toBe("w00 a10 t11 A20 b30");
  expect(result.children[2].layoutProperties.rowSpan).toBe(3);
  expect(findOverlaps(duplicate(parent, "wa").children).size).toBe(0);
});
