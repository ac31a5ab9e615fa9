/** What a widget is for, as far as its neighbours care. A subclass has the role of its superclass. */
import type { LayoutNode } from "../../document/layout";
import type { Catalog } from "./catalog";

const ROLES = {
  label: ["basic.Label"],
  /** It shows no name of its own, and so needs a label. */
  field: [
    "form.AbstractField",
    "form.AbstractSelectBox",
    "form.core.AbstractVirtualBox",
    "form.DateField",
    "form.Slider",
    "form.Spinner",
    "form.List",
    "list.List",
    "control.DateChooser",
  ],
  /** A field whose values need little width. */
  shortField: ["form.Spinner", "form.DateField"],
  /** A large control of one size. */
  panel: ["control.DateChooser", "control.ColorSelector"],
  /** It is the more useful the more room it has. */
  filler: [
    "table.Table",
    "core.scroll.AbstractScrollArea",
    "tabview.TabView",
    "splitpane.Pane",
    "container.Stack",
    "window.Desktop",
    "form.TextArea",
    "embed.Html",
    "embed.Canvas",
    "embed.AbstractIframe",
  ],
  split: ["splitpane.Pane"],
  group: ["groupbox.GroupBox"],
  bar: ["toolbar.ToolBar"],
  button: ["form.Button", "form.ToggleButton", "form.SplitButton", "form.HoverButton"],
  /** A button that its bar sizes. */
  barButton: [
    "toolbar.Button",
    "toolbar.CheckBox",
    "toolbar.SplitButton",
    "toolbar.FileSelectorButton",
    "menubar.Button",
  ],
  toggle: ["form.CheckBox", "form.RadioButton"],
  radio: ["form.RadioButton", "toolbar.RadioButton", "menu.RadioButton"],
} as const;

export type Role = keyof typeof ROLES;

export function hasRole(catalog: Catalog, node: LayoutNode, ...roles: readonly Role[]): boolean {
  const classes = roles.flatMap((role) => ROLES[role].map((name) => `qx.ui.${name}`));
  return catalog.isA(catalog.classOf(node), ...classes);
}
