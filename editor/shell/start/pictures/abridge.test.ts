import { expect, test } from "vitest";
import type { Layout } from "../../../document/layout";
import { readLayout } from "../../../document/read";
import { abridge } from "./abridge";

const LABEL = { class: "qx.ui.basic.Label" };
const box = (children: object[]): object => ({ class: "qx.ui.container.Composite", children });
const many = <T>(count: number, item: T): T[] => Array.from({ length: count }, () => item);
const layoutOf = (root: object, more: object = {}): Layout =>
  readLayout(JSON.stringify({ format: 2, root, ...more }), "test.json");

test("a small layout stays whole, also one that includes itself or a missing one", () => {
  const layout = layoutOf(box([LABEL, { include: "self" }, { include: "missing" }]));
  expect(abridge(layout, new Map([["self", layout]]))?.layout).toBe(layout);
});

test("a long side does not crowd out the other, and no reference is left dangling", () => {
  const label = { ...LABEL, properties: { buddy: { ref: "last" }, value: "First" } };
  const long = box([label, ...many(900, LABEL), { ...LABEL, id: "last" }]);
  const { root } = abridge(layoutOf(box([long, box([LABEL])])), new Map())!.layout;
  expect(root.children!.map((it) => it.children!.length)).toEqual([96, 1]);
  expect(root.children![0]!.children![0]!.properties).toEqual({ value: "First" });
});

test("includes count as what they build", () => {
  const included = new Map([["part", layoutOf(box(many(40, LABEL)))]]);
  const cut = abridge(layoutOf(box(many(40, { include: "part" }))), included)!;
  expect(cut.layout.root.children).toHaveLength(12);
  expect(cut.included.get("part")!.root.children).toHaveLength(12);
});

test("repeats count as what they build", () => {
  const row = { ...box(many(9, LABEL)), repeat: "rows" };
  const layout = layoutOf(box([row]), { sample: { rows: many(50, { name: "A" }) } });
  expect(abridge(layout, new Map())!.layout.sample).toEqual({ rows: many(16, { name: "A" }) });
});
