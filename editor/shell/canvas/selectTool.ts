/** A press on the canvas selects, drags what is selected, or draws a marquee. */
import type { LayoutNode, NodeKey } from "../../document/layout";
import { nodeOf, placeOf } from "../../document/tree";
import type { Rect } from "../../stage/api";
import { canRemoveSelection, selectedBranches } from "../commands/selection";
import type { DragNodes } from "../drag/dragNodes";
import { trackPointer } from "../drag/trackPointer";
import type { SetAside } from "../hideAndLock/setAside";
import { unionOf } from "../placing/rects";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Artboard } from "./artboard";
import { drawMarks } from "./marks";

export interface SelectNeeds {
  readonly session: Session;
  readonly link: StageLink;
  readonly dragNodes: DragNodes;
  readonly setAside: SetAside;
}

export function dragSelection(
  { session, dragNodes, link }: SelectNeeds,
  board: Artboard,
  press: PointerEvent,
  click?: () => void,
): void {
  if (!canRemoveSelection(session)) return click?.();
  const { x, y } = board.pointOf(press);
  dragNodes(
    press,
    () => {
      const nodes = selectedBranches(session);
      const rects = nodes.map(
        ({ key }) => link.stage.value!.boundsOf(key) ?? { left: x, top: y, width: 0, height: 0 },
      );
      return {
        nodes,
        rects: rects.map((rect) => ({ ...rect, left: rect.left - x, top: rect.top - y })),
      };
    },
    click,
  );
}

/** The children that the area touches. If that is one container that it does not cover, those inside. */
function touchedBy(needs: SelectNeeds, parent: LayoutNode, area: Rect): NodeKey[] {
  const touched = (parent.children ?? []).flatMap((node) => {
    const rect = needs.setAside.covers(node.key)
      ? null
      : needs.link.stage.value!.boundsOf(node.key);
    const both = rect && unionOf([rect, area]);
    const touches =
      both && both.width < rect.width + area.width && both.height < rect.height + area.height;
    return touches
      ? { node, isCovered: both.width === area.width && both.height === area.height }
      : [];
  });
  const [only] = touched;
  const inner = touched.length === 1 && !only!.isCovered ? touchedBy(needs, only!.node, area) : [];
  return inner.length ? inner : touched.map(({ node }) => node.key);
}

function marquee(
  needs: SelectNeeds,
  board: Artboard,
  marks: HTMLElement,
  press: PointerEvent,
  within: LayoutNode,
  click: () => void,
): void {
  const corner = (event: PointerEvent): Rect => {
    const { x, y } = board.pointOf(event);
    return { left: x, top: y, width: 0, height: 0 };
  };
  const start = corner(press);
  trackPointer(press, {
    move: (event) =>
      drawMarks(board, marks, [{ kind: "marquee", ...unionOf([start, corner(event)]) }]),
    end: () => marks.replaceChildren(),
    click,
    drop(event) {
      const keys = touchedBy(needs, within, unionOf([start, corner(event)]));
      needs.session.select(keys.length ? keys : [within.key]);
    },
  });
}

export function pressToSelect(
  needs: SelectNeeds,
  board: Artboard,
  marks: HTMLElement,
  press: PointerEvent,
): void {
  const { session, link } = needs;
  session.commitPendingEdit();
  const { root } = session.layout;
  const key = link.stage.value!.nodeAt(board.pointOf(press)) ?? root.key;
  if (needs.setAside.covers(key)) return session.select([]);
  const node = nodeOf(session.layout, key);
  const selectOnly = (): void => session.select([key]);
  if (press.shiftKey || press.ctrlKey || press.metaKey) {
    const within = node.children ? node : (placeOf(session.layout, key).parent ?? root);
    // The root is selected whenever nothing else is, so a click replaces it and does not add to it.
    const toggle = (): void => (session.selectedNode === root ? selectOnly() : session.toggle(key));
    return marquee(needs, board, marks, press, within, toggle);
  }
  if (node === root) return marquee(needs, board, marks, press, root, selectOnly);
  if (!session.selection.includes(key)) selectOnly();
  dragSelection(needs, board, press, selectOnly);
}
