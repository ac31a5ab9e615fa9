/**
 * What reflection cannot tell: where a class belongs in the palette, and qooxdoo's unwritten rules
 * on what goes into what. A class inherits each hint that it does not have itself.
 */
import type { LayoutNode } from "../../document/layout";
import type { Icon } from "../theme/icons";
import { PADDING, spacedManager } from "./spacing";

/** A node as it is in a file. */
export type NodeTemplate = Omit<LayoutNode, "key" | "children" | "properties"> & {
  readonly properties?: Readonly<Record<string, unknown>>;
  readonly children?: readonly NodeTemplate[];
};

export interface Hint {
  readonly icon?: Icon;
  /** The palette's heading. Not inherited by a project's classes. */
  readonly group?: string;
  /** Keeps a class out of the palette. Not inherited. */
  readonly hidden?: boolean;
  /** The classes or interfaces that children must have. Empty for none. */
  readonly children?: readonly string[];
  readonly maxChildren?: number;
  /** The classes that the parent must have. Empty for what only a property can hold. */
  readonly parents?: readonly string[];
  /** What a new node starts with. Not inherited. */
  readonly template?: NodeTemplate;
}

const item = (className: string, label: string, more: NodeTemplate = {}): NodeTemplate => ({
  class: `qx.ui.${className}`,
  ...more,
  properties: { label, ...more.properties },
});
const VBOX = spacedManager("qx.ui.layout.VBox");
const groupBox = { icon: "group", template: { properties: { contentPadding: PADDING } } } as const;
const pane: NodeTemplate = { class: "qx.ui.container.Composite", layout: VBOX };
const listItems = { children: ["First", "Second"].map((it) => item("form.ListItem", it)) };
const menu = { class: "qx.ui.menu.Menu", children: [item("menu.Button", "Item")] };
const withMenu = { properties: { menu } };
const LIST_ITEMS = ["qx.ui.form.ListItem", "qx.ui.form.CheckBox"];
const TREE_ITEMS = ["qx.ui.tree.core.AbstractTreeItem"];
const BARS = ["qx.ui.toolbar.ToolBar", "qx.ui.toolbar.Part"];

type Entry = Icon | (Hint & { icon: Icon });

function group(name: string, entries: Record<string, Entry>): [string, Hint][] {
  return Object.entries(entries).map(([className, entry]) => [
    className.startsWith("qx.") ? className : `qx.ui.${className}`,
    { group: name, ...(typeof entry === "string" ? { icon: entry } : entry) },
  ]);
}

