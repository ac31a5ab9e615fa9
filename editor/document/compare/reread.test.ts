import { expect, test } from "vitest";
import { insertNodes, setId, setValue, updateNode } from "../edit";
import { readLayout } from "../read";
import { container, doc, keyOf, label, vbox, widget } from "../testing/build";
import { Random, randomEdits, randomLayout } from "../testing/random";
import { indexOf, subtree } from "../tree";
import { writeLayout } from "../write";
import { adoptReread, narrowRoots } from "./reread";

const reread = (layout) => readLayout(writeLayout(layout), "test.json");
const keysOf = (layout) => [...indexOf(layout).keys()];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("for random edits, only keys change, and a layout that is equal stays the same object", () => {
  for (let seed = 1; seed <= 120; seed++) {
    const random = new Random(seed);
    const options = { ids: random.pick([0, 0.5, 1]), include: "part" };
    const before = reread(randomLayout(random, 2 + random.below(30), options));
    const after = reread(randomEdits(random, before, random.below(4), options));
    const adopted = adoptReread(before, after);
    expect(writeLayout(adopted), `seed ${seed}`).toBe(writeLayout(after));
    expect(indexOf(adopted).size, `seed ${seed}`).toBe(indexOf(after).size);
    expect(adopted === before, `seed ${seed}`).toBe(writeLayout(before) === writeLayout(after));
  }
});

test("after an edit of one node, each node has its key, and each that is untouched its object", () => {
  const kinds = ["property", "caption", "manager", "event", "argument", "sample", "rename"];
  for (let seed = 1; seed <= 200; seed++) {
    const random = new Random(seed);
    const before = reread(randomLayout(random, 2 + random.below(20), { ids: random.pick([0, 1]) }));
    const edited = randomEdits(random, before, 1, { kinds });
    const adopted = adoptReread(before, reread(edited));
    expect(keysOf(adopted), `seed ${seed}`).toEqual(keysOf(edited));
    for (const [key, { node }] of indexOf(before)) {
      if (indexOf(edited).get(key).node !== node) continue;
      expect(indexOf(adopted).get(key).node, `seed ${seed}`).toBe(node);
    }
  }
});

test("a key in plain data counts", () => {
  const holding = (key) =>
    doc(widget("qx.ui.core.Widget", { properties: { model: { literal: { class: "a", key } } } }));
  const after = reread(holding(2));
  expect(writeLayout(adoptReread(reread(holding(1)), after))).toBe(writeLayout(after));
});

test("among 900 nodes with menus, only the edited one and those around it are matched", () => {
  const button = () =>
    widget("qx.ui.form.MenuButton", { properties: { menu: widget("qx.ui.menu.Menu") } });
  const rows = times(225, (index) => container("HBox", null, label(`a${index}`, "A"), button()));
  const before = reread(doc(vbox("form", ...rows)));
  const matched = (edited) => {
    const adopted = adoptReread(before, reread(edited));
    expect(writeLayout(adopted)).toBe(writeLayout(edited));
    expect(keysOf(adopted)).toEqual(expect.arrayContaining(keysOf(before)));
    const { previous, next } = narrowRoots(before, reread(edited));
    return [previous, next].map((it) => subtree(it).length);
  };
  const [key, row] = [keyOf(before, "a100"), before.root.children[100].key];
  expect(matched(setValue(before, key, ["properties", "value"], "B"))).toEqual([3, 3]);
  expect(matched(setId(before, key, "other"))).toEqual([3, 3]);
  expect(matched(insertNodes(before, row, 1, [label("added")]))).toEqual([2, 3]);
  expect(matched(updateNode(before, row, (it) => ({ ...it, class: "a.Box" })))).toEqual([2, 2]);
  const padded = setValue(before, before.root.key, ["properties", "padding"], 4);
  expect(matched(padded)).toEqual([1, 1]);
  expect(adoptReread(before, reread(padded)).root.children).toBe(before.root.children);
});
