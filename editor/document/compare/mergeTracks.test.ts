import { expect, test } from "vitest";
import { cellOf, trackCount } from "../grid";
import { readLayout } from "../read";
import { doc, label, vbox, widget } from "../testing/build";
import { writeLayout } from "../write";
import { mergeLayouts } from "./merge";

/**
 * Rows are parted by `/`, and `.` is an empty cell. A name in several cells is a span, `_` is a
 * field with no ID, and `:2` ends a row with that flex.
 */
function grid(picture) {
  const children = [];
  const rows = picture.split(" / ").map((line, row) => {
    const [cells, flex] = line.split(" :");
    cells.split(" ").forEach((name, column) => {
      const known = children.find(({ id }) => id === name)?.layoutProperties;
      if (known && row > known.row) known.rowSpan = row - known.row + 1;
      if (known && column > known.column) known.colSpan = column - known.column + 1;
      if (known || name === ".") return;
      const node = name === "_" ? widget("qx.ui.form.TextField") : label(name, name);
      children.push({ ...node, layoutProperties: { row, column } });
    });
    return flex ? { flex: Number(flex) } : {};
  });
  // Moving a row leaves the order of the children as it is.
  if (!picture.includes("_")) children.sort((a, b) => a.id.localeCompare(b.id));
  const listed = rows.slice(0, rows.findLastIndex(({ flex }) => flex) + 1);
  return widget("qx.ui.container.Composite", {
    id: "grid",
    layout: { class: "qx.ui.layout.Grid", rows: listed },
    children,
  });
}

function pictureOf(node) {
  const rows = Array.from({ length: trackCount(node, "rows") }, () =>
    Array(trackCount(node, "columns")).fill("."),
  );
  for (const child of node.children) {
    const { row, column, rowSpan, colSpan } = cellOf(child);
    for (const cells of rows.slice(row, row + rowSpan)) {
      for (let at = column; at < column + colSpan; at++)
        cells[at] = cells[at] === "." ? (child.id ?? "_") : "overlap";
    }
  }
  const flexOf = (row) => (node.layout.rows?.[row]?.flex ? ` :${node.layout.rows[row].flex}` : "");
  return rows.map((cells, row) => cells.join(" ") + flexOf(row)).join(" / ");
}

const fileOf = (root) => readLayout(writeLayout(doc(root)), "a.json");
function merge(pictures, prefer?) {
  const { layout, conflicts } = mergeLayouts(...pictures.map(grid).map(fileOf), prefer);
  return [pictureOf(layout.root), ...conflicts.map(({ message }) => message)];
}

test.each([
  [
    "an inserted row and a widget below it",
    "a b / c d",
    "a b / k l / c d",
    "a b . / c d x",
    "a b . / k l . / c d x",
  ],
  [
    "a row above a lone widget",
    "a b / c .",
    "a b / k l / m n / c .",
    "a b / c x",
    "a b / k l / m n / c x",
  ],
  ["an empty row", "a b / c .", "a b / . . / c .", "a b / c x", "a b / . . / c x"],
  ["a removed row", "a b / c d / e .", "a b / e .", "a b / c d / e x", "a b / e x"],
  ["two removed rows", "a / b / c / d", "a / c / d", "a / b / d", "a / d"],
  ["a removed last row and a new one", "a b / c d", "a b", "a b / c d / x y", "a b / x y"],
  ["a moved row", "a b / c d / e .", "e . / a b / c d", "a b / c d / e x", "e x / a b / c d"],
  ["an inserted column", "a b / c .", "a k b / c . .", "a b / c x", "a k b / c . x"],
  ["a removed column", "a b c / d e .", "a c / d .", "a b c / d e x", "a c / d x"],
  [
    "a new row and a new column",
    "a b / c d",
    "a k b / c . d",
    "a b / x y / c d",
    "a k b / x . y / c . d",
  ],
  [
    "new rows at different places",
    "a b / c d",
    "k l / a b / c d",
    "a b / x y / c d",
    "k l / a b / x y / c d",
  ],
  ["a new column that both use", "a / b", "a k / b .", "a . / b x", "a k / b x"],
  ["an emptied last column", "a k / b .", "a / b", "a k / b x", "a . / b x"],
  [
    "a row that both have, at other numbers",
    "a b",
    "k l / a b / x _",
    "a b / x _",
    "k l / a b / x _",
  ],
  ["a row's settings", "a / b", "k / a / b", "a / b :2", "k / a / b :2"],
  [
    "two rows into one span",
    "s a / s b / s c",
    "s a / s k / s b / s c",
    "s a / s b / s x / s c",
    "s a / s k / s b / s x / s c",
  ],
  ["both ends of a span", "s a / s b / s c", "s b / s c", "s a / s b", "s b"],
  ["a new span across a new row", "a . / b .", "a . / k . / b .", "a s / b s", "a s / k s / b s"],
  ["a widget that moved alone", "a . . / . b .", ". . a / . b .", "a . . / x b .", ". . a / x b ."],
  ["a moved widget and a new row", "a b / c .", "a . / c b", "k l / a b / c .", "k l / a . / c b"],
])("%s merge, whichever side is ours", (_, base, one, other, merged) => {
  expect(merge([base, one, other])).toEqual([merged]);
  expect(merge([base, other, one])).toEqual([merged]);
});