export const STOCK_HINTS: readonly (readonly [string, Hint])[] = [
  ...group("Containers", {
    "container.Composite": "square-dashed",
    "groupbox.GroupBox": groupBox,
    "groupbox.CheckGroupBox": groupBox,
    "groupbox.RadioGroupBox": groupBox,
    "tabview.TabView": {
      icon: "panels-top-left",
      children: ["qx.ui.tabview.Page"],
      template: {
        properties: { contentPadding: PADDING },
        children: ["Page 1", "Page 2"].map((it) => item("tabview.Page", it, { layout: VBOX })),
      },
    },
    "tabview.Page": { icon: "panel-top", parents: ["qx.ui.tabview.TabView"] },
    "tabview.ScrollingPage": "panel-top",
    "splitpane.Pane": {
      icon: "square-split-horizontal",
      maxChildren: 2,
      template: { children: [pane, pane] },
    },
    "container.Scroll": { icon: "scroll-text", maxChildren: 1 },
    "container.Stack": "layers",
    "container.SlideBar": "gallery-horizontal",
    "container.Resizer": "scaling",
    "window.Desktop": { icon: "monitor", template: { properties: { height: 240 } } },
    "window.Window": {
      icon: "app-window",
      parents: ["qx.ui.window.Desktop"],
      template: {
        properties: { contentPadding: PADDING, height: 140, visibility: "visible", width: 220 },
      },
    },
    "core.Spacer": {
      icon: "move-horizontal",
      template: { properties: { height: 24, width: 24 }, layoutProperties: { flex: 1 } },
    },
  }),
  ...group("Inputs", {
    "form.TextField": "text-cursor-input",
    "form.PasswordField": "rectangle-ellipsis",
    "form.TextArea": { icon: "text", template: { properties: { minHeight: 64 } } },
    "form.Spinner": "hash",
    "form.Slider": "sliders-horizontal",
    "form.CheckBox": "square-check",
    "form.RadioButton": "circle-dot",
    "form.RadioButtonGroup": {
      icon: "list-checks",
      children: ["qx.ui.form.IRadioItem"],
      template: { children: ["First", "Second"].map((it) => item("form.RadioButton", it)) },
    },
    "form.SelectBox": { icon: "square-chevron-down", children: LIST_ITEMS, template: listItems },
    "form.ComboBox": { icon: "square-chevron-down", children: LIST_ITEMS, template: listItems },
    "form.CheckedSelectBox": { icon: "square-chevron-down", children: ["qx.ui.form.CheckBox"] },
    "form.DateField": { icon: "calendar", children: [] },
    "control.DateChooser": { icon: "calendar-days", template: { properties: { width: 320 } } },
    "control.ColorSelector": "palette",
  }),
  ...group("Buttons", {
    "form.Button": "square-mouse-pointer",
    "form.ToggleButton": "toggle-left",
    "form.MenuButton": { icon: "square-menu", template: withMenu },
    "form.SplitButton": { icon: "square-menu", template: withMenu },
    "form.RepeatButton": "repeat",
    "form.HoverButton": "mouse-pointer-2",
    "form.FileSelectorButton": "file-up",
  }),
  ...group("Display", {
    "basic.Label": "type",
    "basic.Image": {
      icon: "image",
      template: { properties: { source: "icon/32/mimetypes/media-image.png" } },
    },
    "basic.Atom": "tag",
    "form.Tag": "tag",
    "indicator.ProgressBar": { icon: "loader", children: [] },
    "embed.Html": "code",
    "embed.Canvas": "brush",
    "embed.Iframe": "globe",
    "embed.ThemedIframe": "globe",
    "tooltip.ToolTip": { icon: "message-square", parents: [], children: [] },
  }),
  ...group("Lists, trees and tables", {
    "form.List": { icon: "list", children: LIST_ITEMS, template: listItems },
    "form.CheckedList": { icon: "list-checks", children: ["qx.ui.form.CheckBox"] },
    "form.ListItem": {
      icon: "minus",
      parents: ["qx.ui.form.List", "qx.ui.form.AbstractSelectBox"],
    },
    "tree.Tree": {
      icon: "list-tree",
      template: {
        properties: {
          root: item("tree.TreeFolder", "Root", {
            properties: { open: true },
            children: [item("tree.TreeFile", "Item")],
          }),
        },
      },
    },
    "tree.TreeFolder": { icon: "folder", children: TREE_ITEMS, parents: TREE_ITEMS },
    "tree.TreeFile": { icon: "file", children: [], parents: TREE_ITEMS },
    "table.Table": {
      icon: "table",
      template: {
        columns: [
          { key: "name", label: "Name", flex: 1 },
          { key: "value", label: "Value", flex: 1 },
        ],
        sample: [
          ["First", 1],
          ["Second", 2],
        ],
      },
    },
    "list.List": "list",
    "tree.VirtualTree": "list-tree",
    "treevirtual.TreeVirtual": { icon: "table-properties", template: { args: [["Tree"]] } },
    "form.VirtualSelectBox": "square-chevron-down",
    "form.VirtualComboBox": "square-chevron-down",
  }),
  ...group("Toolbars", {
    "toolbar.ToolBar": {
      icon: "panel-top",
      template: { children: [item("toolbar.Button", "Button")] },
    },
    "toolbar.Part": {
      icon: "columns-3",
      parents: BARS,
      template: { children: [item("toolbar.Button", "Button")] },
    },
    "toolbar.Button": "square-mouse-pointer",
    "toolbar.CheckBox": "toggle-left",
    "toolbar.RadioButton": "circle-dot",
    "toolbar.MenuButton": { icon: "square-menu", parents: BARS, template: withMenu },
    "toolbar.SplitButton": { icon: "square-menu", template: withMenu },
    "toolbar.FileSelectorButton": "file-up",
    "toolbar.Separator": { icon: "separator-vertical", parents: BARS },
  }),
  ...group("Menus", {
    "menubar.MenuBar": {
      icon: "menu",
      children: ["qx.ui.menubar.Button", "qx.ui.core.Spacer"],
      template: { children: [item("menubar.Button", "File", withMenu)] },
    },
    "menubar.Button": { icon: "square-menu", parents: BARS, template: withMenu },
    "menu.Menu": {
      icon: "menu",
      children: ["qx.ui.menu.AbstractButton", "qx.ui.menu.Separator"],
      parents: [],
      template: menu,
    },
    "menu.Button": { icon: "minus", parents: ["qx.ui.menu.Menu"] },
    "menu.CheckBox": { icon: "check", parents: ["qx.ui.menu.Menu"] },
    "menu.RadioButton": { icon: "circle-dot", parents: ["qx.ui.menu.Menu"] },
    "menu.Separator": { icon: "separator-horizontal", parents: ["qx.ui.menu.Menu"] },
  }),
  ...group("Objects", {
    "form.RadioGroup": "circle-dot",
    "command.Command": "command",
    "form.validation.Manager": "shield-check",
    "qx.util.format.NumberFormat": "hash",
    "qx.util.format.DateFormat": { icon: "calendar-cog", template: { args: ["yyyy-MM-dd"] } },
    "table.model.Simple": "database",
    "qx.data.Array": "brackets",
    "qx.data.controller.List": "workflow",
  }),
];

/** The stock classes that are parts of other widgets, or need code to be of any use. */
export const INTERNAL =
  /^qx\.(?!ui\.)|^qx\.ui\.(core|root|virtual|progressive|mobile|popup|decoration|layout|command|table\.\w+|treevirtual\.\w+|form\.(core|renderer)|tree\.core)\.|\.(Abstract\w*|Splitter|Slider|TabButton|PartContainer|MenuSlideBar|VirtualTreeItem|ColorPopup)$/;

export const MANAGERS: readonly (readonly [name: string, icon: Icon, purpose: string])[] = [
  ["VBox", "rows-3", "Top to bottom"],
  ["HBox", "columns-3", "Left to right"],
  ["Grid", "grid-3x3", "Rows and columns"],
  ["Flow", "wrap-text", "Lines that wrap"],
  ["Canvas", "frame", "Free, with anchors"],
  ["Basic", "move", "Free"],
  ["Dock", "layout-panel-left", "Edges and a centre"],
  ["Grow", "maximize", "Fills the container"],
];
