/** Drags nodes from the palette, the tree or the canvas to the tree or the canvas. */
import { copiesFor } from "../../document/copy";
import type { LayoutNode } from "../../document/layout";
import { indexOf } from "../../document/tree";
import type { Rect } from "../../stage/api";
import { titleOf, type Catalog } from "../catalog/catalog";
import type { Insert } from "../placing/insert";
import type { Refusal } from "../placing/opening";
import type { Destination } from "../placing/place";
import type { Session } from "../state/session";
import { iconElement, type Icon } from "../theme/icons";
import { element } from "../widgets/dom";
import { toast } from "../widgets/toast";
import { trackPointer } from "./trackPointer";
import "./drag.css";

interface DragNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly insert: Insert;
  readonly focusCanvas: () => void;
  readonly dropZones: readonly DropZone[];
}

/** A drop that changes a node, and adds none. */
export interface Onto {
  readonly onto: LayoutNode;
  /** Follows the cargo's title at the pointer. */
  readonly action: string;
}

/** Something from the palette or the sample, which makes its own edit. */
export interface Cargo {
  readonly title: string;
  readonly icon: Icon;
  /** Null if a drop on this node means into it or beside it. */
  onto(node: LayoutNode): Onto | null;
  drop(target: Destination | Onto, event: PointerEvent): void;
}

export interface Dragged {
  readonly nodes: readonly LayoutNode[];
  /** Where each node is, measured from the pointer, if the drag began on the canvas. */
  readonly rects?: readonly Rect[];
  /** With this, the nodes only stand in for what it becomes. */
  readonly cargo?: Cargo;
}

export interface DropZone {
  readonly element: HTMLElement;
  /** Marks what a drop here would do. */
  over(dragged: Dragged, event: PointerEvent): Destination | Onto | Refusal;
  /** Returns whether it scrolled. */
  scroll(event: PointerEvent): boolean;
  leave(): void;
}

/** Starts at a press. `load` runs once that has become a drag, and `click` if it never does. */
export type DragNodes = (press: PointerEvent, load: () => Dragged, click?: () => void) => void;

export function createDragNodes(needs: DragNeeds): DragNodes {
  return (press, load, click) => followPress(needs, press, load, click);
}

function followPress(
  needs: DragNeeds,
  press: PointerEvent,
  load: () => Dragged,
  click?: () => void,
): void {
  const { session, catalog, dropZones, insert, focusCanvas } = needs;
  let dragged: Dragged;
  let loaded: Dragged;
  /** What is dragged while Alt is held. Only nodes of the layout can be copied. */
  let copies: Dragged | undefined;
  let zone: DropZone | undefined;
  let result: Destination | Onto | Refusal | undefined;
  let areas: [DropZone, DOMRect][] = [];
  const reason = element("reason");
  const ghost = element("drag-ghost");

  const move = (event: PointerEvent): void => {
    const { clientX: x, clientY: y } = event;
    const next = areas.find(
      ([, area]) => x >= area.left && x < area.right && y >= area.top && y < area.bottom,
    )?.[0];
    if (next !== zone) zone?.leave();
    zone = next;
    if (event.altKey && !loaded.cargo && indexOf(session.layout).has(loaded.nodes[0]!.key))
      copies ??= { ...loaded, nodes: copiesFor(session.layout, loaded.nodes) };
    dragged = (event.altKey && copies) || loaded;
    ghost.classList.toggle("copying", dragged === copies);
    result = zone?.over(dragged, event);
    const refused = result && "reason" in result ? result.reason : "";
    const text = result && "onto" in result ? result.action : refused;
    if (reason.textContent !== text) reason.textContent = text;
    ghost.classList.toggle("refused", !!refused);
    ghost.style.translate = `${x + 14}px ${y + 14}px`;
  };

  trackPointer(press, {
    start() {
      session.commitPendingEdit();
      dragged = loaded = load();
      const { nodes, cargo } = dragged;
      const name = nodes.length > 1 ? `${nodes.length} widgets` : titleOf(nodes[0]!);
      ghost.append(
        iconElement(cargo?.icon ?? catalog.iconOf(nodes[0]!)),
        cargo?.title ?? name,
        reason,
      );
      document.body.append(ghost);
      areas = dropZones.map((it) => [it, it.element.getBoundingClientRect()]);
    },
    move,
    tick: (event) => zone?.scroll(event) && move(event),
    click,
    end() {
      zone?.leave();
      ghost.remove();
    },
    drop(event) {
      if (!result) return;
      if ("reason" in result) return void toast("warning", result.reason);
      if (dragged.cargo || "onto" in result) {
        focusCanvas();
        return dragged.cargo?.drop(result, event);
      }
      const isMove = indexOf(session.layout).has(dragged.nodes[0]!.key);
      const destination = result;
      const label = isMove ? "move" : dragged === copies ? "duplicate" : "insert";
      insert(label, dragged.nodes, () => destination);
      focusCanvas();
    },
  });
}
