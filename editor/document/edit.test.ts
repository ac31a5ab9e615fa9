import { expect, test } from "vitest";
import { copiesFor } from "./copy";
import { insertNodes, moveNodes, removeNodes, setId, setValue } from "./edit";
import { extract } from "./extract";
import { apply, redo, select, startHistory, undo } from "./history";
import { readLayout } from "./read";
import { doc, keyOf, label, outline, vbox, widget } from "./testing/build";
import { Random, randomEdits, randomLayout } from "./testing/random";
import { nodesById } from "./tree";
import { writeLayout } from "./write";

const linked = (id, ref) =>
  widget("qx.ui.basic.Label", {
    id,
    properties: { buddy: { ref } },
    bindings: { value: { ref, path: "value" } },
  });
const start = doc(
  vbox("root", label("a"), vbox("box", label("b"), linked("c", "b")), linked("d", "b")),
);
const key = (id) => keyOf(start, id);
const node = (layout, id) => nodesById(layout).get(id);

test("an edit shares what it does not touch, and a reset leaves no trace", () => {
  const edited = setValue(start, key("a"), ["properties", "rich"], false);
  expect(node(edited, "a").properties).toEqual({ rich: false });
  expect(node(edited, "box")).toBe(node(start, "box"));
  expect(setValue(edited, key("a"), ["properties", "rich"], undefined)).toEqual(start);
  expect(setValue(edited, key("a"), ["properties", "rich"], false)).toBe(edited);
});

test("a move counts places as they were before it", () => {
  expect(outline(moveNodes(start, [key("a")], key("root"), 2).root)).toBe("root(box(b c) a d)");
  expect(outline(moveNodes(start, [key("d"), key("a")], key("box"), 1).root)).toBe(
    "root(box(b a d c))",
  );
  expect(() => moveNodes(start, [key("box")], key("b"), 0)).toThrow("into itself");
});

test("references follow a renamed ID and go with a removed one", () => {
  expect(node(setId(start, key("b"), "e"), "d")).toMatchObject({
    properties: { buddy: { ref: "e" } },
    bindings: { value: { ref: "e" } },
  });
  expect(writeLayout(removeNodes(start, [key("box"), key("b")]))).not.toContain("ref");
  expect(() => setId(start, key("b"), "a")).toThrow("already in use");
});

test("copies get free IDs, and only their own references follow", () => {
  const copies = copiesFor(start, [node(start, "box")]);
  const pasted = insertNodes(start, key("root"), 3, [
    ...copies,
    ...copiesFor(start, [node(start, "d")]),
  ]);
  expect(outline(pasted.root)).toBe("root(a box(b c) d box_2(b_2 c_2) d_2)");
  expect(["c_2", "d_2"].map((id) => node(pasted, id).properties.buddy.ref)).toEqual(["b_2", "b"]);
  expect(copiesFor(doc(vbox("other")), [node(start, "d")])[0].properties).toEqual({});
});

test("an object is extracted with its only users, and not from others", () => {
  const user = (id) => widget("qx.ui.form.Button", { id, properties: { command: { ref: "go" } } });
  const withUsers = (...outside) => ({
    ...doc(vbox("root", vbox("box", user("a")), ...outside)),
    objects: [widget("qx.ui.command.Command", { id: "go" })],
  });
  const [alone, shared] = [withUsers(), withUsers(user("b"))];
  const { host, extracted } = extract(alone, keyOf(alone, "box"), "part");
  expect([host.objects, extracted.objects]).toEqual([undefined, alone.objects]);
  expect(() => extract(shared, keyOf(shared, "box"), "part")).toThrow('refers to "go"');
});

test("extracting leads references through the include, and refuses to cut one", () => {
  const { host, extracted } = extract(start, key("box"), "part");
  expect([outline(host.root), outline(extracted.root)]).toEqual(["root(a box d)", "?(b c)"]);
  expect(node(host, "d").properties.buddy).toEqual({ ref: "box/b" });
  expect(() => extract(start, key("d"), "part")).toThrow('refers to "b"');
});

test("a gesture is one step, and undo brings the selection back", () => {
  const nudge = (history, width) =>
    apply(history, {
      label: "nudge",
      gesture: "nudge",
      layout: setValue(history.layout, key("a"), ["properties", "width"], width),
    });
  const nudged = nudge(nudge(select(startHistory(start), [key("a")]), 1), 2);
  const undone = undo(select(nudged, [key("d")]));
  expect(undone).toMatchObject({ layout: start, selection: [key("a")], done: [] });
  expect(redo(undone).layout).toBe(nudged.layout);
});

test("random edits stay valid, and undoing them all gives the first bytes", () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    let history = startHistory(randomLayout(random, 15));
    const first = writeLayout(history.layout);
    for (let step = 0; step < 20; step++) {
      history = apply(history, { label: "edit", layout: randomEdits(random, history.layout) });
      readLayout(writeLayout(history.layout), `seed ${seed}`);
    }
    expect(writeLayout(history.layout)).not.toBe(first);
    while (history.done.length) history = undo(history);
    expect(writeLayout(history.layout)).toBe(first);
  }
});