test.each([
  ["a b", "a b / k l", "a b / x y", "a b / k l / x y"],
  ["a _ / b _", "a _ / k _ / b _", "a _ / x _ / b _", "a _ / k _ / x _ / b _"],
  ["a b", "a b / k .", "a b / . x", "a b / k . / . x"],
  ["a", "a / k :1", "a / x :2", "a / k :1 / x :2"],
  ["a", "a / k / . / l", "a / x / . / y", "a / k / . / l / x / . / y"],
  ["a / b", "a k / b .", "a x / b y", "a k x / b . y"],
  [".", "k l", "x y", "k l / x y"],
])("new tracks at one place of %j are each whole, ours first", (base, ours, theirs, merged) => {
  expect(merge([base, ours, theirs])).toEqual([merged]);
});

test.each([
  [
    ["a b / c . / e f", "a b / e f", "a b / c x / e f"],
    "Composite grid: ours removed row 1, and theirs put Label x into it.",
    "a b / . x / e f",
    "a b / c x / e f",
  ],
  [
    ["a b / c .", "a b / _ .", "a b / c x"],
    "Composite grid: ours removed row 1, and theirs put Label x into it.",
    "a b / . x / _ .",
    "a b / c x / _ .",
  ],
  [
    ["a / b / c", "a / c", "a / b :2 / c"],
    'Composite grid: ours removed row 1, and theirs changed its settings to {"flex":2}.',
    "a / c",
    "a / b :2 / c",
  ],
  [
    ["a / b / c / d / e", "c / a / b / d / e", "a / b / d / e / c"],
    "Composite grid: ours and theirs moved a row to different places.",
    "c / a / b / d / e",
    "a / b / d / e / c",
  ],
  [
    ["a . / b . / c . / d .", "b . / c . / d . / a .", "a s / b s / c . / d ."],
    "Composite grid: one side made a widget span rows that the other side moved apart.",
    "b . / c . / d . / a s",
    "a s / b s / c . / d .",
  ],
  [
    ["a b . / c . d", "a . . / c b d", "a . b / c . d"],
    "Label b: layout property row is 1 in ours and 0 in theirs; layout property column is 1 in ours and 2 in theirs.",
    "a . . / c b d",
    "a . b / c . d",
  ],
])("%j is a conflict", (pictures, message, ourWay, theirWay) => {
  expect(merge(pictures)).toEqual([ourWay, message]);
  expect(merge(pictures, "theirs")).toEqual([theirWay, message]);
});

test("an edit of one of several equal fields stays in its row, in a Grid within a Grid too", () => {
  const [base, ours, theirs] = ["a _ / b _", "a _ / k _ / b _", "a _ / b _"].map(grid);
  // New widgets come last in the file, wherever their row is.
  ours.children.push(...ours.children.splice(2, 2));
  theirs.children[3].properties = { width: 9 };
  const outer = (inner, picture) => {
    const { children, ...rest } = grid(picture);
    const place = ({ id, layoutProperties }) =>
      id === "inner" && { ...inner, id, layoutProperties };
    return fileOf({ ...rest, children: children.map((it) => place(it) || it) });
  };
  const { layout, conflicts } = mergeLayouts(
    outer(base, "inner"),
    outer(ours, "top / inner"),
    outer(theirs, "inner side"),
  );
  const inner = layout.root.children.find(({ id }) => id === "inner");
  expect([conflicts, pictureOf(layout.root), pictureOf(inner)]).toEqual([
    [],
    "top . / inner side",
    "a _ / k _ / b _",
  ]);
  expect(inner.children.find((it) => it.properties?.width).layoutProperties).toEqual({
    row: 2,
    column: 1,
  });
});

test("a widget that leaves the Grid does not mind a new row, and absurd cells do no harm", () => {
  const page = (picture, ...beside) => fileOf(vbox("root", grid(picture), ...beside));
  const { layout, conflicts } = mergeLayouts(
    page("a b"),
    page("k l / a b"),
    page("a", label("b", "b")),
  );
  expect(conflicts).toEqual([]);
  expect(writeLayout(layout)).toBe(writeLayout(page("k l / a .", label("b", "b"))));

  for (const row of [1e12, -1, 0.5, "x"]) {
    const sides = ["a b", "a b k", "a b / x ."].map(grid);
    for (const side of sides) side.children[0].layoutProperties.row = row;
    const merged = mergeLayouts(...sides.map(fileOf));
    expect([merged.conflicts, merged.layout.root.children.length]).toEqual([[], 4]);
  }
});
