import { expect, test } from "vitest";
import { insertNodes, moveNodes, setId } from "../../document/edit";
import { apply } from "../../document/history";
import { readLayout } from "../../document/read";
import { doc, label, vbox } from "../../document/testing/build";
import { indexOf } from "../../document/tree";
import { writeLayout } from "../../document/write";
import { Session } from "../state/session";
import { freshState, Tabs } from "../state/tabs";
import { rememberSetAside } from "./remember";
import { SetAside } from "./setAside";

const text = (value) => label(undefined, value);
const file = (...children) => writeLayout(doc(vbox(undefined, ...children)));
const originOf = (layout, name = "a") => ({ name, revision: "1", layout, hasComments: false });

function stateOf(content, name = "a") {
  const layout = readLayout(content, name);
  return freshState(layout, originOf(layout, name));
}

/** An editor that starts on the file, with a browser's storage in `stored`. */
function start(stored, content, name = "a") {
  const session = new Session();
  const tabs = new Tabs(session);
  const setAside = new SetAside(session);
  const storage = () => ({
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
  const errors = [];
  const report = (error) => errors.push(error.message);
  rememberSetAside({ tabs, setAside, storage, scope: "app", report });
  const tab = tabs.open(stateOf(content, name));
  const child = (index) => session.layout.root.children[index].key;
  return {
    session,
    tabs,
    tab,
    errors,
    child,
    lock: (index, isOn = true) => setAside.set("locked", [child(index)], isOn),
    locked: () =>
      [...indexOf(session.layout).values()]
        .filter(({ node }) => setAside.keys.value.locked.has(node.key))
        .map(({ path }) => path[1]),
    edit: (change) => session.dispatch({ label: "edit", layout: change(session.layout) }),
    save(as = name) {
      tab.state.update({ origin: originOf(tab.layout, as) });
      return writeLayout(tab.layout);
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
  const { history, origin } = stateOf(content);
  again.tab.state.set({
    history: apply(history, { label: "draft", layout: add(history.layout) }),
    origin,
  });
  expect(again.locked()).toEqual([0]);
});

test("each tab has its own, also when it is saved behind another", () => {
  const stored = new Map();
  const content = file(label("x", "a"), label("y", "b"));
  const editor = start(stored, content);
  editor.lock(0);
  editor.edit((it) => setId(it, editor.child(0), "renamed"));
  editor.tabs.open(stateOf(content, "b"));
  expect(editor.locked()).toEqual([]);
  editor.lock(1);
  const saved = editor.save();
  expect(start(stored, saved).locked()).toEqual([0]);
  expect(start(stored, content, "b").locked()).toEqual([1]);
  editor.tabs.activate(editor.tab);
  expect(editor.locked()).toEqual([0]);
});

test("they follow a layout to its new name, and the next layout of the old name has none", () => {
  const stored = new Map();
  const content = file(label("x", "a"));
  const editor = start(stored, content);
  editor.lock(0);
  editor.save("moved");
  expect(start(stored, content, "moved").locked()).toEqual([0]);
  start(stored, content, "other").save("a");
  expect(start(stored, content).locked()).toEqual([]);
});

test("a lock comes back with an undone deletion, even one that was saved", () => {
  const stored = new Map();
  const editor = start(stored, file(text("a"), text("b")));
  editor.lock(1);
  editor.edit((it) => ({ ...it, root: { ...it.root, children: it.root.children.slice(0, 1) } }));
  editor.save();
  expect(stored.size).toBe(0);
  editor.session.undo();
  expect(start(stored, editor.save()).locked()).toEqual([1]);
});

test("a spoilt entry is ignored, and a full storage is reported once", () => {
  const stored = new Map([["app:aside:a", '[null, {"way": "locked"}, 3']]);
  stored.set = () => {
    throw new Error("Full");
  };
  const editor = start(stored, file(text("a"), text("b")));
  editor.lock(0);
  editor.lock(1);
  expect(editor.locked()).toEqual([0, 1]);
  expect(editor.errors).toEqual([expect.stringContaining("full or blocked")]);
});
