/** VBox, HBox, Flow, and every container that simply lines its children up. */
import { withChildren } from "../../document/edit";
import type { Rect } from "../../stage/api";
import { inReadingOrder, type DropPlan, type DragOver, type Arrangement } from "./arrangement";

type Direction = "down" | "across" | "flow";

function planDrop(direction: Direction, { stage, parent, content, point }: DragOver): DropPlan {
  const children = parent.children ?? [];
  const reversed = parent.layout?.properties?.reversed === true;
  /** A tab stands for its page. A hidden child counts as the next visible one. */
  const rectAt = (index: number, step: number): Rect | null => {
    for (let at = index; at >= 0 && at < children.length; at += step) {
      const rect = stage.handleOf(children[at]!.key);
      if (rect) return rect;
    }
    return null;
  };
  const isBefore = (rect: Rect): boolean => {
    if (direction === "down") return point.y < rect.top + rect.height / 2;
    const isLeft = point.x < rect.left + rect.width / 2;
    if (direction === "across") return isLeft;
    return point.y < rect.top || (point.y < rect.top + rect.height && isLeft);
  };
  // A binary search, so that a drag stays quick over thousands of children.
  let [index, end] = [0, children.length];
  while (index < end) {
    const middle = (index + end) >> 1;
    const rect = rectAt(middle, 1);
    if (!rect || isBefore(rect) !== reversed) end = middle;
    else index = middle + 1;
  }

  const neighbours = [rectAt(index - 1, -1), rectAt(index, 1)] as const;
  const [before, after] = reversed ? [neighbours[1], neighbours[0]] : neighbours;
  // A closed select box shows none of its items.
  if (!before && !after) return { index: children.length, marks: [{ kind: "area", ...content }] };
  if (direction === "down") {
    const [from, to] = [before && before.top + before.height, after?.top];
    const top = ((from ?? to!) + (to ?? from!)) / 2;
    return {
      index,
      marks: [{ kind: "line", left: content.left, width: content.width, top, height: 0 }],
    };
  }
  const sharesLine = before && after && after.left >= before.left + before.width;
  const beside = after && (!before || sharesLine || point.y >= after.top) ? after : before!;
  const edge = beside === after ? beside.left : beside.left + beside.width;
  const left = sharesLine ? (before.left + before.width + after.left) / 2 : edge;
  return {
    index,
    marks: [{ kind: "line", left, width: 0, top: beside.top, height: beside.height }],
  };
}

export function sequence(direction: Direction, keeps: readonly string[]): Arrangement {
  return {
    keeps,
    planDrop: (drag) => planDrop(direction, drag),
    convert: (parent, rects) => withChildren(parent, inReadingOrder(parent, rects).flat()),
  };
}

/** Grow and Stack: every child fills the container, and the last lies on top. */
export const stacked: Arrangement = {
  keeps: [],
  planDrop: ({ parent, content }) => ({
    index: parent.children?.length ?? 0,
    marks: [{ kind: "area", ...content }],
  }),
};
