/** Finds the properties that the code set, by comparing an object with its baseline. */
import type { Value } from "../../document/layout";
import { comesAfterChildren } from "../../plan/order";
import { isLayoutKind } from "../kinds";
import { invoke } from "../run";
import { titleOf, type CaptureRun, type Subject } from "./captureRun";
import { can, classOf, hasProperty, isA, propertyNames, valuesOf } from "./internals";
import { isState } from "./state";
import { argumentsOf, dataValue, isAlike, kindOf, losesItsKey } from "./values";

/** Makes a node of an object that a property holds. */
export type ReadObject = (object: qx.core.Object, place: string) => Subject;

/** These would open the baseline in the running application. */
const NOT_FOR_TWINS = ["visibility", "modal"];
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
  if (!can(baseline, "getValue", "setValue")) return undefined;
  const isPicked = isA(object, "qx.ui.form.VirtualSelectBox");
  if (isPicked && !node.properties.model) return undefined;
  const value = invoke(object, "getValue");
  const isText = typeof value === "string" || value instanceof String || typeof value === "number";
  return (isText || value instanceof Date) && !isAlike(value, invoke(baseline, "getValue"))
    ? value
    : undefined;
}

/** One property may set others. The baseline then has those too, and the layout leaves them out. */
function tryOnBaseline({ baseline }: Subject, name: string, value: unknown): void {
  if (NOT_FOR_TWINS.includes(name)) return;
  try {
    baseline.set(name, Array.isArray(value) ? [...value] : value);
  } catch {
    // The baseline lacks what the value depends on. The layout has the value all the same.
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
    run.report(subject, `The property "${name}" is left out: it holds ${what}.`);
  });
}

export function readProperties(run: CaptureRun, subject: Subject, read: ReadObject): void {
  const { object, baseline, node } = subject;
  const names = [...new Set([...propertyNames(object), "value"])];
  const late = names.filter(comesAfterChildren);
  for (const name of [...names.filter((it) => !late.includes(it)), ...late]) {
    const value = chosenValue(subject, name);
    if (value === undefined || isState(subject, name)) continue;
    const leaveOut = (why: string): void =>
      run.report(subject, `The property "${name}" is left out: ${why}.`);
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
      tryOnBaseline(subject, name, value);
      if (losesItsKey(value)) {
        const why = "a layout cannot give arguments to a translation";
        run.report(subject, `The property "${name}" is kept as plain text: ${why}.`);
      }
    }
  }
}

const SIDES = ["Top", "Right", "Bottom", "Left"];
const GROUPS = ["padding", "margin", "contentPadding", "offset", "width", "color", "style"];

/** Writes `padding: 8` where the code did, and not its four members. */
export function foldGroups({ baseline, node }: Subject): void {
  for (const group of GROUPS) {
    const members = SIDES.map((side) => group + side);
    const values = members.map((name) => node.properties[name]);
    const isGroup = qx.Class.getPropertyDefinition(classOf(baseline), group)?.group;
    if (!isGroup || values.some((it) => it === undefined || typeof it === "object")) continue;
    for (const name of members) delete node.properties[name];
    const [top, right, bottom, left] = values as Value[];
    const isPaired = top === bottom && right === left;
    node.properties[group] = !isPaired
      ? (values as Value[])
      : top === right
        ? top!
        : [top!, right!];
  }
}
