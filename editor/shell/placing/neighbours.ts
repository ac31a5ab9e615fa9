/** Who stands beside a widget. It goes by the file, so it holds for a widget that is not drawn yet. */
import { cellOf, overlap } from "../../document/grid";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { childIndex, placeOf } from "../../document/tree";
import type { PlacingNeeds } from "./arrangements";

export type Side = "left" | "right" | "above" | "below";

const KINDS = ["Grid", "HBox", "VBox", "Flow", "Canvas", "Basic", "Dock"] as const;
/** How far two corners may be out of line, and how far apart, in a Canvas or Basic. */
const FREE = { slack: 16, across: 200, down: 40 };

/** The stock manager that places the node's children, or the one that its manager extends. */
export function managerKind(
  { catalog, link }: PlacingNeeds,
  node: LayoutNode,
): (typeof KINDS)[number] | undefined {
  const manager = node.layout?.class ?? link.stage.value?.managerOf(node.key) ?? "";
  return KINDS.find((kind) => catalog.isA(manager, `qx.ui.layout.${kind}`));
}

function inGrid(
  siblings: readonly LayoutNode[],
  node: LayoutNode,
  side: Side,
): LayoutNode | undefined {
  const { row, column, rowSpan, colSpan } = cellOf(node);
  const corner = {
    left: { row, column: column - 1 },
    right: { row, column: column + colSpan },
    above: { row: row - 1, column },
    below: { row: row + rowSpan, column },
  }[side];
  return siblings.find((it) => overlap(cellOf(it), { ...corner, rowSpan: 1, colSpan: 1 }));
}

function byCorners(
  siblings: readonly LayoutNode[],
  node: LayoutNode,
  side: Side,
): LayoutNode | undefined {
  const isAcross = side === "left" || side === "right";
  const sign = side === "left" || side === "above" ? -1 : 1;
  const offset = (it: LayoutNode, name: string): number =>
    Number(it.layoutProperties?.[name]) - Number(node.layoutProperties?.[name]);
  const distance = (it: LayoutNode): number => sign * offset(it, isAcross ? "left" : "top");
  return siblings
    .filter((it) => Math.abs(offset(it, isAcross ? "top" : "left")) < FREE.slack)
    .filter((it) => distance(it) >= FREE.slack)
    .filter((it) => distance(it) <= (isAcross ? FREE.across : FREE.down))
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** The sibling next to the node on that side. */
export function neighbourOf(
  needs: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
  side: Side,
): LayoutNode | undefined {
  const place = placeOf(layout, key);
  const index = childIndex(place);
  if (index === null) return undefined;
  const siblings = place.parent!.children!;
  const kind = managerKind(needs, place.parent!);
  if (kind === "Grid") return inGrid(siblings, place.node, side);
  if (kind === "Canvas" || kind === "Basic") return byCorners(siblings, place.node, side);
  if (kind === "Dock") return undefined;
  const isAcross = kind === "HBox" || kind === "Flow";
  const sides = isAcross ? ["left", "right"] : ["above", "below"];
  if (place.parent!.layout?.properties?.reversed) sides.reverse();
  return sides.includes(side) ? siblings[index + (side === sides[0] ? -1 : 1)] : undefined;
}
