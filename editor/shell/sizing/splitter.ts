/** Where a split pane's splitter stands, as the sizes and flex of its two sides. */
import { withChildren, withValue } from "../../document/edit";
import type { LayoutNode } from "../../document/layout";
import type { Dimension, Extent, Stage } from "../../stage/api";
import { withPlacement } from "../placing/arrangement";
import type { PlacingNeeds } from "../placing/arrangements";
import { flexOf } from "./modes";

const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : a);

/** The dimension that a split pane's two sides share. Null for any other node. */
export function splitDimension(
  { catalog, link }: PlacingNeeds,
  node: LayoutNode,
): Dimension | null {
  const stage = link.stage.value;
  if (!stage || node.children?.length !== 2) return null;
  if (!catalog.isA(node.class ?? "", "qx.ui.splitpane.Pane")) return null;
  const orientation = stage.valueOf(node.key, { of: "self" }, "orientation")?.value;
  return orientation === "vertical" ? "height" : "width";
}

/** Null unless the canvas shows both. */
export function sidesOf(
  stage: Stage,
  pane: LayoutNode,
  dimension: Dimension,
): [Extent, Extent] | null {
  const [first, second] = pane.children!.map(({ key }) => stage.measuresOf(key)?.[dimension]);
  return first && second ? [first, second] : null;
}

/** Two sides that fill share the room by flex. Otherwise, a side that does not fill gets its pixels. */
export function withSplitterMoved(
  pane: LayoutNode,
  dimension: Dimension,
  extents: readonly [Extent, Extent],
  by: number,
): LayoutNode {
  const sides = pane.children!;
  const fills = sides.map((side, index) => flexOf(side, 1) > 0 && extents[index]!.grows);
  const [first, second] = extents.map(({ actual, min, max, grows }) => ({
    // A side that may not grow reports its present size as the most.
    less: Math.max(0, actual - Math.max(1, min)),
    more: grows ? Math.max(0, max - actual) : Infinity,
  }));
  const [back, forth] = [Math.min(first!.less, second!.more), Math.min(first!.more, second!.less)];
  const shift = Math.round(Math.max(-back, Math.min(forth, by)));
  if (!shift) return pane;
  const sizes = [extents[0].actual + shift, extents[1].actual - shift] as const;
  return withChildren(
    pane,
    sides.map((side, index) => {
      const size = sizes[index]!;
      if (fills.every(Boolean))
        return withPlacement(side, { flex: size / commonDivisor(...sizes) });
      if (fills[index]) return side;
      return withPlacement(withValue(side, ["properties", dimension], size), { flex: 0 });
    }),
  );
}
