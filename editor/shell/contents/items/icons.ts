/** Finds the icon that some words name. */
import type { Value } from "../../../document/layout";
import { pathOf, sizeIn, sourceOf, type ImageChoice } from "../../properties/images/icons";

/** Words in the names of icons that only say which group they are in. */
const GROUP_WORDS = new Set(
  `action application content dialog document edit format go list mail media playback process
   sender system text user view`.split(/\s+/),
);

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function nameOf(source: string): string {
  return pathOf(source).replace(/^.*\/|\.\w+$/g, "");
}

/** The font, or the top folder. Icons of one set look alike. */
function setOf(source: string): string {
  return source.split("/")[0]!;
}

export function isNamedBy(icon: Value | undefined, text: string): boolean {
  return typeof icon === "string" && wordsIn(nameOf(icon)).includes(wordsIn(text)[0] ?? "");
}

/** The icon with all these words and the fewest others, if possible of the set and size of `like`. */
export function iconNamed(
  choices: readonly ImageChoice[],
  text: string,
  like: string | undefined,
  usualSize: number,
): string | undefined {
  const wanted = wordsIn(text);
  let best: { choice: ImageChoice; cost: number } | undefined;
  for (const choice of wanted.length ? choices : []) {
    if (!choice.label.toLowerCase().includes(wanted[0]!)) continue;
    const words = wordsIn(choice.label);
    if (!wanted.every((word) => words.includes(word))) continue;
    const others = words.filter((word) => !wanted.includes(word) && !GROUP_WORDS.has(word));
    const isOtherSet =
      like === undefined ? !choice.files.length : setOf(like) !== setOf(choice.path);
    const cost = others.length + (isOtherSet ? 2 : 0);
    if (!best || cost < best.cost) best = { choice, cost };
  }
  return best && sourceOf(best.choice, (like && sizeIn(like)) || usualSize);
}
