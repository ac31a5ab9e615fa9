/** Tables, trees, panes and the like take the spare room. */
import { setValue, updateNode } from "../../../document/edit";
import * as grid from "../../../document/grid";
import type { Axis } from "../../../document/grid";
import type { Layout, LayoutNode, NodeKey } from "../../../document/layout";
import { ancestry, childIndex, nodeOf, placeOf } from "../../../document/tree";
import { COMPOSITE } from "../../catalog/catalog";
import { hasRole } from "../../catalog/roles";
import type { PlacingNeeds } from "../arrangements";
import { managerKind } from "../neighbours";
import { hasAny, withDefaults } from "./defaults";
import type { CompletingStep } from "./step";

const BOX = { rows: "VBox", columns: "HBox" } as const;
const SIZE = { rows: "height", columns: "width" } as const;
const DOCKED = { rows: ["north", "south"], columns: ["west", "east"] };
/** The size of one that has no room to take. */
const OWN_SIZE = { rows: { minHeight: 160 }, columns: { width: 240 } };

/** How a child gets room in one direction: by flex, as much as its parent has, or not at all. */
type Share = "flex" | "whole" | "none";

function shareOf(needs: PlacingNeeds, parent: LayoutNode, node: LayoutNode, axis: Axis): Share {
  const kind = parent.layout && managerKind(needs, parent);
  if (kind === "Grid" || kind === BOX[axis]) return "flex";
  if (kind === "Flow" || kind === "Canvas" || kind === "Basic") return "none";
  if (needs.catalog.isA(parent.class!, "qx.ui.window.Desktop")) return "none";
  const isDocked = kind === "Dock" && DOCKED[axis].includes(String(node.layoutProperties?.edge));
  return isDocked ? "none" : "whole";
}

const hasFlex = (it?: { readonly flex?: unknown }): boolean => !!it?.flex;

/** Whether the child takes spare room, or without a child whether any does. */
function flexes(parent: LayoutNode, axis: Axis, child?: LayoutNode): boolean {
  const tracks = parent.layout?.[axis] ?? [];
  if (!child)
    return [...tracks, ...parent.children!.map((it) => it.layoutProperties)].some(hasFlex);
  const cell = grid.cellOf(child);
  const start = cell[grid.START[axis]];
  const own = tracks.slice(start, start + cell[grid.SPAN[axis]]);
  return [...own, child.layoutProperties].some(hasFlex);
}

/** Gives flex to the child of a box, or to the track of a Grid's child. A stated flex or size stays. */
export function withFlex(needs: PlacingNeeds, layout: Layout, key: NodeKey, axis: Axis): Layout {
  const { node, parent } = placeOf(layout, key);
  if (flexes(parent!, axis, node) || node.layoutProperties?.flex !== undefined) return layout;
  if (managerKind(needs, parent!) !== "Grid") {
    return setValue(layout, key, ["layoutProperties", "flex"], 1);
  }
  const index = grid.cellOf(node)[grid.START[axis]];
  const track = parent!.layout![axis]?.[index];
  if ((track?.flex ?? track?.[SIZE[axis]]) !== undefined) return layout;
  return updateNode(layout, parent!.key, (it) => grid.setTrack(it, axis, index, { flex: 1 }));
}

/** A container around the widget grows with it if it is there only for that, or nothing else grows. */
function isMeantToGrow(
  needs: PlacingNeeds,
  parent: LayoutNode,
  node: LayoutNode,
  axis: Axis,
): boolean {
  const isPlain = node.class === COMPOSITE || hasRole(needs.catalog, node, "group");
  return isPlain && !node.repeat && (node.children!.length === 1 || !flexes(parent, axis));
}

/**
 * From the widget outwards. It gets a size of its own if no room reaches it. It also gets a least
 * height if it shares the room, because qooxdoo would give nearly all of that to a table.
 */
function fillAlong(needs: PlacingNeeds, layout: Layout, key: NodeKey, axis: Axis): Layout {
  let result = layout;
  let needsSize = false;
  for (const { node, parent } of ancestry(layout, key).reverse()) {
    const isArrival = node.key === key;
    if (!parent || (!isArrival && hasAny(node, SIZE[axis]))) break;
    if (needs.catalog.isA(parent.class!, "qx.ui.container.Scroll")) break;
    const share = shareOf(needs, parent, node, axis);
    if (share === "whole") continue;
    needsSize ||= axis === "rows" && flexes(parent, axis) && !flexes(parent, axis, node);
    if (share === "flex" && (isArrival || isMeantToGrow(needs, parent, node, axis))) {
      result = withFlex(needs, result, node.key, axis);
    }
    const now = placeOf(result, node.key);
    if (share === "flex" && flexes(now.parent!, axis, now.node)) continue;
    needsSize = true;
    break;
  }
  if (!needsSize || hasAny(nodeOf(result, key), SIZE[axis])) return result;
  return withDefaults(result, key, OWN_SIZE[axis]);
}

/** At the start of an empty row it takes the whole row, rather than widening the labels' column. */
export function spanRow(layout: Layout, node: LayoutNode, parent: LayoutNode): Layout {
  const cell = grid.cellOf(node);
  const row = { ...cell, colSpan: grid.trackCount(parent, "columns") };
  if (cell.column > 0 || !grid.isFree(parent, row, [node.key])) return layout;
  return updateNode(layout, node.key, (it) => grid.withCell(it, row));
}

/** After a container has got a new manager, or new children by a wrap, those that fill do so in it. */
export function keepFilling(needs: PlacingNeeds, layout: Layout, key: NodeKey): Layout {
  const parent = nodeOf(layout, key);
  let result = layout;
  for (const child of parent.children ?? []) {
    if (!hasRole(needs.catalog, child, "filler")) continue;
    for (const axis of ["rows", "columns"] as const) {
      const isFlexible =
        shareOf(needs, parent, child, axis) === "flex" && !hasAny(child, SIZE[axis]);
      if (isFlexible) result = withFlex(needs, result, child.key, axis);
    }
  }
  return result;
}

export const fillRoom: CompletingStep = (layout, arrival) => {
  const { catalog, key } = arrival;
  const place = placeOf(layout, key);
  const { node, parent } = place;
  if (childIndex(place) === null || !hasRole(catalog, node, "filler")) return layout;
  const spanned =
    managerKind(arrival, parent!) === "Grid" ? spanRow(layout, node, parent!) : layout;
  return fillAlong(arrival, fillAlong(arrival, spanned, key, "rows"), key, "columns");
};
