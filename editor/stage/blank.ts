/** Widgets that draw nothing until they get data. A designer must still see and hit them. */
import type { NodeKey } from "../document/layout";
import type { Element } from "./element";
import { hasMethod, sizeWhileFlat } from "./reflection/internals";

const ROOM = { width: 64, height: 20 };
/** The stock classes that can be left with nothing to draw. */
const PLAIN = /^qx\.ui\.(basic\.\w+|core\.Widget|embed\.Html)$/;
const DRAWN = "img, input, textarea, select, canvas, svg, iframe, video";

/** A container with a manager is left out: it is opened up while it has no children. */
function mayBeBlank({ object, node, placeholder }: Element): qx.ui.core.Widget | null {
  if (!(object instanceof qx.ui.core.Widget) || placeholder) return null;
  if (node.children || node.layout || node.include) return null;
  return PLAIN.test(object.classname) || !object.classname.startsWith("qx.") ? object : null;
}

/** Gives the widget room while it has no size, and shows it if its own code has hidden it. */
export function helpWhileBlank(element: Element): void {
  const widget = mayBeBlank(element);
  if (!widget) return;
  sizeWhileFlat(widget, ROOM.width, ROOM.height);
  // Menus, popups and modal windows would cover the rest. They open when they are selected.
  const isModal = widget instanceof qx.ui.window.Window && widget.isModal();
  const opens = isModal || hasMethod(widget, "placeToWidget");
  if (!opens && element.node.properties?.visibility === undefined) widget.show();
}

function paints(part: globalThis.Element): boolean {
  if (part.matches(DRAWN)) return true;
  const { backgroundColor, backgroundImage, borderWidth, boxShadow } = getComputedStyle(part);
  const isClear = backgroundColor === "rgba(0, 0, 0, 0)" && backgroundImage === "none";
  return !isClear || /[1-9]/.test(borderWidth) || boxShadow !== "none";
}

export function blankNodes(elements: Iterable<Element>): NodeKey[] {
  const keys: NodeKey[] = [];
  for (const element of elements) {
    const root = mayBeBlank(element)?.getContentElement().getDomElement();
    if (!root || root.textContent?.trim()) continue;
    if (![root, ...root.querySelectorAll("*")].some(paints)) keys.push(element.node.key);
  }
  return keys;
}
