/** Searches the palette by what a widget is called, here or in other tools. */
import { isNode, type LayoutNode } from "../../document/layout";
import { NO_MATCH, matchRank, wordsOf } from "../widgets/search";
import { nameOf, type PaletteEntry } from "./entries";
import { OTHER_NAMES } from "./otherNames";

/** A better match comes first. An object is seldom meant, unless its whole name is typed. */
const RANK = { name: 0, otherName: 1, start: 2, elsewhere: 6, objectPenalty: 3 };

const packageOf = (className = ""): string => className.slice(0, className.lastIndexOf("."));

/** The rank, then what decides within it. */
type Score = readonly [rank: number, order: number];

const byScore = (a: Score, b: Score): number => a[0] - b[0] || a[1] - b[1];

function otherNameScores(entry: PaletteEntry, text: string): Score[] {
  const name = nameOf(entry);
  return OTHER_NAMES.flatMap(([words, meant]): Score[] => {
    const position = meant.indexOf(name);
    const word = position < 0 ? undefined : words.find((it) => it.startsWith(text));
    if (word === undefined) return [];
    if (words.includes(text)) return [[RANK.otherName, position]];
    // A query of two letters would match too many words.
    return text.length > 2 ? [[RANK.start, word.length + position * 10]] : [];
  });
}

function scoreOf(entry: PaletteEntry, text: string): Score | undefined {
  const { label, className = "", detail, group, namespace = "", isObject } = entry;
  const rank = Math.min(matchRank(label, text), matchRank(label.replaceAll(" ", ""), text));
  if (rank === 0) return [RANK.name, 0];
  const penalty = isObject ? RANK.objectPenalty : 0;
  const scores = otherNameScores(entry, text);
  if (rank !== NO_MATCH)
    scores.push([RANK.start + rank - 1 + penalty, label.replaceAll(" ", "").length]);
  if (`${className || detail} ${group} ${namespace}`.toLowerCase().includes(text))
    scores.push([RANK.elsewhere + penalty, 0]);
  return scores.sort(byScore)[0];
}

/** The words count as one name, as in "radio button". Otherwise each must match, and the first ranks. */
function scoreOfAll(entry: PaletteEntry, words: readonly string[]): Score | undefined {
  const joined = scoreOf(entry, words.join(""));
  if (words.length === 1) return joined;
  const each = words.map((word) => scoreOf(entry, word));
  const apart = each.includes(undefined) ? undefined : each[0];
  if (joined) return [joined[0] - RANK.elsewhere, joined[1]];
  return apart;
}

/** Outside a menu or toolbar, the Divider does what their separators do. */
const familyOf = ({ label }: PaletteEntry): string => (label === "Divider" ? "Separator" : label);

/**
 * Of classes with one name, such as the four Buttons, the one that suits `selected` comes first, and
 * otherwise the stock one. A block comes before the class of its name, unless the capitals are those
 * of the class, as in "ToolBar".
 */
export function findEntries(
  entries: readonly PaletteEntry[],
  query: string,
  selected: LayoutNode | null,
): readonly PaletteEntry[] {
  const words = wordsOf(query);
  if (!words.length) return entries;
  const isOwn = (entry: PaletteEntry): number =>
    Number(!!(entry.namespace ?? entry.include ?? entry.stored));
  const isSpelt = (entry: PaletteEntry): number => Number(entry.label === query);
  const byKind = (a: PaletteEntry, b: PaletteEntry): number =>
    isOwn(a) - isOwn(b) || isSpelt(b) - isSpelt(a);
  const found = entries
    .flatMap((entry) => {
      const score = scoreOfAll(entry, words);
      return score ? { entry, score } : [];
    })
    .sort((a, b) => byScore(a.score, b.score) || byKind(a.entry, b.entry))
    .map(({ entry }) => entry);
  const menu = selected?.properties?.menu;
  const home = packageOf(isNode(menu) ? menu.class : selected?.class);
  const alike = found.filter((it) => familyOf(it) === familyOf(found[0]!));
  const best =
    alike.find((it) => it.className && packageOf(it.className) === home) ??
    alike.find((it) => it.label === "Divider");
  return best ? [best, ...found.filter((it) => it !== best)] : found;
}
