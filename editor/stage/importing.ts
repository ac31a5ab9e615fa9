/** Turning the project's classes into layouts. */
import { messageOf } from "../document/fault";
import { FIRST_FORMAT, type Value } from "../document/layout";
import { pathOf } from "../document/tree";
import { planLayout } from "../plan/plan";
import { capture } from "../runtime/capture/capture";
import { discard } from "../runtime/capture/captureRun";
import {
  applicationRoot,
  classOf,
  instanceOfSingleton,
  isSingleton,
  isStock,
  projectCode,
  removeFromParent,
  withNewAllowed,
} from "../runtime/capture/internals";
import { trialScope } from "../runtime/capture/rebuild";
import { runStep, type Scope } from "../runtime/run";
import type { ImportedClass } from "./api";
import { intercept } from "./guests/intercept";
import { allClasses, isAbstract, plainMessage } from "./reflection/internals";

/** No node of a layout has this key. */
const INSTANCE = 0;

function instanceOf(className: string, args: readonly Value[], scope: Scope): qx.ui.core.Widget {
  const root = { key: INSTANCE, class: className, args };
  const { steps } = planLayout({ format: FIRST_FORMAT, root });
  withNewAllowed(qx.Class.getByName(className)!, () => {
    for (const step of steps) runStep(step, scope);
  });
  return scope.objects.get(INSTANCE) as qx.ui.core.Widget;
}

/** Many screens are completed when they first appear. This one is gone before the next paint. */
function shownInstanceOf(
  className: string,
  args: readonly Value[],
  scope: Scope,
): qx.ui.core.Widget {
  try {
    const widget = instanceOf(className, args, scope);
    if (!widget.getLayoutParent()) applicationRoot().add(widget);
    if (widget instanceof qx.ui.window.Window) widget.show();
    qx.ui.core.queue.Manager.flush();
    return widget;
  } catch (error) {
    const how = args.length ? "with these arguments" : "on its own";
    const message = `${className} cannot be made ${how}: ${plainMessage(messageOf(error))}`;
    throw Object.assign(new Error(message, { cause: error }), { kind: "construction" });
  }
}

/**
 * A listener from `addListenerOnce` may be used up before the capture sees it. Each one that the
 * widget's class added gets a stand-in that does nothing, so that the report has it.
 */
function keepingSpentListeners(make: () => qx.ui.core.Widget): qx.ui.core.Widget {
  const { prototype } = qx.core.Object;
  const { addListenerOnce } = prototype;
  const added: [object: qx.core.Object, type: string, listener: unknown][] = [];
  intercept<qx.core.Object>(prototype, "addListenerOnce", (proceed, object, args) => {
    added.push([object, String(args[0]), args[1]]);
    return proceed(...args);
  });
  try {
    const widget = make();
    const code = projectCode(widget);
    for (const [object, type, listener] of added) {
      const isOwn = code.includes(String(listener)) && !object.isDisposed();
      if (isOwn && object instanceof qx.ui.core.Widget && object !== applicationRoot())
        object.addListener(type, () => undefined);
    }
    return widget;
  } finally {
    prototype.addListenerOnce = addListenerOnce;
  }
}

/** A singleton inside the widget would be disposed with it, and be useless from then on. */
function takeSingletonsOut(widget: unknown): void {
  if (!(widget instanceof qx.ui.core.Widget)) return;
  for (const instance of allClasses().map(instanceOfSingleton)) {
    if (instance instanceof qx.ui.core.Widget && qx.ui.core.Widget.contains(widget, instance))
      removeFromParent(instance);
  }
}

export const importing = {
  /** The widget classes of the project and its libraries. A screen is often a singleton. */
  classNames(): string[] {
    return allClasses()
      .filter((it) => it.prototype instanceof qx.ui.core.Widget && !isStock(it))
      .filter((it) => isSingleton(it) || !isAbstract(it))
      .map(({ classname }) => classname)
      .sort();
  },

  /** Makes an instance, and captures its content. */
  fromClass(className: string, args: readonly Value[] = []): ImportedClass {
    const scope = trialScope();
    try {
      const widget = keepingSpentListeners(() => shownInstanceOf(className, args, scope));
      const captured = capture(widget, { takesSamples: true, isForClass: true });
      const { layout, text, losses, controls, handlers, fields } = captured;
      const report = losses.map(({ node, place, message }) => ({
        path: pathOf(layout, node.key),
        place,
        message,
      }));
      const parent = classOf(widget).superclass!;
      const superclass = isStock(parent) ? null : parent.classname;
      return { className, text, report, controls, handlers, fields, superclass };
    } finally {
      takeSingletonsOut(scope.objects.get(INSTANCE));
      discard([...scope.objects.values()]);
    }
  },
};
