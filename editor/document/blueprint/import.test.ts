import fc from "fast-check";
import { expect, test } from "vitest";
import { writeLayout } from "../write";
import { importBlueprint, isBlueprint } from "./import";

const ui = (name, objectId = "", qxSettings = {}, more = {}) => ({
  objectClass: `blueprint.ui.${name}`,
  objectId,
  type: "object",
  qxSettings,
  ...more,
});
const contents = (...objects) => ({
  contents: objects.map((object) => ({ layoutmap: null, object })),
});
const box = (...objects) => ui("container.Composite", "", {}, contents(...objects));
const top = (layout, more = {}) => ({ objectClass: "blueprint.TopContainer", layout, ...more });

function imported(data, isKnown?) {
  const { layout, notes } = importBlueprint(JSON.stringify(data, null, 2), "old.json", isKnown);
  return { ...JSON.parse(writeLayout(layout)), notes: notes.map(({ message }) => message) };
}

test("a widget, a TopContainer and a wrapped one give the same layout", () => {
  const root = ui(
    "container.Composite",
    "",
    { padding: [0, 4] },
    {
      constructorSettings: { innerLayout: "qx.ui.layout.Grid", layoutSettings: { spacingX: 0 } },
      contents: [
        {
          layoutmap: { row: 0, column: 1 },
          object: ui("basic.Label", "title", { value: "trn:as is", rich: false, font: null }),
        },
      ],
    },
  );
  for (const data of [root, { object: root }, top(root), { object: top(root) }]) {
    expect(isBlueprint(JSON.stringify(data), "old.json")).toBe(true);
    expect(imported(data)).toEqual({
      format: 1,
      notes: [],
      root: {
        class: "qx.ui.container.Composite",
        properties: { padding: [0, 4] },
        layout: { class: "qx.ui.layout.Grid", properties: { spacingX: 0 } },
        children: [
          {
            class: "qx.ui.basic.Label",
            id: "title",
            properties: { value: { literal: "trn:as is" }, rich: false, font: null },
            layoutProperties: { row: 0, column: 1 },
          },
        ],
      },
    });
  }
});

test("containers come out as Blueprint builds them", () => {
  const item = ui("menu.Button", "open");
  const { root, notes } = imported(
    box(
      ui("groupbox.GroupBox"),
      ui("toolbar.MenuButton", "", {}, contents(item)),
      ui(
        "container.Scroll",
        "",
        {},
        {
          constructorSettings: { innerLayout: "qx.ui.layout.VBox" },
          ...contents(ui("basic.Atom")),
        },
      ),
      ui(
        "splitpane.Pane",
        "",
        {},
        {
          constructorSettings: { orientation: "vertical" },
          contents: [{ layoutmap: 2, object: ui("basic.Atom") }],
        },
      ),
      ui("treevirtual.TreeVirtual", "", {}, { constructorSettings: { headings: ["Name"] } }),
    ),
  );
  expect(notes).toEqual([]);
  expect(root.children).toMatchObject([
    { layout: { class: "qx.ui.layout.Canvas" } },
    { properties: { menu: { class: "qx.ui.menu.Menu", children: [{ id: "open" }] } } },
    {
      children: [
        { layout: { class: "qx.ui.layout.VBox" }, children: [{ class: "qx.ui.basic.Atom" }] },
      ],
    },
    { properties: { orientation: "vertical" }, children: [{ layoutProperties: { flex: 2 } }] },
    { args: [["Name"]] },
  ]);
});

