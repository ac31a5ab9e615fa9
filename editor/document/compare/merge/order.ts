import { groupBy, unmoved } from "../sequence";

export interface MergedOrder<T> {
  readonly order: T[];
  /** The items that the two sides put in different places. */
  readonly disputed: T[];
}

/** Ours come first wherever the items that both runs have leave the choice open. */
function weave<T>(ours: T[], theirs: T[], preferOurs: boolean, into: MergedOrder<T>): void {
  const shared = unmoved(ours, theirs);
  const [inOurs, inTheirs] = [new Set(ours), new Set(theirs)];
  const crosses = (item: T): boolean => inOurs.has(item) && inTheirs.has(item) && !shared.has(item);
  let next = 0;
  const addTheirsUpTo = (stop?: T): void => {
    for (; next < theirs.length && theirs[next] !== stop; next++) {
      if (!(preferOurs && crosses(theirs[next]!))) into.order.push(theirs[next]!);
    }
    next++;
  };
  for (const item of ours) {
    if (shared.has(item)) addTheirsUpTo(item);
    if (crosses(item)) into.disputed.push(item);
    if (preferOurs || !crosses(item)) into.order.push(item);
  }
  addTheirsUpTo();
}

/**
 * Orders the items that `ours` or `theirs` have. Those that neither side moved are the frame, and
 * each other one goes into the gap of the frame where the side that moved or added it has it.
 */
export function mergeOrder<T>(
  base: readonly T[],
  ours: readonly T[],
  theirs: readonly T[],
  preferOurs: boolean,
): MergedOrder<T> {
  const [inOurs, inTheirs] = [new Set(ours), new Set(theirs)];
  const common = base.filter((item) => inOurs.has(item) && inTheirs.has(item));
  const [keptByUs, keptByThem] = [unmoved(common, ours), unmoved(common, theirs)];
  const frame = common.filter((item) => keptByUs.has(item) && keptByThem.has(item));
  const gapsOf = (list: readonly T[]): Map<T, number> => {
    const gaps = new Map<T, number>();
    let gap = 0;
    for (const item of list) {
      if (item === frame[gap]) gap++;
      else gaps.set(item, gap);
    }
    return gaps;
  };
  const [ourGaps, theirGaps] = [gapsOf(ours), gapsOf(theirs)];
  const result: MergedOrder<T> = { order: [], disputed: [] };
  for (const [item, gap] of ourGaps) {
    if ((theirGaps.get(item) ?? gap) === gap) continue;
    const isDisputed = !keptByUs.has(item) && !keptByThem.has(item);
    if (isDisputed) result.disputed.push(item);
    const oursDecides = isDisputed ? preferOurs : keptByThem.has(item);
    (oursDecides ? theirGaps : ourGaps).delete(item);
  }
  const ourRuns = groupBy(ourGaps.keys(), (item) => ourGaps.get(item));
  const theirRuns = groupBy(theirGaps.keys(), (item) => theirGaps.get(item));
  for (let gap = 0; gap <= frame.length; gap++) {
    const [mine, yours] = [ourRuns.get(gap), theirRuns.get(gap)];
    if (mine || yours) weave(mine ?? [], yours ?? [], preferOurs, result);
    if (gap < frame.length) result.order.push(frame[gap]!);
  }
  return result;
}
