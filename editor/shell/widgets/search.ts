export const NO_MATCH = 4;

export function wordsOf(query: string): string[] {
  return query.toLowerCase().match(/\S+/g) ?? [];
}

/** 0 for the whole name, 1 for its start, 2 for the start of a word in it, and 3 for any other part. */
export function matchRank(name: string, word: string): number {
  const lower = name.toLowerCase();
  if (lower.startsWith(word)) return lower === word ? 0 : 1;
  let rank = NO_MATCH;
  for (let at = lower.indexOf(word); at > 0; at = lower.indexOf(word, at + 1)) {
    if (/^([^\p{L}]|\p{Ll}\p{Lu})/u.test(name.slice(at - 1, at + 1))) return 2;
    rank = 3;
  }
  return rank;
}

/** Every word of the query must occur. The better the first one matches the name, the earlier. */
export function search<T>(
  items: readonly T[],
  query: string,
  texts: (item: T) => readonly [name: string, ...more: string[]],
): readonly T[] {
  const words = wordsOf(query);
  if (!words.length) return items;
  const ranked = items.flatMap((item) => {
    const own = texts(item);
    const all = own.join(" ").toLowerCase();
    if (!words.every((word) => all.includes(word))) return [];
    return { item, rank: matchRank(own[0], words[0]!) * 1000 + own[0].length };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
