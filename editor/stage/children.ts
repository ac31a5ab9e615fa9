/** Puts children into containers so that no layout property can break qooxdoo's layout pass. */
import { cellOf, findOverlaps } from "../document/grid";
import type { LayoutNode, LayoutProperties } from "../document/layout";
import { withFields } from "../document/rewrite";
import { attachSteps } from "../plan/parts";
import type { Step } from "../plan/steps";
import { invoke } from "../runtime/run";
import type { Element } from "./element";
import { hasMethod, managerIn, sizeWhileEmpty, widgetsIn } from "./reflection/internals";
import { refusalBy } from "./reflection/layoutProperties";

const EMPTY = { width: 64, height: 32 };
/** Grid keeps a dense table of its cells. */
export const MAX_TRACK = 20_000;

/** The widget that really holds a container's children: many forward them to an inner one. */
export function innerContainer(object: qx.core.Object): qx.ui.core.Widget | null {
  if (!(object instanceof qx.ui.core.Widget)) return null;
  try {
    const inner: unknown = object.getChildrenContainer();
    return inner instanceof qx.ui.core.Widget && inner !== object ? innerContainer(inner) : object;
  } catch {
    // Adding a child fails in the same way, and is reported.
    return object;
  }
}

export function managerOfElement(element: Element): qx.ui.layout.Abstract | null {
  if (element.manager instanceof qx.ui.layout.Abstract) return element.manager;
  const inner = innerContainer(element.container);
  const manager = inner && managerIn(inner);
  // A Grid that a widget does not offer, as in a scroll area, arranges its own parts.
  return manager instanceof qx.ui.layout.Grid && !hasMethod(element.container, "getLayout")
    ? null
    : manager;
}

export function detach(child: Element): void {
  const { holder, object } = child;
  child.holder = null;
  if (!holder || holder.object.isDisposed() || !(object instanceof qx.ui.core.LayoutItem)) return;
  if (object.getLayoutParent() && hasMethod(holder.container, "remove")) {
    holder.attempt("remove", () => invoke(holder.container, "remove", object));
  }
}

/** Cells that Grid would throw on get a row of their own. */
function soundCells(children: readonly Element[]): Map<Element, LayoutProperties> {
  const substitutes = new Map<Element, LayoutProperties>();
  const placed = new Set<LayoutNode>();
  let freeRow = 0;
  for (const { node } of children) {
    const { row, column, rowSpan, colSpan } = cellOf(node);
    const given = node.layoutProperties;
    if (!Number.isInteger(given?.row) || !Number.isInteger(given?.column)) continue;
    if (row < 0 || column < 0 || (row + rowSpan) * (column + colSpan) > MAX_TRACK * 10) continue;
    placed.add(node);
    freeRow = Math.max(freeRow, row + rowSpan);
  }
  const overlapping = findOverlaps([...placed]);
  for (const child of children) {
    const isPlaced = placed.has(child.node);
    child.faults.delete("cell");
    if (isPlaced && !overlapping.has(child.node.key)) continue;
    const fault = isPlaced
      ? "Its cell overlaps another."
      : "In a Grid it needs a row and a column.";
    child.faults.set("cell", fault);
    substitutes.set(child, { row: freeRow++, column: 0 });
  }
  return substitutes;
}

function acceptedProperties(
  manager: qx.ui.layout.Abstract | null,
  child: Element,
): LayoutProperties {
  const entries = Object.entries(child.node.layoutProperties ?? {}).filter(([name, value]) => {
    const refusal = manager && refusalBy(manager, child.object, name, value);
    if (refusal) child.fail("layoutProperties", refusal);
    return !refusal;
  });
  return Object.fromEntries(entries);
}

/** What each child was attached with, to skip those that are in place. */
const attached = new WeakMap<Element, { given: unknown; manager: string | undefined }>();

/** Makes the container hold exactly `children`. Only one with a `layout` can do so a second time. */
export function arrange(parent: Element, children: Element[], run: (step: Step) => void): void {
  const wanted = new Set(children);
  for (const child of parent.children) {
    if (child.holder === parent && !wanted.has(child)) detach(child);
  }
  const present = parent.children.filter((child) => child.holder === parent);
  parent.children = children;
  const manager = managerOfElement(parent);
  // A VBox stands in for a manager that is not known, and says nothing about the real one.
  const isStandIn = !parent.manager && !!(parent.placeholder || parent.node.layout);
  const substitutes = manager instanceof qx.ui.layout.Grid ? soundCells(children) : null;

  children.forEach((child, index) => {
    const given = substitutes?.get(child) ?? child.node.layoutProperties;
    const before = attached.get(child);
    const inPlace = present[index] === child;
    if (inPlace && before && before.given === given && before.manager === manager?.classname)
      return;
    if (!inPlace) {
      // Adding a child again only reorders it, and keeps its element in the page.
      if (child.holder === parent) present.splice(present.indexOf(child), 1);
      else detach(child);
      present.splice(index, 0, child);
    }
    attached.set(child, { given, manager: manager?.classname });
    if (!substitutes) child.faults.delete("cell");
    child.faults.delete("add");
    child.faults.delete("layoutProperties");
    const layoutProperties = isStandIn
      ? {}
      : (substitutes?.get(child) ?? acceptedProperties(manager, child));
    child.holder = parent;
    child.isMarked ||= !parent.node.layout;
    child.attempt("add", () => {
      const { object } = child;
      if (!(object instanceof qx.ui.core.LayoutItem))
        throw new Error("Only widgets can be children.");
      object.clearLayoutProperties();
      if (inPlace) return object.setLayoutProperties({ ...layoutProperties });
      if (index < present.length - 1 || parent.placeholder) {
        return void invoke(parent.container, "addAt", object, index, { ...layoutProperties });
      }
      attachSteps(parent.node, withFields(child.node, { layoutProperties })).forEach(run);
    });
  });
  ensureManager(parent);
}

/** qooxdoo throws while laying out a container that has children and no manager. */
function ensureManager(parent: Element): void {
  const first = parent.children[0]?.object;
  const holder = first instanceof qx.ui.core.LayoutItem ? first.getLayoutParent() : null;
  if (!holder || managerIn(holder) || !widgetsIn(holder).length) return;
  if (!parent.faults.has("layout")) {
    parent.faults.set("layout", "It has children but no layout manager.");
  }
  holder._setLayout(new qx.ui.layout.VBox());
}

/** Makes an empty container big enough to drop on. */
export function helpWhileEmpty(element: Element): void {
  const inner = innerContainer(element.container);
  if (inner && hasMethod(element.container, "add") && !widgetsIn(inner).length) {
    sizeWhileEmpty(inner, EMPTY.width, EMPTY.height);
  }
}
