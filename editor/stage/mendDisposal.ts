/** Faults of qooxdoo 7 that show when a widget is disposed, which the canvas does all the time. */
import { intercept } from "./guests/intercept";

export function mendDisposal(): void {
  // This destructor calls `dispose` on a plain object, and so stops the disposal.
  const list = qx.Class.getByName("qx.ui.form.CheckedList");
  if (list && /__checked\w*\.dispose\(/.test(String(Reflect.get(list, "$$destructor")))) {
    Reflect.set(list, "$$destructor", undefined);
  }
  // A field goes on waiting for its web font.
  intercept<qx.core.Object>(
    qx.Class.getByName("qx.ui.form.AbstractField")?.prototype ?? {},
    "_onWebFontStatusChange",
    (proceed, field, args) => field.isDisposed() || proceed(...args),
  );
}
