/** The three-way merge of layouts. `docs/merging.md` lists what merges and what conflicts. */
import { InvalidLayout } from "../fault";
import type { Layout, NodeKey } from "../layout";
import { readLayout } from "../read";
import { withFields } from "../rewrite";
import { writeLayout } from "../write";
import { adoptKeys, withKeys } from "./adopt";
import { flatten, TOP } from "./flat";
import { matchNodes } from "./match";
import { assemble, orderChildren } from "./merge/assemble";
import { attachNodes } from "./merge/attach";
import { settleClashes } from "./merge/clashes";
import { doubtfulRemovals } from "./merge/doubtfulRemovals";
import { equalAdditions } from "./merge/equalAdditions";
import { alignGrids, closeGrids } from "./merge/grids";
import { mergeNodes } from "./merge/nodes";
import { settleRemovals } from "./merge/removals";
import {
  MergeState,
  SIDES,
  type Conflict,
  type SideName,
  type Titles,
  type Versions,
} from "./merge/state";
import { settleTracks } from "./merge/trackConflicts";
import { describeSample, mergeSamples, SAMPLE_KEYS } from "./samples";

export type { Conflict, SideName };

export interface Merged {
  /** Always a valid layout. It has the keys of `ours`, and its objects where they are equal. */
  readonly layout: Layout;
  readonly conflicts: readonly Conflict[];
}

function faultIn(layout: Layout): string | undefined {
  try {
    readLayout(writeLayout(layout), "");
  } catch (error) {
    if (!(error instanceof InvalidLayout)) throw error;
    return error.faults[0]!.message;
  }
}

function inverted(keys: ReadonlyMap<NodeKey, NodeKey>): Map<NodeKey, NodeKey> {
  return new Map([...keys].map(([from, to]) => [to, from]));
}

/** A node that a side has from the base has the base's key. */
function mergeMatched(layouts: Versions<Layout>, prefer: SideName, titles: Titles): Merged {
  const [aligned, axes] = alignGrids(layouts, prefer);
  const { ours } = aligned;
  let { base, theirs } = aligned;
  theirs = withKeys(ours, theirs, equalAdditions(base, ours, theirs));
  base = withKeys(base, base, inverted(doubtfulRemovals(base, ours, theirs)));
  theirs = withKeys(theirs, theirs, doubtfulRemovals(base, theirs, ours));

  const state = new MergeState(
    flatten(base, true),
    flatten(ours, true),
    flatten(theirs, true),
    prefer,
    titles,
  );
  mergeNodes(state);
  settleRemovals(state);
  settleTracks(state, axes);
  attachNodes(state);
  const children = orderChildren(state);
  settleClashes(state, children);
  let layout = closeGrids(assemble(state, children), axes);
  for (const [key, subject] of SAMPLE_KEYS) {
    const samples = [layouts.base, layouts.ours, layouts.theirs].map((it) => it[key] ?? {});
    const merged = mergeSamples(samples, ({ path, values }) => {
      const [mine, yours] = values.map((it, side) => `${describeSample(it)} in ${titles[side]}`);
      state.conflict(TOP, `${path} in ${subject} is ${mine} and ${yours}`);
      return values[prefer === "ours" ? 0 : 1];
    });
    layout = withFields(layout, { [key]: Object.keys(merged ?? {}).length ? merged : undefined });
  }
  return { layout, conflicts: state.conflicts };
}

/**
 * Combines what `ours` and `theirs` each changed since `base`, which is null if each of them
 * created the layout. In a conflict, `prefer` wins. The messages call the sides by `titles`.
 */
export function mergeLayouts(
  base: Layout | null,
  ours: Layout,
  theirs: Layout,
  prefer: SideName = "ours",
  titles: Titles = SIDES,
): Merged {
  if (!base) {
    theirs = adoptKeys(ours, theirs);
    const message = "Both sides created this layout, with different contents.";
    const conflicts = theirs === ours ? [] : [{ key: null, message }];
    return { layout: { ours, theirs }[prefer], conflicts };
  }
  // Both sides are matched in the same way, so that equal edits are understood as equal.
  const ourKeys = inverted(matchNodes(base, ours));
  const theirKeys = new Map(
    [...matchNodes(base, theirs)].map(([key, inBase]) => [key, ourKeys.get(inBase) ?? inBase]),
  );
  base = withKeys(ours, base, ourKeys);
  theirs = withKeys(base, theirs, theirKeys);
  if (theirs === base) return { layout: ours, conflicts: [] };
  if (ours === base) return { layout: theirs, conflicts: [] };

  const { layout, conflicts } = mergeMatched({ base, ours, theirs }, prefer, titles);
  const fault = faultIn(layout);
  if (fault === undefined) {
    return { layout: withKeys(ours, layout, new Map()), conflicts };
  }
  const invalid = { key: null, message: `Together, the changes give an invalid layout. ${fault}` };
  return { layout: { ours, theirs }[prefer], conflicts: [...conflicts, invalid] };
}
