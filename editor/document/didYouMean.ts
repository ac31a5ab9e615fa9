function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}

/** ` Did you mean "a" or "b"?` to append to a message, or nothing if no candidate is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const wanted = name.slice(0, 200).toLowerCase();
  const tolerance = Math.max(2, wanted.length / 3);
  const near = [...candidates]
    .map((candidate) => {
      const lower = candidate.toLowerCase();
      const contained = wanted.length > 2 && lower.includes(wanted);
      const distance = editDistance(wanted, lower);
      return { candidate, distance: contained ? Math.min(distance, tolerance) : distance };
    })
    .filter(({ distance }) => distance <= tolerance)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3);
  return near.length ? ` Did you mean ${near.map((it) => `"${it.candidate}"`).join(" or ")}?` : "";
}
