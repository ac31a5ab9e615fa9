/** Which nodes the designer has hidden or locked. It is no part of the layout, or of its history. */
import type { NodeKey } from "../../document/layout";
import { isWithinAny } from "../../document/tree";
import type { Session } from "../state/session";
import { Store } from "../state/store";

export const WAYS = ["hidden", "locked"] as const;
export type Way = (typeof WAYS)[number];

export class SetAside {
  /** Of all layouts, since no two share a key. A deleted node stays, in case an undo brings it back. */
  readonly keys = new Store<Readonly<Record<Way, ReadonlySet<NodeKey>>>>({
    hidden: new Set(),
    locked: new Set(),
  });

  constructor(private readonly session: Session) {}

  /** Whether the node or one around it is so. Without `way`, whether it is either. */
  covers(key: NodeKey, way?: Way): boolean {
    return (way ? [way] : WAYS).some((it) =>
      isWithinAny(this.session.layout, key, this.keys.value[it]),
    );
  }

  set(way: Way, keys: readonly NodeKey[], isOn: boolean): void {
    if (!keys.length) return;
    const next = new Set(this.keys.value[way]);
    for (const key of keys) next[isOn ? "add" : "delete"](key);
    this.keys.update({ [way]: next });
  }
}

export interface SetAsideNeeds {
  readonly session: Session;
  readonly setAside: SetAside;
}
