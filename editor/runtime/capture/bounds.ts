/**
 * Finds where a difference in bounds begins. A widget either asks for another size, or places its
 * children in another way. All that moves because of that is left unsaid.
 */
import { isA, isShown } from "./internals";
import { partName, type Pair } from "./pairs";

type Widget = qx.ui.core.Widget;

export interface BoundsDifference {
  readonly pair: Pair;
  readonly message: string;
}

/** Rounding can move an edge by a pixel. */
const TOLERANCE = 1;
/** Their scroll bars, and so the room in them, depend on data or on the scroll position. */
const SCROLLING = ["qx.ui.core.scroll.AbstractScrollArea", "qx.ui.table.Table"];

function shownWidgets({ original, copy }: Pair): [Widget, Widget] | null {
  const areWidgets = original instanceof qx.ui.core.Widget && copy instanceof qx.ui.core.Widget;
  return areWidgets && isShown(original) && isShown(copy) ? [original, copy] : null;
}

function differ<Box>(mine: Box, theirs: Box, ...keys: (keyof Box)[]): boolean {
  return keys.some((key) => Math.abs(Number(mine[key]) - Number(theirs[key])) > TOLERANCE);
}

function asksForOtherSize(pair: Pair): boolean {
  const widgets = shownWidgets(pair);
  if (!widgets) return false;
  const [mine, theirs] = widgets.map((it) => it.getSizeHint());
  // The height of wrapped text follows from the width that it was given.
  const isAsWide = !differ(widgets[0].getBounds()!, widgets[1].getBounds()!, "width");
  return differ(mine!, theirs!, "width") || (isAsWide && differ(mine!, theirs!, "height"));
}

function hasOtherBounds(pair: Pair, ...keys: ("left" | "top" | "width" | "height")[]): boolean {
  const widgets = shownWidgets(pair);
  return !!widgets && differ(widgets[0].getBounds()!, widgets[1].getBounds()!, ...keys);
}

function sizeDifference(pair: Pair): BoundsDifference {
  const [mine, theirs] = shownWidgets(pair)!.map((widget) => {
    const { width, height } = widget.getSizeHint()!;
    return `${width}×${height}`;
  });
  const part = partName(pair);
  const message = `The preferred size${part && ` of ${part}`} is ${mine}, but ${theirs} in the layout.`;
  return { pair, message };
}

function placeDifference(pair: Pair): BoundsDifference {
  const [mine, theirs] = shownWidgets(pair)!.map((widget) => {
    const { left, top, width, height } = widget.getBounds()!;
    return `${width}×${height} at ${left}, ${top}`;
  });
  const part = partName(pair);
  const message = `The bounds${part && ` of ${part}`} are ${mine}, but ${theirs} in the layout.`;
  return { pair, message };
}

export function boundsDifference(pair: Pair): BoundsDifference | null {
  const { original, children } = pair;
  const isRoot = isA(original, "qx.ui.root.Abstract");
  if (!shownWidgets(pair) || isRoot || children.some(asksForOtherSize)) return null;
  if (asksForOtherSize(pair)) return sizeDifference(pair);
  if (hasOtherBounds(pair, "width", "height") || isA(original, ...SCROLLING)) return null;
  const moved = children.find((it) => hasOtherBounds(it, "left", "top", "width", "height"));
  return moved ? placeDifference(moved) : null;
}
