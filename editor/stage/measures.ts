/** What decides a widget's size, by qooxdoo's own figures, which cost no layout. */
import type { Measures } from "./api";
import { managerIn } from "./reflection/internals";

export function measuresOf(object: qx.core.Object | undefined): Measures | null {
  if (!(object instanceof qx.ui.core.LayoutItem)) return null;
  const parent = object.getLayoutParent();
  const hint = object.getSizeHint();
  const bounds = object.getBounds() ?? hint;
  return {
    manager: (parent && managerIn(parent)?.classname) ?? "",
    width: {
      actual: bounds.width,
      wanted: hint.width,
      min: hint.minWidth,
      max: hint.maxWidth,
      grows: object.getAllowGrowX(),
    },
    height: {
      actual: bounds.height,
      wanted: hint.height,
      min: hint.minHeight,
      max: hint.maxHeight,
      grows: object.getAllowGrowY(),
    },
  };
}
