/** Canvas and Basic: children stand at coordinates. */
import { withValue } from "../../document/edit";
import type { LayoutNode, Scalar } from "../../document/layout";
import { capitalised } from "../../document/wording";
import type { Rect } from "../../stage/api";
import { keepingOnly, mapChildren, withPlacement, type Arrangement } from "./arrangement";
import { relativeTo } from "./rects";
import { snap } from "./snap";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const AXES = [
  { near: "left", far: "right", size: "width" },
  { near: "top", far: "bottom", size: "height" },
] as const;

function percentOf(pixels: number, whole: number): string {
  return `${Math.round((pixels / Math.max(1, whole)) * 1000) / 10}%`;
}

/** The layout properties, with `edge` written out as the four sides that it stands for. */
export function anchorsOf({
  layoutProperties = {},
}: LayoutNode): Record<string, Scalar | undefined> {
  const { edge, ...rest } = layoutProperties;
  return { left: edge, top: edge, right: edge, bottom: edge, ...rest, edge: undefined };
}

/**
 * Moves the node to `rect` in the parent's content, in the anchors and units that it already has.
 * Its size is set only in the directions in which that differs from `before`.
 */
export function withRect(
  node: LayoutNode,
  rect: Rect,
  content: Size,
  before: Size = rect,
): LayoutNode {
  const anchors = anchorsOf(node);
  let result = node;
  for (const { near, far, size } of AXES) {
    const has = (name: string): boolean => (anchors[name] ?? null) !== null;
    const put = (name: string, pixels: number): void => {
      anchors[name] =
        typeof anchors[name] === "string" ? percentOf(pixels, content[size]) : Math.round(pixels);
    };
    const margin = (side: string): number => {
      const { margin: all, [`margin${capitalised(side)}`]: one } = node.properties ?? {};
      return Number(one ?? all) || 0;
    };
    const isStretched = has(near) && has(far);
    if (has(near) || !has(far)) put(near, rect[near] - margin(near));
    if (has(far)) put(far, content[size] - rect[near] - rect[size] - margin(far));
    if (isStretched || Math.round(rect[size]) === Math.round(before[size])) continue;
    if (has(size)) put(size, rect[size]);
    else result = withValue(result, ["properties", size], Math.round(rect[size]));
  }
  return withPlacement(result, anchors);
}

const CASCADE = 16;

function withoutPercentages(node: LayoutNode): LayoutNode {
  const given = node.layoutProperties ?? {};
  return keepingOnly(
    node,
    Object.keys(given).filter((name) => typeof given[name] === "number"),
  );
}

export function free(keeps: readonly string[], takesPercentages: boolean): Arrangement {
  const arriving = (node: LayoutNode): LayoutNode =>
    takesPercentages ? node : withoutPercentages(node);
  return {
    keeps,
    isFree: true,
    planDrop({ stage, parent, content, nodes, rects, snaps }) {
      const keys = nodes.map(({ key }) => key);
      const children = parent.children ?? [];
      const others = children.filter(({ key }) => !keys.includes(key));
      const { dx, dy, guides } = snap(rects[0]!, snaps ? stage : null, others, content);
      const moved = rects.map((rect) => ({ ...rect, left: rect.left + dx, top: rect.top + dy }));
      const present = children.findIndex(({ key }) => key === keys[0]);
      return {
        index: present < 0 ? children.length : present,
        marks: [...moved.map((rect) => ({ kind: "area" as const, ...rect })), ...guides],
        position: (it) =>
          mapChildren(it, (child) => {
            const rect = moved[keys.indexOf(child.key)];
            return rect ? withRect(arriving(child), relativeTo(content, rect), content) : child;
          }),
      };
    },
    /** Steps down and right until no sibling has the same corner. */
    position(parent, keys) {
      const corner = ({ layoutProperties: at }: LayoutNode): string => `${at?.left} ${at?.top}`;
      const taken = new Set(parent.children?.filter(({ key }) => !keys.includes(key)).map(corner));
      return mapChildren(parent, (child) => {
        if (!keys.includes(child.key)) return child;
        let placed = arriving(child);
        if (!placed.layoutProperties) placed = withPlacement(placed, { left: 8, top: 8 });
        for (;;) {
          const { left, top } = placed.layoutProperties!;
          if (typeof left !== "number" || typeof top !== "number" || !taken.has(corner(placed)))
            break;
          placed = withPlacement(placed, { left: left + CASCADE, top: top + CASCADE * 2 });
        }
        taken.add(corner(placed));
        return placed;
      });
    },
    convert: (parent, rects, content) =>
      mapChildren(parent, (child) => {
        const rect = rects.get(child.key);
        const isPlaced = child.layoutProperties?.left !== undefined;
        return rect && !isPlaced ? withRect(child, rect, content) : child;
      }),
  };
}
