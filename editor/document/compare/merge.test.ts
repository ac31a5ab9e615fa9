import { describe, expect, test } from "vitest";
import * as edits from "../edit";
import { readLayout } from "../read";
import { withFields } from "../rewrite";
import { container, doc, include, keyOf, label, outline, vbox, widget } from "../testing/build";
import { nodesById } from "../tree";
import { writeLayout } from "../write";
import { mergeLayouts } from "./merge";

const reread = (layout) => readLayout(writeLayout(layout), "test.json");
const set = (id, name, value) => (it) =>
  edits.setValue(it, keyOf(it, id), ["properties", name], value);
const change = (id, fields) => (it) =>
  edits.updateNode(it, keyOf(it, id), (node) => withFields(node, fields));
const insert = (id, index, node) => (it) => edits.insertNodes(it, keyOf(it, id), index, [node]);
const move = (id, to, index) => (it) => edits.moveNodes(it, [keyOf(it, id)], keyOf(it, to), index);
const remove = (id) => (it) => edits.removeNodes(it, [keyOf(it, id)]);
const rename = (id, to) => (it) => edits.setId(it, keyOf(it, id), to);
const wrapRoot = (id) => (it) => ({ ...it, root: vbox(id, it.root) });
const at = (node, row, column, more?) => ({ ...node, layoutProperties: { row, column, ...more } });
const manager = (name, fields?) => ({ layout: { class: `qx.ui.layout.${name}`, ...fields } });
const columns = (...items) =>
  change("table", { columns: items.map((it) => (it.key ? it : { key: it })) });

const base = doc(
  vbox(
    "root",
    label("a", "A"),
    label("b", "B"),
    vbox("box", label("c", "C"), label("d", "D")),
    vbox("other"),
    container("Grid", "grid", at(label("e"), 0, 0), at(label("f"), 1, 1)),
    widget("qx.ui.table.Table", {
      id: "table",
      columns: [{ key: "x" }, { key: "y" }],
      sample: [[1], [2]],
    }),
    widget("qx.ui.form.MenuButton", {
      id: "button",
      args: ["Go", "go.png"],
      properties: { menu: widget("qx.ui.menu.Menu", { id: "menu", children: [label("item")] }) },
    }),
    include("address", { id: "billing" }),
  ),
);
const mergeFiles = (start, ours, theirs, prefer?) =>
  mergeLayouts(reread(start), reread(ours), reread(theirs), prefer);

describe("independent edits give what making one after the other gives", () => {
  test.each([
    ["different properties", set("a", "rich", true), set("a", "value", "")],
    ["a move and an edit", set("a", "value", null), move("a", "box", 1)],
    [
      "insertions at different places",
      insert("root", 2, label("y")),
      insert("root", 0, label("x")),
    ],
    ["an insertion beside a removal", insert("root", 1, label("x")), remove("a")],
    ["two moves", move("c", "other", 0), move("b", "root", 0)],
    ["a rename and an edit", set("a", "value", "new"), rename("a", "z")],
    ["a new reference and a rename", set("b", "buddy", { ref: "a" }), rename("a", "z")],
    [
      "a binding through a renamed include",
      change("b", { bindings: { value: { ref: "billing/street", path: "value" } } }),
      rename("billing", "home"),
    ],
    ["a new root and an edit of the old one", set("root", "padding", 2), wrapRoot("outer")],
    ["a menu's item and its button", insert("menu", 0, label("x")), set("button", "label", "Run")],
    [
      "a VBox turned HBox and an insertion",
      change("box", manager("HBox")),
      insert("box", 0, label("x")),
    ],
    [
      "events and a design-only mark",
      change("a", { events: { tap: "onTap" } }),
      change("a", { designOnly: true }),
    ],
    [
      "the schema and the objects",
      (it) => ({ ...it, $schema: "s.json" }),
      (it) => ({ ...it, objects: [label("x")] }),
    ],
  ])("%s", (_, first, second) => {
    const expected = writeLayout(second(first(base)));
    for (const [ours, theirs] of [
      [first, second],
      [second, first],
    ]) {
      const { layout, conflicts } = mergeFiles(base, ours(base), theirs(base));
      expect(conflicts).toEqual([]);
      expect(writeLayout(layout)).toBe(expected);
    }
  });
});

