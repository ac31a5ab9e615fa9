import { expect, test } from "vitest";
import { insertNodes, moveNodes, removeNodes, setId, setValue, updateNode } from "../edit";
import { readLayout } from "../read";
import { container, doc, keyOf, label, vbox, widget } from "../testing/build";
import { Random, randomEdits, randomLayout } from "../testing/random";
import { indexOf, nodesById } from "../tree";
import { writeLayout } from "../write";
import { adoptKeys } from "./adopt";
import { diffLayouts } from "./diff";

const reread = (layout) => readLayout(writeLayout(layout), "test.json");
const decorator = widget("qx.ui.decoration.Decorator", { properties: { radius: 2 } });
const [spacer, caption] = [widget("qx.ui.core.Spacer"), label(undefined, "trn:Name")];
const base = doc(
  vbox(
    "form",
    caption,
    widget("qx.ui.form.TextField", { id: "name", properties: { decorator } }),
    widget("qx.ui.basic.Label", { id: "hint", properties: { buddy: { ref: "name" } } }),
    spacer,
    container("Grid", "grid", { ...label("cell"), layoutProperties: { row: 0, column: 0 } }),
  ),
);
const key = (id) => keyOf(base, id);

test.each([
  [setId(base, key("name"), "surname"), "renamed", "Renamed TextField name to surname."],
  [setId(base, caption.key, "title"), "renamed", 'Set code ID of Label "Name" to "title".'],
  [
    setValue(base, caption.key, ["properties", "value"], "trn:Surname"),
    "changed",
    'Changed value of Label "Surname" from "trn:Name" to "trn:Surname".',
  ],
  [
    setValue(base, spacer.key, ["layoutProperties", "flex"], 1),
    "changed",
    "Set layout property flex of Spacer #4 in Composite form to 1.",
  ],
  [
    setValue(base, key("hint"), ["properties", "buddy"], undefined),
    "changed",
    "Reset buddy of Label hint, which was a reference to name.",
  ],
  [
    setValue(base, decorator.key, ["properties", "radius"], 0),
    "changed",
    "Changed radius of the decorator of TextField name from 2 to 0.",
  ],
  [
    setValue(base, key("name"), ["properties", "decorator"], "main"),
    "changed",
    'Changed decorator of TextField name from Decorator {"radius":2} to "main".',
  ],
  [
    setValue(base, key("cell"), ["layoutProperties", "row"], 2),
    "moved",
    "Moved Label cell from row 0, column 0 to row 2, column 0.",
  ],
  [
    moveNodes(base, [caption.key], key("form"), 4),
    "moved",
    'Moved Label "Name": it is now in Composite form, after Spacer.',
  ],
  [
    moveNodes(base, [spacer.key], key("grid"), 1),
    "moved",
    "Moved Spacer out of Composite form: it is now in Composite grid, after Label cell.",
  ],
  [
    insertNodes(base, key("form"), 2, [vbox("box", label("x"))]),
    "added",
    "Added Composite box (with 1 inside) in Composite form, after TextField name.",
  ],
  [
    removeNodes(base, [key("grid")]),
    "removed",
    "Removed Composite grid (with 1 inside) from Composite form.",
  ],
  [
    updateNode(base, key("hint"), (it) => ({
      ...it,
      bindings: { value: { ref: "name", path: "value" } },
    })),
    "changed",
    "Set binding of value of Label hint to value of name.",
  ],
])("one edit is one sentence (%#)", (after, kind, message) => {
  const [old, now] = [reread(base), reread(after)];
  const changes = diffLayouts(old, now);
  expect(changes).toMatchObject([{ kind, message }]);
  expect(indexOf(kind === "removed" ? old : now).has(changes[0].key)).toBe(true);
});

test("another widget in the same place is no rename", () => {
  const [before, after] = [label("a", "One"), label("b", "Two")].map((it) => doc(vbox("form", it)));
  expect(diffLayouts(before, after).map(({ kind }) => kind)).toEqual(["removed", "added"]);
});

test("adopting keeps the objects of all that is equal", () => {
  expect(adoptKeys(base, reread(base))).toBe(base);
  const next = adoptKeys(
    base,
    reread(setValue(base, key("name"), ["layoutProperties", "flex"], 1)),
  );
  const [old, now] = [base, next].map((it) => nodesById(it).get("name"));
  expect(now.key).toBe(old.key);
  expect(now.properties).toBe(old.properties);
  expect(next.root.children[0]).toBe(caption);
  expect(next.root.layout).toBe(base.root.layout);
});

test("for random edits, adopting changes only keys, and every difference is reported", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const random = new Random(seed);
    const options = { ids: random.pick([0, 0.5, 1]), include: "part" };
    const before = randomLayout(random, 2 + random.below(30), options);
    const after = reread(randomEdits(random, before, random.below(5), options));
    const adopted = adoptKeys(before, after);
    expect(writeLayout(adopted), `seed ${seed}`).toBe(writeLayout(after));
    expect(indexOf(adopted).size, `seed ${seed}`).toBe(indexOf(after).size);
    const differs = writeLayout(before) !== writeLayout(after);
    expect(diffLayouts(before, after).length > 0, `seed ${seed}`).toBe(differs);
  }
});

test("without any IDs, one changed value is found as just that", () => {
  const kinds = ["property", "caption", "manager", "event", "argument", "sample", "designOnly"];
  for (let seed = 1; seed <= 1000; seed++) {
    const random = new Random(seed);
    const before = randomLayout(random, 2 + random.below(12), { ids: 0 });
    const after = randomEdits(random, before, 1, { kinds });
    const messages = (a, b) => diffLayouts(a, b).map(({ message }) => message);
    expect(messages(reread(before), reread(after)), `seed ${seed}`).toEqual(
      messages(before, after),
    );
  }
});
