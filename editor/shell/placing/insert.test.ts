import { expect, test } from "vitest";
import { container, doc, include, outline, vbox } from "../../document/testing/build";
import { LinkCheck } from "../../plan/links";
import { createEdit } from "../state/edit";
import { Session } from "../state/session";
import { createInsert } from "./insert";
import { child, keysOf, placements, placingNeeds } from "./testing/geometry";

/** Opens `root` as the layout "main", beside the `others`. */
function editing(root, others = {}) {
  const session = new Session();
  session.open(doc(root), null);
  const refusals = [];
  const { catalog, link } = placingNeeds(null);
  link.linksOf = (main) => ({
    check: new LinkCheck(new Map(Object.entries({ ...others, main }))),
    name: "main",
  });
  const edit = createEdit(session, (reason) => refusals.push(reason));
  return { session, refusals, insert: createInsert({ catalog, link, session, edit }) };
}

test("a node goes into a selected container, or after a selected widget", () => {
  const root = vbox("root", child("a"), vbox("box"));
  const { session, insert } = editing(root);
  for (const [index, selected] of root.children.entries()) {
    session.select([selected.key]);
    const node = child(`new${index}`);
    insert("insert", [node]);
    expect(session.selection).toEqual(keysOf(node));
  }
  expect(outline(session.layout.root)).toBe("root(a new0 box(new1))");
});

test("a node keeps only the layout properties that its new parent reads", () => {
  const { session, insert } = editing(container("HBox", "root"));
  insert("paste", [child("a", { flex: 1, row: 2, height: "50%" })]);
  expect(placements(session.layout.root)).toEqual({ a: { flex: 1 } });
});

test("an include that closes a cycle or passes a limit is refused", () => {
  const wide = (node) => doc(vbox("wide", ...Array.from({ length: 150 }, node)));
  const { session, insert, refusals } = editing(vbox("root"), {
    back: doc(vbox("back", include("main"))),
    row: wide(() => child()),
    huge: wide(() => include("row")),
  });
  expect([insert("insert", [include("back")]), insert("insert", [include("huge")])]).toEqual([
    false,
    false,
  ]);
  expect(refusals).toEqual([expect.stringContaining("a cycle"), expect.stringContaining("20,000")]);
  expect(outline(session.layout.root)).toBe("root");
});

test("an include of a missing layout is let in, whatever words its name has", () => {
  const { insert, refusals } = editing(vbox("root"));
  for (const name of ["lifecycle", "limits"]) expect(insert("paste", [include(name)])).toBe(true);
  expect(refusals).toEqual([]);
});