describe("both sides change one list or map", () => {
  const tracks = (...items) => change("grid", manager("Grid", { columns: items }));
  const overrides = (street) => change("billing", { overrides: { street } });
  const args = (...items) => change("button", { args: items });
  const sample = (...items) => change("table", { sample: items });
  test.each([
    [
      "table columns",
      columns("w", "x", "y"),
      columns("x", { key: "y", width: 9 }),
      columns("w", "x", { key: "y", width: 9 }),
    ],
    [
      "grid columns",
      tracks({ flex: 1 }),
      tracks({ width: 5 }, { flex: 2 }),
      tracks({ flex: 1, width: 5 }, { flex: 2 }),
    ],
    ["arguments", args("Run", "go.png"), args("Go", "run.png"), args("Run", "run.png")],
    ["sample rows", sample([0], [2]), sample([1], [2], [3]), sample([0], [2], [3])],
    [
      "overrides",
      overrides({ required: true }),
      overrides({ width: 0 }),
      overrides({ required: true, width: 0 }),
    ],
  ])("%s", (_, ours, theirs, both) => {
    const { layout, conflicts } = mergeFiles(base, ours(base), theirs(base));
    expect(conflicts).toEqual([]);
    expect(writeLayout(layout)).toBe(writeLayout(both(base)));
  });

  test("insertions at the same place are both kept, ours first", () => {
    const [ours, theirs] = ["x", "y"].map((id) => insert("box", 1, label(id))(base));
    const { layout, conflicts } = mergeFiles(base, ours, theirs);
    expect(conflicts).toEqual([]);
    expect(outline(nodesById(layout).get("box"))).toBe("box(c x y d)");
  });
});

