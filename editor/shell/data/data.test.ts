import { describe, expect, test } from "vitest";
import { diffLayouts } from "../../document/compare/diff";
import { mergeLayouts } from "../../document/compare/merge";
import { insertNodes } from "../../document/edit";
import { withCell } from "../../document/grid";
import { emptyLayout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { include, label, widget } from "../../document/testing/build";
import { nodesById } from "../../document/tree";
import { writeLayout } from "../../document/write";
import { datumAt, stepsIn } from "./datum";
import { bindableProperty, bindTo } from "./nodes/bindTo";
import { createStandIn, insertData } from "./nodes/insertData";
import { readPasted } from "./reading/pasted";
import * as edits from "./sampleEdits";

const reopened = (layout) => readLayout(writeLayout(layout), "test");
const at = (layout, path) => datumAt(layout, stepsIn(path));
const byId = (layout, id) => nodesById(layout).get(id);
const paste = (data, name = "", layout = emptyLayout()) =>
  reopened(edits.withPasted(layout, readPasted(JSON.stringify(data)), name));
const withChild = (layout, node) => insertNodes(layout, layout.root.key, 0, [node]);

function drop(layout, path, { look = undefined, into = layout.root, row = undefined } = {}) {
  const cell = { row, column: 1, rowSpan: 1, colSpan: 1 };
  const standIn = row === undefined ? createStandIn() : withCell(createStandIn(), cell);
  const placed = insertNodes(layout, into.key, into.children?.length ?? 0, [standIn]);
  return reopened(insertData(layout, placed, standIn.key, at(layout, path), look).layout);
}

const cells = (form) =>
  form.children.map(
    ({ id, properties, layoutProperties: { row, column } }) =>
      `${row}.${column} ${id ?? properties.value ?? properties.legend}`,
  );

const customers = [
  { name: "Mill", email: "a@mill.example", credit: 12.5, since: "2024-01-02", active: true },
  { name: "Yard", email: "", credit: 3, since: null, active: false },
];
const schema = {
  type: "object",
  required: ["name", "tier", "active"],
  properties: {
    address: { type: "object", required: ["city"], properties: { city: { type: "string" } } },
    name: { type: "string", title: "Full name", minLength: 2, maxLength: 40 },
    mail: { type: "string", format: "email" },
    tier: { enum: ["gold", "trn:x"] },
    age: { type: "integer", exclusiveMinimum: 17, maximum: 120 },
    rate: { type: "number", minimum: 0.5 },
    born: { type: "string", format: "date" },
    seen: { type: "string", format: "date-time", readOnly: true },
    site: { type: "string", format: "uri" },
    active: { type: "boolean" },
    tags: { type: "array", minItems: 1, items: { enum: ["a", "b"] } },
  },
};

describe("dropping", () => {
  test("a value becomes a label and a field, and the next one joins them", () => {
    const one = drop(paste({ firstName: "Kim", count: 3 }), "firstName");
    const layout = drop(drop(one, "count"), "firstName");
    const [form] = layout.root.children;
    expect(layout.root).toMatchObject({
      properties: { padding: 16 },
      layout: { properties: { spacing: 12 } },
    });
    expect(form.layoutProperties).toBeUndefined();
    expect(cells(form).join()).toBe(
      "0.0 First name,0.1 first_name,1.0 Count,1.1 count,2.0 First name,2.1 first_name_2",
    );
    expect(form.children[0].properties.buddy).toEqual({ ref: "first_name" });
    expect(form.children[1].bindings).toEqual({ value: { path: "firstName", twoWay: true } });
    expect(layout.objects).toBeUndefined();
    const above = drop(one, "count", { into: one.root.children[0], row: 0 });
    expect(cells(above.root.children[0]).join()).toBe(
      "0.0 Count,0.1 count,1.0 First name,1.1 first_name",
    );
  });

  test("beside other widgets it keeps its distance, and moves none of them", () => {
    const { root } = drop(withChild(paste({ a: { b: 1 } }), label("title")), "a");
    expect([root.properties, root.layout.properties]).toEqual([undefined, undefined]);
    expect(root.children[1].properties).toEqual({ marginTop: 12 });
  });

  test("a schema gives fields, rules and items, also from a reopened file", () => {
    const layout = drop(paste(schema, "person"), "person");
    const form = byId(layout, "person_form");
    const fields = form.children.filter(({ id }) => id);
    expect(form.scope).toBe("person");
    expect(fields.map((it) => [it.id, it.class.split(".").at(-1), it.rules])).toEqual([
      ["name", "TextField", { required: true, minLength: 2, maxLength: 40 }],
      ["mail", "TextField", { email: true }],
      ["tier", "SelectBox", { required: true }],
      ["age", "Spinner", { min: 18, max: 120 }],
      ["rate", "TextField", { min: 0.5 }],
      ["born", "DateField", undefined],
      ["seen", "TextField", undefined],
      ["site", "TextField", { pattern: expect.any(String) }],
      ["active", "CheckBox", undefined],
      ["tags", "List", { required: true }],
    ]);
    const site = new RegExp(byId(layout, "site").rules.pattern, "u");
    expect([layout.sample.person.site, "mill"].map((it) => site.test(it))).toEqual([true, false]);
    expect(form.children[0].properties.value).toBe("Full name");
    expect(byId(layout, "tier").children.map((it) => it.properties.model)).toEqual([
      "",
      "gold",
      { literal: "trn:x" },
    ]);
    expect(byId(layout, "seen").bindings.value).toEqual({
      path: "seen",
      convert: "date",
      argument: "yyyy-MM-dd HH:mm",
    });
    expect(form.children.at(-1)).toMatchObject({
      scope: "address",
      layoutProperties: { colSpan: 2 },
    });
    expect(byId(layout, "address_city").rules).toEqual({ required: true });
    expect(layout.objects).toMatchObject([{ class: "qx.ui.form.validation.Manager", id: "form" }]);
  });

  test("a form scrolls under its table if it is tall, though it has few fields", () => {
    const detail = (items) =>
      drop(paste(items, "items"), "items", { look: "tableAndForm" }).root.children[0].children[1];
    expect(detail(customers).id).toBe("item_form");
    const order = { number: "A-1", address: { street: "Quay", city: "Hull" }, lines: customers };
    expect(detail([order]).class).toBe("qx.ui.container.Scroll");
  });

  test("in a Canvas, a drop stays where it is and gets a width", () => {
    const empty = paste({ title: "Spring", customers });
    const start = { ...empty, root: { ...empty.root, layout: { class: "qx.ui.layout.Canvas" } } };
    const { root } = drop(drop(start, "title"), "customers");
    expect(root.properties).toBeUndefined();
    expect(root.children.map((it) => it.properties.width)).toEqual([320, 516]);
  });

  test("at an edge of a Dock, a drop leaves the centre free", () => {
    const empty = paste({ title: "Spring" });
    const start = { ...empty, root: { ...empty.root, layout: { class: "qx.ui.layout.Dock" } } };
    const standIn = { ...createStandIn(), layoutProperties: { edge: "west", flex: 1 } };
    const { layout } = insertData(
      start,
      withChild(start, standIn),
      standIn.key,
      at(start, "title"),
    );
    const [{ layoutProperties, properties }] = layout.root.children;
    expect([layoutProperties, properties]).toEqual([{ edge: "west" }, { width: 320 }]);
  });

  test("a list becomes a table whose selection a form follows", () => {
    const layout = drop(paste(customers, "customers"), "customers", { look: "tableAndForm" });
    const table = byId(layout, "customers");
    expect(table.bindings).toEqual({
      rows: { path: "customers" },
      selection: { path: "selectedCustomer", twoWay: true },
    });
    expect(table.columns.map(({ key, format }) => [key, format].join(" ").trim())).toEqual([
      "name",
      "email",
      "credit number",
      "since date",
      "active checkBox",
    ]);
    expect(layout.sample.selectedCustomer).toEqual(customers[0]);
    expect(byId(layout, "customer_form")).toMatchObject({
      scope: "selectedCustomer",
      bindings: { enabled: { path: ".", convert: "notEmpty" } },
    });
    expect(byId(layout, "email").rules).toEqual({ email: true });
  });

  test("paths start at the scope of the drop", () => {
    const start = paste({ customers, title: "All" });
    const pathAfter = (layout, path, id, into) =>
      byId(drop(layout, path, { into, row: into && 0 }), id).bindings.value.path;
    expect(pathAfter(start, "customers[1].name", "name")).toBe("customers[1].name");
    const cards = drop(start, "customers", { look: "cards" });
    const card = byId(cards, "customers");
    expect(card).toMatchObject({ repeat: "customers", bindings: { legend: { path: "name" } } });
    expect(pathAfter(cards, "customers[1].name", "name_2", card)).toBe("name");
    expect(pathAfter(cards, "title", "title", card)).toBe("/title");
    const listed = drop(start, "customers", { look: "list" });
    expect(byId(listed, "customers").children).toMatchObject([
      { repeat: "customers", bindings: { label: { path: "name" } } },
    ]);
    expect(pathAfter(listed, "customers[1].name", "name")).toBe("selectedCustomer.name");
    const detail = drop(listed, "customers[1]");
    expect(pathAfter(detail, "customers[0].name", "name_2", byId(detail, "customer_form"))).toBe(
      "name",
    );
  });

  test("what holds no values is refused", () => {
    expect(() => drop(paste({ a: {} }), "a")).toThrow("a holds no values.");
  });
});

describe("binding a widget", () => {
  const interfaces = {
    "form.TextField": ["form.IForm", "form.IStringForm"],
    "form.CheckBox": ["form.IForm", "form.IBooleanForm"],
    "basic.Label": ["form.IStringForm"],
  };
  const classes = {
    classOf: (node) => node.class ?? "",
    isA: (name, ...bases) =>
      [name.slice(6), ...(interfaces[name.slice(6)] ?? [])].some((it) =>
        bases.includes(`qx.ui.${it}`),
      ),
    textProperty: () => undefined,
  };
  const start = paste(customers, "customers", paste(schema));
  const bound = (node, path) => {
    const layout = withChild(start, node);
    return reopened(bindTo(classes, layout, node, at(layout, path))).root.children[0];
  };

  test("each kind of widget takes it in its own way", () => {
    const field = bound(widget("qx.ui.form.TextField", { properties: { value: "x" } }), "mail");
    expect(field).toMatchObject({
      bindings: { value: { path: "mail", twoWay: true } },
      rules: { email: true },
    });
    expect(field.properties).toBeUndefined();
    expect(bound(field, "address.city").rules).toEqual({ required: true });
    expect(bound(label("a"), "born").bindings).toEqual({
      value: { path: "born", convert: "date" },
    });
    expect(bound(widget("qx.ui.form.SelectBox"), "tier").children).toHaveLength(3);
    expect(bound(include("address", { scope: "other" }), "address").scope).toBe("address");
    const table = bound(
      widget("qx.ui.table.Table", { columns: [{ key: "x" }], sample: [[1]] }),
      "customers",
    );
    expect([table.columns.length, table.sample, table.bindings.selection.path]).toEqual([
      5,
      undefined,
      "selectedCustomer",
    ]);
    expect(bindableProperty(classes, widget("qx.ui.form.CheckBox"), at(start, "mail"))).toBeNull();
  });
});

describe("editing the sample", () => {
  const start = drop(paste(customers, "customers"), "customers", { look: "tableAndForm" });

  test("a selection stays a copy of its item", () => {
    for (const path of ["customers[0].name", "selectedCustomer.name"]) {
      const { sample } = edits.setSampleValue(start, stepsIn(path), "Kiln");
      expect([sample.customers[0].name, sample.selectedCustomer.name]).toEqual(["Kiln", "Kiln"]);
    }
    expect(edits.removeDatum(start, at(start, "customers[0]")).sample.selectedCustomer).toEqual(
      customers[1],
    );
  });

  test("a new name reaches every item, the schema and the layout's paths", () => {
    const required = edits.setRequired(start, at(start, "selectedCustomer.name"), true);
    const rename = (layout, owner, path, name) =>
      edits.renameKey(layout, at(layout, owner), at(layout, path), name);
    const layout = rename(
      rename(required, "customers[1]", "customers[1].name", "firm"),
      ".",
      "customers",
      "firms",
    );
    const { firms, selectedCustomer } = layout.sample;
    expect([...firms, selectedCustomer].map((it) => Object.keys(it)[0])).toEqual([
      "firm",
      "firm",
      "firm",
    ]);
    expect(layout.sampleSchema).toEqual({
      properties: { firms: { items: { required: ["firm"] } } },
    });
    expect(byId(layout, "name").bindings.value.path).toBe("firm");
    expect(byId(layout, "customers").columns[0].key).toBe("firm");
    expect(byId(layout, "customers").bindings.rows.path).toBe("firms");
    expect(() => rename(start, ".", "customers", "selectedCustomer")).toThrow("here already");
    expect(() => rename(start, ".", "customers", "a b")).toThrow("cannot be part of a path");
  });

  test("typed text keeps the type of the value", () => {
    const typed = (key, text) => edits.typedValue(at(start, `customers[0].${key}`), text);
    expect([
      typed("name", "12"),
      typed("credit", "12"),
      typed("credit", '"12"'),
      typed("credit", ""),
    ]).toEqual(["12", 12, "12", null]);
    expect(() => typed("credit", "1,5")).toThrow("1,5 is not a number");
  });

  test("a schema keeps the values that are there, and new values keep the schema", () => {
    const items = {
      required: ["name"],
      properties: { name: { type: "string" }, rank: { type: "integer" } },
    };
    const described = paste({ type: "array", items }, "customers", start);
    expect(described.sample.customers).toEqual(customers.map((it) => ({ ...it, rank: 1 })));
    const refilled = paste([{ name: "Kiln" }], "customers", described);
    expect(refilled.sample.selectedCustomer).toEqual({ name: "Kiln" });
    expect(at(refilled, "selectedCustomer.name").isRequired).toBe(true);
  });

  test("diff and merge follow the schema", () => {
    const base = paste(schema);
    const [ours, theirs] = [
      edits.setRequired(base, at(base, "mail"), true),
      edits.removeDatum(base, at(base, "site")),
    ];
    expect(diffLayouts(base, ours)[0].message).toBe(
      `Added required[3] to the sample's schema: "mail".`,
    );
    const { layout, conflicts } = mergeLayouts(base, ours, theirs);
    expect([conflicts, at(layout, "mail").isRequired, layout.sampleSchema.properties.site]).toEqual(
      [[], true, undefined],
    );
  });
});