test("components, radio groups, table models, fixed lists and bindings are carried", () => {
  const binding = {
    sourceId: "yes",
    sourceProperty: "value",
    targetId: "size",
    targetProperty: "enabled",
  };
  const { root, objects, notes } = imported(
    top(
      box(
        ui("form.RadioButton", "yes", { blueprintRadioGroup: "answer" }),
        ui(
          "table.Table",
          "",
          {},
          { components: { tableModel: "rows" }, constructorSettings: { columnWidths: [null, 80] } },
        ),
        ui("form.SelectBox", "size"),
        ui(
          "basic.Label",
          "",
          {},
          {
            components: {
              buddy: "size",
              toolTip: { object: ui("tooltip.ToolTip") },
              contextMenu: "nothing",
            },
          },
        ),
      ),
      {
        data: {
          simple: { sizes: ["S", 2] },
          complex: [
            ui("form.RadioGroup", "answer"),
            ui("table.model.Simple", "rows", { columns: ["A", "B"], data: [[1, 2]] }),
          ],
        },
        controllers: [
          {
            objectClass: "blueprint.data.controller.List",
            constructorSettings: { model: "sizes", target: "size" },
          },
        ],
        bindings: [binding, { ...binding, targetProperty: "focusable", inverter: true }],
      },
    ),
  );
  expect(objects).toEqual([{ class: "qx.ui.form.RadioGroup", id: "answer" }]);
  expect(root.children).toMatchObject([
    { properties: { group: { ref: "answer" } } },
    { columns: [{ label: "A" }, { label: "B", width: 80 }], sample: [[1, 2]] },
    {
      bindings: { enabled: { ref: "yes", path: "value" } },
      children: [
        { properties: { label: "S", model: "S" } },
        { properties: { label: "2", model: 2 } },
      ],
    },
    { properties: { buddy: { ref: "size" }, toolTip: { class: "qx.ui.tooltip.ToolTip" } } },
  ]);
  expect(notes).toEqual([
    'There is no object "nothing", so contextMenu is left out.',
    "These rows become sample data, which only the editor shows.",
    "The controller blueprint.data.controller.List becomes 2 fixed items.",
    "The binding of size.focusable to yes.value is not carried over: it converts the value.",
  ]);
});

test("code is reported and stays out of the layout, like all else that is not carried", () => {
  const code = "globalThis.hasRun = true";
  const { notes, ...layout } = imported(
    top(
      ui(
        "form.TextField",
        "name",
        { blueprintForm: "form" },
        {
          scripts: { setUp: code },
          constructorSettings: { mask: "99", min: null },
          serverSettings: { send: true },
        },
      ),
      {
        data: { complex: [{ objectClass: "blueprint.data.Form", objectId: "form" }] },
        functions: { init: { args: [], code: [code] } },
        events: [{ sourceId: "name", eventName: "input", eventFunct: {} }],
      },
    ),
  );
  expect(layout).toEqual({ format: 1, root: { class: "qx.ui.form.TextField", id: "name" } });
  expect(globalThis).not.toHaveProperty("hasRun");
  expect(notes).toEqual([
    'Being a field of the form "form" is not carried over.',
    'The script "setUp" is not run and not carried over.',
    'Not carried over from the constructorSettings of name: "mask".',
    'Not carried over from name: "serverSettings".',
    'The data blueprint.data.Form "form" is not carried over.',
    'The function "init" is not run and not carried over.',
    'The listener for "input" on "name" is not carried over.',
  ]);
});

test("unknown classes keep their settings and contents, and bad IDs are repaired", () => {
  const { root, notes } = imported(
    box(
      {
        objectClass: "shop.ui.Cart",
        objectId: "a.b",
        qxSettings: { size: 1 },
        ...contents(ui("form.Nothing", "a_b")),
      },
      { objectClass: "qx.io.request.Xhr", objectId: "constructor" },
    ),
    (name) => name === "qx.ui.container.Composite",
  );
  expect(root.children).toEqual([
    {
      class: "shop.ui.Cart",
      id: "a_b",
      properties: { size: 1 },
      children: [{ class: "qx.ui.form.Nothing", id: "a_b_2" }],
    },
    { class: "unknown.Xhr", id: "constructor_" },
  ]);
  expect(notes.filter((note) => note.includes("placeholder"))).toHaveLength(3);
  expect(notes.filter((note) => note.includes('It becomes "'))).toHaveLength(3);
});

test.each([
  ["[]", "not Blueprint JSON"],
  ['{"format": 1}', "a layout already"],
  ['{"objectClass": "blueprint.TopContainer"}', 'no widget under "layout"'],
  ['{\n"objectClass" 1}', "old.json:2:15: This is not valid JSON"],
])("%j is refused", (text, message) => {
  expect(() => importBlueprint(text, "old.json")).toThrow(message);
});

test("any value in any key gives a valid layout", () => {
  const keys = (...names) =>
    fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 2 }));
  const widget = keys(
    "objectId",
    "objectClass",
    "qxSettings",
    "constructorSettings",
    "contents",
    "components",
    "scripts",
  );
  const rest = keys("data", "controllers", "bindings", "events", "functions");
  fc.assert(
    fc.property(widget, rest, (fields, more) => {
      const data = top(box({ ...ui("table.Table"), ...fields }), more);
      expect(imported(data).root.children).toHaveLength(1);
    }),
    { seed: 1, numRuns: 300 },
  );
});
