/** Turns live widgets into a layout, and says what it could not carry. */
import { messageOf } from "../../document/fault";
import { FIRST_FORMAT, type Layout } from "../../document/layout";
import { MAX_DEPTH, TOO_DEEP } from "../../document/limits";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import { invoke } from "../run";
import { beyond, readBehaviour } from "./behaviour";
import {
  CaptureRun,
  discard,
  titleOf,
  type CaptureSettings,
  type Loss,
  type Subject,
} from "./captureRun";
import { controlsTakenOver, keepControlProperties, readControlAppearance } from "./childControls";
import { reportDifferences } from "./differences";
import { nameHeldElements, type HeldField } from "./fields";
import { can, classOf, controlOwner, innerChildren, innerManager, isA, isStock } from "./internals";
import { readLayoutProperties, readManager } from "./placing";
import { foldGroups, isShared, readBoxGroup, readProperties, type ReadObject } from "./properties";
import { withCopy } from "./rebuild";
import { readSample } from "./sample";
import { readTable } from "./table";
import { createSubject, isBare, isOpened } from "./subjects";

export interface Captured {
  readonly layout: Layout;
  /** The layout's file, known to be valid. */
  readonly text: string;
  readonly losses: readonly Loss[];
  /** The root's child controls that are now elements with the same code ID. */
  readonly controls: readonly string[];
  readonly handlers: readonly string[];
  readonly fields: readonly HeldField[];
}

type Item = qx.ui.core.LayoutItem;

/** Without child controls, except those of a root whose class the layout replaces. */
function publicChildren(run: CaptureRun, object: qx.core.Object): Item[] {
  if (!(object instanceof qx.ui.core.Widget) || !can(object, "add", "getChildren")) return [];
  const root = run.subjects.get(run.root)!;
  const opened: unknown[] = isOpened(root) ? [root.object, root.baseline] : [];
  return (invoke(object, "getChildren") as Item[]).filter(
    (child) => !controlOwner(child) || opened.includes(controlOwner(child)),
  );
}

function childrenOf(run: CaptureRun, subject: Subject): Item[] {
  const { object, baseline } = subject;
  if (!(object instanceof qx.ui.core.Widget && baseline instanceof qx.ui.core.Widget)) return [];
  if (isA(object, "qx.ui.root.Abstract")) {
    // Every menu and popup lives here, and the hidden frames for moving and resizing.
    const floats = (it: Item): boolean =>
      isA(it, "qx.ui.menu.Menu", "qx.ui.popup.Popup", "qx.ui.core.DragDropCursor") ||
      (it.classname === "qx.ui.core.Widget" && it.isExcluded());
    return publicChildren(run, object).filter((it) => !floats(it) && !run.baselines.includes(it));
  }
  if (isBare(subject)) return innerChildren(object);
  // What the constructor adds, it will add again.
  const own = publicChildren(run, baseline);
  const added = beyond(publicChildren(run, object), own, (it) => it.classname);
  if (own.length && added.length && !isStock(baseline)) {
    const doubt = "It has more children than its constructor makes";
    run.report(subject, `${doubt}. Delete those that its class adds by itself later.`);
  }
  return added;
}

/** Carries a selection among captured widgets, such as the open page, if it is not the default. */
function readSelection(run: CaptureRun, subject: Subject): void {
  const { object, baseline, node } = subject;
  // A radio button carries its own value.
  const isRadio = isA(object, "qx.ui.form.RadioButtonGroup", "qx.ui.form.RadioGroup");
  // When an empty one is asked, a select box changes its looks and a tab view fires an event.
  const isEmpty =
    isA(object, "qx.ui.form.SelectBox", "qx.ui.tabview.TabView", "qx.ui.container.Stack") &&
    !node.children?.length;
  if (isRadio || isEmpty || !can(baseline, "getSelectables", "getSelection", "setSelection"))
    return;
  const [selection, usual] = [object, baseline].map((it) => invoke(it, "getSelection"));
  if (!Array.isArray(selection) || !Array.isArray(usual)) return;
  const selected = selection.flatMap((item) => run.subjects.get(item) ?? []);
  if (selected.every((it) => usual.includes(it.baseline))) return;
  node.properties.selection = selected.map((it) => run.refTo(it));
}

