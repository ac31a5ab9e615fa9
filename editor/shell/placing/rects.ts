import type { Point, Rect } from "../../stage/api";

export const NOWHERE: Rect = { left: 0, top: 0, width: 0, height: 0 };

/** The smallest rectangle around all of them. */
export function unionOf(rects: readonly Rect[]): Rect {
  if (!rects.length) return NOWHERE;
  const [left, top] = [
    Math.min(...rects.map((it) => it.left)),
    Math.min(...rects.map((it) => it.top)),
  ];
  const right = Math.max(...rects.map((it) => it.left + it.width));
  return {
    left,
    top,
    width: right - left,
    height: Math.max(...rects.map((it) => it.top + it.height)) - top,
  };
}

/** `rect`, measured from the top left corner of `content`. */
export function relativeTo(content: Rect, rect: Rect): Rect {
  return { ...rect, left: rect.left - content.left, top: rect.top - content.top };
}

export function contains({ left, top, width, height }: Rect, { x, y }: Point): boolean {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}
