/** Where widgets are, and which one is under a point. */
import type { Box, GridTracks, Point, Rect } from "./api";
import { innerContainer, managerOfElement } from "./children";
import { foldRows } from "./copies";
import type { Element } from "./element";
import { gridSpans, hasMethod, widgetsIn } from "./reflection/internals";

export function rectOf(object: qx.core.Object): Rect | null {
  if (object instanceof qx.ui.core.Widget) {
    // Not `isSeeable`, which runs a layout pass. A hidden element has no rectangles.
    const rect = object.getContentElement().getDomElement()?.getClientRects()[0];
    return rect ? { left: rect.left, top: rect.top, width: rect.width, height: rect.height } : null;
  }
  // A spacer has no element of its own.
  if (!(object instanceof qx.ui.core.LayoutItem)) return null;
  const [parent, bounds] = [object.getLayoutParent(), object.getBounds()];
  const origin = parent && rectOf(parent);
  if (!origin || !bounds) return null;
  return { ...bounds, left: origin.left + bounds.left, top: origin.top + bounds.top };
}

/** A container may hand its children to any widget inside it, so a child knows best. */
function contentOf(element: Element): Rect | null {
  const first = element.children[0]?.object;
  const holder =
    first instanceof qx.ui.core.LayoutItem && element.manager && first.getLayoutParent();
  const inner = holder || innerContainer(element.container);
  const rect = inner && rectOf(inner);
  if (!inner || !rect) return null;
  const { left, top, right, bottom } = inner.getInsets();
  return {
    left: rect.left + left,
    top: rect.top + top,
    width: rect.width - left - right,
    height: rect.height - top - bottom,
  };
}

export function boxOf(element: Element): Box | null {
  const { object } = element;
  const bounds = rectOf(object);
  if (!bounds) return null;
  const edges = (name: "margin" | "padding"): Box["margin"] => {
    const side = (it: string): number =>
      hasMethod(object, "getPaddingTop") || name === "margin"
        ? Number(object.get(name + it)) || 0
        : 0;
    return { top: side("Top"), right: side("Right"), bottom: side("Bottom"), left: side("Left") };
  };
  return {
    bounds,
    content: contentOf(element) ?? bounds,
    margin: edges("margin"),
    padding: edges("padding"),
  };
}

export function gridOf(element: Element): GridTracks | null {
  const [grid, content] = [managerOfElement(element), contentOf(element)];
  if (!(grid instanceof qx.ui.layout.Grid) || !content) return null;
  const holder = innerContainer(element.container);
  const spans = (axis: "columns" | "rows", origin: number, available: number): GridTracks["rows"] =>
    gridSpans(grid, axis, available).map(({ start, size }) => ({ start: start + origin, size }));
  return {
    columns: spans("columns", content.left, content.width),
    rows: foldRows(spans("rows", content.top, content.height), holder ? widgetsIn(holder) : []),
  };
}

/**
 * The widgets beside this one, and beside those around it, that reach into the area. The parts of a
 * container count too, such as its tabs or its caption.
 */
export function neighboursIn(object: qx.core.Object | undefined, area: Rect): Rect[] {
  const parent = object instanceof qx.ui.core.LayoutItem ? object.getLayoutParent() : null;
  const origin = parent && rectOf(parent);
  if (!parent || !origin || parent instanceof qx.ui.root.Abstract) return [];
  const beside = widgetsIn(parent).flatMap((it) => {
    // From qooxdoo's own figures, since a parent may have thousands of children.
    const bounds = it !== object && it instanceof qx.ui.core.Widget && it.getBounds();
    if (!bounds || !it.isVisible()) return [];
    const { width, height } = bounds;
    const [left, top] = [origin.left + bounds.left, origin.top + bounds.top];
    const isAcross = left < area.left + area.width && area.left < left + width;
    const isDown = top < area.top + area.height && area.top < top + height;
    return isAcross && isDown && width && height ? { left, top, width, height } : [];
  });
  return [...beside, ...neighboursIn(parent, area)];
}

/** Each widget under the point with those around it, from the top of the pile down. */
export function* hitsAt({ x, y }: Point): Generator<qx.ui.core.Widget[], undefined> {
  for (const element of document.elementsFromPoint(x, y)) {
    let widget: qx.ui.core.Widget | null = qx.ui.core.Widget.getWidgetByElement(element);
    // A blocker that the project's code has laid over everything is the root's.
    if (!widget || widget instanceof qx.ui.root.Abstract) continue;
    const widgets: qx.ui.core.Widget[] = [];
    for (; widget; widget = widget.getLayoutParent()) widgets.push(widget);
    yield widgets;
  }
}

/** The child that a hit on its parent really meant: a spacer, or the page of a tab. */
export function childAt(
  parent: Element,
  point: Point,
  hit: qx.ui.core.Widget[],
): Element | undefined {
  return parent.children.find(({ object }) => {
    if (object instanceof qx.ui.tabview.Page) return hit.includes(object.getButton());
    const rect = object instanceof qx.ui.core.Widget ? null : rectOf(object);
    // A spacer can be flat, and must still be hit.
    const within = (at: number, start: number, size: number): boolean =>
      at >= start - 2 && at <= start + size + 2;
    return rect && within(point.x, rect.left, rect.width) && within(point.y, rect.top, rect.height);
  });
}

export function scrollAt(point: Point, by: (area: Rect) => Point): boolean {
  const [hit = []] = hitsAt(point);
  return hit.some((widget) => {
    if (!(widget instanceof qx.ui.core.scroll.ScrollPane)) return false;
    const [x, y] = [widget.getScrollX(), widget.getScrollY()];
    const step = by(rectOf(widget)!);
    widget.scrollByX(step.x);
    widget.scrollByY(step.y);
    return x !== widget.getScrollX() || y !== widget.getScrollY();
  });
}
