/** Brings a hidden node into view on the stage alone: the layout does not change. */
import { invoke } from "../runtime/run";
import type { Element } from "./element";
import { hasMethod } from "./reflection/internals";

/** Shows those that a binding has hidden. Returns what hides them again. */
export function revealBound(line: readonly Element[]): (() => void)[] {
  return line.flatMap(({ node, object }) => {
    if (!node.bindings?.visibility || !(object instanceof qx.ui.core.Widget)) return [];
    const visibility = object.getVisibility();
    if (visibility === "visible") return [];
    object.show();
    return () => object.isDisposed() || object.set({ visibility });
  });
}

/** `line` runs from the root to the node. Returns what to close when the selection moves on. */
export function reveal(line: readonly qx.core.Object[]): (() => void)[] {
  const closers: (() => void)[] = [];
  line.forEach((object, index) => {
    const parent = line[index - 1];
    if (!(object instanceof qx.ui.core.Widget) || !(parent instanceof qx.ui.core.Widget)) return;
    if (object instanceof qx.ui.menu.Menu || object instanceof qx.ui.popup.Popup) {
      // Its place depends on where its opener is.
      qx.ui.core.queue.Manager.flush();
      if (object instanceof qx.ui.menu.Menu) object.setOpener(parent);
      object.placeToWidget(parent, false);
      object.show();
      closers.push(() => object.isDisposed() || object.exclude());
    } else if (parent instanceof qx.ui.form.AbstractSelectBox) {
      qx.ui.core.queue.Manager.flush();
      parent.open();
      closers.push(() => parent.isDisposed() || parent.close());
    } else if (parent instanceof qx.ui.tree.core.AbstractItem) {
      if (!parent.isOpen()) closers.push(() => parent.isDisposed() || parent.setOpen(false));
      parent.setOpen(true);
    } else if (object instanceof qx.ui.window.Window) {
      if (!object.isVisible()) closers.push(() => object.isDisposed() || object.exclude());
      object.show();
    } else if (
      !object.isVisible() &&
      hasMethod(parent, "setSelection") &&
      !hasMethod(parent, "getSelectionMode")
    ) {
      invoke(parent, "setSelection", [object]);
    }
  });
  qx.ui.core.queue.Manager.flush();
  const last = line.at(-1);
  const scroller = line.findLast(
    (it) => it !== last && it instanceof qx.ui.core.scroll.AbstractScrollArea,
  );
  if (last instanceof qx.ui.core.Widget && scroller instanceof qx.ui.core.Widget) {
    scroller.scrollChildIntoView(last);
  }
  return closers;
}
