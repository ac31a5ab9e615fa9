import { afterAll, expect, test, vi } from "vitest";

// Test files share their modules, so this one loads copies of its own and drops them afterwards.
afterAll(() => {
  vi.doUnmock("./keys");
  vi.resetModules();
});

// The format, with keys that a later one might bring: a record that holds a value, and one on the file.
vi.resetModules();
vi.doMock("./keys", async (original) => {
  const keys = await original();
  const { json, record, value } = await import("./shapes");
  const key = (shape) => ({ since: 9, shape, on: "both", stage: "rebuild", about: "" });
  const later = key(record({ key: key(value) }));
  return {
    ...keys,
    NODE: record({ ...keys.NODE.keys, later }),
    FILE: record({ ...keys.FILE.keys, later: key(json) }),
  };
});

const { NEWEST_FORMAT } = await import("./versions");
const { layoutSchema } = await import("./schema");
const { diffLayouts } = await import("../compare/diff");
const { mergeLayouts } = await import("../compare/merge");
const { readLayout, readNodes } = await import("../read");
const { writeLayout } = await import("../write");

const fileOf = (format, fields, more?) =>
  JSON.stringify({ format, root: { class: "a.B", ...fields }, ...more });
const read = (...parts) => readLayout(fileOf(...parts), "a.json");
const formatOf = (layout) => JSON.parse(writeLayout(layout)).format;
const later = { key: { class: "a.C" } };

test("the newest format is that of the newest key", () => {
  expect(NEWEST_FORMAT).toBe(9);
  expect(layoutSchema().properties.format.enum.at(-1)).toBe(9);
  expect(() => read(10)).toThrow("Format 10 is newer than this qxlayout reads (9).");
  expect(() => read(1.5)).toThrow('"format" must be a whole number from 1 to 9.');
});

test("a file says a later format only while it uses a key of it", () => {
  expect(formatOf(read(9, { args: [{ class: "a.C", later }] }))).toBe(9);
  expect(formatOf(read(9, {}, { later: 0 }))).toBe(9);
  expect(formatOf(read(9, { later: {} }))).toBe(1);
  expect(formatOf(read(9))).toBe(1);
});

test("a key that is newer than its file is a fault, and the clipboard takes every key", () => {
  expect(() => read(1, {}, { later: 1 })).toThrow(
    'a.json:1:36: "later" needs format 9. Set "format" to 9 in this file.',
  );
  expect(readNodes(JSON.stringify({ class: "a.B", later }), "clipboard")[0].later).toBeDefined();
});

test("a merge takes the format that its result needs", () => {
  const [base, theirs] = [read(1), read(9, { later }, { later: [1] })];
  expect(diffLayouts(base, theirs).map(({ message }) => message)).toEqual([
    "Set later of the layout to [1].",
    "Set later of the root B to {key: C}.",
  ]);
  const { layout, conflicts } = mergeLayouts(base, read(1, { id: "a" }), theirs);
  expect(conflicts).toEqual([]);
  expect(writeLayout(layout)).toBe(writeLayout(read(9, { id: "a", later }, { later: [1] })));
  expect(formatOf(layout)).toBe(9);
});
