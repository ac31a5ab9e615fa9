import { expect, test } from "vitest";
import { doc, include, label, vbox, widget } from "../../../document/testing/build";
import { Catalog } from "../../catalog/catalog";
import { imageChoices } from "../../properties/images/icons";
import { Store } from "../../state/store";
import { holderAround } from "./holders";
import { readLines } from "./lines";
import { LineOrigins } from "./origins";
import { outlineOf } from "./outline";

const ui = (name, fields = {}) => widget(`qx.ui.${name}`, fields);
const item = (name, text, fields = {}) =>
  ui(name, { ...fields, properties: { label: text, ...fields.properties } });
const menu = (...children) => ({ properties: { menu: ui("menu.Menu", { children }) } });

const PROPERTIES = [
  ["label", "text", /Button|Item|Page|Tree(File|Folder)|CheckBox/],
  ["icon", "image", /Button|Item|Page|Tree(File|Folder)/],
  ["menu", "object", /menu(bar)?\.Button|(Menu|Split)Button/],
  ["labelPath", "text", /Virtual/],
  ["childProperty", "text", /VirtualTree/],
];
const catalog = Object.assign(new Catalog(new Store(null), new Store(new Map())), {
  info: (name) => ({
    kind: "widget",
    takesChildren: true,
    ancestors: [
      name,
      ...(/\.menu\.(Button|CheckBox)/.test(name) ? ["qx.ui.menu.AbstractButton"] : []),
      ...(/Box$/.test(name) ? ["qx.ui.form.AbstractSelectBox"] : []),
      ...(/MenuBar$/.test(name) ? ["qx.ui.toolbar.ToolBar"] : []),
    ],
  }),
  membersOf: (className) => ({
    properties: PROPERTIES.filter((it) => it[2].test(className)).map(([name, kind]) => ({
      name,
      type: { kind },
    })),
  }),
});
const files = [
  "folder-new",
  "document-new",
  "document-open",
  "mail-reply-all",
  "mail-reply-sender",
  "go-home",
].flatMap((name) => [16, 22].map((size) => ({ name: `icon/${size}/actions/${name}.png` })));
const images = () => imageChoices(files, ["@MaterialIcons/reply", "@MaterialIcons/home"]);

/** Each text is what the box holds after one more change. */
function type(holder, ...texts) {
  const layout = doc(vbox("root", holder));
  const outline = outlineOf({ catalog, images }, holder);
  const origins = new LineOrigins(
    outline.lines.map((it, at) => ({ text: it.trim(), origin: outline.keys[at] })),
  );
  const lines = texts
    .map((it) => it.split("\n"))
    .map((it) => readLines(it, outline.nests, origins.follow(it)));
  const outcome = outline.retype(layout, lines.at(-1));
  return {
    ...outcome,
    node: outcome.layout.root.children[0],
    isUnchanged: outcome.layout === layout,
  };
}
const linesOf = (node) => outlineOf({ catalog, images }, node).lines.join("\n");
const summary = ({ children }) =>
  children.map((it) => `${it.id ?? ""}=${it.properties?.label}`).join(" ");
const pages = () =>
  ui("tabview.TabView", {
    properties: { selection: [{ ref: "b" }] },
    children: ["Alpha", "Beta", "Gamma"].map((text) =>
      item("tabview.Page", text, { id: text[0].toLowerCase(), children: [label(`in${text}`)] }),
    ),
  });

test.each([
  ["reordered", ["Gamma\nAlpha\nBeta"], "g=Gamma a=Alpha b=Beta"],
  ["renamed beside an insertion", ["Alpha\nNew\nBetas\nGamma"], "a=Alpha =New b=Betas g=Gamma"],
  ["all typed again", ["O", "One\nTwo\nThree\nFour"], "a=One b=Two g=Three =Four"],
  [
    "typed again in another order",
    ["G", "Gamma", "Gamma\n", "Gamma\nBeta\nAlpha"],
    "g=Gamma b=Beta a=Alpha",
  ],
  [
    "renamed, then moved",
    ["Alpha\nBeta\nZ", "Alpha\nBeta", "Z\nAlpha\nBeta"],
    "g=Z a=Alpha b=Beta",
  ],
  ["moved, then renamed", ["Gamma\nAlpha\nBeta", "Z\nAlpha\nBeta"], "g=Z a=Alpha b=Beta"],
  [
    "renamed to a neighbour's old name",
    ["Alpha\nBeta\nZ", "Alpha\nGamma\nZ"],
    "a=Alpha b=Gamma g=Z",
  ],
  ["doubled", ["Beta\nAlpha\nBeta\nGamma"], "=Beta a=Alpha b=Beta g=Gamma"],
])("items keep what they have when %s", (_, texts, expected) => {
  const { node, loss } = type(pages(), ...texts);
  expect(summary(node)).toBe(expected);
  expect(node.children.find(({ id }) => id === "g").children[0].id).toBe("inGamma");
  expect(loss).toBe("");
});

test("a removed page is named, and references to it go", () => {
  const { node, loss } = type(pages(), "Alpha\nGamma", "Alpha\nGamma\nDelta");
  expect(summary(node)).toBe("a=Alpha g=Gamma =Delta");
  expect(loss).toBe("“Beta” with 1 widget");
  expect(node.properties.selection).toEqual([]);
});