function placeOf(parent: Subject, child: Item, siblings: readonly Item[]): string {
  const title = titleOf(child);
  const isTold = /[#"]/.test(title) || siblings.length === 1;
  return `${parent.place} › ${title}${isTold ? "" : ` ${siblings.indexOf(child) + 1}`}`;
}

function read(run: CaptureRun, object: qx.core.Object, place: string, parent?: Subject): Subject {
  if (place.split(" › ").length > 2 * MAX_DEPTH) throw new Error(TOO_DEEP);
  const subject = createSubject(run, object, place);
  const { baseline, node } = subject;
  run.keepId(subject);
  // Many containers set properties and listeners on what they are given.
  if (parent && can(parent.baseline, "add") && baseline instanceof qx.ui.core.LayoutItem) {
    try {
      invoke(parent.baseline, "add", baseline);
    } catch (error) {
      run.report(subject, `Its parent may refuse it: ${messageOf(error)}`);
    }
  }
  const readHeld: ReadObject = (held, at) => read(run, held, at);
  readProperties(run, subject, readHeld);
  readBoxGroup(run, subject, readHeld);
  foldGroups(classOf(baseline), node.properties);
  if (parent) readLayoutProperties(run, subject);
  else {
    // Whether a menu, a tooltip or the root is shown is up to the application.
    delete node.properties.visibility;
    subject.settled.add("visibility");
  }

  if (object instanceof qx.ui.core.Widget) {
    if (controlOwner(object)) readControlAppearance(subject);
    if (can(baseline, "setLayout", "getLayout")) {
      const isInner = isBare(subject);
      readManager(run, subject, isInner ? innerManager(object) : invoke(object, "getLayout"));
    }
    readTable(run, subject, readHeld);
    if (run.settings.takesSamples) readSample(run, subject);
    const children = childrenOf(run, subject);
    node.children = children.flatMap((child) =>
      run.subjects.has(child)
        ? []
        : read(run, child, placeOf(subject, child, children), subject).node,
    );
    run.links.push(() => readSelection(run, subject));
  }
  run.links.push(() => readBehaviour(run, subject));
  return subject;
}

/** Objects with an ID that no widget holds, such as a command with only a shortcut. */
function readOwned(run: CaptureRun, owner: Subject): void {
  // A custom widget makes what it owns, often only when it is asked for it.
  if (!isStock(owner.baseline)) return;
  const [mine, theirs] = [owner.object, owner.baseline].map((it) =>
    it.getOwnedQxObjects().filter((owned) => owned instanceof qx.core.Object),
  );
  for (const owned of beyond(mine!, theirs!, (it) => String(it.getQxObjectId()))) {
    if (run.subjects.has(owned)) continue;
    const isLoose = isShared(owned) || isA(owned, "qx.ui.menu.Menu", "qx.ui.popup.Popup");
    if (isLoose) run.objects.push(read(run, owned, `${owner.place} › ${titleOf(owned)}`).node);
    else run.report(owner, `The owned object ${titleOf(owned)} is left out.`);
  }
}

/** A first copy shows what the child controls need, and a second what still differs then. */
function compareWithCopy(run: CaptureRun, layout: Layout, top: Subject): void {
  try {
    withCopy(run, layout, (copy) => keepControlProperties(run, copy));
    withCopy(run, layout, (copy) => reportDifferences(run, copy));
  } catch (error) {
    const cause = messageOf(error);
    run.report(
      top,
      `The layout could not be compared, so more may differ than is listed. ${cause}`,
    );
  }
}

/** A root of a custom class gives its content. Any other custom widget is one node. */
export function capture(root: qx.ui.core.Widget, settings: CaptureSettings): Captured {
  if (!(root instanceof qx.ui.core.Widget) || root.isDisposed()) {
    throw new Error(`Only a live qooxdoo widget can be captured, and ${String(root)} is none.`);
  }
  const run = new CaptureRun(root, settings);
  try {
    const top = read(run, root, titleOf(root));
    for (const subject of run.subjects.values()) readOwned(run, subject);
    const fields = settings.isForClass ? nameHeldElements(run) : [];
    for (const link of run.links) link();
    const controls = controlsTakenOver(run, top);
    const layout: Layout = { format: FIRST_FORMAT, root: top.node, objects: run.objects };
    // Only a valid layout can be planned.
    readLayout(writeLayout(layout), `the capture of ${top.place}`);
    compareWithCopy(run, layout, top);
    const text = writeLayout(layout);
    readLayout(text, `the capture of ${top.place}`);
    const order = new Map([...run.subjects.values()].map(({ node }, at) => [node.key, at]));
    const rank = ({ node }: Loss): number => order.get(node.key) ?? order.size;
    const losses = run.losses.sort((a, b) => rank(a) - rank(b));
    const events = [...run.subjects.values()].flatMap(({ node }) =>
      Object.values(node.events ?? {}),
    );
    return { layout, text, losses, controls, fields, handlers: [...new Set(events)] };
  } finally {
    discard(run.baselines);
  }
}
