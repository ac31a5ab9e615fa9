/** Finds the properties that the code set, by comparing an object with its baseline. */
import type { Value } from "../../document/layout";
import { comesAfterChildren } from "../../plan/order";
import { isLayoutKind } from "../kinds";
import { invoke } from "../run";
import { titleOf, type CaptureRun, type Subject } from "./captureRun";
import { can, classOf, hasProperty, isA, listenersOf, propertyNames, valuesOf } from "./internals";
import { isState } from "./state";
import { argumentsOf, dataValue, isAlike, kindOf, losesItsKey } from "./values";

/** Makes a node of an object that a property holds. */
export type ReadObject = (object: qx.core.Object, place: string) => Subject;

/** These would open a window or a menu in the running application. */
const OPENING = ["visibility", "modal"];
/** A widget in any other property has its own place in the tree, or is outside the capture. */
const HELD_WIDGETS = ["qx.ui.menu.Menu", "qx.ui.popup.Popup", "qx.ui.tree.core.AbstractTreeItem"];
/** Each holder can have its own copy of these. */
const COPIED = [
  "qx.ui.decoration.Decorator",
  "qx.bom.Font",
  "qx.util.format.DateFormat",
  "qx.util.format.NumberFormat",
  "qx.data.Array",
];
/** The rest of what a layout may name has members that only methods can give it. */
const SHARED = ["qx.ui.form.RadioGroup", "qx.ui.command.Command"];

export function isShared(object: qx.core.Object): boolean {
  return isA(object, ...SHARED);
}

/** A toolbar's part passes `show` only to the buttons that it already has, and a layout adds them later. */
function inheritedShow({ object, baseline }: Subject): unknown {
  const isInPart = baseline instanceof qx.ui.core.Widget && baseline.getLayoutParent();
  const [mine, theirs] = [object.get("show"), baseline.get("show")];
  return isInPart && mine !== theirs && mine !== "both" && mine !== "inherit" ? mine : undefined;
}

/** Undefined if the layout need not say anything. */
function chosenValue(subject: Subject, name: string): unknown {
  const { object, baseline } = subject;
  if (!hasProperty(object, name)) return fieldValue(subject);
  const mine = valuesOf(object, name);
  const theirs = valuesOf(baseline, name);
  if (mine.user !== undefined) {
    // Constructors store the null that only skips an argument.
    const isSkipped = name === "icon" && mine.user === null && !theirs.user && !mine.theme;
    return isSkipped || isAlike(mine.user, theirs.user) ? undefined : mine.user;
  }
  if (mine.theme !== undefined || !hasProperty(baseline, name)) return undefined;
  if (name === "show") return inheritedShow(subject);
  // A constructor argument or a subclass gave another default, or the code went back to it.
  const value = mine.init === undefined && theirs.user !== undefined ? null : mine.init;
  return value === "inherit" || isAlike(value, theirs.user ?? theirs.init) ? undefined : value;
}

/** Most fields have `getValue` and `setValue`, but no such property. */
function fieldValue({ object, baseline, node }: Subject): unknown {
  // The value of a container is its selection.
  if (!can(baseline, "getValue", "setValue") || can(baseline, "getSelectables")) return undefined;
  const isPicked = isA(object, "qx.ui.form.VirtualSelectBox");
  if (isPicked && !node.properties.model) return undefined;
  const value = invoke(object, "getValue");
  const isPlain = /string|number|boolean/.test(typeof value) || value instanceof String;
  return (isPlain || value instanceof Date) && !isAlike(value, invoke(baseline, "getValue"))
    ? value
    : undefined;
}

/** Sets a value on a baseline or a copy. Only a part of a widget may be shown or hidden. */
export function trySetting(
  object: qx.core.Object,
  name: string,
  value: unknown,
  isPart = false,
): void {
  const floats = isA(object, "qx.ui.popup.Popup", "qx.ui.menu.Menu");
  if (OPENING.includes(name) && (floats || !isPart)) return;
  try {
    object.set(name, Array.isArray(value) ? [...value] : value);
  } catch {
    // The object lacks what the value depends on. The layout has the value all the same.
  }
}

