/** Dragging a handle. Only an outline follows the pointer; the layout changes once, on release. */
import { updateNode, withValue } from "../../document/edit";
import type { LayoutNode } from "../../document/layout";
import { placeOf } from "../../document/tree";
import type { Rect } from "../../stage/api";
import { snapsDuring, trackPointer } from "../drag/trackPointer";
import { withPlacement } from "../placing/arrangement";
import { arrangementOf, type PlacingNeeds } from "../placing/arrangements";
import { withRect } from "../placing/free";
import { relativeTo } from "../placing/rects";
import { snap } from "../placing/snap";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { Artboard } from "./artboard";
import { drawMarks } from "./marks";

export interface ResizeNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

export type Handle = "n" | "e" | "s" | "w" | "nw" | "ne" | "sw" | "se";

const MIN_SIZE = 4;

function dragged(from: Rect, handle: Handle, dx: number, dy: number): Rect {
  const extent = (
    start: number,
    size: number,
    near: string,
    far: string,
    by: number,
  ): [number, number] => {
    if (handle.includes(far)) return [start, Math.max(MIN_SIZE, size + by)];
    const shift = handle.includes(near) ? Math.min(by, size - MIN_SIZE) : 0;
    return [start + shift, size - shift];
  };
  const [left, width] = extent(from.left, from.width, "w", "e", dx);
  const [top, height] = extent(from.top, from.height, "n", "s", dy);
  return { left, top, width, height };
}

const SIZES = [
  { size: "width", grow: "allowGrowX" },
  { size: "height", grow: "allowGrowY" },
] as const;

/** Sets the size, and takes away whatever would make the manager ignore it. */
function sized(needs: ResizeNeeds, node: LayoutNode, from: Rect, to: Rect): LayoutNode {
  const { session, link } = needs;
  const { layout } = session;
  const { parent } = placeOf(layout, node.key);
  const keeps = parent ? arrangementOf(needs, parent).keeps : [];
  return SIZES.reduce((result, { size, grow }) => {
    const wanted = Math.round(to[size]);
    if (wanted === Math.round(from[size])) return result;
    const flexes = keeps.includes("flex") && keeps.includes(size);
    const loose = withPlacement(result, { [size]: undefined, ...(flexes && { flex: undefined }) });
    const fixed = withValue(loose, ["properties", size], wanted);
    link.showTemporarily(updateNode(layout, node.key, () => fixed));
    const actual = link.stage.value!.boundsOf(node.key)?.[size] ?? wanted;
    if (actual <= wanted) return fixed;
    const isSplit = !parent?.layout && keeps.includes("flex");
    return isSplit
      ? withPlacement(fixed, { flex: 0 })
      : withValue(fixed, ["properties", grow], false);
  }, node);
}

export function resize(
  needs: ResizeNeeds,
  board: Artboard,
  marks: HTMLElement,
  press: PointerEvent,
  handle: Handle,
): void {
  const { session, link, edit } = needs;
  session.commitPendingEdit();
  const stage = link.stage.value!;
  const { node, parent } = placeOf(session.layout, session.selection[0]!);
  const from = stage.boundsOf(node.key)!;
  const start = board.pointOf(press);
  const content =
    parent && arrangementOf(needs, parent).isFree ? stage.boxOf(parent.key)!.content : null;
  const siblings = content ? parent!.children!.filter((it) => it !== node) : [];
  const moving = (near: string, far: string): number[] =>
    handle.includes(near) ? [0] : handle.includes(far) ? [1] : [];
  let to = from;

  trackPointer(press, {
    move(event) {
      const point = board.pointOf(event);
      const [dx, dy] = [point.x - start.x, point.y - start.y];
      const edges = { x: moving("w", "e"), y: moving("n", "s") };
      const snapper = content && snapsDuring(event) ? stage : null;
      const snapped = snap(
        dragged(from, handle, dx, dy),
        snapper,
        siblings,
        content ?? from,
        edges,
      );
      to = dragged(from, handle, dx + snapped.dx, dy + snapped.dy);
      drawMarks(board, marks, [{ kind: "area", ...to }, ...snapped.guides]);
      marks.firstElementChild!.setAttribute(
        "data-size",
        `${Math.round(to.width)} × ${Math.round(to.height)}`,
      );
    },
    end: () => marks.replaceChildren(),
    drop() {
      const resized = content
        ? withRect(node, relativeTo(content, to), content, from)
        : sized(needs, node, from, to);
      edit("resize", (layout) => updateNode(layout, node.key, () => resized));
    },
  });
}
