import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { diffLayouts } from "../compare/diff";
import { mergeLayouts } from "../compare/merge";
import { writeNodes } from "../copy";
import { readLayout, readNodes } from "../read";
import { renamingIds, rewriteLayout, withNewKeys } from "../rewrite";
import { layoutFiles } from "../testing/arbitrary";
import { nodeToJson, writeLayout } from "../write";
import { FILE, NODE } from "./keys";
import { layoutSchema } from "./schema";

const matchesSchema = new Ajv().compile(layoutSchema());
const read = (file) => readLayout(JSON.stringify(file), "a.json");
const check = (numRuns, ...parts) =>
  fc.assert(fc.property(...parts), { seed: 1, numRuns, endOnFailure: true });

/** What a schema cannot say. The limits are the fourth thing; these files stay far below them. */
const READER_ONLY = /is used twice|"2026-02-30" is not a date|needs format/;

function expectAgreement(file) {
  let faults = [];
  try {
    read(file);
  } catch (error) {
    faults = error.faults.map(({ message }) => message).filter((it) => !READER_ONLY.test(it));
  }
  expect(matchesSchema(file), `${faults} ${JSON.stringify(file)}`).toBe(!faults.length);
  return !faults.length;
}

const holdersIn = (data) =>
  typeof data === "object" && data ? [data, ...Object.values(data).flatMap(holdersIn)] : [];

const ODD_TEXTS = [
  "",
  "a",
  "a@b",
  "a b",
  "a/",
  "a.b",
  "1a",
  "a[x]",
  "größe1",
  "2026-02-30",
  "2026-1-1",
].concat(["constructor", "a.valueOf", "a/toString", "valueOf[0]", "constructors"]);
const ODD_DATA = [
  null,
  true,
  false,
  -1,
  0,
  1,
  1.5,
  99,
  [],
  {},
  [{}],
  { a: {} },
  { a: { b: 1 } },
].concat([{ class: "a.B" }, [{ include: "a" }], { ref: "a" }, { literal: 1 }], ODD_TEXTS);
const NAMES = [...NODE.entries, ...FILE.entries]
  .map(([name]) => name)
  .concat("ref", "height", ODD_TEXTS);

/** Removes, replaces, renames or adds one key or item somewhere in the file. */
const mutations = fc
  .tuple(fc.nat(), fc.nat(), fc.nat(3), fc.constantFrom(...NAMES), fc.constantFrom(...ODD_DATA))
  .map(([where, which, how, name, odd]) => (original) => {
    const file = structuredClone(original);
    const holders = holdersIn(file);
    const holder = holders[where % holders.length];
    const old = Object.keys(holder)[which % Object.keys(holder).length] ?? 0;
    if (how === 0) holder[old] = odd;
    if (how === 1 || how === 2) holder[name] = how === 1 ? odd : holder[old];
    if (how >= 2) delete holder[old];
    return JSON.parse(JSON.stringify(file));
  });

test("the reader and the schema agree on valid files and on mutations of them", () => {
  const verdicts = [];
  check(
    150,
    layoutFiles,
    fc.array(fc.noBias(mutations), { minLength: 20, maxLength: 20 }),
    (file, changes) => {
      expect(matchesSchema(JSON.parse(writeLayout(read(file))))).toBe(true);
      expect(expectAgreement(file)).toBe(true);
      for (const change of changes) verdicts.push(expectAgreement(change(file)));
    },
  );
  expect(verdicts.filter((valid) => valid).length).toBeGreaterThan(300);
  expect(verdicts.filter((valid) => !valid).length).toBeGreaterThan(1000);
});

test.each([
  [{ class: "a.B", id: "a@b" }, false],
  [{ class: "a.B", id: "constructor" }, false],
  [{ class: "a.B", designOnly: true }, false],
  [{ class: "a.B", overrides: { a: { b: 1 } } }, false],
  [{ include: "a", children: [{ class: "a.B" }] }, false],
  [{ class: "a.B", overrides: { a: {} }, designOnly: false }, true],
  [{ include: "a", children: [] }, true],
])("both judge the root %j alike", (root, valid) => {
  expect(expectAgreement({ format: 1, root })).toBe(valid);
});

test("every key survives writing, copying and renaming", () => {
  check(100, layoutFiles, (file) => {
    const layout = read(file);
    const text = writeLayout(layout);
    const withoutKeys = (it) => rewriteLayout(it, { node: (node) => ({ ...node, key: 0 }) });
    expect(withoutKeys(readLayout(text, "a.json"))).toEqual(withoutKeys(layout));
    const [copy] = readNodes(writeNodes([withNewKeys(layout.root)]), "clipboard");
    expect(nodeToJson(copy)).toEqual(JSON.parse(text).root);
    const renamed = rewriteLayout(layout, renamingIds(new Map([["größe3", "other"]])));
    expect(writeLayout(renamed).match(/"(id|ref)": "größe3"/)).toBeNull();
  });
});

test("a change to any key of a node shows in the diff, and merges with another change", () => {
  const seen = new Set();
  check(60, layoutFiles, (file) => {
    // Without `objects`, only the root's own nodes can be the targets of references.
    const theirs = read({ ...file, objects: [] });
    for (const name of Object.keys(theirs.root)) {
      if (["key", "class", "include"].includes(name)) continue;
      seen.add(name);
      const baseFile = { ...file, objects: [], root: { ...file.root, [name]: undefined } };
      const [base, ours] = [read(baseFile), read({ ...baseFile, $schema: "ours" })];
      expect(diffLayouts(base, theirs), name).not.toEqual([]);
      const { layout, conflicts } = mergeLayouts(base, ours, theirs);
      expect(conflicts, name).toEqual([]);
      expect(writeLayout(layout), name).toBe(writeLayout({ ...theirs, $schema: "ours" }));
    }
  });
  // A root cannot be design-only.
  const unseen = Object.keys(NODE.keys).filter((name) => !seen.has(name));
  expect(unseen).toEqual(["class", "include", "designOnly"]);
});