test("translated, literal, included, bound and repeated items survive", () => {
  const children = [
    item("form.ListItem", "trn:Small", { properties: { model: "s" } }),
    item("form.ListItem", { literal: "trn:x" }, { properties: { model: "x" } }),
    item("form.ListItem", " Two\nlines ", { properties: { model: "t" } }),
    include("extra"),
    ui("form.ListItem", { bindings: { label: { path: "other" } } }),
    ui("form.ListItem", { repeat: "sizes", bindings: { label: { path: "." } } }),
  ];
  const box = ui("form.SelectBox", { children });
  const text = "Small\ntrn:x\nTwo↵lines\n<extra>\n<other>\n<each of sizes>";
  expect(linesOf(box)).toBe(text);
  expect(type(box, text).isUnchanged).toBe(true);
  const { node } = type(
    box,
    "Tiny\ntrn:x\nTwo↵lines\nHuge [kg]\n<each of sizes>\n<other>\n<extra>",
  );
  expect(node.children.slice(0, 4).map((it) => it.properties)).toEqual([
    { label: "trn:Tiny", model: "s" },
    children[1].properties,
    children[2].properties,
    { label: "trn:Huge [kg]", model: "Huge [kg]" },
  ]);
  expect(node.children.slice(4)).toEqual(children.slice(3).reverse());
  expect(type(box, "Small").loss).toBe("“<extra>”, “<other>”, “<each of sizes>”");
});

test("a menu bar nests by tabs or spaces, and an item moves between levels", () => {
  const save = item("menu.Button", "Save", { id: "save", events: { execute: "save" } });
  const bar = ui("menubar.MenuBar", { children: [item("menubar.Button", "File", menu(save))] });
  const { node } = type(bar, "File\n  Recent\n    a\n  -----\n\nEdit\n\tSave\nHelp");
  expect(linesOf(node)).toBe("File\n\tRecent\n\t\ta\n\t---\nEdit\n\tSave\nHelp");
  expect(node.children[1].properties.menu.children).toEqual([save]);
  expect(holderAround(catalog, doc(node), save)).toBe(node);
  expect(type(bar, "File\nSave").node.children[1]).toEqual({
    ...save,
    class: "qx.ui.menubar.Button",
  });
  const flat = type(node, "File\n\tRecent").node;
  expect(flat.children[0].properties.menu.children[0].properties).toEqual({ label: "Recent" });
  expect(() => type(bar, "File\n\t---\n\t\tSave")).toThrow("Line 3: A Separator takes no items.");
  expect(() => type(bar, "File\n---")).toThrow("Line 2: A MenuBar cannot hold a Separator.");
});

test("a toolbar's texts choose its icons, unless the designer has", () => {
  const icons = ({ node }) =>
    node.children.map((it) => it.properties?.icon?.replace(/actions.|.png/g, ""));
  const tool = (text, icon) => item("toolbar.Button", text, { properties: { icon } });
  const bar = (...children) => ui("toolbar.ToolBar", { children });
  expect(icons(type(bar(), "New customer\nReply\n-\nOdd\nMine [home]\nOpen []"))).toEqual([
    "icon/22/document-new",
    "icon/22/mail-reply-sender",
    undefined,
    undefined,
    "icon/22/go-home",
    undefined,
  ]);
  const chosen = bar(
    tool("Open", "icon/16/actions/document-open.png"),
    tool("Start", "app/logo.png"),
  );
  expect(icons(type(chosen, "Reply\nNew"))).toEqual(["icon/16/mail-reply-sender", "app/logo"]);
  expect(icons(type(bar(tool("Home", "@MaterialIcons/home/18")), "Home\nReply"))[1]).toBe(
    "@MaterialIcons/reply/18",
  );
  expect(icons(type(bar(item("toolbar.Button", "Plain")), "Plain\nReply"))[1]).toBeUndefined();
  expect(icons(type(catalog.create("qx.ui.toolbar.ToolBar"), "Open", "Open\nReply"))).toEqual([
    "icon/22/document-open",
    "icon/22/mail-reply-sender",
  ]);
  const acting = bar(item("toolbar.Button", "Run", { events: { execute: "run" } }));
  expect(
    type(acting, "Run\n\tTests\n<spacer>\nMore\n\tAbout").node.children.map((it) => it.class),
  ).toEqual(
    ["toolbar.SplitButton", "core.Spacer", "toolbar.MenuButton"].map((it) => `qx.ui.${it}`),
  );
});

test("a tree with several items at the top gets a hidden root", () => {
  const tree = catalog.create("qx.ui.tree.Tree");
  expect(linesOf(tree)).toBe("Root\n\tItem");
  const grown = type(tree, "Root\n\tItem\n\t\tnotes.txt").node.properties;
  expect(grown.hideRoot).toBeUndefined();
  expect(grown.root.children[0]).toMatchObject({
    class: "qx.ui.tree.TreeFolder",
    properties: { open: true },
    children: [{ class: "qx.ui.tree.TreeFile" }],
  });
  const { node } = type(tree, "Inbox\n\tWork\nSent");
  expect(node.properties).toMatchObject({ hideRoot: true, root: { properties: { open: true } } });
  expect(linesOf(node)).toBe("Inbox\n\tWork\nSent");
});

test("the lines of a virtual tree are its sample", () => {
  const tree = ui("tree.VirtualTree", {
    sample: [{ label: "Shut", open: false, children: ["a"] }],
  });
  expect(type(tree, "Top\nShut\n\ta\n\tb").node.sample).toEqual([
    "Top",
    { label: "Shut", open: false, children: ["a", "b"] },
  ]);
});
