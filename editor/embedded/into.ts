/** Builds a layout into a widget that exists, in place of a new root. */
import { adoptAsChildControls } from "./childControls";
import type { Wiring } from "./instance";

export interface IntoWiring extends Wiring {
  readonly into?: qx.ui.core.Widget;
  /** The caller keeps the widget up to date, so no `builder` is asked. */
  readonly $$isFollowed?: boolean;
}

/** Builds one layout. With `into`, that widget stands where the root would. */
export type MakeLayout = (wiring: Wiring, into?: qx.ui.core.Widget) => qx.core.Object;

export interface IntoState {
  /** The layouts that are being built into widgets, outermost first. */
  readonly open: { readonly layout: string; readonly className: string }[];
  /** Under `Live` and on the canvas, this builds in place of a baked class. */
  builder?: (layout: string, wiring: IntoWiring) => qx.core.Object;
}

/** Baked classes, sources and the canvas each carry these functions, and meet here. */
export function intoState(): IntoState {
  const holder: { $$into?: IntoState } = Object(qx.ui.core.Widget);
  return holder.$$into || (holder.$$into = { open: [] });
}

/** The error for a layout that needs itself. `chain` names layouts and classes in turn. */
export function cycleThrough(chain: readonly string[]): Error {
  const message = `A class in the layout builds that same layout, which forms a cycle. (${chain.join(" → ")})`;
  return Object.assign(new Error(message), { kind: "cycle" });
}

/** False too if `add` leads to a part of the layout, which is not there yet. */
export function hasPublicChildren(widget: qx.core.Object): boolean {
  const container: { add?: unknown; getChildren?: () => unknown } = Object(widget);
  try {
    return !!container.add && !!container.getChildren!();
  } catch {
    return false;
  }
}

/** While `work` runs, the widget has `methods`. One that was kept as a handler then gives way. */
function withMethods(widget: object, methods: Record<string, unknown>, work: () => void): void {
  const target: Record<string, unknown> = Object(widget);
  const names = Object.keys(methods);
  const before = names.map((name) => Object.getOwnPropertyDescriptor(target, name));
  let current = methods;
  names.forEach((name) => {
    target[name] = (...args: unknown[]) => Object(current[name]).apply(target, args);
  });
  try {
    work();
  } finally {
    current = target;
    names.forEach((name, index) => {
      if (before[index]) Object.defineProperty(target, name, before[index]);
      else delete target[name];
    });
  }
}

/** What a layout calls on its root, where the widget lacks it or must not be changed by it. */
function rootMethodsFor(widget: qx.ui.core.Widget): Record<string, unknown> {
  const methods: Record<string, unknown> = {};
  const isPublic = hasPublicChildren(widget);
  if (!isPublic) methods.add = widget._add;
  if (!isPublic || !("setLayout" in widget)) methods.setLayout = widget._setLayout;
  if (widget.getQxObjectId()) methods.setQxObjectId = () => {};
  return methods;
}

export function widgetOf(layout: string, { into }: IntoWiring): qx.ui.core.Widget {
  if (into instanceof qx.ui.core.Widget && into.getContentElement()) return into;
  throw new Error(
    `The layout "${layout}" needs a widget as "into". In a constructor, call super() first.`,
  );
}

/** Builds the layout into `wiring.into`, and returns that widget. */
export function buildInto(layout: string, wiring: IntoWiring, make: MakeLayout): qx.core.Object {
  const widget = widgetOf(layout, wiring);
  const { open, builder } = intoState();
  if (builder && !wiring.$$isFollowed) return builder(layout, wiring);

  const entry = { layout, className: widget.classname };
  const start = open.findIndex((it) => it.layout === layout);
  if (start >= 0) {
    const way = open.slice(start + 1).concat(entry);
    throw cycleThrough([layout].concat(way.flatMap((it) => [it.className, it.layout])));
  }
  const inner: Wiring = Object.assign({}, wiring, {
    into: undefined,
    handlers: wiring.handlers || Object(widget),
    model: wiring.model || widget,
  });
  const ownedBefore = new Set(widget.getOwnedQxObjects());
  open.push(entry);
  try {
    withMethods(widget, rootMethodsFor(widget), () => {
      if (make(inner, widget) === widget) return;
      throw new Error(`The layout "${layout}" was baked by an older qxlayout. Bake it again.`);
    });
  } finally {
    open.pop();
  }
  const elements = widget
    .getOwnedQxObjects()
    .flatMap((it) => (it instanceof qx.core.Object && !ownedBefore.has(it) ? it : []));
  adoptAsChildControls(widget, elements, layout);
  return widget;
}