describe("conflicts name the place and both sides", () => {
  test.each([
    [
      set("a", "value", "mine"),
      set("a", "value", "yours"),
      'Label a: value is "mine" in ours and "yours" in theirs.',
    ],
    [
      set("a", "value", undefined),
      set("a", "value", 0),
      "Label a: value is unset in ours and 0 in theirs.",
    ],
    [rename("a", "x"), rename("a", "y"), 'Label x: code ID is "x" in ours and "y" in theirs.'],
    [
      remove("box"),
      set("c", "value", "new"),
      'Label c: ours removed it, and theirs changed value to "new".',
    ],
    [
      remove("box"),
      insert("box", 0, label("x")),
      "Composite box: ours removed it, and theirs put widgets into it.",
    ],
    [
      move("a", "box", 0),
      remove("a"),
      "Label a: theirs removed it, and ours moved it (now in Composite box, at the start).",
    ],
    [
      remove("a"),
      move("a", "root", 4),
      "Label a: ours removed it, and theirs moved it (now in Composite root, after Composite other).",
    ],
    [
      remove("a"),
      set("b", "buddy", { ref: "a" }),
      "Label a: ours removed it, and theirs refers to it from Label b.",
    ],
    [
      rename("a", undefined),
      set("b", "buddy", { ref: "a" }),
      'Label "A": ours removed its code ID, and theirs refers to it from Label b.',
    ],
    [
      set("button", "menu", undefined),
      set("item", "value", "x"),
      'Label item: ours removed it, and theirs changed value to "x".',
    ],
    [
      move("a", "box", 1),
      move("a", "other", 0),
      "Label a: ours has it in Composite box, after Label c, and theirs in Composite other, at the start.",
    ],
    [
      move("a", "root", 3),
      move("a", "root", 5),
      "Label a: ours has it in Composite root, after Composite box, and theirs in Composite root, after Composite grid.",
    ],
    [
      move("box", "other", 0),
      move("other", "box", 0),
      /Composite other: ours has it in Composite root.*theirs in Composite box/,
    ],
    [
      insert("box", 0, label("x", "1")),
      rename("a", "x"),
      /ours \(in Composite box, .*gave the code ID x to different widgets/,
    ],
    [
      insert("grid", 2, at(label("x"), 1, 0)),
      insert("grid", 2, at(label("y"), 1, 0)),
      "Label y: it would share row 1, column 0 of Composite grid with Label x.",
    ],
    [
      change("e", at({}, 0, 0, { colSpan: 2 })),
      change("f", at({}, 0, 1)),
      "Label f: it would share row 0, column 1 of Composite grid with Label e.",
    ],
    [
      change("other", manager("Grid")),
      insert("other", 0, label("x")),
      "Label x: theirs gave it no cell, and ours changed the layout manager of Composite other.",
    ],
    [
      change("box", manager("Canvas")),
      change("box", manager("VBox", { properties: { spacing: 4 } })),
      /layout manager is .*Canvas.*theirs set layout manager's spacing to 4/,
    ],
    [
      change("other", { class: undefined, layout: undefined, include: "part" }),
      insert("other", 0, label("x")),
      /included layout is "part" in ours.*theirs put widgets into it/,
    ],
    [
      columns("x"),
      columns("x", { key: "y", width: 9 }),
      'Table table: columns is [{key: "x"}] in ours and [{key: "x"}, {key: "y", width: 9}] in theirs.',
    ],
  ])("case %#", (ours, theirs, expected) => {
    const { conflicts } = mergeFiles(base, ours(base), theirs(base));
    expect(conflicts).toHaveLength(1);
    expect(conflicts[0].message).toMatch(expected);
    const theirWay = mergeFiles(base, ours(base), theirs(base), "theirs");
    expect(theirWay.conflicts).toHaveLength(1);
    expect(writeLayout(theirWay.layout)).not.toBe(
      writeLayout(mergeFiles(base, ours(base), theirs(base)).layout),
    );
  });

  test("the preferred side wins only the conflict, and gets all of a removed container back", () => {
    const ours = set("a", "value", "mine")(remove("box")(base));
    const theirs = set("c", "value", "yours")(base);
    expect(writeLayout(mergeFiles(base, ours, theirs).layout)).toBe(writeLayout(ours));
    expect(writeLayout(mergeFiles(base, ours, theirs, "theirs").layout)).toBe(
      writeLayout(set("a", "value", "mine")(theirs)),
    );
  });

  test("a result past a limit is a conflict", () => {
    const nest = (depth, id) => (depth ? vbox(undefined, nest(depth - 1, id)) : vbox(id));
    const start = doc(vbox("root", nest(60, "deep"), vbox("loose")));
    const ours = move("loose", "deep", 0)(start);
    const { layout, conflicts } = mergeFiles(start, ours, insert("loose", 0, nest(60, "x"))(start));
    expect(conflicts[0].message).toMatch("limit of 100 levels");
    expect(writeLayout(layout)).toBe(writeLayout(ours));
  });
});

test("edits among many equal rows without IDs land on the right rows", () => {
  const rows = (texts) =>
    doc(
      vbox(
        undefined,
        ...Array.from({ length: 300 }, (_, index) =>
          container(
            "HBox",
            undefined,
            label(undefined, texts[index] ?? "Name"),
            widget("qx.ui.form.TextField"),
          ),
        ),
      ),
    );
  const [mine, yours] = [
    { 0: "first", 200: "x" },
    { 7: "y", 299: "last" },
  ];
  const { layout, conflicts } = mergeFiles(rows({}), rows(mine), rows(yours));
  expect(conflicts).toEqual([]);
  expect(writeLayout(layout)).toBe(writeLayout(rows({ ...mine, ...yours })));
});

test("a widget without an ID that one side moved and edited takes the other's edit along", () => {
  const field = (more) =>
    widget("qx.ui.form.TextField", { properties: { placeholder: "Name", ...more } });
  const form = (left, right) =>
    doc(vbox(undefined, vbox("left", ...left), vbox("right", ...right)));
  const { layout, conflicts } = mergeFiles(
    form([field()], []),
    form([], [field({ width: 9 })]),
    form([field({ required: true })], []),
  );
  expect(conflicts).toEqual([]);
  expect(writeLayout(layout)).toBe(writeLayout(form([], [field({ width: 9, required: true })])));
});

test.each([
  [
    "past recognition",
    { placeholder: "Name" },
    { placeholder: "Surname", width: 9, required: true },
  ],
  ["from bare", undefined, { width: 9 }],
])(
  "a widget without an ID, moved and changed %s, conflicts with its removal",
  (_, before, after) => {
    const field = (properties) => widget("qx.ui.form.TextField", { properties });
    const form = (left, right) =>
      doc(vbox(undefined, vbox("left", ...left), vbox("right", ...right)));
    const [start, moved, removed] = [
      form([field(before)], []),
      form([], [field(after)]),
      form([], []),
    ];
    for (const [ours, theirs] of [
      [moved, removed],
      [removed, moved],
    ]) {
      const { layout, conflicts } = mergeFiles(start, ours, theirs);
      expect(conflicts.map(({ message }) => message)).toEqual([
        expect.stringMatching(
          /removed it, and \w+ changed .* and moved it \(now in Composite right/,
        ),
      ]);
      expect(writeLayout(layout)).toBe(writeLayout(ours));
      expect(writeLayout(mergeFiles(start, ours, theirs, "theirs").layout)).toBe(
        writeLayout(theirs),
      );
    }
    expect(mergeFiles(start, form([], [label(undefined, "New")]), removed).conflicts).toEqual([]);
  },
);

test("messages call the sides by their titles, and leave values alone", () => {
  const ours = insert("box", 0, label("x"))(remove("b")(set("a", "value", "ours")(base)));
  const theirs = rename("d", "x")(set("b", "rich", true)(set("a", "value", "theirs")(base)));
  const { conflicts } = mergeLayouts(base, ours, theirs, "ours", ["Oslo", "Rome"]);
  expect(conflicts.map(({ message }) => message)).toEqual([
    'Label a: value is "ours" in Oslo and "theirs" in Rome.',
    "Label b: Oslo removed it, and Rome changed rich to true.",
    expect.stringMatching(/: Oslo \(in .* and Rome \(in /),
  ]);
});

test("the result has our keys, and our very nodes where theirs changed nothing", () => {
  const ours = set("a", "value", "mine")(reread(base));
  const { layout } = mergeLayouts(reread(base), ours, reread(set("b", "value", "yours")(base)));
  expect(keyOf(layout, "b")).toBe(keyOf(ours, "b"));
  expect(nodesById(layout).get("box")).toBe(nodesById(ours).get("box"));
});
