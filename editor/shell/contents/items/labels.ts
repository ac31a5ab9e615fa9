/** Puts a line's text, and the icon that it names, into an item. */
import { withValue } from "../../../document/edit";
import { TRANSLATED, type LayoutNode } from "../../../document/layout";
import type { ImageChoice } from "../../properties/images/icons";
import { isTranslated, LINE_BREAK, retyped, shownText } from "../captions";
import type { Family } from "./holders";
import { iconNamed, isNamedBy } from "./icons";

export interface Surroundings {
  readonly family: Family;
  /** The labelled items in the same list that were there before. */
  readonly peers: readonly LayoutNode[];
  /** Whether a new text is marked for translation. */
  readonly translates: boolean;
  images(): readonly ImageChoice[];
}

const ICON_IN_BRACKETS = /^(.*?)\s*\[([^[\]]*)\]$/;
const TOOL_ICON_SIZE = 22;
const ICON_SIZE = 16;

function iconOf(node: LayoutNode): string | undefined {
  const icon = node.properties?.icon;
  return typeof icon === "string" ? icon : undefined;
}

/** Words in brackets at the end choose an icon, and empty brackets remove it. */
function readLabel(
  node: LayoutNode,
  line: string,
  { family, peers, images }: Surroundings,
): { text: string; icon: string | undefined } {
  const old = iconOf(node);
  const like = old ?? peers.map(iconOf).find(Boolean);
  const find = (words: string): string | undefined =>
    iconNamed(images(), words, like, family === "toolBar" ? TOOL_ICON_SIZE : ICON_SIZE);
  const oldText = shownText(node.properties?.label);
  const [, text = line, words] = ICON_IN_BRACKETS.exec(line) ?? [];
  // Brackets that name no icon, or that the label had before, are part of the text.
  if (words !== undefined && !oldText.endsWith(`[${words}]`)) {
    const icon = find(words);
    if (icon || !words.trim()) return { text, icon };
  }
  const follows = old
    ? isNamedBy(old, oldText) && !isNamedBy(old, line)
    : !peers.length || (!oldText && !!like);
  const named = family === "toolBar" && follows && (find(line) ?? find(line.split(" ")[0]!));
  return { text: line, icon: named || old };
}

/** On a toolbar the text chooses the icon too, unless the designer has chosen another. */
export function labelled(node: LayoutNode, line: string, around: Surroundings): LayoutNode {
  const { text, icon } = readLabel(node, line, around);
  const before = node.properties?.label ?? (around.translates ? TRANSLATED : undefined);
  const label = text ? retyped(before, text.replaceAll(LINE_BREAK, "\n")) : undefined;
  const result = withValue(node, ["properties", "label"], label);
  return icon === iconOf(node) ? result : withValue(result, ["properties", "icon"], icon);
}

export function hasTranslatedLabel(node: LayoutNode): boolean {
  return isTranslated(node.properties?.label);
}
