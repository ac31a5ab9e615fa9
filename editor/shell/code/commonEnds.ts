/** The lengths of the start and the end that both texts have in common. The two do not overlap. */
export function commonEnds(a: string, b: string): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  const [lastOfA, lastOfB] = [a.length - 1, b.length - 1];
  let [start, end] = [0, 0];
  while (start < most && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  while (end < most - start && a.charCodeAt(lastOfA - end) === b.charCodeAt(lastOfB - end)) end++;
  return [start, end];
}
