/** Faults of qooxdoo 7 that show when a widget is disposed, which the canvas does all the time. */
import { mendCheckedList } from "../embedded/checkedList";
import { intercept } from "./guests/intercept";

export function mendDisposal(): void {
  mendCheckedList();
  // A field goes on waiting for its web font.
  intercept<qx.core.Object>(
    qx.Class.getByName("qx.ui.form.AbstractField")?.prototype ?? {},
    "_onWebFontStatusChange",
    (proceed, field, args) => field.isDisposed() || proceed(...args),
  );
}
