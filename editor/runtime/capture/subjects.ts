/** Chooses the class of an object's node, and makes the baseline. */
import { messageOf } from "../../document/fault";
import { isList } from "../../document/layout";
import { capturedNode, type CaptureRun, type Subject } from "./captureRun";
import { classOf, isA, isAbstract, isSingleton, isStock, takesArguments } from "./internals";
import { argumentsOf, dataValue } from "./values";

/** These are plain widgets that hold others, so a Composite can stand for them. */
const BARE = ["qx.ui.core.Widget", "qx.ui.form.renderer.AbstractRenderer", "qx.ui.root.Abstract"];

function stockBase(clazz: qx.Class): qx.Class {
  return isStock(clazz) && !isAbstract(clazz) ? clazz : stockBase(clazz.superclass!);
}

/** Whether the node holds what is inside the widget, in place of the class that made it. */
export function isOpened({ object, node }: Subject): boolean {
  return node.class !== object.classname;
}

/** Whether its class cannot be made without arguments, so that the baseline is of a superclass. */
export function hasStandIn({ baseline, node }: Subject): boolean {
  return baseline.classname !== node.class;
}

export function isBare(subject: Subject): boolean {
  const { object } = subject;
  return (
    isOpened(subject) &&
    (isA(object, ...BARE.slice(1)) || stockBase(classOf(object)).classname === BARE[0])
  );
}

function nodeClass(object: qx.core.Object, isRoot: boolean): qx.Class {
  const clazz = classOf(object);
  const named = (name: string): qx.Class => qx.Class.getByName(name)!;
  if (isA(object, "qx.ui.root.Application")) return named("qx.ui.window.Desktop");
  if (isA(object, ...BARE.slice(1))) return named("qx.ui.container.Composite");
  if (!isRoot || isStock(clazz)) return clazz;
  const base = stockBase(clazz);
  return base.classname === BARE[0] ? named("qx.ui.container.Composite") : base;
}

export function createSubject(run: CaptureRun, object: qx.core.Object, place: string): Subject {
  const clazz = nodeClass(object, object === run.root);
  const node = capturedNode(clazz.classname);
  const args = isStock(clazz) ? argumentsOf(object) : [];
  const written = dataValue(args);
  if (isList(written)) node.args = written;

  let baseline: qx.core.Object | undefined;
  let fault: string | undefined;
  for (let tried = clazz; !baseline; tried = tried.superclass!) {
    try {
      if (!isAbstract(tried) || !tried.superclass?.classname) baseline = new tried(...args);
    } catch (error) {
      fault ??= messageOf(error);
    }
  }
  run.baselines.push(baseline);
  const subject = { object, baseline, node, place, settled: new Set<string>() };
  run.subjects.set(object, subject);
  if (isSingleton(clazz)) {
    run.report(subject, "A layout cannot make a singleton: delete it, and add it in your code.");
  } else if (fault) {
    run.report(subject, `${node.class} cannot be made without arguments: give it "args". ${fault}`);
  } else if (!isStock(clazz) && takesArguments(clazz)) {
    run.report(subject, "Constructor arguments are left out, unless they went into properties.");
  } else if (isA(object, "qx.ui.form.renderer.AbstractRenderer")) {
    run.report(subject, "The renderer is now a Composite. Its Form and validators are left out.");
  }
  return subject;
}
