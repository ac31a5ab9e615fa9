import { describe, expect, test } from "vitest";
import { emptyLayout } from "../../../document/layout";
import { container, doc, vbox, widget } from "../../../document/testing/build";
import { nodeOf } from "../../../document/tree";
import { changeManager } from "../restructure";
import { stockNeeds } from "../testing/stockClasses";
import { keepFilling } from "./fillRoom";
import { completing } from "./steps";

const needs = stockNeeds();
const ui = (name, fields = {}) => widget(`qx.ui.${name}`, fields);
const at = (name, row, column, fields = {}) =>
  ui(name, { layoutProperties: { row, column }, ...fields });
const hbox = (...children) => container("HBox", "row", ...children);
const grid = (...children) => container("Grid", "grid", ...children);

/** Completes `node`, which is in `root` already. Gives each node as it is then. */
function arrive(node, root) {
  const placed = doc(root);
  const layout = completing(needs, [node])(placed, placed, { opening: { kind: "children" } });
  return Object.assign((it = node) => nodeOf(layout, it.key), { layout });
}

describe("a new layout", () => {
  const first = (name) => {
    const node = ui(name);
    return arrive(node, { ...emptyLayout().root, children: [node] }).layout.root;
  };

  test("gets spacing and padding with its first widget", () => {
    expect(first("basic.Label")).toMatchObject({
      properties: { padding: 12 },
      layout: { properties: { spacing: 8 } },
    });
  });

  test.each(["menubar.MenuBar", "splitpane.Pane"])("lets a %s reach its edges", (name) => {
    expect([first(name).properties, first(name).layout.properties]).toEqual([undefined, undefined]);
  });
});

describe("what fills", () => {
  test.each([
    "table.Table",
    "tree.Tree",
    "tree.VirtualTree",
    "form.List",
    "list.List",
    "tabview.TabView",
    "container.Scroll",
    "splitpane.Pane",
    "form.TextArea",
  ])("a %s gets flex, and so does the box that is there for it", (name) => {
    const node = ui(name);
    const row = hbox(node);
    const now = arrive(node, vbox("root", ui("form.List", { layoutProperties: { flex: 1 } }), row));
    expect([now().layoutProperties, now(row).layoutProperties]).toEqual([{ flex: 1 }, { flex: 1 }]);
    expect(now().properties).toEqual({ minHeight: 160 });
    expect(arrive(node, vbox("root", row))().properties).toBeUndefined();
  });

  test("a box with other content grows only if nothing beside it does", () => {
    const table = ui("table.Table");
    const box = vbox("box", ui("basic.Label"), table);
    expect(arrive(table, vbox("root", box))(box).layoutProperties).toEqual({ flex: 1 });
    const now = arrive(
      table,
      vbox("root", box, ui("form.List", { layoutProperties: { flex: 1 } })),
    );
    expect(now(box).layoutProperties).toBeUndefined();
    expect(now().properties).toEqual({ minHeight: 160 });
  });

  test("a stated size or flex stays", () => {
    const table = ui("table.Table", { layoutProperties: { flex: 3 } });
    const box = { ...vbox("box", table), properties: { height: 300 } };
    expect(arrive(table, vbox("root", box))(box)).toBe(box);
  });

  test("in a Grid its tracks flex, and it takes an empty row whole", () => {
    const table = at("table.Table", 1, 0);
    const form = grid(at("basic.Label", 0, 0), at("form.TextField", 0, 1), table);
    const now = arrive(table, { ...form, layout: { ...form.layout, columns: [{}, { flex: 1 }] } });
    expect(now().layoutProperties).toEqual({ row: 1, column: 0, colSpan: 2 });
    expect(now(form).layout).toMatchObject({ rows: [{}, { flex: 1 }], columns: [{}, { flex: 1 }] });
  });

  test.each([
    ["Dock", { edge: "center" }, undefined],
    ["Dock", { edge: "west" }, { width: 240 }],
    ["Canvas", { left: 8, top: 8 }, { minHeight: 160, width: 240 }],
  ])("in a %s at %o it gets the size %o", (manager, layoutProperties, size) => {
    const table = ui("table.Table", { layoutProperties });
    expect(arrive(table, container(manager, "root", table))().properties).toEqual(size);
  });

  test("it still fills after a change of manager", () => {
    const root = vbox("root", ui("table.Table", { layoutProperties: { flex: 1 } }));
    const changed = changeManager(needs, doc(root), root.key, "qx.ui.layout.Grid");
    expect(keepFilling(needs, changed, root.key).root.layout).toEqual({
      class: "qx.ui.layout.Grid",
      properties: { spacingX: 12, spacingY: 8 },
      rows: [{ flex: 1 }],
      columns: [{ flex: 1 }],
    });
  });
});

