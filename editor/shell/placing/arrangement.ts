/** How one kind of layout manager takes children. Add a file here, and a line in `arrangements.ts`. */
import { withChildren } from "../../document/edit";
import type { LayoutNode, LayoutProperties, NodeKey } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import type { Point, Rect, Stage } from "../../stage/api";

/** Something to draw on the canvas during a drag. */
export interface Mark extends Rect {
  readonly kind: "line" | "area" | "guide" | "target" | "refused" | "cell" | "next-row" | "marquee";
}

/** Nodes being dragged over a container. Coordinates are the stage's. */
export interface DragOver {
  readonly stage: Stage;
  readonly parent: LayoutNode;
  /** The area in which the parent puts its children. */
  readonly content: Rect;
  readonly point: Point;
  readonly nodes: readonly LayoutNode[];
  /** Where each dragged node would be if it simply followed the pointer. */
  readonly rects: readonly Rect[];
  readonly snaps: boolean;
}

/** What a drop would do, and the marks that show it. */
export interface DropPlan {
  readonly index: number;
  readonly marks: readonly Mark[];
  /** Gives the nodes their layout properties, once they are among the parent's children. */
  readonly position?: (parent: LayoutNode) => LayoutNode;
}

export interface Arrangement {
  /** The layout properties that still make sense for a node that arrives from elsewhere. */
  readonly keeps: readonly string[];
  /** Children stand wherever they are put, whatever their order. */
  readonly isFree?: boolean;
  planDrop(drag: DragOver): DropPlan;
  /** Finds places for nodes that arrived without a pointer. */
  position?(parent: LayoutNode, keys: readonly NodeKey[]): LayoutNode;
  /** After a change to this manager, keeps the children about where they were. `rects` are relative to `content`. */
  convert?(parent: LayoutNode, rects: ReadonlyMap<NodeKey, Rect>, content: Rect): LayoutNode;
}

export function mapChildren(
  parent: LayoutNode,
  change: (child: LayoutNode) => LayoutNode,
): LayoutNode {
  return withChildren(parent, (parent.children ?? []).map(change));
}

/** Changes the node's layout properties. Undefined removes one. */
export function withPlacement(node: LayoutNode, changes: Partial<LayoutProperties>): LayoutNode {
  const merged = withFields(node.layoutProperties ?? {}, changes) as LayoutProperties;
  return withFields(node, { layoutProperties: Object.keys(merged).length ? merged : undefined });
}

/** Removes all other layout properties. */
export function keepingOnly(node: LayoutNode, names: readonly string[]): LayoutNode {
  const dropped = Object.keys(node.layoutProperties ?? {}).filter((name) => !names.includes(name));
  return withPlacement(node, Object.fromEntries(dropped.map((name) => [name, undefined])));
}

/** Line by line, and left to right within a line. */
export function inReadingOrder(
  parent: LayoutNode,
  rects: ReadonlyMap<NodeKey, Rect>,
): LayoutNode[][] {
  const placed = (parent.children ?? []).filter(({ key }) => rects.has(key));
  const rectOf = ({ key }: LayoutNode): Rect => rects.get(key)!;
  const lines: LayoutNode[][] = [];
  for (const child of placed.sort((a, b) => rectOf(a).top - rectOf(b).top)) {
    const first = lines.at(-1)?.[0];
    const joins =
      first && rectOf(child).top < rectOf(first).top + Math.max(1, rectOf(first).height / 2);
    if (joins) lines.at(-1)!.push(child);
    else lines.push([child]);
  }
  const hidden = (parent.children ?? []).filter(({ key }) => !rects.has(key));
  return [
    ...lines.map((line) => line.sort((a, b) => rectOf(a).left - rectOf(b).left)),
    ...hidden.map((it) => [it]),
  ];
}
