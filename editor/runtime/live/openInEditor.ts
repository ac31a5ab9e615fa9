/** A click with Ctrl and Alt on a widget of the running application opens its node in the editor. */
import { addressOf, type NodeAddress } from "../../document/address";

/** Each widget that a layout made, with the way to its node. */
export type Origins = WeakMap<qx.core.Object, () => NodeAddress>;

const PRESS_EVENTS = ["pointerdown", "pointerup", "mousedown", "mouseup", "click"] as const;

function nodeAround(target: Element, origins: Origins): NodeAddress | null {
  let widget: qx.ui.core.Widget | null = qx.ui.core.Widget.getWidgetByElement(target);
  for (; widget; widget = widget.getLayoutParent()) {
    const origin = origins.get(widget);
    if (origin) return origin();
    // What was built before the layouts had loaded is known by its code ID.
    const owner = widget.getQxOwner();
    const around = owner && origins.get(owner)?.();
    if (around && !around.node) return { name: around.name, node: String(widget.getQxObjectId()) };
  }
  return null;
}

/** The application does not see the click. All clicks share one tab of the editor. */
export function openInEditorOnClick(origins: Origins, editorUrl: string): void {
  const take = (event: MouseEvent): void => {
    const isModified = event.altKey && (event.ctrlKey || event.metaKey);
    if (!isModified || event.button || !(event.target instanceof window.Element)) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    if (event.type !== "click") return;
    const node = nodeAround(event.target, origins);
    if (node) window.open(`${editorUrl}/${addressOf(node)}`, "qxlayout-editor")?.focus();
    else console.info("No layout that qxlayout.Live has loaded made this widget.");
  };
  for (const type of PRESS_EVENTS) window.addEventListener(type, take, true);
}
