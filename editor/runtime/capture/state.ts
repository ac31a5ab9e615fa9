/** Properties that qooxdoo itself sets while an application runs. No code chose their values. */
import {
  bindingsOf,
  controlName,
  controlOwner,
  hasProperty,
  isA,
  valuesOf,
  type LiveBinding,
} from "./internals";
import { isAlike } from "./values";

const BY_CLASS: Readonly<Record<string, readonly string[]>> = {
  "qx.core.Object": ["qxOwner", "qxObjectId"],
  "qx.ui.window.Window": ["active", "zIndex"],
  "qx.ui.window.Desktop": ["activeWindow"],
  "qx.ui.root.Abstract": ["activeWindow", "appearance", "enabled", "focusable", "keepFocus"],
  "qx.ui.menu.Menu": ["opener", "openedButton", "selectedButton", "zIndex", "height"],
  "qx.ui.popup.Popup": ["opener", "zIndex"],
  "qx.ui.tabview.Page": ["visibility"],
  "qx.ui.tree.core.AbstractTreeItem": ["parent", "visibility"],
  "qx.ui.tree.VirtualTree": ["selection"],
  "qx.ui.list.List": ["selection", "groups"],
  "qx.ui.form.core.AbstractVirtualBox": ["selection"],
  // `table.ts` reads these.
  "qx.ui.table.Table": ["tableModel", "selectionModel"],
};

/** qooxdoo itself binds a widget to its command, and a label to its buddy's state. */
export function isBuiltIn({ source, path, target, property }: LiveBinding): boolean {
  const comesFrom = (name: string): boolean => valuesOf(target, name).user === source;
  return path === property && (comesFrom("command") || (comesFrom("buddy") && path !== "value"));
}

function isPassedOn(object: qx.core.Object, name: string): boolean {
  return bindingsOf(object).some(
    (it) =>
      it.target === object &&
      it.property === name &&
      isBuiltIn(it) &&
      isAlike(it.source.get(name), object.get(name)),
  );
}

export function isState(object: qx.core.Object, name: string): boolean {
  const isListed = Object.entries(BY_CLASS).some(
    ([className, names]) => names.includes(name) && isA(object, className),
  );
  if (isListed || isPassedOn(object, name)) return true;
  if (name === "visibility" && object instanceof qx.ui.core.Widget) {
    return isA(object.getLayoutParent(), "qx.ui.container.Stack");
  }
  // A radio group unticks all but one.
  return (
    name === "value" &&
    valuesOf(object, name).user === false &&
    hasProperty(object, "group") &&
    !!object.get("group")
  );
}

/** Whether a widget sets this on a part of itself, as it runs. */
export function isPartState(part: qx.core.Object, name: string): boolean {
  const owner = controlOwner(part);
  if (isA(owner, "qx.ui.table.Table")) return name === "value";
  if (isA(owner, "qx.ui.control.ColorSelector")) return name === "backgroundColor";
  const isButton = /^button-|-button$/.test(String(controlName(part)));
  if (isButton && isA(owner, "qx.ui.container.SlideBar", "qx.ui.window.Window"))
    return name === "enabled" || name === "visibility";
  return isA(part, "qx.ui.core.Spacer") && name === "width";
}

/** The pointer, the keys and the selection cause these. */
const PASSING_STATES = `hovered focused pressed abandoned active lead anchor dragover move resize
  popupOpen showingPlaceholder`.split(/\s+/);

export function isPassingState(object: qx.core.Object, state: string): boolean {
  return (
    PASSING_STATES.includes(state) ||
    (state === "selected" && isA(object, "qx.ui.menu.AbstractButton"))
  );
}
