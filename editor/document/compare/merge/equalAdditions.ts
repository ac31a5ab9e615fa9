import type { Layout, NodeKey } from "../../layout";
import { indexOf } from "../../tree";
import { fingerprints, type Fingerprints } from "../fingerprint";
import { CHILDREN, flatten, TOP } from "../flat";
import { groupBy } from "../sequence";

/**
 * Finds what both sides added alike and in the same place, as after a cherry-pick, so that it is
 * added once. Gives our key for each such node of theirs.
 */
export function equalAdditions(base: Layout, ours: Layout, theirs: Layout): Map<NodeKey, NodeKey> {
  const inBase = indexOf(base);
  const [mine, yours] = fingerprints(flatten(ours), flatten(theirs));
  const ourKeys = new Map<NodeKey, NodeKey>();

  for (const { flat } of yours.values()) {
    const partner = mine.get(ourKeys.get(flat.key) ?? flat.key)?.flat;
    for (const [slot, keys] of partner ? flat.slots : []) {
      const myKeys = partner!.slots.get(slot) ?? [];
      const [mySet, yourSet] = [new Set(myKeys), new Set(keys)];
      const additions = (list: readonly NodeKey[], prints: Fingerprints): [string, NodeKey][] => {
        let anchor = TOP;
        return list.flatMap((key): [string, NodeKey][] => {
          if (slot === CHILDREN && mySet.has(key) && yourSet.has(key)) anchor = key;
          const isNew = !inBase.has(key) && !(mine.has(key) && yours.has(key));
          return isNew ? [[`${anchor} ${prints.get(key)!.exact}`, key]] : [];
        });
      };
      const candidates = groupBy(additions(myKeys, mine).reverse(), ([sign]) => sign);
      for (const [sign, key] of additions(keys, yours)) {
        const equal = candidates.get(sign)?.pop();
        if (equal) ourKeys.set(key, equal[1]);
      }
    }
  }
  return ourKeys;
}
