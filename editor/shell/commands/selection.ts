/** Questions that several commands ask of the selection. */
import type { LayoutNode } from "../../document/layout";
import { childIndex, nodeOf, outermost, placeOf } from "../../document/tree";
import type { Session } from "../state/session";

/** In document order, and without those inside another. */
export function selectedBranches(session: Session): LayoutNode[] {
  const { layout, selection } = session;
  return (selection.length > 1 ? outermost(layout, selection) : selection).map((key) =>
    nodeOf(layout, key),
  );
}

export function canRemoveSelection(session: Session): boolean {
  return session.selection.length > 0 && !session.selection.includes(session.layout.root.key);
}

/** The parent, if all that is selected are children of one node. */
export function commonParent(session: Session): LayoutNode | null {
  const places = session.selection.map((key) => placeOf(session.layout, key));
  const parent = places[0]?.parent ?? null;
  return places.every((it) => it.parent === parent && childIndex(it) !== null) ? parent : null;
}
