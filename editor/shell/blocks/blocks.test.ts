import { describe, expect, test } from "vitest";
import { setValue } from "../../document/edit";
import { cellOf } from "../../document/grid";
import { container, doc, label, outline, vbox, widget } from "../../document/testing/build";
import { nodeOf } from "../../document/tree";
import { captionOf } from "../catalog/catalog";
import { completing } from "../placing/completing/steps";
import { place } from "../placing/place";
import { stockNeeds } from "../placing/testing/stockClasses";
import { withBar } from "./bars";
import { destinationFor } from "./destinations";
import { idFromText, withFollowingIds } from "./labelIds";
import { buttonRow, card, dividerLine, formBlock, menuBar, statusBar, toolBar } from "./stock";
import { blockOf, copyOfBlock } from "./teamBlock";

const needs = stockNeeds();
const ui = (name, fields = {}) => widget(`qx.ui.${name}`, fields);
const named = (id, node) => ({ ...node, id });
const cells = (form) =>
  form.children.map((it) => `${cellOf(it).row}${cellOf(it).column} ${it.id ?? captionOf(it)}`);

/** As from the palette: at `index` among the children of `parent`. */
function insert(root, parent, node, index?) {
  const [before, to] = [doc(root), { opening: { kind: "children", parent }, index }];
  return completing(needs, [node])(place(needs, before, [node], to), before, to);
}

describe("a new field", () => {
  test("gets a row after its neighbour's, with a label that is translatable like the others", () => {
    const plain = formBlock();
    const form = setValue(doc(plain), plain.children[0].key, ["properties", "value"], "trn:N").root;
    const { root } = insert(form, form, ui("form.Spinner"));
    expect(root.children[2].properties).toEqual({ buddy: { ref: "number" }, value: "trn:Number" });
    const { root: longer } = insert(root, root, ui("form.CheckBox"), 2);
    expect(cells(longer)).toEqual(["00 N", "01 name", "11 option", "20 Number", "21 number"]);
  });

  test("joins a form that it lands next to, and a radio button becomes a choice of two", () => {
    const root = vbox("root", named("form", formBlock()));
    const now = insert(root, root, ui("form.RadioButton")).root;
    expect(outline(now)).toBe("root(form(? name ? choice(? ?)))");
  });

  test("starts a form on an empty page, but not in a plain box", () => {
    const page = { ...vbox("page"), class: "qx.ui.tabview.Page" };
    expect(outline(insert(page, page, ui("form.TextField")).root)).toBe("page(?(? text))");
    const box = vbox("box");
    expect(outline(insert(box, box, ui("form.TextField")).root)).toBe("box(?)");
  });
});

describe("a code ID from a label", () => {
  test.each([
    ["E-mail address:", "email_address"],
    ["Owner's <b>name</b>", "owners_name"],
    ["Größe", "größe"],
    ["Name", "name_2"],
    ["Send me a message whenever anything at all happens", "send_me_a_message_whenever"],
    ["* :", undefined],
  ])("%s gives %s", (text, id) => expect(idFromText(doc(formBlock()), text)).toBe(id));

  test("follows the text until it is saved, asked for by code, or the designer's own", () => {
    const retype = (form, { isSaved = false, uses = [] } = {}) => {
      const layout = doc(form);
      const session = { layout, origin: isSaved ? { layout } : null, history: { done: [] } };
      const edited = setValue(layout, form.children[0].key, ["properties", "value"], "City");
      const { root } = withFollowingIds({ session, uses: { value: new Set(uses) } }, edited);
      expect(root.children[0].properties.buddy.ref).toBe(root.children[1].id);
      return root.children[1].id;
    };
    const form = formBlock();
    const other = setValue(doc(form), form.children[0].key, ["properties", "value"], "Who").root;
    expect(retype(form)).toBe("city");
    expect(retype(form, { isSaved: true })).toBe("name");
    expect(retype(form, { uses: ["name"] })).toBe("name");
    expect(retype(other)).toBe("name");
  });
});

