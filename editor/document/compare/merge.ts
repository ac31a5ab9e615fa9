/** The three-way merge of layouts. `docs/merging.md` lists what merges and what conflicts. */
import { InvalidLayout } from "../fault";
import type { Layout } from "../layout";
import { readLayout } from "../read";
import { writeLayout } from "../write";
import { adoptKeys, withKeys } from "./adopt";
import { flatten } from "./flat";
import { matchNodes } from "./match";
import { assemble, orderChildren } from "./merge/assemble";
import { attachNodes } from "./merge/attach";
import { settleClashes } from "./merge/clashes";
import { mergeNodes } from "./merge/nodes";
import { settleRemovals } from "./merge/removals";
import { MergeState, type Conflict, type SideName } from "./merge/state";
import { equalAdditions } from "./merge/equalAdditions";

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

/**
 * Combines what `ours` and `theirs` each changed since `base`, which is null if each of them
 * created the layout. In a conflict, `prefer` wins.
 */
export function mergeLayouts(
  base: Layout | null,
  ours: Layout,
  theirs: Layout,
  prefer: SideName = "ours",
): Merged {
  if (!base) {
    theirs = adoptKeys(ours, theirs);
    const message = "Both sides created this layout, with different contents.";
    const conflicts = theirs === ours ? [] : [{ key: null, message }];
    return { layout: { ours, theirs }[prefer], conflicts };
  }
  // Both sides are matched in the same way, so that equal edits are understood as equal.
  const ourKeys = new Map([...matchNodes(base, ours)].map(([key, inBase]) => [inBase, key]));
  const theirKeys = new Map(
    [...matchNodes(base, theirs)].map(([key, inBase]) => [key, ourKeys.get(inBase) ?? inBase]),
  );
  base = withKeys(ours, base, ourKeys);
  theirs = withKeys(base, theirs, theirKeys);
  if (theirs === base) return { layout: ours, conflicts: [] };
  if (ours === base) return { layout: theirs, conflicts: [] };
  theirs = withKeys(ours, theirs, equalAdditions(base, ours, theirs));

  const state = new MergeState(
    flatten(base, true),
    flatten(ours, true),
    flatten(theirs, true),
    prefer,
  );
  mergeNodes(state);
  settleRemovals(state);
  attachNodes(state);
  const children = orderChildren(state);
  settleClashes(state, children);
  const layout = assemble(state, children);

  const fault = faultIn(layout);
  if (fault === undefined) {
    return { layout: withKeys(ours, layout, new Map()), conflicts: state.conflicts };
  }
  const invalid = { key: null, message: `Together, the changes give an invalid layout. ${fault}` };
  return { layout: { ours, theirs }[prefer], conflicts: [...state.conflicts, invalid] };
}
