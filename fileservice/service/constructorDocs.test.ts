import { expect, test } from "vitest";
import { readDefinition } from "../files/classSource";
import { constructorDocs } from "./constructorDocs";

const define = (name, body) => readDefinition(`qx.Class.define("${name}", { ${body} });`);
const base = define("a.Base", "/** @param title {String} On top */ construct(title) {}");
const docsOf = (body) =>
  constructorDocs(define("a.Own", `extend: a.Base, ${body}`), (name) =>
    name === "a.Base" ? base : null,
  );
const rowsOf = (body) => docsOf(body).parameters.map(Object.values);

test("both orders of a tag are read, with each way to mark a parameter as optional", () => {
  const body = `
    /**
     * See {@link a.Base}.
     * @param name {String} Whom to <b>greet</b>, as in
     *   {@link #greet greeting}
     * @param size {Integer ? 16} Pixels
     * @param {String[]} [tags=["a"]] - Some tags
     * @param {?a.Store} store
     * @param {Boolean=} loud
     * @param {{a: Number}} options
     * @param {Number} options.a
     * @param mode {"on"|"off"|null}
     * @throws {Error} Always
     */
    construct: function (name, size, tags, store, loud, options, mode) {}`;
  expect(rowsOf(body)).toEqual([
    ["name", "String", false, "", "Whom to greet, as in greeting"],
    ["size", "Integer", true, "16", "Pixels"],
    ["tags", "String[]", true, '["a"]', "Some tags"],
    ["store", "a.Store", true, "", ""],
    ["loud", "Boolean", true, "", ""],
    ["options", "{a: Number}", false, "", ""],
    ["mode", '"on"|"off"|null', true, "", ""],
  ]);
});

test("the code decides on names and order where the comment is missing or out of date", () => {
  expect(rowsOf("construct(a, b = 2, { c }) {}")).toEqual([
    ["a", "", false, "", ""],
    ["b", "", true, "2", ""],
    ["argument 3", "Map", false, "", ""],
  ]);
  const namesAndTypes = (body) => rowsOf(body).map(([name, type]) => `${name} ${type}`);
  const tags = "/** @param old {Date} \n @param b {Color} \n @param gone {Font} */";
  expect(namesAndTypes(`${tags} construct(a, b) {}`)).toEqual(["a ", "b Color"]);
  expect(namesAndTypes(`${tags} construct({ a }) {}`)).toEqual(["old Date"]);
  expect(namesAndTypes(`${tags} construct(b, old) {}`)).toEqual(["b Color", "old Date"]);
  expect(namesAndTypes(`${tags} construct(a, b) { f(arguments[2]); }`)).toContain("gone Font");
});

test("a class that has no constructor, or hands its arguments on, has its superclass's", () => {
  for (const body of ["", "construct(...all) {}", "construct() { a.Base.apply(this, arguments) }"])
    expect(docsOf(body)).toMatchObject({ declaredIn: "a.Base", parameters: [{ name: "title" }] });
  expect(docsOf("construct() {}")).toEqual({ declaredIn: "a.Own", parameters: [] });
});
