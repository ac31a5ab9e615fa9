/** Everything that reaches into qooxdoo's internals, and so depends on its version. */
import { invoke } from "../../runtime/run";
import type { Dimension, Span } from "../api";

export function allClasses(): qx.Class[] {
  const registry = qx.Bootstrap.$$registry as Record<string, unknown>;
  return Object.values(registry).filter(
    (it): it is qx.Class => typeof it === "function" && "classname" in it && "superclass" in it,
  );
}

export function lineOf(clazz: qx.Class): qx.Class[] {
  return clazz.superclass?.classname ? [clazz, ...lineOf(clazz.superclass)] : [clazz];
}

export function isAbstract(clazz: qx.Class): boolean {
  return clazz.$$classtype === "abstract" || clazz.$$classtype === "singleton";
}

export interface Declarations {
  readonly source: string;
  readonly properties: readonly string[];
  readonly events: readonly string[];
}

/** What the class itself declares, then what each of its own mixins does. */
export function declarationsOf(clazz: qx.Class): Declarations[] {
  const mixins = (Reflect.get(clazz, "$$flatIncludes") ?? []) as qx.Mixin[];
  const [own, ...mixed] = [clazz, ...mixins].map((it) => ({
    source: "classname" in it && typeof it === "function" ? it.classname : it.name,
    properties: Object.keys(it.$$properties ?? {}),
    events: Object.keys(it.$$events ?? {}),
  }));
  // qooxdoo copies a mixin's members into the class.
  const without = (kind: "properties" | "events"): string[] =>
    own![kind].filter((name) => !mixed.some((mixin) => mixin[kind].includes(name)));
  return [{ ...own!, properties: without("properties"), events: without("events") }, ...mixed];
}

export function hasMethod(object: object, name: string): boolean {
  return typeof Reflect.get(object, name) === "function";
}

export function accessor(prefix: "get" | "set" | "reset", name: string): string {
  return prefix + qx.Bootstrap.firstUp(name);
}

export function isThemed(object: qx.core.Object, name: string): boolean {
  return qx.util.PropertyUtil.getThemeValue(object, name) !== undefined;
}

/** Undefined while the property holds its default or its theme value. */
export function userValueOf(object: qx.core.Object, name: string): unknown {
  return qx.util.PropertyUtil.getUserValue(object, name);
}

export function managerIn(widget: qx.ui.core.Widget): qx.ui.layout.Abstract | null {
  return widget._getLayout();
}

export function widgetsIn(widget: qx.ui.core.Widget): qx.ui.core.LayoutItem[] {
  return widget._getChildren();
}

export function naturalSizeOf(widget: qx.ui.core.Widget): Record<Dimension, number> {
  const { left, right, top, bottom } = widget.getInsets();
  const hint = widget._getContentHint();
  const room = widget.getInnerSize()?.width;
  // Text that wraps is as high as its present width makes it.
  const wrapped = room && widget._hasHeightForWidth() && widget._getContentHeightForWidth(room);
  const height = Number(wrapped || hint.height);
  return { width: Number(hint.width) + left + right, height: height + top + bottom };
}

export function leaveParent(item: qx.ui.core.LayoutItem): void {
  const parent = item.getLayoutParent();
  if (parent && !parent.isDisposed()) parent._remove(item);
}

/** What a disposed Table leaves behind, each of which would keep its whole layout alive. */
export function releaseTable(table: qx.ui.table.Table): void {
  const button = table.getChildControl("column-button", true);
  if (button instanceof qx.ui.form.MenuButton) button.getMenu()?.destroy();
  // `addListenerOnce` notes each listener on the shared function, and never takes the note back.
  Reflect.deleteProperty(qx.ui.table.pane.Pane.prototype._updateAllRows, "$$wrapped_callback");
}

/** The tracks of a Grid as it was last laid out, from the corner of the content. */
export function gridSpans(
  grid: qx.ui.layout.Grid,
  axis: "columns" | "rows",
  available: number,
): Span[] {
  const isColumns = axis === "columns";
  const count = isColumns ? grid.getColumnCount() : grid.getRowCount();
  const hints = invoke(grid, isColumns ? "_getColWidths" : "_getRowHeights") as qx.SizeHint[];
  const flexes = invoke(
    grid,
    isColumns ? "_getColumnFlexOffsets" : "_getRowFlexOffsets",
    available,
  );
  const spacing = isColumns ? grid.getSpacingX() : grid.getSpacingY();
  let start = 0;
  return hints.slice(0, count).map((hint, index) => {
    const offset = (flexes as Record<number, { offset: number }>)[index]?.offset ?? 0;
    const span = { start, size: (isColumns ? hint.width : hint.height) + offset };
    start += span.size + spacing;
    return span;
  });
}

/** Gives a widget a size to aim at while its content has none and no decorator draws it. */
export function sizeWhileFlat(widget: qx.ui.core.Widget, width: number, height: number): void {
  const natural = widget._getContentHint;
  widget._getContentHint = function () {
    const hint = natural.call(this);
    if (this.getDecorator() || (hint.width && hint.height)) return hint;
    return { ...hint, width: hint.width || width, height: hint.height || height };
  };
}

/** Gives a widget a size to aim at for as long as it has no children. */
export function sizeWhileEmpty(widget: qx.ui.core.Widget, width: number, height: number): void {
  const natural = widget._getContentHint;
  widget._getContentHint = function () {
    if (this.hasLayoutChildren()) return natural.call(this);
    // A Grid can have rows and columns before it has children.
    const manager = managerIn(this);
    const tracks = manager instanceof qx.ui.layout.Grid ? manager.getSizeHint() : null;
    return {
      width: Math.max(width, Number(tracks?.width ?? 0)),
      height: Math.max(height, Number(tracks?.height ?? 0)),
    };
  };
}

/**
 * Has the manager lay out `extras`, which are not its widget's children, and dispose of them.
 * `prepare` gets the real children each time that the manager reads them.
 */
export function addToLayout(
  manager: qx.ui.layout.Abstract,
  extras: readonly qx.ui.core.LayoutItem[],
  prepare: (children: readonly qx.ui.core.LayoutItem[]) => void,
): void {
  const { _getLayoutChildren: childrenOf, dispose } = manager;
  manager._getLayoutChildren = () => {
    const children = childrenOf.call(manager) as qx.ui.core.LayoutItem[];
    prepare(children);
    return [...children, ...extras];
  };
  manager.dispose = () => {
    dispose.call(manager);
    for (const extra of extras) extra.dispose();
  };
}

export function afterEachFlush(listener: () => void): void {
  const queue = qx.ui.core.queue.Manager;
  const flush = queue.flush;
  queue.flush = () => {
    flush.call(queue);
    listener();
  };
}

/** qooxdoo's assertion messages, without the parts that only help its own developers. */
export function plainMessage(message: string): string {
  return message
    .replace(
      /^Error in property (\w+) of class \S+ in method \S+ with incoming value /,
      "$1 refuses ",
    )
    .replace(/: Is invalid!$/, ".")
    .replace(/: Null value is not allowed!$/, ": it needs a value.")
    .replace(/^Invalid incoming value for property '(\w+)' of class '\S+': /, "$1: ")
    .replace(/^Assertion error! :? ?/, "")
    .replace(/\[\d+-\d+\]/g, "")
    .replace(/!$/, ".");
}
