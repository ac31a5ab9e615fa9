import { describe, expect, test } from "vitest";
import { doc, vbox, widget } from "../../../document/testing/build";
import { readerFor, textIn } from "./cellValues";
import { cursorAt, reachOf, rectAt, tabbed, within } from "./cursor";
import { pasteBlock, pasteRows } from "./pasting";
import { sheetOf, withSheet } from "./sheet";
import * as edits from "./sheetEdits";

const NAME = { key: "name", label: "trn:Name", flex: 2, editable: true, sortable: false };
const PRICE = { key: "price", label: "trn:Price", width: 70, format: "number", argument: 2 };
const NOTE = { key: "note", hidden: true };
const STAND_INS = [
  { key: "name", label: "Name" },
  { key: "value", label: "Value" },
];
const OAK = { name: "Oak", price: 12.5, note: "hard", maker: { city: "Hull" } };
const ASH = { name: "Ash", price: 8, note: "", maker: { city: "Leeds" } };

const inLayout = (fields, sample?) => ({
  ...doc(vbox("root", widget("qx.ui.table.Table", fields))),
  ...(sample && { sample }),
});
const fixed = (columns = [NAME, NOTE, PRICE]) =>
  inLayout({
    columns,
    sample: [
      ["Oak", "hard", 12.5],
      ["Ash", null, 8],
    ],
  });
const bound = (columns = [NAME, NOTE, PRICE], woods = [OAK, ASH]) =>
  inLayout(
    { columns, bindings: { rows: { path: "woods" }, selection: { path: "chosen", twoWay: true } } },
    { woods, chosen: ASH },
  );
const tableIn = (layout) => layout.root.children[0];
const sheetIn = (layout, stored = layout) => sheetOf(layout, tableIn(layout).key, stored);
const changed = (layout, change, stored = layout) =>
  withSheet(layout, tableIn(layout).key, change(sheetIn(layout, stored)));
const typed = (layout, row, column, text) =>
  changed(layout, (it) => edits.setCell(it, { row, column }, readerFor(it, column)(text)));
const texts = (layout) => {
  const sheet = sheetIn(layout);
  return sheet.rows.map((_, row) =>
    sheet.columns.map((_, column) => textIn(sheet, { row, column })).join("|"),
  );
};
const pasted = (layout, text, answers = {}, stored = layout) =>
  changed(layout, (it) => pasteRows(it, STAND_INS, text, answers).apply(), stored);
const pastedAt = (layout, row, column, text) =>
  changed(layout, (it) => pasteBlock(it, { row, column }, text, {}).apply());
const UNSAVED = doc(vbox("other"));