function objectValue(
  run: CaptureRun,
  subject: Subject,
  name: string,
  value: qx.core.Object,
  read: ReadObject,
): void {
  const keep = (it: Value): void => void (subject.node.properties[name] = it);
  const place = `${subject.place} › ${name}`;
  const isHeld = isA(value, ...HELD_WIDGETS) && !run.subjects.has(value);
  const isCopied = isA(value, ...COPIED) && dataValue(argumentsOf(value)) !== undefined;
  if (isHeld || isCopied) {
    keep(read(value, place).node);
    if (isCopied) run.subjects.delete(value);
    return;
  }
  if (isShared(value) && !run.subjects.has(value)) run.objects.push(read(value, place).node);
  run.links.push(() => {
    const target = run.subjects.get(value);
    if (target) return keep(run.refTo(target));
    const isWidget = value instanceof qx.ui.core.LayoutItem && isLayoutKind(classOf(value), []);
    const what = isWidget ? `${titleOf(value)}, which is outside the capture` : kindOf(value);
    run.leaveOut(subject, name, `it holds ${what}`);
  });
}

export function readProperties(run: CaptureRun, subject: Subject, read: ReadObject): void {
  const { object, baseline, node } = subject;
  const names = [...new Set([...propertyNames(object), "value"])];
  const late = names.filter(comesAfterChildren);
  for (const name of [...names.filter((it) => !late.includes(it)), ...late]) {
    const value = chosenValue(subject, name);
    if (value === undefined || isState(object, name)) continue;
    const leaveOut = (why: string): void => run.leaveOut(subject, name, why);
    const data = dataValue(value);
    if (hasProperty(object, name) && !hasProperty(baseline, name)) {
      leaveOut(`${baseline.classname} does not have it`);
    } else if (name === "value" && isA(object, "qx.ui.form.PasswordField")) {
      if (value) leaveOut("it is a password");
    } else if (value instanceof qx.core.Object) {
      objectValue(run, subject, name, value, read);
    } else if (data === undefined) {
      leaveOut(`it holds ${kindOf(value)}`);
    } else {
      node.properties[name] = data;
      // One property may set others. The baseline then has those too, and the layout leaves them out.
      trySetting(baseline, name, value);
      if (losesItsKey(value)) {
        const why = "a layout cannot give arguments to a translation";
        run.report(subject, `The property "${name}" is kept as plain text: ${why}.`);
      }
    }
  }
}

/** A RadioGroupBox does not know its group, but the group listens to it. */
export function readBoxGroup(run: CaptureRun, subject: Subject, read: ReadObject): void {
  if (!isA(subject.baseline, "qx.ui.groupbox.RadioGroupBox")) return;
  const group = listenersOf(subject.object).find(({ self }) => isA(self, "qx.ui.form.RadioGroup"));
  if (group) objectValue(run, subject, "group", group.self as qx.core.Object, read);
}

const SIDES = ["Top", "Right", "Bottom", "Left"];
const GROUPS = ["padding", "margin", "contentPadding", "offset", "width", "color", "style"];

/** Writes `padding: 8` where the code did, and not its four members. */
export function foldGroups(clazz: qx.Class, properties: Record<string, Value>): void {
  for (const group of GROUPS) {
    const members = SIDES.map((side) => group + side);
    const values = members.map((name) => properties[name]);
    const isGroup = qx.Class.getPropertyDefinition(clazz, group)?.group;
    if (!isGroup || values.some((it) => it === undefined || typeof it === "object")) continue;
    for (const name of members) delete properties[name];
    const [top, right, bottom, left] = values as Value[];
    const isPaired = top === bottom && right === left;
    properties[group] = !isPaired ? (values as Value[]) : top === right ? top! : [top!, right!];
  }
}
