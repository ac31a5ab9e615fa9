/** Comparing two pieces at once is many times faster than comparing their characters. */
const PIECES = [4096, 64, 1];

/** The lengths of the start and the end that both texts have in common. The two do not overlap. */
export function commonEnds(a: string, b: string): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  for (const size of PIECES) {
    const next = (text: string): string => text.slice(start, start + size);
    while (start + size <= most && next(a) === next(b)) start += size;
  }
  for (const size of PIECES) {
    const next = (text: string): string => text.slice(-end - size, text.length - end);
    while (start + end + size <= most && next(a) === next(b)) end += size;
  }
  return [start, end];
}
