/** The one edit behind every insert, paste, drop and move. */
import { RefusedEdit } from "../../document/edit";
import type { Layout, LayoutNode } from "../../document/layout";
import { ancestry, childIndex } from "../../document/tree";
import type { Catalog } from "../catalog/catalog";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { PlacingNeeds } from "./arrangements";
import { openingIn, type Refusal } from "./opening";
import { place, type Destination } from "./place";

interface InsertNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

/**
 * Places the nodes and selects them, as one undo step that `label` names. Without `to`, they go
 * beside the selection. `finish` adds to the same step. Gives false if the edit is refused.
 */
export type Insert = (
  label: string,
  nodes: readonly LayoutNode[],
  to?: () => Destination,
  finish?: (placed: Layout, before: Layout, to: Destination) => Layout,
) => boolean;

/** Into the selection if it can take them, or else after it, or after the nearest ancestor that allows it. */
export function besideSelection(
  catalog: Catalog,
  session: Session,
  nodes: readonly LayoutNode[],
  allowInside = true,
): Destination {
  const { layout } = session;
  const places = ancestry(layout, session.selection.at(-1) ?? layout.root.key).reverse();
  const refusals: Refusal[] = [];
  let intoProperty: Destination | undefined;
  for (const [depth, { node }] of places.entries()) {
    if (depth === 0 && !allowInside && places.length > 1) continue;
    const opening = openingIn(catalog, layout, node, nodes);
    if (opening.kind === "refused") {
      refusals.push(opening);
    } else if (opening.kind === "objects" || (opening.kind === "property" && !opening.wrapper)) {
      return { opening };
    } else if (opening.kind === "children" && opening.parent === node) {
      const after = places[depth - 1] && childIndex(places[depth - 1]!);
      return { opening, index: typeof after === "number" ? after + 1 : undefined };
    } else {
      // A menu item goes beside the selected item rather than into a submenu of it.
      intoProperty ??= { opening };
    }
    if (intoProperty && depth > 0) return intoProperty;
  }
  if (intoProperty) return intoProperty;
  const opening = openingIn(catalog, layout, layout.root, nodes);
  if (opening.kind !== "refused") return { opening };
  throw new RefusedEdit((refusals.at(-1) ?? opening).reason);
}

export function createInsert(needs: InsertNeeds): Insert {
  const { catalog, session, link, edit } = needs;
  return (label, nodes, to = () => besideSelection(catalog, session, nodes), finish = (it) => it) =>
    edit(label, (layout) => {
      const destination = to();
      const placed = place(needs, layout, nodes, destination);
      const keys = nodes.map(({ key }) => key);
      if (nodes.some(({ include }) => include)) {
        const { check, name } = link.linksOf(placed);
        const fault = check
          .faultsOf(name)
          .find(({ key, kind }) => keys.includes(key) && (kind === "cycle" || kind === "limit"));
        if (fault) throw new RefusedEdit(fault.message);
      }
      return { layout: finish(placed, layout, destination), selection: keys };
    });
}
