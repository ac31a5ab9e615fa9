/** Valid layout files as JSON, made from the format's description, so they use every key. */
import fc from "fast-check";
import { DATE, FILE, LITERAL, NODE, REF } from "../format/keys";
import { NEWEST_FORMAT } from "../format/versions";

const ID = "an ID that is still to be numbered";
const TEXTS = {
  className: ["qx.ui.core.Widget", "a.$B_1"],
  layoutName: ["a", "parts/b-2"],
  id: [ID],
  idPath: ["größe1", "größe2/b-$", "größe3"],
  childControl: ["legend", "bar/button#1.a"],
  property: ["label", "_a$"],
  layoutProperty: ["flex", "left"],
  event: ["tap", "a:b.c-d"],
  handler: ["onTap", "$go"],
  bindingPath: ["a", "a[0].b[last]", "/a.b", "."],
  date: ["2024-02-29", "2026-12-31T10:30:00.5+01:00"],
};

const text = fc.constantFrom("", "plain", "trn:Save");
const scalar = fc.oneof(text, fc.constantFrom(0, -1.5, 7, true, false, null));
// Plain data may look like a node or a reference without being one.
const json = fc.oneof(scalar, fc.constantFrom([], {}, [{ key: 1 }], { ref: "größe1", a: [] }));
const few = (item) => fc.array(item, { maxLength: 2 });

function recordOf(entries, depth, alsoRequired?) {
  const model = Object.fromEntries(entries.map(([name, key]) => [name, dataOf(key.shape, depth)]));
  const requiredKeys = entries.flatMap(([name, key]) =>
    key.required || name === alsoRequired ? name : [],
  );
  return fc.record(model, { requiredKeys, noNullPrototype: true });
}

function nodeOf(depth) {
  const nodeWith = (kind) =>
    recordOf(
      NODE.entries.filter(([, { on }]) => on === kind || on === "both"),
      depth - 1,
      kind,
    );
  return fc.oneof(nodeWith("class"), nodeWith("class"), nodeWith("include"));
}

/** Nodes come from `fc.memo`, which builds the generator for each depth once. */
const node = fc.memo(nodeOf);

const BY_KIND = {
  text: ({ rule }) => (rule ? fc.constantFrom(...TEXTS[rule]) : text),
  reference: () => fc.constantFrom(...TEXTS.idPath),
  choice: ({ choices }) => fc.constantFrom(...choices),
  flag: () => fc.boolean(),
  boolean: () => fc.boolean(),
  size: () => fc.constantFrom(0, 1, 2.5),
  number: () => fc.constantFrom(0, -1, 2.5),
  scalar: () => scalar,
  json: () => json,
  model: () => fc.record({ z: json, a: json }, { requiredKeys: [], noNullPrototype: true }),
  version: () => fc.constant(NEWEST_FORMAT),
  caption: () => fc.oneof(text, dataOf(LITERAL, 0)),
  value(_, depth) {
    const records = [REF, DATE, LITERAL].map((shape) => dataOf(shape, 0));
    const single = fc.oneof(scalar, scalar, ...records, ...(depth > 0 ? [node(1)] : []));
    return fc.oneof(single, single, few(single));
  },
  node: (_, depth) => node(Math.max(depth, 1)),
  children: (_, depth) => (depth > 0 ? few(node(depth)) : fc.constant([])),
  list: ({ item }, depth) => few(dataOf(item, depth)),
  map: ({ names, item }, depth) =>
    few(fc.tuple(fc.constantFrom(...TEXTS[names]), dataOf(item, depth))).map(Object.fromEntries),
  record: ({ entries }, depth) => recordOf(entries, depth),
};

function dataOf(shape, depth) {
  return BY_KIND[shape.kind](shape, depth);
}

export const layoutFiles = dataOf(FILE, 2).map((file) => {
  let ids = 0;
  const numbered = JSON.parse(JSON.stringify(file).replaceAll(ID, () => `größe${++ids}`));
  delete numbered.root.designOnly;
  return numbered;
});
