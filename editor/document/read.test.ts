import { Ajv } from "ajv";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeText } from "./decode";
import { layoutSchema } from "./format/schema";
import { readLayout } from "./read";
import { Random, randomEdits, randomLayout } from "./testing/random";
import { writeLayout } from "./write";

const fixture = readFileSync(new URL("fixtures/format-1.json", import.meta.url), "utf8");
const again = (text) => writeLayout(readLayout(text, "a.json"));
const fileOf = (fields) =>
  JSON.stringify({ format: 1, root: { class: "qx.ui.core.Widget", ...fields } }, null, 2);
const matchesSchema = new Ajv().compile(layoutSchema());

test("a file with every key of format 1 opens and saves to the same bytes", () => {
  expect(again(fixture)).toBe(fixture);
  expect(matchesSchema(JSON.parse(fixture))).toBe(true);
});

test("so does a file with the keys of format 2", () => {
  const text = readFileSync(new URL("fixtures/format-2.json", import.meta.url), "utf8");
  expect(again(text)).toBe(text);
  expect(matchesSchema(JSON.parse(text))).toBe(true);
});

test("a path from the model, or to the scope itself, needs format 2", () => {
  for (const path of ["/busy", "."]) {
    const text = fileOf({ bindings: { enabled: { path } } });
    expect(() => again(text)).toThrow('"path" needs format 2.');
    expect(JSON.parse(again(text.replace('"format": 1', '"format": 2'))).format).toBe(2);
  }
});

test("the order of keys, comments and the encoding change nothing", () => {
  const reversed = JSON.stringify(JSON.parse(fixture), (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );
  const commented = `\ufeff// A note: {\n${fixture.replace(/\n}\n$/, ", /* more */\n}").replaceAll("\n", "\r\n")}`;
  const utf16 = Buffer.from(commented, "utf16le");
  for (const text of [
    reversed,
    commented,
    decodeText(utf16, "a"),
    decodeText(Buffer.from(utf16).swap16(), "a"),
  ]) {
    expect(again(text)).toBe(fixture);
  }
});

test("random layouts survive writing and reading, and match the schema", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const text = writeLayout(randomEdits(random, randomLayout(random, 20), 10));
    expect(again(text)).toBe(text);
    expect(matchesSchema(JSON.parse(text)), `seed ${seed}`).toBe(true);
  }
});

describe("a fault names its cause and its place", () => {
  test.each([
    ['{\n  "format": 1\n  "root": {}}', "3:3: This is not valid JSON: comma expected."],
    ['{"format": 1,\n "format": 1}', '2:2: The key "format" appears twice.'],
    ['{\n<<<<<<< HEAD\n"format": 1}', "2:1: The file has git conflict markers."],
    ['{"format": 3, "other": 1}', "1:12: Format 3 is newer"],
    ["", "1:1: This is not valid JSON"],
    ["[]", "1:1: This must be an object."],
    [fileOf({ childern: [] }), '5:5: Unknown key "childern". Did you mean "children"?'],
    [fileOf({ id: "constructor" }), '5:11: "constructor" cannot be a code ID'],
    [
      fileOf({ id: "a", children: [{ include: "b", id: "a" }] }),
      '9:15: The code ID "a" is used twice.',
    ],
    [fileOf({ children: [{ include: "../b" }] }), '7:20: "../b" is not a layout name'],
    [fileOf({ class: "Function" }), '4:14: "Function" is not a qooxdoo class name'],
    [fileOf({ include: "b" }), "3:11: A node needs exactly one of"],
    [
      fileOf({ properties: { a: { rfe: "b" } } }),
      '6:12: An object as a value needs one of the keys class, ref, date, literal. Did you mean "ref"?',
    ],
    [fileOf({ properties: { a: { date: "2026-02-30" } } }), '7:17: "2026-02-30" is not a date'],
    [
      fileOf({ properties: { a: 1 } }).replace('"a": 1', '"a": 1e999'),
      '6:12: "a" must be a finite number.',
    ],
    [
      fileOf({ properties: { a: 1 } }).replace('"a"', '"__proto__"'),
      '6:7: "__proto__" cannot be the name',
    ],
  ])("%j", (text, fault) => expect(() => readLayout(text, "a.json")).toThrow(`a.json:${fault}`));

  test("bytes that are not UTF-8", () => {
    expect(() => decodeText(Buffer.from('{\n "caf\xe9"}', "latin1"), "a.json")).toThrow(
      "a.json:2:6: This is not valid UTF-8.",
    );
  });
});

test("each limit is named, and what is just inside it opens", () => {
  const leaf = { class: "qx.ui.core.Widget" };
  const nested = (levels) => (levels > 1 ? { ...leaf, children: [nested(levels - 1)] } : leaf);
  const read = (root) => () => readLayout(JSON.stringify({ format: 1, root }), "a.json");
  expect(read(nested(100))).not.toThrow();
  expect(read(nested(101))).toThrow("100 levels");
  expect(() => readLayout("[".repeat(1e6), "a.json")).toThrow("100 levels");
  expect(read({ ...leaf, children: Array(19_999).fill(leaf) })).not.toThrow();
  expect(read({ ...leaf, children: Array(20_000).fill(leaf) })).toThrow("20,000 nodes");
  expect(read({ ...leaf, args: ["é".repeat(5.3e6)] })).toThrow("10 MB");
});
