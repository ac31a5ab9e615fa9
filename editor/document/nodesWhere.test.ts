import { expect, test, vi } from "vitest";
import { setValue } from "./edit";
import { nodesWhere } from "./nodesWhere";
import { doc, keyOf, label, vbox } from "./testing/build";
import { Random, randomEdits, randomLayout } from "./testing/random";
import { indexOf } from "./tree";

test("through random edits, it finds what a look at every node finds", () => {
  const passes = (node) => !!node.id && !node.properties;
  const search = nodesWhere(passes);
  for (let seed = 1; seed <= 40; seed++) {
    const random = new Random(seed);
    let layout = randomLayout(random, 20, { ids: 0.7 });
    for (let edit = 0; edit < 5; edit++, layout = randomEdits(random, layout, 1)) {
      const all = [...indexOf(layout).values()].map(({ node }) => node);
      expect(search(layout), `seed ${seed}`).toEqual(all.filter(passes));
    }
  }
});

test("after an edit, it tests only the edited node and those around it", () => {
  const passes = vi.fn((node) => node.properties?.rich);
  const search = nodesWhere(passes);
  const layout = doc(vbox("top", vbox("left", label("a"), label("b")), vbox("right", label("c"))));
  expect(search(layout)).toEqual([]);
  passes.mockClear();
  const found = search(setValue(layout, keyOf(layout, "b"), ["properties", "rich"], true));
  expect(found.map(({ id }) => id)).toEqual(["b"]);
  expect(passes.mock.calls.map(([{ id }]) => id)).toEqual(["top", "left", "b"]);
});
