/** For the few parts that are drawn as plain elements: long lists and the canvas overlay. */
import { iconElement, type Icon } from "../theme/icons";

export function element(className: string, ...children: (Node | string)[]): HTMLDivElement {
  const div = document.createElement("div");
  div.className = className;
  div.append(...children);
  return div;
}

export function emptyState(icon: Icon, text: string): HTMLElement {
  return element("empty-state", iconElement(icon), text);
}

/** Calls back once, when the widget first has an element. */
export function withElement(widget: qx.ui.core.Widget, use: (element: HTMLElement) => void): void {
  widget.addListenerOnce("appear", () =>
    use(widget.getContentElement().getDomElement() as HTMLElement),
  );
}

/** A widget that shows `content`. */
export function hosting(content: HTMLElement): qx.ui.core.Widget {
  const widget = new qx.ui.core.Widget();
  withElement(widget, (host) => host.append(content));
  return widget;
}

export function describeAs(widget: qx.ui.core.Widget, label: string, role?: string): void {
  widget.getContentElement().setAttribute("aria-label", label);
  if (role) widget.getContentElement().setAttribute("role", role);
}

export function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    !!target.closest("input, textarea, [contenteditable], .monaco-editor")
  );
}
