import { expect, test } from "vitest";
import { needsOf } from "../codegen/embedding";
import { doc, widget } from "../document/testing/build";
import { writeLayout } from "../document/write";
import { LinkCheck } from "./links";
import { planLayout } from "./plan";

const rows = { rows: { path: "lines" } };
const table = (columns, fields = {}) => doc(widget("qx.ui.table.Table", { columns, ...fields }));
const bound = (columns, bindings = {}) => table(columns, { bindings: { ...rows, ...bindings } });
const renderer = () => widget("qx.ui.table.cellrenderer.Html");

test.each([
  [bound(undefined), 'bindings.rows: "rows" needs "columns"'],
  [bound([{ label: "A" }]), 'columns.0.key: With "rows", a column needs a "key"'],
  [bound([{ key: "a" }, { key: "b c" }]), 'columns.1.key: With "rows", a column needs a "key"'],
  [bound([{ key: ".", editable: true }]), "columns.0.editable: An editable column needs"],
  [bound([{ key: "a" }], { tableModel: { path: "b" } }), '"rows" or a "tableModel", not both'],
  [bound([{ key: "a" }], { rows: { path: "b", twoWay: true } }), "is not bound both ways"],
  [table([{ renderer: "Html" }]), 'columns.0.renderer: "renderer" takes a node'],
  [table([{ renderer: renderer(), format: "date" }]), '"format" or a "renderer", not both'],
  [table([{ argument: 2 }]), 'columns.0.argument: "argument" needs the "format"'],
  [table([{ format: "number", argument: "x" }]), '"number" takes the count of decimals'],
])("a table that cannot work is a fault at its key: %#", (layout, fault) => {
  const faults = new LinkCheck(new Map([["a", layout]])).faultsOf("a");
  expect(faults.map((it) => `${it.path.join(".")}: ${it.message}`)).toEqual([
    expect.stringContaining(fault),
  ]);
});

test("a baked table carries only the code for what its columns use", () => {
  const partsOf = (layout) => needsOf(planLayout(layout)).parts;
  expect(partsOf(table([{ key: "a", width: 9 }]))).toEqual([]);
  expect(partsOf(table([{ key: "a" }], { id: "wired" }))).toEqual(["matchColumns"]);
  expect(partsOf(table([{ key: "a", flex: 1, format: "date" }]))).toEqual([
    "flexColumns",
    "formattedDate",
    "setColumns",
    "styleCells",
  ]);
});

test("a file with a table's rows is format 2, since format 1 could not bind them", () => {
  expect(JSON.parse(writeLayout(table([{ key: "a" }]))).format).toBe(1);
  expect(JSON.parse(writeLayout(bound([{ key: "a" }]))).format).toBe(2);
});
