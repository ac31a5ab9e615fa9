import { nodesById } from "../../document/tree";
import type { Session } from "./session";

/** Where the project's code asks for the open layout's IDs, as `file:line` by ID. */
export type IdUses = ReadonlyMap<string, readonly string[]>;

/** Whether anything outside the open layout can depend on an ID: it is saved, or code asks for it. */
export function isKnownOutside({ origin }: Session, uses: IdUses, id: string): boolean {
  return uses.has(id) || (!!origin && nodesById(origin.layout).has(id));
}

/** A sentence on the code that depends on an ID, or nothing. */
export function describeUses(uses: IdUses, id: string): string {
  const places = uses.get(id);
  return places ? `Code asks for "${id}" in ${places.join(", ")}.` : "";
}
