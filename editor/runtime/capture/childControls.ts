/** Child controls: the root's own become elements, and the others keep what code set on them. */
import type { Value } from "../../document/layout";
import { childControlFault } from "../../document/names";
import {
  appearancePath,
  childControls,
  classOf,
  controlName,
  controlOwner,
  declaredControlNames,
  isA,
  isStock,
  isThemed,
} from "./internals";
import type { CaptureRun, Subject } from "./captureRun";
import { isPart, type Pair } from "./pairs";
import { foldGroups } from "./properties";
import type { Copy } from "./rebuild";
import { matchStates, valueDifferences } from "./valueDifferences";
import { dataValue } from "./values";

/** These hold what a widget shows at the moment, which may be the application's data. */
const CONTENT = ["value", "model", "html"];

/** An element is no child control on the canvas, so it names the appearance that it had as one. */
export function readControlAppearance({ object, node, settled }: Subject): void {
  const path = appearancePath(object as qx.ui.core.Widget);
  if (!isThemed(path)) return;
  node.properties.appearance = path;
  settled.add("appearance");
}

/** The root's child controls that became elements. Reports those that its class must go on making. */
export function controlsTakenOver(run: CaptureRun, top: Subject): string[] {
  const names = [...run.subjects.values()].flatMap(({ object, node }) =>
    controlOwner(object) === run.root && controlName(object) === node.id ? node.id! : [],
  );
  for (const name of declaredControlNames(run.root)) {
    if (run.settings.isForClass && !names.includes(name))
      run.report(top, `The child control "${name}" is no element of the layout: keep its code.`);
  }
  return names;
}

/** qooxdoo makes many child controls only when they are asked for. Returns whether it made any. */
function createLateControls(pairs: readonly Pair[]): boolean {
  let hasMade = false;
  for (const pair of pairs) {
    const { original, copy, subject } = pair;
    if (!(original instanceof qx.ui.core.Widget && copy instanceof qx.ui.core.Widget)) continue;
    const isOwn = original.classname !== copy.classname;
    if (isOwn || !isStock(copy) || (isPart(pair) && !pair.control)) continue;
    for (const [id] of childControls(original)) {
      if (copy.hasChildControl(id) || isA(subject.object, "qx.ui.menu.Menu")) continue;
      copy.getChildControl(id);
      hasMade = true;
    }
  }
  return hasMade;
}

/** Writes into the nodes what sets the original's child controls apart from the copy's. */
export function keepControlProperties(run: CaptureRun, copy: Copy): void {
  let pairs = copy.pairs();
  while (createLateControls(pairs)) pairs = copy.pairs();
  for (const pair of pairs) {
    const { control, subject } = pair;
    const kept: Record<string, Value> = {};
    matchStates(run, pair);
    for (const { name, mine, isSet } of valueDifferences(pair)) {
      const value = dataValue(mine);
      if (isSet && value !== undefined && !CONTENT.includes(name)) kept[name] = value;
    }
    if (!control || childControlFault(control) || !Object.keys(kept).length) continue;
    foldGroups(classOf(pair.copy), kept);
    subject.node.childControls = { ...subject.node.childControls, [control]: kept };
  }
}
