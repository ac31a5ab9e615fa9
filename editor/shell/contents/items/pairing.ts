/** Decides which item each typed line stands for, so that the item keeps all that it has. */
import { align, groupBy } from "../../../document/compare/sequence";
import type { LayoutNode } from "../../../document/layout";
import { flattened, isSeparator, type Line } from "./lines";
import type { Item } from "./listing";

/** Higher than any likeness of texts, so that the pairs already made hold the others in place. */
const ANCHOR = 1000;

/** It has nothing but a label, so a line in its place gains nothing from being it. */
export function isBare(node: LayoutNode): boolean {
  const isOnly = (record: object, ...names: string[]): boolean =>
    Object.keys(record).every((name) => names.includes(name));
  return isOnly(node, "key", "class", "properties") && isOnly(node.properties ?? {}, "label");
}

function canBecome({ kind }: Item, { text }: Line): boolean {
  if (kind === "fixed") return /^<.*>$/.test(text);
  return (kind === "separator") === isSeparator(text);
}

/** The share of letter pairs that two texts have in common, from 0 to 1. */
function likeness(one: string, other: string): number {
  const pairsOf = (text: string): Set<string> =>
    new Set([...text.toLowerCase()].map((letter, at, all) => letter + (all[at + 1] ?? "")));
  const [ones, others] = [pairsOf(one), pairsOf(other)];
  return (2 * [...ones].filter((it) => others.has(it)).length) / (ones.size + others.size);
}

/**
 * The surest pairs come first: a line that is unchanged, one with the text of an item, one that was
 * typed over an item, and last one that stands where an item stood.
 */
export function pairLines(items: readonly Item[], lines: readonly Line[]): Map<Line, Item> {
  const pairs = new Map<Line, Item>();
  const taken = new Set<Item>();
  const pair = (line: Line, item: Item | undefined): void => {
    if (!item || pairs.has(line) || taken.has(item)) return;
    pairs.set(line, item);
    taken.add(item);
  };
  const byKey = new Map(flattened(items).map((item) => [item.node.key, item]));
  const originOf = ({ origin }: Line): Item | undefined => byKey.get(origin ?? NaN);
  const pairByText = (among: readonly Item[], wanting: readonly Line[]): void => {
    const byText = groupBy(among, ({ text }) => text);
    for (const line of wanting.filter((it) => !originOf(it))) {
      const same = byText.get(line.text)?.find((it) => !taken.has(it));
      pair(line, same);
    }
  };
  const pairByPlace = (among: readonly Item[], wanting: readonly Line[]): void => {
    const isPair = (item: Item | Line, line: Item | Line): boolean =>
      pairs.get(line as Line) === item;
    const score = (item: Item, line: Line): number => {
      if (isPair(item, line)) return ANCHOR;
      const isFree = !taken.has(item) && !pairs.has(line);
      const fits = isFree && item.kind !== "fixed" && canBecome(item, line) && !isBare(item.node);
      return fits ? 1 + 2 * likeness(item.text, line.text) : 0;
    };
    const found = align<Item | Line>(among, wanting, isPair, (a, b) => score(a as Item, b as Line));
    for (const [item, line] of found) pair(line as Line, item as Item);
  };
  const levelByLevel = (step: typeof pairByText, among = items, wanting = lines): void => {
    step(among, wanting);
    for (const line of wanting) levelByLevel(step, pairs.get(line)?.children ?? [], line.children);
  };

  const all = flattened(lines);
  for (const line of all) if (originOf(line)?.text === line.text) pair(line, originOf(line));
  levelByLevel(pairByText);
  pairByText([...byKey.values()], all);
  for (const line of all) {
    const origin = originOf(line);
    if (origin && canBecome(origin, line)) pair(line, origin);
  }
  levelByLevel(pairByPlace);
  return pairs;
}
