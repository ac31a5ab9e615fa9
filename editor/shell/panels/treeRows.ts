/** A layout as the rows of the hierarchy. */
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { placesIn, topPlaces, type Place } from "../../document/tree";
import type { ChildControlRow } from "./childControlRows";

export interface TreeRow extends Place {
  readonly depth: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
  readonly isDesignOnly: boolean;
  /** The row stands for this child control of `node`. */
  readonly control?: ChildControlRow;
}

export function flatten(
  layout: Layout,
  collapsed: ReadonlySet<NodeKey>,
  controlsOf: (node: LayoutNode) => readonly ChildControlRow[],
): TreeRow[] {
  const rows: TreeRow[] = [];
  const add = (place: Place, depth: number, inDesignOnly: boolean): void => {
    const inner = placesIn(place.node);
    const controls = controlsOf(place.node);
    const expanded = inner.length + controls.length ? !collapsed.has(place.node.key) : undefined;
    const isDesignOnly = inDesignOnly || !!place.node.designOnly;
    rows.push({
      node: place.node,
      parent: place.parent,
      path: place.path,
      depth,
      expanded,
      isDesignOnly,
    });
    if (!expanded) return;
    for (const control of controls) {
      const own = { depth: depth + 1 + control.depth, expanded: control.expanded };
      rows.push({ ...place, ...own, isDesignOnly, control });
    }
    for (const it of inner) add(it, depth + 1, isDesignOnly);
  };
  for (const place of topPlaces(layout)) add(place, 0, false);
  return rows;
}