describe.each([
  ["its own rows", fixed],
  ["bound rows", bound],
])("a table with %s", (_, table) => {
  test("keeps a column's settings when it is renamed, sized or moved", () => {
    let layout = changed(table(), (it) => edits.renameColumn(it, 0, "Wood"));
    layout = changed(layout, (it) => edits.resizeColumn(it, 2, 90.4));
    layout = changed(layout, (it) => edits.moveColumn(it, 2, 0));
    expect(tableIn(layout).columns).toEqual([
      { ...PRICE, width: 90 },
      { ...NAME, label: "trn:Wood" },
      NOTE,
    ]);
    expect(texts(layout)).toEqual(["12.5|Oak|hard", "8|Ash|"]);
  });

  test("is the same layout after a change that changes nothing", () => {
    const layout = table();
    expect(typed(layout, 0, 2, "12.50")).toBe(layout);
    expect(changed(layout, (it) => edits.moveColumn(it, 1, 1))).toBe(layout);
    expect(changed(layout, (it) => edits.renameColumn(it, 1, "note"))).toBe(layout);
  });

  test("adds and removes rows and columns", () => {
    let layout = changed(table(), (it) => edits.insertColumn(it, 1, "In stock"));
    expect(tableIn(layout).columns[1]).toEqual({ key: "inStock", label: "trn:In stock" });
    layout = typed(typed(layout, 2, 0, "Elm"), 2, 1, "4");
    layout = changed(layout, (it) => edits.removeColumn(edits.moveRow(it, 2, 0), 2));
    layout = changed(layout, (it) => edits.removeRows(it, 1));
    expect(texts(layout)).toEqual(["Elm|4|", "Ash||8"]);
  });

  test("refuses what a column's format cannot show, and names the place", () => {
    expect(() => typed(table(), 0, 2, "dear")).toThrow("“Price” takes a number");
    expect(() => pastedAt(table(), 0, 2, "1\ndear")).toThrow(/^Row 2: “Price” takes a number/);
  });

  test("takes pasted columns by their headings, and keeps all settings", () => {
    const layout = pasted(table(), "Price\tSince\tName\n1.250,50\t14.03.2021\t007\n");
    expect(tableIn(layout).columns).toEqual([
      NAME,
      NOTE,
      PRICE,
      { key: "since", label: "trn:Since", width: 110, format: "date" },
    ]);
    expect(texts(layout)).toEqual(["007|hard|1250.5|2021-03-14"]);
  });

  test("takes rows without headings by position, past a hidden column", () => {
    const layout = pasted(table(), "Elm\t3\nFir\t4\nYew\t5");
    expect(tableIn(layout).columns).toEqual([NAME, NOTE, PRICE]);
    expect(texts(layout)).toEqual(["Elm|hard|3", "Fir||4", "Yew||5"]);
  });

  test("asks whether a first row of unknown texts is the headings", () => {
    const text = "Wood\tCost\nElm\t3";
    const { questions } = pasteRows(sheetIn(table()), STAND_INS, text, {});
    expect(questions).toMatchObject([{ topic: "headings", answer: undefined }]);
    expect(tableIn(pasted(table(), text, { headings: "0" })).columns).toEqual([
      { ...NAME, label: "trn:Wood" },
      NOTE,
      { ...PRICE, label: "trn:Cost" },
    ]);
  });

  test("takes a block at a cell, with its gaps, and grows for it", () => {
    const layout = pastedAt(table(), 1, 2, "1\ta\r\n\t\r\n3\tc\r\n");
    expect(texts(layout)).toEqual(["Oak|hard|12.5|", "Ash||1|a", "|||", "||3|c"]);
    expect(texts(pastedAt(table(), 2, 0, "Name\tPrice\nElm\t3")).at(-1)).toBe("Elm||3");
  });

  test("keeps 50 pasted rows, and says so", () => {
    const text = `Name\tPrice\n${"Elm\t3\n".repeat(60)}`;
    const { apply, notes } = pasteRows(sheetIn(table()), STAND_INS, text, {});
    expect([apply().rows.length, notes]).toEqual([50, ["A table keeps the first 50 rows."]]);
  });
});

test("a key follows its heading only until code may rely on it", () => {
  const keyAfter = (layout, stored) =>
    tableIn(changed(layout, (it) => edits.renameColumn(it, 0, "Sent by"), stored)).columns[0].key;
  const own = fixed();
  expect([keyAfter(own, UNSAVED), keyAfter(own, own), keyAfter(bound(), UNSAVED)]).toEqual([
    "sentBy",
    "name",
    "name",
  ]);
});

test("a dragged width replaces flex, and a table without keys gets none", () => {
  const sized = changed(fixed(), (it) => edits.resizeColumn(it, 0, 3));
  expect(tableIn(sized).columns[0]).toEqual({ ...NAME, flex: undefined, width: 20 });
  const keyless = changed(fixed([{ label: "A" }]), (it) => edits.insertColumn(it, 1, "B"));
  expect(tableIn(keyless).columns).toEqual([{ label: "A" }, { label: "B" }]);
});

test("pasted rows replace only the columns that a new table comes with", () => {
  const text = "From\tSize\tRead\nAnn\t12\tyes";
  const layout = inLayout({ columns: STAND_INS, sample: [["First", 1]] });
  const keys = (it) => tableIn(it).columns.map(({ key }) => key);
  expect(keys(pasted(layout, text, {}, UNSAVED))).toEqual(["from", "size", "read"]);
  expect(tableIn(pasted(layout, text, {}, UNSAVED)).sample).toEqual([["Ann", 12, true]]);
  expect(keys(pasted(layout, text, { headings: "0" }))).toHaveLength(5);
});

