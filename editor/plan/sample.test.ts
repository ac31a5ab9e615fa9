import { expect, test } from "vitest";
import { adoptKeys } from "../document/compare/adopt";
import { diffLayouts } from "../document/compare/diff";
import { mergeLayouts } from "../document/compare/merge";
import { readLayout } from "../document/read";
import { pathsIn, sampleAt, withSampleAt } from "../document/sample";
import { nodesById } from "../document/tree";
import { writeLayout } from "../document/write";
import { fullPath, modelType, relativePath, typeFor } from "./sample";

const read = (sample, root = {}) =>
  readLayout(JSON.stringify({ format: 2, sample, root: { class: "a.B", ...root } }), "a.json");
const people = [
  { name: "Kim", born: "1990-02-01" },
  { name: "Ash", age: 4 },
];

test("a sample keeps the order of its names, and an empty one leaves the file at format 1", () => {
  const layout = read({ z: { b: 1, a: 2 }, a: [] });
  expect(JSON.stringify(JSON.parse(writeLayout(layout)).sample)).toBe('{"z":{"b":1,"a":2},"a":[]}');
  expect(Object.keys(adoptKeys(layout, read({ a: [], z: { b: 1, a: 2 } })).sample)[0]).toBe("a");
  expect(adoptKeys(layout, read(layout.sample))).toBe(layout);
  expect(JSON.parse(writeLayout(read({}))).format).toBe(1);
  expect(() => read([])).toThrow('"sample" must be an object.');
});

test("paths lead through scopes, repeats and empty selections", () => {
  const layout = read(
    { people, selected: null, other: null },
    {
      children: [
        { class: "a.L", bindings: { model: { path: "people" }, selection: { path: "selected" } } },
        { class: "a.B", id: "row", repeat: "people" },
        { class: "a.B", id: "form", scope: "selected" },
      ],
    },
  );
  const [row, form] = ["row", "form"].map((id) => nodesById(layout).get(id));
  expect(fullPath(layout, row, "name")).toBe("people[0].name");
  const kinds = ["born", "age", "/people.length", "/other.any", "nam"];
  for (const node of [row, form]) {
    const found = kinds.map((path) => typeFor(layout, node, path)?.kind);
    expect(found).toEqual(["date", "number", "number", "unknown", undefined]);
  }
  expect(typeFor(layout, form).isNullable).toBe(true);
  expect(
    pathsIn(modelType(layout))
      .map(({ path }) => path)
      .join(" "),
  ).toBe("people people.length selected selected.name selected.born selected.age other");
  const relative = ["people[1].name", "people[0]", "selected"];
  expect(relative.map((it) => relativePath("people[0]", it))).toEqual(["name", ".", "/selected"]);
});

test("values are set and removed by path", () => {
  const layout = withSampleAt(read({}), "a.list[0].b", 1);
  expect(layout.sample).toEqual({ a: { list: [{ b: 1 }] } });
  expect(sampleAt(layout.sample, "/a.list[last].b")).toBe(1);
  expect(withSampleAt(layout, "a.list[0]", undefined).sample).toEqual({ a: { list: [] } });
  expect(withSampleAt(layout, "a", undefined)).not.toHaveProperty("sample");
});

test("diff and merge go value by value", () => {
  const base = read({ people, busy: false });
  const ours = read({ title: "A", people: [{ ...people[0], name: "Kay" }, people[1]] });
  const theirs = read({ people: [...people, { name: "Lee" }], busy: false, title: "B" });
  expect(diffLayouts(base, ours).map(({ message }) => message)).toEqual([
    'Changed people[0].name in the sample from "Kim" to "Kay".',
    "Removed busy from the sample, which was false.",
    'Added title to the sample: "A".',
  ]);
  const { layout, conflicts } = mergeLayouts(base, ours, theirs, "theirs");
  expect(layout.sample).toEqual({ title: "B", people: [...ours.sample.people, { name: "Lee" }] });
  expect(conflicts.map(({ message }) => message)).toEqual([
    'The layout: title in the sample is "A" in ours and "B" in theirs.',
  ]);
  const swapped = read({ people: people.toReversed(), busy: false });
  expect(mergeLayouts(base, ours, swapped).conflicts).toHaveLength(1);
});
