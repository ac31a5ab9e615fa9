/** Every word of the query must occur. Names that start with it come first, then shorter ones. */
export function search<T>(
  items: readonly T[],
  query: string,
  texts: (item: T) => readonly [name: string, ...more: string[]],
): readonly T[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (!words.length) return items;
  const ranked = items.flatMap((item) => {
    const [name, ...more] = texts(item).map((text) => text.toLowerCase()) as [string, ...string[]];
    const all = [name, ...more].join(" ");
    if (!words.every((word) => all.includes(word))) return [];
    const rank = name.startsWith(words[0]!) ? 0 : name.includes(words[0]!) ? 1 : 2;
    return { item, rank: rank * 1000 + name.length };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