test("a bound cell is written to its item, and the selection follows", () => {
  const layout = typed(bound([NAME, { key: "maker.city" }]), 1, 1, "York");
  const ash = { ...ASH, maker: { city: "York" } };
  expect(layout.sample).toEqual({ woods: [OAK, ash], chosen: ash });
  expect(typed(layout, 2, 0, "12").sample.woods[2]).toEqual({
    name: "12",
    price: null,
    note: null,
    maker: { city: null },
  });
  expect(tableIn(layout).sample).toBeUndefined();
});

test("a new bound column shows the field of that name, or adds one", () => {
  const layout = bound([NAME]);
  expect(changed(layout, (it) => edits.insertColumn(it, 1, "PRICE")).sample).toBe(layout.sample);
  const { sample } = changed(layout, (it) => edits.insertColumn(it, 1, "Age"));
  expect([sample.woods[0], sample.chosen]).toEqual([OAK, ASH].map((it) => ({ ...it, age: null })));
});

test("a cell never overwrites what is more than a value", () => {
  expect(() => typed(bound([{ key: "maker" }]), 0, 0, "x")).toThrow("holds objects");
  expect(() => typed(bound([{ key: "name.length" }]), 0, 0, "4")).toThrow("no place for a value");
  const plain = bound([{ key: "." }], ["Oak"]);
  expect(typed(plain, 1, 0, "Elm").sample.woods).toEqual(["Oak", "Elm"]);
  expect(() => changed(plain, (it) => edits.insertColumn(it, 1, "Age"))).toThrow("no place");
  expect(() => changed(plain, (it) => edits.removeColumn(it, 0))).toThrow('needs "columns"');
});

test("rows are bound in the table's scope, and a layout without a sample gets none", () => {
  const fields = { columns: [NAME], scope: "shop", bindings: { rows: { path: "woods" } } };
  expect(typed(inLayout(fields, { shop: {} }), 0, 0, "Elm").sample).toEqual({
    shop: { woods: [{ name: "Elm" }] },
  });
  const without = typed(inLayout(fields), 0, 0, "Elm");
  expect([without.sample, tableIn(without).sample]).toEqual([undefined, [["Elm"]]]);
  const foreign = inLayout({
    columns: [NAME],
    bindings: { rows: { ref: "store", path: "model" } },
  });
  expect(() => typed(foreign, 0, 0, "Elm")).toThrow("The rows come from store");
});

test("a typed text takes its column's type", () => {
  const read = (column, value, text) =>
    readerFor({ columns: [column], rows: [[value]], list: null, settledKeys: [] }, 0)(text);
  expect([read({}, 1, "2,5"), read({}, 1, "many"), read({}, "a", "7")]).toEqual([2.5, "many", "7"]);
  expect(["7", "007", "true", ""].map((it) => read({}, null, it))).toEqual([7, "007", true, null]);
  expect(read({ format: "checkBox" }, null, "yes")).toBe(true);
  expect(read({ format: "date" }, null, "14/3/2021")).toBe("2021-03-14");
  expect(() => read({ format: "date" }, null, "1/2/2021")).toThrow("2021-02-01 or 2021-01-02");
});

test("the cursor skips hidden columns, and stays inside the table", () => {
  const cells = {
    columns: [{ start: 0, size: 100 }, null, { start: 100, size: 100 }],
    header: { left: 0, top: 0, width: 250, height: 24 },
    body: { left: 0, top: 24, width: 250, height: 60 },
    firstRow: { start: 24, size: 20 },
  };
  const reach = reachOf(cells, 1);
  const added = { row: -1, column: 3, isNew: true };
  const walk = [{ row: -1, column: 0 }];
  while (walk.length < 5) walk.push(tabbed(reach, walk.at(-1), 1));
  expect(walk.slice(1)).toEqual([
    { row: -1, column: 2 },
    added,
    { row: 0, column: 0 },
    { row: 0, column: 2 },
  ]);
  expect(within(reach, { row: 5, column: 1 })).toEqual({ row: 1, column: 2 });
  expect(cursorAt(cells, reach, { x: 150, y: 50 })).toEqual({ row: 1, column: 2 });
  expect(cursorAt(cells, reach, { x: 220, y: 5 })).toEqual(added);
  expect(rectAt(cells, added)).toEqual({ left: 140, top: 0, width: 110, height: 24 });
});
