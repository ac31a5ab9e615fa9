/** Builds a captured layout out of sight, under the conditions of the original. */
import { messageOf } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { enter, withFields } from "../../embedded/instance";
import { planLayout } from "../../plan/plan";
import type { Slot } from "../../plan/steps";
import type { Constructor } from "../kinds";
import { runStep, type Scope } from "../run";
import { discard, type CaptureRun, type Subject } from "./captureRun";
import { applicationRoot, isA, isShown } from "./internals";
import { pairUp, type Pair } from "./pairs";
import { hasStandIn } from "./subjects";

type Widget = qx.ui.core.Widget;

/** What a widget takes from its parent. */
const INHERITED = ["enabled", "font", "textColor", "cursor"];

/** What the layout cannot do, at the object where it fails. */
export type BuildFault = readonly [subject: Subject, message: string];

export interface Copy {
  readonly faults: readonly BuildFault[];
  /** Pairs each original with its copy, as they are now. */
  pairs(): Pair[];
}

/** For a layout that comes from live objects, and so names only classes that are there. */
export function trialScope(): Scope {
  return {
    objects: new Map(),
    wiring: enter("capture", {}),
    resolveClass: (name) => qx.Class.getByName(name) as unknown as Constructor,
    include(name) {
      throw new Error(`The layout "${name}" cannot be included here.`);
    },
  };
}

/** Goes on after a step that fails, so that the rest can be compared. */
function build(run: CaptureRun, layout: Layout, objects: Map<Slot, qx.core.Object>): BuildFault[] {
  const { steps, nodes } = planLayout(layout);
  const names = nodes.flatMap(({ events = {} }) => Object.values(events));
  const subjects = new Map([...run.subjects.values()].map((it) => [it.node.key, it]));
  const standIns = new Map(
    [...subjects.values()].filter(hasStandIn).map((it) => [it.node.class, it.baseline.classname]),
  );
  const plain = trialScope();
  const scope: Scope = {
    ...plain,
    objects,
    wiring: withFields(plain.wiring, {
      handlers: Object.fromEntries(names.map((name) => [name, () => {}])),
    }),
    resolveClass: (name) => plain.resolveClass(standIns.get(name) ?? name),
  };
  return steps.flatMap((step): BuildFault[] => {
    try {
      runStep(step, scope);
      return [];
    } catch (error) {
      const { slot } = Object("target" in step ? step.target : step);
      const subject = subjects.get(parseInt(String(slot))) ?? subjects.get(layout.root.key)!;
      return hasStandIn(subject) ? [] : [[subject, messageOf(error)]];
    }
  });
}

/** A desktop of its own keeps a window from becoming the application's active or modal one. */
function mount(copy: Widget, original: Widget): Widget {
  const holder = new qx.ui.window.Desktop().set({ appearance: "widget", anonymous: true });
  const parent = original.getLayoutParent();
  for (const name of parent ? INHERITED : []) holder.set(name, parent!.get(name));
  holder.add(copy);
  if (!isShown(original)) return holder;

  holder.getContentElement().setStyle("visibility", "hidden");
  const { width, height } = original.getBounds()!;
  holder.setUserBounds(0, 0, width, height);
  copy.setUserBounds(0, 0, width, height);
  copy.show();
  applicationRoot().add(holder);
  qx.ui.core.queue.Manager.flush();
  return holder;
}

/** The copy is gone before the browser paints. */
export function withCopy<T>(run: CaptureRun, layout: Layout, use: (copy: Copy) => T): T {
  const objects = new Map<Slot, qx.core.Object>();
  let holder: Widget | undefined;
  try {
    const faults = build(run, layout, objects);
    // To show a menu or a popup would close the application's.
    const floats = isA(run.root, "qx.ui.menu.Menu", "qx.ui.popup.Popup");
    const copy = objects.get(layout.root.key) as Widget;
    if (!floats) holder = mount(copy, run.root);
    return use({ faults, pairs: () => pairUp(run, objects) });
  } finally {
    discard([...objects.values(), ...(holder ? [holder] : [])]);
  }
}
