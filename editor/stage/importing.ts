/** Turning the project's classes into layouts. */
import { messageOf, type JsonPath } from "../document/fault";
import { pathOf } from "../document/tree";
import { capture } from "../runtime/capture/capture";
import { isStock, removeFromParent } from "../runtime/capture/internals";
import { allClasses, isAbstract, plainMessage } from "./reflection/internals";

export interface ImportedClass {
  /** The layout's file. Node keys mean nothing outside the window that made them. */
  readonly text: string;
  /** `path` leads to the node in the file. */
  readonly report: readonly { path: JsonPath; place: string; message: string }[];
}

function instanceOf(className: string): qx.ui.core.Widget {
  try {
    return new (qx.Class.getByName(className)!)() as qx.ui.core.Widget;
  } catch (error) {
    throw new Error(
      `${className} cannot be made on its own: ${plainMessage(messageOf(error))}\n` +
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

  /** Makes an instance with no arguments, and captures its content. */
  fromClass(className: string): ImportedClass {
    const widget = instanceOf(className);
    try {
      // Many screens are completed when they first appear. This one is gone before the next paint.
      const application = qx.core.Init.getApplication() as qx.application.Standalone;
      if (!widget.getLayoutParent()) (application.getRoot() as qx.ui.root.Application).add(widget);
      qx.ui.core.queue.Manager.flush();
      const { layout, text, losses } = capture(widget, true);
      const report = losses.map(({ node, place, message }) => ({
        path: pathOf(layout, node.key),
        place,
        message,
      }));
      return { text, report };
    } finally {
      removeFromParent(widget);
      widget.dispose();
    }
  },
};
