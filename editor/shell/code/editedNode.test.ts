import { parseTree } from "jsonc-parser";
import { expect, test } from "vitest";
import { MAX_DEPTH } from "../../document/limits";
import { doc, keyOf, label, vbox } from "../../document/testing/build";
import { Random, randomEdits, randomLayout } from "../../document/testing/random";
import { indexOf, nodeOf } from "../../document/tree";
import { writeLayout } from "../../document/write";
import { readEditedNode } from "./editedNode";
import { excerptOf, readExcerpt, textOfExcerpt } from "./excerpt";

function readEdit(excerpt, edit) {
  const text = textOfExcerpt(excerpt);
  return readEditedNode(excerpt, { text, tree: parseTree(text) }, edit(text));
}

test("after random edits and slips, it gives what reading the whole gives, or nothing", () => {
  let shortCuts = 0;
  for (let seed = 1; seed <= 400; seed++) {
    const random = new Random(seed);
    const layout = randomLayout(random, 12);
    const keys = random.chance(0.5) ? null : [random.pick(layout.root.children).key];
    const excerpt = excerptOf(layout, keys);
    const edited = randomEdits(random, layout);
    const isGone = keys && !indexOf(edited).has(keys[0]);
    let text = textOfExcerpt(isGone ? excerpt : excerptOf(edited, keys));
    if (random.chance(0.4)) {
      const at = random.below(text.length);
      const slip = random.pick(["", "x", '"', ",", "//", "/*", "}", "}, {"]);
      text = text.slice(0, at) + slip + text.slice(at + random.below(2));
    }
    const quick = readEdit(excerpt, () => text);
    if (!quick) continue;
    shortCuts++;
    const whole = readExcerpt(excerpt, text);
    expect(writeLayout(quick.layout), `seed ${seed}`).toBe(writeLayout(whole.layout));
    expect(quick.keys, `seed ${seed}`).toEqual(whole.keys);
  }
  expect(shortCuts).toBeGreaterThan(80);
});

const layout = doc(vbox("top", label("a"), vbox("box", label("b"))));
const whole = excerptOf(layout, null);
const replacing = (old, text) => readEdit(whole, (it) => it.replace(old, text));

test("the edited node keeps its key, and the others stay the same objects", () => {
  const next = replacing('"id": "b"', '"id": "b", "properties": { "rich": true }').layout;
  expect(nodeOf(next, keyOf(layout, "b")).properties.rich).toBe(true);
  expect(next.root.children[0]).toBe(layout.root.children[0]);
});

test("it leaves to the whole what only the whole can refuse", () => {
  const nested = (levels) =>
    '"children": [{ "class": "a.B", '.repeat(levels) + '"id": "b"' + "}]".repeat(levels);
  expect(replacing('"id": "b"', nested(2))).toBeDefined();
  expect(replacing('"id": "b"', nested(MAX_DEPTH - 2))).toBeUndefined();
  expect(replacing('"id": "b"', '"id": "a"')).toBeUndefined();
  // The file says format 1.
  expect(replacing('"id": "b"', '"id": "b", "scope": "x"')).toBeUndefined();
});
