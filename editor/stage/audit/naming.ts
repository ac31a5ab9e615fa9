/** Whether someone who cannot see a control can tell what it is for. */
import type { LayoutNode } from "../../document/layout";
import type { Element } from "../element";

const INPUTS = [
  "qx.ui.form.AbstractField",
  "qx.ui.form.AbstractSelectBox",
  "qx.ui.form.core.AbstractVirtualBox",
  "qx.ui.form.DateField",
  "qx.ui.form.Slider",
  "qx.ui.form.Spinner",
];
const TOGGLES = ["qx.ui.form.CheckBox", "qx.ui.form.RadioButton"];
const BUTTONS = [
  "qx.ui.form.Button",
  "qx.ui.form.HoverButton",
  "qx.ui.form.SplitButton",
  "qx.ui.form.ToggleButton",
];

type Role = "input" | "toggle" | "button" | null;

function roleOf(widget: qx.ui.core.Widget): Role {
  const isA = (names: readonly string[]): boolean =>
    names.map((name) => qx.Class.getByName(name)).some((it) => it && widget instanceof it);
  return isA(INPUTS) ? "input" : isA(TOGGLES) ? "toggle" : isA(BUTTONS) ? "button" : null;
}

/** Gives the check for one audit. `buddies` are the widgets that a label names. */
export function namingCheck(buddies: ReadonlySet<unknown>): (element: Element) => string | null {
  const roles = new Map<string, Role>();
  return (element) => {
    const { object, holder } = element;
    // A root gets its label from the layout that includes it.
    if (!(object instanceof qx.ui.core.Widget) || !holder || buddies.has(object)) return null;
    if (!roles.has(object.classname)) roles.set(object.classname, roleOf(object));
    const role = roles.get(object.classname);
    return role ? namingFault(object, element.node, role) : null;
  };
}

function namingFault(object: qx.ui.core.Widget, node: LayoutNode, role: Role): string | null {
  const has = (name: string): boolean =>
    !!node.bindings?.[name] || String(object.get(name) ?? "").trim() !== "";
  if (role !== "input" && has("label")) return null;
  if (has("toolTipText") || object.getToolTip()) return null;
  if (object.getContentElement().getAttribute("aria-label")) return null;
  if (role === "input") return "This input has no label. Make it the buddy of one.";
  if (role === "toggle") return "This input has no label.";
  return `This ${has("icon") ? "icon-only " : ""}button has no accessible name. Give it a label or a tooltip.`;
}
