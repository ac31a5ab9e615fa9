/** A merge with its conflicts settled each way, which is what conflict markers show. */
import type { Layout } from "../layout";
import { diffLayouts } from "./diff";
import { mergeLayouts, type Conflict, type Merged } from "./merge";

/** `layout` has our side of each conflict. */
export interface BothWays extends Merged {
  readonly theirWay: Layout;
}

export function mergeBothWays(base: Layout | null, ours: Layout, theirs: Layout): BothWays {
  const merged = mergeLayouts(base, ours, theirs);
  const theirWay = merged.conflicts.length ? mergeLayouts(base, ours, theirs, "theirs") : merged;
  return { ...merged, theirWay: theirWay.layout };
}

/**
 * For sides with two common ancestors that conflict, as after a criss-cross merge. What comes out
 * differently from the two bases is a conflict too: the sides settled the earlier one differently.
 */
export function mergeFromTwoBases(
  bases: readonly [Layout, Layout],
  ours: Layout,
  theirs: Layout,
): BothWays {
  const [first, second] = bases.map((base) => mergeBothWays(base, ours, theirs)) as [
    BothWays,
    BothWays,
  ];
  // Where two results differ, one has our version and one theirs. Measured against the side that
  // is to lose, the other's version is the change, and so a merge takes it.
  const layout = mergeLayouts(theirs, first.layout, second.layout).layout;
  const theirWay = mergeLayouts(ours, first.theirWay, second.theirWay).layout;

  const conflicts = new Map(
    [...first.conflicts, ...second.conflicts].map((it) => [it.message, it]),
  );
  const named = new Set([...conflicts.values()].map(({ key }) => key));
  const unsettled = diffLayouts(theirWay, layout)
    .filter(({ key }) => !named.has(key))
    .map(({ key, message }): Conflict => ({
      key,
      message: `The sides settled an earlier conflict differently. From theirs to ours: ${message}`,
    }));
  return { layout, theirWay, conflicts: [...conflicts.values(), ...unsettled] };
}
