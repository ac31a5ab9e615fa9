/** Turning the project's classes into layouts. */
import { messageOf } from "../document/fault";
import { FIRST_FORMAT, type Value } from "../document/layout";
import { pathOf } from "../document/tree";
import { planLayout } from "../plan/plan";
import { capture } from "../runtime/capture/capture";
import { discard } from "../runtime/capture/captureRun";
import { applicationRoot, classOf, isStock } from "../runtime/capture/internals";
import { trialScope } from "../runtime/capture/rebuild";
import { runStep, type Scope } from "../runtime/run";
import type { ImportedClass } from "./api";
import { allClasses, isAbstract, plainMessage } from "./reflection/internals";

/** No node of a layout has this key. */
const INSTANCE = 0;

function instanceOf(className: string, args: readonly Value[], scope: Scope): qx.ui.core.Widget {
  const root = { key: INSTANCE, class: className, args };
  try {
    for (const step of planLayout({ format: FIRST_FORMAT, root }).steps) runStep(step, scope);
    return scope.objects.get(INSTANCE) as qx.ui.core.Widget;
  } catch (error) {
    throw new Error(
      `${className} cannot be made ${args.length ? "with these arguments" : "on its own"}: ` +
        `${plainMessage(messageOf(error))}\n` +
        "Capture it in the running application, with qxlayout.Capture.send().",
      { cause: error },
    );
  }
}

export const importing = {
  /** The widget classes of the project and its libraries. */
  classNames(): string[] {
    return allClasses()
      .filter((it) => it.prototype instanceof qx.ui.core.Widget && !isStock(it) && !isAbstract(it))
      .map(({ classname }) => classname)
      .sort();
  },

  /** Makes an instance, and captures its content. */
  fromClass(className: string, args: readonly Value[] = []): ImportedClass {
    const scope = trialScope();
    try {
      const widget = instanceOf(className, args, scope);
      // Many screens are completed when they first appear. This one is gone before the next paint.
      if (!widget.getLayoutParent()) applicationRoot().add(widget);
      if (widget instanceof qx.ui.window.Window) widget.show();
      qx.ui.core.queue.Manager.flush();
      const captured = capture(widget, { takesSamples: true, isForClass: true });
      const { layout, text, losses, controls, handlers } = captured;
      const report = losses.map(({ node, place, message }) => ({
        path: pathOf(layout, node.key),
        place,
        message,
      }));
      const parent = classOf(widget).superclass!;
      const superclass = isStock(parent) ? null : parent.classname;
      return { className, text, report, controls, handlers, superclass };
    } finally {
      discard([...scope.objects.values()]);
    }
  },
};
