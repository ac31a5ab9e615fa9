/** Lucide's icon font: its glyphs take the colour of the text around them. */
import codepoints from "lucide-static/font/codepoints.json";

export type Icon = keyof typeof codepoints;

/** For the `icon` or `source` of a qooxdoo widget. */
export function iconSource(icon: Icon, size = 16): string {
  return `@Lucide/${codepoints[icon].toString(16)}/${size}`;
}

export function iconElement(icon: Icon): HTMLElement {
  const element = document.createElement("i");
  element.className = "icon";
  element.ariaHidden = "true";
  element.textContent = String.fromCodePoint(codepoints[icon]);
  return element;
}
