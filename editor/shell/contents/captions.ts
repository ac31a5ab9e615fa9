/** Texts as a designer sees and types them, and as a layout holds them. */
import { isLiteral, TRANSLATED, type Literal, type Value } from "../../document/layout";

/** Stands for a line break inside a label, as it does in the property grid. */
export const LINE_BREAK = "↵";

export function isTranslated(value: Value | undefined): boolean {
  return typeof value === "string" && value.startsWith(TRANSLATED);
}

/** Empty for a value that is no text. */
export function shownText(value: Value | undefined): string {
  if (isLiteral(value)) return typeof value.literal === "string" ? value.literal : "";
  if (typeof value !== "string") return "";
  return isTranslated(value) ? value.slice(TRANSLATED.length) : value;
}

/** The value for a text that was typed over `before`. What was translated stays so. */
export function retyped(before: Value | undefined, text: string): string | Literal {
  if (text.startsWith(TRANSLATED)) return isLiteral(before) ? { literal: text } : text;
  return isTranslated(before) && text ? TRANSLATED + text : text;
}
