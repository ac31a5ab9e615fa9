/** The tab order and label buddies, each set by pointing at widgets on the canvas. */
import { setId, setValue } from "../../document/edit";
import { isRef, type LayoutNode, type NodeKey } from "../../document/layout";
import { splitRef } from "../../document/rewrite";
import { indexOf, nodesById } from "../../document/tree";
import type { Rect, Stage } from "../../stage/api";
import { idFor, kindOf, type Catalog } from "../catalog/catalog";
import { trackPointer } from "../drag/trackPointer";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import { Store } from "../state/store";
import type { Tool } from "../state/tool";
import { element } from "../widgets/dom";
import { toast } from "../widgets/toast";
import type { Artboard } from "./artboard";
import { drawMarks } from "./marks";

interface WiringNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly edit: Edit;
}

/** Where a tool draws during a drag, and how it asks for its shapes to be drawn again. */
interface Drawing {
  readonly marks: HTMLElement;
  redraw(): void;
}

export interface CanvasTool {
  readonly instruction: string;
  shapes(stage: Stage): HTMLElement[];
  press(node: LayoutNode, event: PointerEvent, drawing: Drawing): void;
}

function tabOrderTool({ session, link, edit }: WiringNeeds, board: Artboard): CanvasTool {
  const clicked: NodeKey[] = [];
  const gesture = `tab order ${performance.now()}`;
  /** As qooxdoo goes through them: by `tabIndex`, then by place. */
  const stops = (stage: Stage): { key: NodeKey; rect: Rect | null }[] =>
    [...indexOf(session.layout).keys()]
      .filter((key) => stage.valueOf(key, { of: "self" }, "focusable")?.value === true)
      .map((key) => ({
        key,
        rect: stage.boundsOf(key),
        index: Number(stage.valueOf(key, { of: "self" }, "tabIndex")?.value ?? 1),
      }))
      .sort(
        (a, b) =>
          a.index - b.index ||
          (a.rect && b.rect ? a.rect.top - b.rect.top || a.rect.left - b.rect.left : 0),
      );
  return {
    instruction: "Click the widgets in the order in which Tab should reach them.",
    shapes: (stage) =>
      stops(stage).flatMap(({ key, rect }, index) =>
        rect
          ? board.shape(
              clicked.includes(key) ? "stop done" : "stop",
              rect,
              element("", String(index + 1)),
            )
          : [],
      ),
    press(node) {
      const keys = stops(link.stage.value!).map(({ key }) => key);
      // Selecting a tab shows its page, so that the fields on it can be clicked.
      if (!keys.includes(node.key)) return session.select([node.key]);
      if (clicked.includes(node.key)) return;
      clicked.push(node.key);
      // All get a number, because those without one would come first.
      const order = [...new Set([...clicked.filter((key) => keys.includes(key)), ...keys])];
      edit("tab order", (layout) => ({
        layout: order.reduce(
          (result, key, index) => setValue(result, key, ["properties", "tabIndex"], index + 1),
          layout,
        ),
        gesture,
      }));
    },
  };
}

function arrow(board: Artboard, from: Rect, to: Rect): HTMLElement {
  const center = ({ left, top, width, height }: Rect): [number, number] => [
    left + width / 2,
    top + height / 2,
  ];
  const [[x, y], [toX, toY]] = [center(from), center(to)];
  const shape = board.shape("arrow", {
    left: x,
    top: y,
    width: Math.hypot(toX - x, toY - y),
    height: 0,
  });
  shape.style.rotate = `${Math.atan2(toY - y, toX - x)}rad`;
  return shape;
}

function buddyTool(needs: WiringNeeds, board: Artboard): CanvasTool {
  const { session, catalog, edit, link } = needs;
  const isLabel = (node: LayoutNode): boolean =>
    catalog.isA(catalog.classOf(node), "qx.ui.basic.Label");
  const takesFocus = ({ key }: LayoutNode): boolean =>
    link.stage.value!.valueOf(key, { of: "self" }, "focusable")?.value === true;
  /** The label that was clicked and waits for its field. */
  let label: NodeKey | null = null;

  const setBuddy = (from: NodeKey, field: LayoutNode): void => {
    if (!takesFocus(field))
      return void toast("warning", `A ${kindOf(field)} takes no focus, so it cannot be a buddy.`);
    edit("buddy", (layout) => {
      const ref = idFor(layout, field);
      return setValue(setId(layout, field.key, ref), from, ["properties", "buddy"], { ref });
    });
  };
  const click = (node: LayoutNode): void => {
    const from = label !== null && indexOf(session.layout).has(label) ? label : null;
    label = isLabel(node) && node.key !== from ? node.key : null;
    if (from === null || label !== null) return;
    if (node.key !== from) return setBuddy(from, node);
    edit("buddy", (layout) => setValue(layout, from, ["properties", "buddy"], undefined));
  };
  const drag = (from: LayoutNode, press: PointerEvent, { marks, redraw }: Drawing): void => {
    const stage = link.stage.value!;
    const targetAt = (event: PointerEvent): LayoutNode | undefined => {
      const key = stage.nodeAt(board.pointOf(event));
      return key === null || key === from.key ? undefined : indexOf(session.layout).get(key)?.node;
    };
    trackPointer(press, {
      start() {
        label = null;
        redraw();
      },
      move(event) {
        const [target, { x, y }] = [targetAt(event), board.pointOf(event)];
        const rect = target && takesFocus(target) && stage.boundsOf(target.key);
        drawMarks(board, marks, rect ? [{ ...rect, kind: "area" }] : []);
        const start = stage.boundsOf(from.key);
        if (start) marks.append(arrow(board, start, { left: x, top: y, width: 0, height: 0 }));
      },
      end: () => marks.replaceChildren(),
      drop(event) {
        const target = targetAt(event);
        if (target) setBuddy(from.key, target);
      },
      click() {
        click(from);
        redraw();
      },
    });
  };
  return {
    instruction: "Drag from a label to the field that it names. Click a label twice to unlink it.",
    shapes: (stage) =>
      [...indexOf(session.layout).values()].flatMap(({ node }) => {
        const rect = isLabel(node) && stage.boundsOf(node.key);
        if (!rect) return [];
        const buddy = node.properties?.buddy;
        const target = isRef(buddy) && nodesById(session.layout).get(splitRef(buddy.ref)[0]);
        const to = target && stage.boundsOf(target.key);
        return [
          board.shape(node.key === label ? "stop done" : "stop", rect),
          ...(to ? [arrow(board, rect, to)] : []),
        ];
      }),
    press: (node, event, drawing) => (isLabel(node) ? drag(node, event, drawing) : click(node)),
  };
}

/** Makes a fresh tool whenever another is chosen. It is null while a click selects. */
export function watchCanvasTool(
  needs: WiringNeeds,
  chosen: Store<Tool>,
  board: Artboard,
): Store<CanvasTool | null> {
  const tool = new Store<CanvasTool | null>(null);
  const makers = { tabOrder: tabOrderTool, buddies: buddyTool };
  chosen.watch((name) => tool.set(name === "select" ? null : makers[name](needs, board)));
  return tool;
}
