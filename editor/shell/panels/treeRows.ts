/** A layout as the rows of the hierarchy. */
import type { Layout, NodeKey } from "../../document/layout";
import { placesIn, topPlaces, type Place } from "../../document/tree";

export interface TreeRow extends Place {
  readonly depth: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
  readonly isDesignOnly: boolean;
}

export function flatten(layout: Layout, collapsed: ReadonlySet<NodeKey>): TreeRow[] {
  const rows: TreeRow[] = [];
  const add = (place: Place, depth: number, inDesignOnly: boolean): void => {
    const inner = placesIn(place.node);
    const expanded = inner.length ? !collapsed.has(place.node.key) : undefined;
    const isDesignOnly = inDesignOnly || !!place.node.designOnly;
    rows.push({
      node: place.node,
      parent: place.parent,
      path: place.path,
      depth,
      expanded,
      isDesignOnly,
    });
    if (expanded) for (const it of inner) add(it, depth + 1, isDesignOnly);
  };
  for (const place of topPlaces(layout)) add(place, 0, false);
  return rows;
}
