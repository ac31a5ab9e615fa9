import { expect, test } from "vitest";
import { STOCK_BLOCKS } from "../blocks/stock";
import { nameOf } from "./entries";
import { findEntries } from "./findEntries";
import { MANAGERS, STOCK_HINTS } from "./hints";
import { OTHER_NAMES } from "./otherNames";

const entry = (className, group, more = {}) => ({
  className,
  group,
  label: className.split(".").pop(),
  isObject: group === "Objects",
  ...more,
});
const entries = [
  ...STOCK_BLOCKS.map((it) => ({ ...it, group: "Blocks" })),
  ...["Button", "Input", "OrderList"].map((it) =>
    entry(`app.ui.${it}`, "Own", { namespace: "app.ui" }),
  ),
  ...MANAGERS.map(([label, , detail]) => ({ group: "Layouts", label, detail })),
  ...STOCK_HINTS.map(([name, { group }]) => entry(name, group)),
];
const find = (query, selected = null) => findEntries(entries, query, selected).map(nameOf);

test.each(
  Object.entries({
    radio: "form.RadioButton",
    rad: "form.RadioButton",
    "radio button": "form.RadioButton",
    radiogroup: "form.RadioGroup",
    split: "splitpane.Pane",
    spli: "splitpane.Pane",
    splitb: "form.SplitButton",
    form: "Form",
    for: "Form",
    card: "Card",
    toolbar: "Toolbar",
    "tool bar": "Toolbar",
    ToolBar: "toolbar.ToolBar",
    menubar: "Menubar",
    "menu bar": "Menubar",
    status: "Statusbar",
    footer: "Statusbar",
    buttons: "Buttonrow",
    "button row": "Buttonrow",
    "ok cancel": "Buttonrow",
    search: "Searchfield",
    row: "HBox",
    input: "app.ui.Input",
    date: "form.DateField",
    "date picker": "form.DateField",
    "date format": "qx.util.format.DateFormat",
    number: "form.Spinner",
    dropdown: "form.SelectBox",
    "drop down": "form.SelectBox",
    divider: "Divider",
    separator: "Divider",
    "separator menu": "menu.Separator",
    field: "form.TextField",
    text: "form.TextField",
    tab: "tabview.TabView",
    tabl: "table.Table",
    list: "form.List",
    button: "form.Button",
    butt: "form.Button",
    "button app": "app.ui.Button",
    "checkbox toolbar": "toolbar.CheckBox",
    order: "app.ui.OrderList",
  }),
)("%s finds %s first", (query, meant) => expect(find(query)[0]).toBe(meant));

test("objects come after widgets, and nonsense finds nothing", () => {
  const found = find("form");
  expect(found.indexOf("qx.util.format.DateFormat")).toBeGreaterThan(found.indexOf("form.Slider"));
  expect(find("input")[1]).toBe("form.TextField");
  expect(find("zzz")).toEqual([]);
});

test("of classes with one name, the one from the selection's package comes first", () => {
  const bar = { class: "qx.ui.toolbar.ToolBar" };
  expect([find("button", bar)[0], find("divider", bar)[0]]).toEqual([
    "toolbar.Button",
    "toolbar.Separator",
  ]);
});

test("each other name means something that the palette has", () => {
  const known = entries.map(nameOf);
  expect(OTHER_NAMES.flatMap(([, meant]) => meant).filter((it) => !known.includes(it))).toEqual([]);
});
