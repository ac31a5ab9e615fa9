/** Whether part of a label's text cannot be seen, and cannot be scrolled to either. */
import type { Dimension } from "../api";

/** Glyphs may reach a little past their line. */
const SLACK = 3;

/** Text outside one of these is not clipped: it can be scrolled to, or only needs a larger viewport. */
function endsClipping(widget: qx.ui.core.Widget): boolean {
  return (
    widget instanceof qx.ui.core.scroll.ScrollPane ||
    widget instanceof qx.ui.table.pane.Clipper ||
    widget instanceof qx.ui.virtual.core.Pane ||
    widget instanceof qx.ui.window.Desktop ||
    widget instanceof qx.ui.root.Abstract
  );
}

/** The widgets that the label sticks out of, by qooxdoo's own figures, which cost no layout. */
function overflowed(label: qx.ui.basic.Label): qx.ui.core.Widget[] {
  const found: qx.ui.core.Widget[] = [];
  const own = label.getBounds();
  if (!own) return found;
  let { left, top } = own;
  for (let at = label.getLayoutParent(); at && !endsClipping(at); at = at.getLayoutParent()) {
    const bounds = at.getBounds();
    if (!bounds) break;
    const sticksOut = left + own.width > bounds.width || top + own.height > bounds.height;
    if (sticksOut || left < 0 || top < 0) found.push(at);
    left += bounds.left;
    top += bounds.top;
  }
  return found;
}

/** The direction in which the text lacks room, or null if all of it shows. */
export function lackOf(label: qx.ui.basic.Label): Dimension | null {
  const element = label.getContentElement().getDomElement();
  const width = element?.scrollWidth;
  // What is hidden has no width.
  if (!element || !width || !element.textContent?.trim()) return null;
  if (width > element.clientWidth) return "width";
  if (element.scrollHeight > element.clientHeight + SLACK) return "height";
  for (const widget of overflowed(label)) {
    const range = document.createRange();
    range.selectNodeContents(element);
    const text = range.getBoundingClientRect();
    const frame = widget.getContentElement().getDomElement()!.getBoundingClientRect();
    if (Math.max(frame.left - text.left, text.right - frame.right) > 1) return "width";
    if (Math.max(frame.top - text.top, text.bottom - frame.bottom) > SLACK) return "height";
  }
  return null;
}