describe("bars", () => {
  const add = (screen, ...bars) =>
    bars.reduce((it, bar) => withBar(needs.catalog, it, bar, true), screen);
  const bar = (id, create) => ({ ...create(), id, children: undefined });

  test("reach the edges of a padded screen, whose content keeps its padding", () => {
    const screen = { ...vbox("root", label("a")), properties: { padding: 20, width: 300 } };
    const root = add(screen, bar("status", statusBar), bar("tools", toolBar), bar("menu", menuBar));
    expect(outline(root)).toBe("root(menu tools ?(a) status)");
    expect([root.properties, root.children[2].properties]).toEqual([
      { width: 300 },
      { padding: 20 },
    ]);
  });

  test("leave a Grid as it was, inside the screen, and take the edges of a Dock", () => {
    const form = named("root", formBlock());
    const [, body] = add(form, bar("menu", menuBar)).children;
    expect([body.layout, body.children]).toEqual([form.layout, form.children]);
    const dock = add(container("Dock", "root", label("a")), statusBar(), toolBar());
    expect(dock.children.map((it) => it.layoutProperties?.edge)).toEqual([
      "north",
      "south",
      undefined,
    ]);
  });
});

test("without a pointer, a widget goes where there is room for it", () => {
  const [hidden, shown] = ["hidden", "shown"].map((id) => ui("tabview.Page", { id }));
  const tabs = ui("tabview.TabView", { children: [hidden, shown] });
  const [form, buttons] = [formBlock(), buttonRow()];
  const root = vbox("root", form, tabs, buttons);
  const catalog = Object.assign(Object.create(needs.catalog), {
    info: (name) => ({ takesChildren: /Composite|Page|TabView/.test(name) }),
    hint: (name, hint) => needs.catalog.hints.get(name)?.[hint],
  });
  const link = { stage: { value: { boundsOf: (key) => (key === shown.key ? {} : null) } } };
  const where = (selectedNode, node) => {
    const session = { layout: doc(root), selection: [selectedNode.key], selectedNode };
    const { opening, index } = destinationFor({ catalog, link, session }, node);
    return [opening.parent.id, index];
  };
  expect(where(tabs, ui("form.TextField"))).toEqual(["shown", undefined]);
  expect(where(form.children[1], card())).toEqual(["root", 1]);
  expect(where(buttons.children[0], ui("form.TextField"))).toEqual(["root", 2]);
});

test("a divider is upright in a row, and crosses a whole Grid", () => {
  const line = ui("core.Widget", { properties: dividerLine("level") });
  const row = container("HBox", "row");
  expect(nodeOf(insert(row, row, line), line.key).properties).toEqual(dividerLine("upright"));
  const form = formBlock();
  expect(cellOf(nodeOf(insert(form, form, line), line.key))).toMatchObject({ row: 1, colSpan: 2 });
});

describe("a team's block", () => {
  const included = new Map();

  test("takes the objects that it uses, and names the links that it loses", () => {
    const properties = { buddy: { ref: "outside" }, command: { ref: "save" } };
    const inside = ui("form.Button", { id: "inside", properties });
    const objects = ["save", "unused"].map((id) => ui("command.Command", { id }));
    const layout = doc(vbox("root", inside, label("outside")), objects);
    const { block, leftBehind } = blockOf(layout, [inside], included);
    expect([block.objects.map(({ id }) => id), leftBehind]).toEqual([["save"], ["outside"]]);
    const { node, finish } = copyOfBlock(layout, block, included);
    expect([node.id, node.properties]).toEqual(["inside_2", { command: { ref: "save_2" } }]);
    expect(finish(layout).objects.map(({ id }) => id)).toEqual(["save", "unused", "save_2"]);
  });

  test("of some rows of a form is a form of those rows", () => {
    const form = formBlock();
    const layout = insert(form, form, ui("form.Spinner"));
    const { root } = blockOf(layout, layout.root.children.slice(2), included).block;
    expect(cells(root)).toEqual(["00 Number", "01 number"]);
  });
});
