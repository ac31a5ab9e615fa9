import { expect, test } from "vitest";
import { readLayout } from "../../document/read";
import { nodesById } from "../../document/tree";
import { excerptOf, nodeAtPath, pathOfNode, readExcerpt, textOfExcerpt } from "./excerpt";

const label = (id) => ({ class: "qx.ui.basic.Label", id });
const menu = { class: "qx.ui.menu.Menu", id: "menu" };
const root = {
  class: "qx.ui.container.Composite",
  children: [label("a"), { ...label("b"), properties: { contextMenu: menu } }, label("c")],
};
const layout = readLayout(JSON.stringify({ format: 1, root }), "test");
const key = (id) => nodesById(layout).get(id).key;
const of = (...ids) => excerptOf(layout, ids.map(key));
const edited = (excerpt, json) => readExcerpt(excerpt, JSON.stringify(json));
const ids = (excerpt) => excerpt.layout.root.children.map(({ id }) => id);

test.each([excerptOf(layout, null), of("b"), of("a", "b")])(
  "its own text changes nothing, and paths lead there and back",
  (excerpt) => {
    const read = readExcerpt(excerpt, textOfExcerpt(excerpt));
    expect(read.layout).toBe(layout);
    expect(read).toEqual(excerpt);
    expect(nodeAtPath(excerpt, [...pathOfNode(excerpt, key("menu")), "id"])).toBe(key("menu"));
  },
);

test("a selection may grow or shrink", () => {
  const grown = edited(of("a"), [label("a"), label("new")]);
  expect(ids(grown)).toEqual(["a", "new", "b", "c"]);
  expect(nodeAtPath(grown, [1])).toBe(grown.layout.root.children[1].key);
  expect(ids(edited(of("a", "c"), label("a")))).toEqual(["a", "b"]);
  expect(pathOfNode(of("a"), key("c"))).toBeNull();
});

test("what only the whole layout shows to be wrong is refused", () => {
  expect(() => edited(of("a"), label("c"))).toThrow(/JSON:1:1: .*"c"/);
  expect(() => edited(excerptOf(layout, [layout.root.key]), [])).toThrow("cannot lose its root");
  expect(() => edited(of("menu"), [menu, label("x")])).toThrow("no place for more nodes");
});
