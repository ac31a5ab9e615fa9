/** Layout managers, and what they read from each child. */
import { isScalar, type GridTrack, type LayoutManager, type Scalar } from "../../document/layout";
import { invoke } from "../run";
import type { CaptureRun, Subject } from "./captureRun";
import { classOf, gridData, isA, propertyNames, valuesOf } from "./internals";
import { dataValue, isAlike, kindOf } from "./values";

const TRACK_KEYS = {
  Column: ["flex", "width", "minWidth", "maxWidth"],
  Row: ["flex", "height", "minHeight", "maxHeight"],
};

function tracksOf(grid: qx.core.Object, axis: "Column" | "Row"): GridTrack[] {
  const tracks = gridData(grid, axis).map((data = {}): GridTrack => {
    const sizes = TRACK_KEYS[axis].filter((key) => Number.isFinite(data[key]));
    return Object.fromEntries([
      ...sizes.map((key) => [key, Math.max(0, Number(data[key]))]),
      ...(data.hAlign ? [["alignX", data.hAlign]] : []),
      ...(data.vAlign ? [["alignY", data.vAlign]] : []),
    ]);
  });
  return tracks.slice(0, tracks.findLastIndex((it) => Object.keys(it).length) + 1);
}

export function describeManager(
  manager: qx.core.Object,
  report: (message: string) => void,
): LayoutManager {
  const baseline = new (classOf(manager))();
  const properties = propertyNames(manager).flatMap((name) => {
    const { user } = valuesOf(manager, name);
    if (name.startsWith("qx") || isAlike(user, valuesOf(baseline, name).user)) return [];
    const value = dataValue(user ?? null);
    if (value !== undefined) return [[name, value] as const];
    report(`The layout manager's "${name}" is left out: it holds ${kindOf(user)}.`);
    return [];
  });
  baseline.dispose();
  return {
    class: manager.classname,
    properties: Object.fromEntries(properties),
    ...(isA(manager, "qx.ui.layout.Grid") && {
      columns: tracksOf(manager, "Column"),
      rows: tracksOf(manager, "Row"),
    }),
  };
}

/** Leaves out a manager that the class makes by itself. */
export function readManager(run: CaptureRun, subject: Subject, manager: unknown): void {
  if (!(manager instanceof qx.core.Object)) return;
  const described = describeManager(manager, (message) => run.report(subject, message));
  const own = invoke(subject.baseline, "getLayout");
  const given = own instanceof qx.core.Object && describeManager(own, () => {});
  if (JSON.stringify(described) !== JSON.stringify(given)) subject.node.layout = described;
}

export function readLayoutProperties(run: CaptureRun, subject: Subject): void {
  const { object, baseline, node } = subject;
  if (!(object instanceof qx.ui.core.LayoutItem && baseline instanceof qx.ui.core.LayoutItem))
    return;
  // A Grid writes these into every child.
  const implied: Record<string, unknown> = {
    rowSpan: 1,
    colSpan: 1,
    ...baseline.getLayoutProperties(),
  };
  const kept: Record<string, Scalar> = {};
  for (const [name, given] of Object.entries(object.getLayoutProperties())) {
    if (given === null || given === undefined || given === implied[name]) continue;
    const value = dataValue(given);
    if (isScalar(value)) kept[name] = value;
    else run.report(subject, `The layout property "${name}" is left out: it is no plain value.`);
  }
  node.layoutProperties = kept;
  if (isA(object, "qx.ui.menu.Menu") && (object as qx.ui.menu.Menu).hasChildControl("slidebar")) {
    run.report(subject, "Its scrolling is left out: a menu scrolls only when code opens it.");
  }
  if (object.hasUserBounds()) {
    run.report(subject, "The bounds from setUserBounds are left out: its parent now places it.");
  }
}