test.each([
  ["form.Button", "VBox", { allowGrowX: false, minWidth: 80 }],
  ["form.Button", "HBox", { alignY: "middle", allowGrowY: false, minWidth: 80 }],
  ["form.Spinner", "VBox", { allowGrowX: false, width: 160 }],
  ["form.CheckBox", "VBox", undefined],
  ["toolbar.Button", "HBox", undefined],
])("a %s in a %s gets %o", (name, manager, properties) => {
  const node = ui(name);
  expect(arrive(node, container(manager, "root", node))().properties).toEqual(properties);
});

describe("a label", () => {
  const named = { properties: { value: "City" } };

  test.each([0, 1])(
    "beside a field is centred and linked when child %i is the new one",
    (index) => {
      for (const root of [
        hbox(ui("basic.Label", named), ui("form.TextField")),
        grid(at("basic.Label", 0, 0, named), at("form.SelectBox", 0, 1)),
      ]) {
        expect(arrive(root.children[index], root)(root).children).toMatchObject([
          { properties: { alignY: "middle", buddy: { ref: "city" } } },
          { id: "city" },
        ]);
      }
    },
  );

  test("stays at the top of a tall field, and names the field below it", () => {
    const [label, area] = [ui("basic.Label", named), ui("form.TextArea")];
    const linked = { value: "City", buddy: { ref: "city" } };
    const atTheTop = { ...linked, alignY: "top", paddingTop: 6 };
    expect(arrive(area, hbox(label, area))(label).properties).toEqual(atTheTop);
    expect(arrive(area, vbox("root", label, area))(label).properties).toEqual(linked);
  });

  test("in a Canvas names the field that is level with it", () => {
    const label = ui("basic.Label", { ...named, layoutProperties: { left: 10, top: 14 } });
    const [far, near] = [100, 10].map((top) =>
      ui("form.TextField", { layoutProperties: { left: 90, top } }),
    );
    const now = arrive(label, container("Canvas", "root", far, near, label));
    expect([now(far).id, now(near).id]).toEqual([undefined, "city"]);
  });

  test("is left alone if it is a heading or has a buddy", () => {
    for (const properties of [{ font: "bold" }, { buddy: { ref: "root" } }]) {
      const [label, field] = [ui("basic.Label", { properties }), ui("form.TextField")];
      expect(arrive(field, vbox("root", label, field))(label)).toBe(label);
    }
  });
});

describe("a radio button", () => {
  const grouped = (node, root) =>
    arrive(node, root)(root).children.map((it) => Number(!!it.properties?.group));

  test("joins those next to it, and no others", () => {
    const [a, b, c] = [1, 2, 3].map(() => ui("form.RadioButton"));
    expect(grouped(b, vbox("root", a, b, ui("basic.Label"), c))).toEqual([1, 1, 0, 0]);
    expect(grouped(b, ui("form.RadioButtonGroup", { children: [a, b] }))).toEqual([0, 0]);
  });

  test("in a Grid joins its row, or else its column up to the next label", () => {
    const radio = (row, column) => at("form.RadioButton", row, column);
    const node = radio(1, 1);
    expect(grouped(node, grid(radio(0, 1), node, radio(1, 2)))).toEqual([0, 1, 1]);
    expect(grouped(node, grid(radio(0, 1), radio(0, 2), node))).toEqual([0, 0, 0]);
    const labelled = [at("basic.Label", 2, 0), radio(2, 1)];
    expect(grouped(node, grid(radio(0, 1), node, ...labelled))).toEqual([1, 1, 0, 0]);
  });
});
