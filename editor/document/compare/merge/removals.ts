/** What one side removed while the other went on working with it. */
import type { NodeKey } from "../../layout";
import { differingFields, innerKeys, samePosition, type FlatNode } from "../flat";
import { fieldName, valueName, whereIs } from "../words";
import { hasArrivals, setField } from "./nodes";
import type { MergeState, Side } from "./state";

/** For each node that the side newly refers to, a node that does. */
function newReferrers(state: MergeState, side: Side): Map<NodeKey, NodeKey> {
  const referrers = new Map<NodeKey, NodeKey>();
  for (const { key, refs } of side.flat.values()) {
    if (!refs.length) continue;
    const old = new Set(state.base.get(key)?.refs.map(String));
    for (const ref of refs) if (!old.has(String(ref))) referrers.set(ref[1], key);
  }
  return referrers;
}

function editsOf(state: MergeState, side: Side, old: FlatNode, node: FlatNode): string[] {
  const { key } = node;
  const edits = differingFields(old.fields, node.fields).map(
    (field) => `changed ${fieldName(key, field)} to ${valueName(side.flat, key, field)}`,
  );
  if (!samePosition(old, node) || side.reordered.has(key)) {
    edits.push(`moved it (now ${whereIs(side.flat, key)})`);
  }
  if (hasArrivals(state, side, key)) edits.push("put widgets into it");
  return edits;
}

/** Brings back a removed node with all that was removed around it. */
export function restore(state: MergeState, side: Side, key: NodeKey): void {
  const isGone = (it: NodeKey): boolean => !state.result.has(it);
  const takeAll = (it: NodeKey): void => {
    state.take(side, it);
    innerKeys(side.flat.get(it)!).filter(isGone).forEach(takeAll);
  };
  let top = side.flat.get(key)!;
  while (isGone(top.parent)) top = side.flat.get(top.parent)!;
  if (isGone(key)) takeAll(top.key);
}

export function settleRemovals(state: MergeState): void {
  for (const side of state.sides) {
    const remover = state.other(side);
    const referrers = newReferrers(state, side);
    for (const [key, node] of side.flat) {
      const old = state.base.get(key);
      if (!old) continue;
      const kept = remover.flat.get(key);
      const referrer = referrers.get(key);
      const referred = referrer === undefined ? [] : [`refers to it from ${state.name(referrer)}`];
      if (!kept) {
        const edits = [...editsOf(state, side, old, node), ...referred];
        if (!edits.length) continue;
        state.conflict(
          key,
          `${remover.title} removed it, and ${side.title} ${edits.join(" and ")}`,
        );
        if (side === state.winner) restore(state, side, key);
      } else if (referred.length && old.fields.has("id") && !kept.fields.has("id")) {
        state.conflict(
          key,
          `${remover.title} removed its code ID, and ${side.title} ${referred[0]}`,
        );
        setField(state.result.get(key)!.fields, "id", state.winner.flat.get(key)!.fields.get("id"));
      }
    }
  }
}
