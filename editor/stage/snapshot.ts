/** A copy of what the stage shows, from which the shell makes a small picture. */
import type { Snapshot } from "./api";
import { rectOf } from "./geometry";

/** A smaller viewport would crowd a layout that fills it, and a larger one blur it. */
const [MIN_WIDTH, MAX_WIDTH] = [440, 1040];
const ASPECT = 8 / 5;
const INHERITED = ["color", "font-family", "font-size", "line-height", "direction"];
/** XML has no way to write these. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Gives the host the smallest viewport that holds the root. With null it fills the frame again. */
export function sizeViewport(host: qx.ui.core.Widget, root: qx.core.Object | null): void {
  host.clearLayoutProperties();
  if (!(root instanceof qx.ui.core.LayoutItem)) {
    host.set({ width: null, height: null });
    return host.setLayoutProperties({ edge: 0 });
  }
  // Widgets have their sizes only once the theme has styled them.
  qx.ui.core.queue.Manager.flush();
  const hint = root.getSizeHint();
  const width = Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, hint.width, hint.height * ASPECT));
  host.set({ width: Math.round(width), height: Math.round(width / ASPECT) });
  host.setLayoutProperties({ left: 0, top: 0 });
}

/** A sheet from another host cannot be read. */
function readableRules(): string[] {
  return [...document.styleSheets].flatMap((sheet) => {
    try {
      return Array.from(sheet.cssRules, ({ cssText }) => cssText);
    } catch {
      return [];
    }
  });
}

function backgroundOf(element: Element | null): string {
  if (!element) return "white";
  const color = getComputedStyle(element).backgroundColor;
  return color === "rgba(0, 0, 0, 0)" ? backgroundOf(element.parentElement) : color;
}

function markupOf(element: HTMLElement): string {
  // In a document with no window, the copy loads and runs nothing.
  const copy = document.implementation.createHTMLDocument().importNode(element, true);
  for (const input of copy.querySelectorAll("input")) input.defaultValue = input.value;
  for (const area of copy.querySelectorAll("textarea")) area.defaultValue = area.value;
  const style = getComputedStyle(element);
  for (const name of INHERITED) copy.style.setProperty(name, style.getPropertyValue(name));
  return new XMLSerializer().serializeToString(copy).replace(NOT_XML, "");
}

export function takeSnapshot(
  host: qx.ui.core.Widget,
  root?: qx.core.Object | null,
): Snapshot | null {
  const element = host.getContentElement().getDomElement() as HTMLElement | null;
  const bounds = root && rectOf(root);
  if (!element || !bounds) return null;
  const [left, top] = [Math.max(0, bounds.left), Math.max(0, bounds.top)];
  const width = Math.min(bounds.width, element.offsetWidth - left);
  const height = Math.min(bounds.height, element.offsetHeight - top);
  if (width < 1 || height < 1) return null;
  return {
    markup: markupOf(element),
    rules: readableRules(),
    baseUrl: document.baseURI,
    area: { left, top, width, height },
    background: backgroundOf(element),
  };
}
