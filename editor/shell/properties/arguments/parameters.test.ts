import { expect, test } from "vitest";
import { formatData, parseData } from "../fields/data";
import { constructionAdvice } from "./advice";
import { fieldTypeOf, missingIn, withArgument } from "./parameters";

const catalog = { classes: [{ ancestors: ["qx.ui.menu.Menu", "qx.ui.core.Widget"] }] };
const parameter = (name, type, more = {}) => ({ name, type, fallback: "", ...more });

test.each([
  ["name", "String|null", { kind: "text" }],
  ["name", "String|qx.locale.LocalizedString", { kind: "text" }],
  ["openIcon", "string", { kind: "image" }],
  ["count", "Integer", { kind: "number", integer: true }],
  ["tags", "Array.<String>", { kind: "names" }],
  ["mode", `"on"|'off'`, { kind: "choice", choices: ["on", "off"] }],
  ["menu", "qx.ui.menu.Menu", { kind: "object", className: "qx.ui.menu.Menu" }],
  ["options", "Map", { kind: "data", orText: false }],
  ["either", "String|Number", { kind: "data", orText: true }],
  ["unknown", "", { kind: "data", orText: true }],
])("%s {%s} gets its field", (name, type, field) =>
  expect(fieldTypeOf(catalog, parameter(name, type))).toEqual(field),
);

test("a skipped argument gets its default or null, and none is left at the end", () => {
  const all = [parameter("a", ""), parameter("b", "", { fallback: "16" }), parameter("c", "")];
  expect(withArgument(all, undefined, 2, false)).toEqual([null, 16, false]);
  expect(withArgument(all, [null, null, "c"], 2, undefined)).toBeUndefined();
  expect(withArgument(all, ["a", 1, 2, "extra"], 0, null)).toEqual([null, 1, 2, "extra"]);
  expect(missingIn(all, [null, 0]).map(({ name }) => name)).toEqual(["a", "c"]);
});

test("plain JSON and text go in and come out as they were typed", () => {
  expect(parseData('{"a": [1]}', false)).toEqual({ literal: { a: [1] } });
  expect([parseData("Ada", true), parseData("12", true)]).toEqual(["Ada", 12]);
  for (const text of ['{"a":1}', '[{"a":1}]', "[1]", "Ada", '"12"', '{"ref":"a"}', '{"literal":1}'])
    expect(formatData(parseData(text, true), true)).toBe(text);
  expect(() => parseData("Ada", false)).toThrow("not valid JSON");
  expect(() => parseData('{"a": ', true)).toThrow("not valid JSON");
});

test("the advice follows from what the constructor lacks", () => {
  const advice = (type, args?) => constructionAdvice(catalog, [parameter("a", type)], { args });
  expect(advice("Class")).toBe(
    'A layout cannot supply "a" (Class). Make it optional, or place a subclass that passes it.',
  );
  expect(advice("String")).toMatch(/^Fill in "a" under Arguments/);
  expect(advice("app.Store")).toMatch(/^A layout cannot supply "a" \(app.Store\).*"allow"/);
  expect(advice("Function")).toMatch(/a subclass that passes it\.$/);
  const both = [parameter("done", "Function"), parameter("options", "Map")];
  expect(constructionAdvice(catalog, both, {})).toMatch(/^Fill in "options" under/);
  expect(advice("String", ["x"])).toMatch(/^Check its arguments.*"setUp"/);
});
