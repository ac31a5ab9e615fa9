import fc from "fast-check";
import { expect, test } from "vitest";
import { RefusedEdit } from "./edit";
import {
  cellOf,
  deleteTrack,
  findOverlaps,
  insertTrack,
  moveTrack,
  setTrack,
  trackCount,
  withCell,
} from "./grid";
import { container, label } from "./testing/build";

/** A picture of a Grid: a row a word, a cell a letter, and `.` for an empty one. */
function gridOf(picture) {
  const rows = picture.split(" ");
  const children = [...new Set(picture.match(/\w/g))].map((id) => {
    const row = rows.findIndex((it) => it.includes(id));
    const column = rows[row].indexOf(id);
    const rowSpan = rows.filter((it) => it.includes(id)).length;
    return withCell(label(id), {
      row,
      column,
      rowSpan,
      colSpan: rows[row].lastIndexOf(id) - column + 1,
    });
  });
  return container("Grid", "grid", ...children);
}

function pictureOf(grid) {
  const rows = Array.from({ length: trackCount(grid, "rows") }, () =>
    Array(trackCount(grid, "columns")).fill("."),
  );
  for (const child of grid.children ?? []) {
    const { row, column, rowSpan, colSpan } = cellOf(child);
    for (const line of rows.slice(row, row + rowSpan))
      line.fill(child.id, column, column + colSpan);
  }
  return rows.map((line) => line.join("")).join(" ");
}

test.each([
  ["ab cc", insertTrack, ["columns", 1], "a.b ccc"],
  ["ab cc", insertTrack, ["rows", 2], "ab cc .."],
  ["ab cc", deleteTrack, ["columns", 0], "b c"],
  ["ab ac de", deleteTrack, ["rows", 0], "ac de"],
  ["ab cc", moveTrack, ["columns", 0, 1], "ba cc"],
  ["abc dde", moveTrack, ["columns", 0, 2], "bca de."],
  ["abc dd.", moveTrack, ["columns", 2, 1], "acb ddd"],
])("%s, edit %#", (before, edit, args, after) =>
  expect(pictureOf(edit(gridOf(before), ...args))).toBe(after),
);

test("a track cannot move into a span where it has a widget of its own", () => {
  expect(() => moveTrack(gridOf("abc dde"), "columns", 2, 1)).toThrow("would overlap");
});

test("a track's settings go with it", () => {
  const grid = setTrack(gridOf("abc"), "columns", 0, { flex: 1 });
  expect(moveTrack(grid, "columns", 0, 1).layout.columns).toEqual([{}, { flex: 1 }]);
  expect(deleteTrack(grid, "columns", 0).layout.columns).toBeUndefined();
});

test("an overlap is found inside a span too", () => {
  const [wide] = gridOf("aa").children;
  const [late] = gridOf(".b").children;
  expect([...findOverlaps([wide, late])]).toEqual([late.key]);
});

test("no sequence of track edits makes an overlap", () => {
  const step = fc.tuple(
    fc.constantFrom(insertTrack, deleteTrack, moveTrack),
    fc.constantFrom("rows", "columns"),
    fc.nat(9),
    fc.nat(9),
  );
  const check = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
    let grid = gridOf("aabc aad. effg h.ig");
    for (const [edit, axis, from, to] of steps) {
      const count = Math.max(1, trackCount(grid, axis));
      try {
        grid = edit(grid, axis, from % count, to % count);
      } catch (error) {
        expect(error).toBeInstanceOf(RefusedEdit);
      }
      expect(findOverlaps(grid.children ?? []).size).toBe(0);
    }
  });
  fc.assert(check, { seed: 1, numRuns: 300 });
});
