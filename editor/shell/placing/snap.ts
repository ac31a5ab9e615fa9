import type { LayoutNode } from "../../document/layout";
import type { Rect, Stage } from "../../stage/api";
import type { Mark } from "./arrangement";

const REACH = 5;
/** Beyond this many siblings, guides would be noise and a drag would slow down. */
const MAX_NEIGHBOURS = 60;

export interface Snap {
  readonly dx: number;
  readonly dy: number;
  readonly guides: readonly Mark[];
}

/** Fractions of the rectangle that may snap: its edges and middle, or only the edge being dragged. */
export interface SnapEdges {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

const ALL = [0, 0.5, 1];

/** How far to shift `rect` so that it lines up with the container or a sibling. Without a stage it does not shift. */
export function snap(
  rect: Rect,
  stage: Stage | null,
  siblings: readonly LayoutNode[],
  content: Rect,
  edges: SnapEdges = { x: ALL, y: ALL },
): Snap {
  if (!stage) return { dx: 0, dy: 0, guides: [] };
  const others = [
    content,
    ...siblings.slice(-MAX_NEIGHBOURS).flatMap(({ key }) => stage.boundsOf(key) ?? []),
  ];
  const nearest = (
    start: "left" | "top",
    size: "width" | "height",
    own: readonly number[],
  ): { shift: number; at: number } | undefined =>
    others
      .flatMap((other) => ALL.map((part) => other[start] + other[size] * part))
      .flatMap((at) => own.map((part) => ({ at, shift: at - rect[start] - rect[size] * part })))
      .filter(({ shift }) => Math.abs(shift) <= REACH)
      .sort((a, b) => Math.abs(a.shift) - Math.abs(b.shift))[0];
  const [x, y] = [nearest("left", "width", edges.x), nearest("top", "height", edges.y)];
  const guides: Mark[] = [];
  if (x) guides.push({ kind: "guide", ...content, left: x.at, width: 0 });
  if (y) guides.push({ kind: "guide", ...content, top: y.at, height: 0 });
  return { dx: x?.shift ?? 0, dy: y?.shift ?? 0, guides };
}
