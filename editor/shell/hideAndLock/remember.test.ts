import { expect, test } from "vitest";
import { moveNodes, insertNodes } from "../../document/edit";
import { readLayout } from "../../document/read";
import { doc, label, vbox } from "../../document/testing/build";
import { indexOf } from "../../document/tree";
import { writeLayout } from "../../document/write";
import { Session } from "../state/session";
import { rememberSetAside } from "./remember";
import { SetAside } from "./setAside";

const text = (value) => label(undefined, value);
const file = (...children) => writeLayout(doc(vbox(undefined, ...children)));
const originOf = (layout) => ({ name: "a", revision: "1", layout, hasComments: false });

/** An editor that starts on the file, with a browser's storage in `stored`. */
function start(stored, content) {
  const session = new Session();
  const setAside = new SetAside(session);
  const storage = () => ({
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
  const errors = [];
  const report = (error) => errors.push(error.message);
  rememberSetAside({ session, setAside, storage, keyOf: (name) => name, report });
  const layout = readLayout(content, "a");
  session.open(layout, originOf(layout));
  const child = (index) => session.layout.root.children[index].key;
  return {
    session,
    errors,
    child,
    lock: (index, isOn = true) => setAside.set("locked", [child(index)], isOn),
    locked: () =>
      [...indexOf(session.layout).values()]
        .filter(({ node }) => setAside.keys.value.locked.has(node.key))
        .map(({ path }) => path[1]),
    edit: (change) => session.dispatch({ label: "edit", layout: change(session.layout) }),
    save() {
      session.state.update({ origin: originOf(session.layout) });
      return writeLayout(session.layout);
    },
  };
}

test("of equal nodes, the locked one is found again after a move, saved or not", () => {
  const stored = new Map();
  const before = file(text("x"), text("x"), text("x"));
  const editor = start(stored, before);
  editor.lock(2);
  editor.edit((it) => moveNodes(it, [editor.child(2)], it.root.key, 0));
  expect(editor.locked()).toEqual([0]);
  expect(start(stored, before).locked()).toEqual([2]);
  expect(start(stored, editor.save()).locked()).toEqual([0]);
  editor.lock(0, false);
  expect(stored.size).toBe(0);
});

test("a file that changed meanwhile keeps what can be told, and locks nothing else", () => {
  const stored = new Map();
  const editor = start(
    stored,
    file(label("id", "a"), text("b"), text("c"), vbox(undefined, text("d"))),
  );
  for (const index of [0, 1, 2, 3]) editor.lock(index);
  const changed = file(text("b"), label("id", "new"), text("other"), vbox(undefined, text("e")));
  expect(start(stored, changed).locked()).toEqual([0, 1, 3]);
});

test("a node that only a draft has is locked again when the draft is restored", () => {
  const stored = new Map();
  const content = file(text("a"));
  const add = (layout) => insertNodes(layout, layout.root.key, 0, [text("new")]);
  const editor = start(stored, content);
  editor.edit(add);
  editor.lock(0);
  const again = start(stored, content);
  expect(again.locked()).toEqual([]);
  again.edit(add);
  expect(again.locked()).toEqual([0]);
});

test("a spoilt entry is ignored, and a full storage is reported once", () => {
  const stored = new Map([["a", '[null, {"way": "locked"}, 3']]);
  stored.set = () => {
    throw new Error("Full");
  };
  const editor = start(stored, file(text("a"), text("b")));
  editor.lock(0);
  editor.lock(1);
  expect(editor.locked()).toEqual([0, 1]);
  expect(editor.errors).toEqual([expect.stringContaining("full or blocked")]);
});
