/** What a class's code has done to the elements of its layout, so that it outlives a rebuild. */
import { hasPublicChildren } from "../../embedded/into";
import { invoke } from "../run";

type Child = qx.ui.core.LayoutItem;

export interface Listener {
  readonly type: string;
  readonly handler: (event: qx.event.type.Event) => void;
  readonly self: unknown;
  readonly capture: boolean;
}

/** An object at one moment. */
export interface Snapshot {
  readonly object: qx.core.Object;
  /** The properties that were set, by name. */
  readonly values: ReadonlyMap<string, unknown>;
  readonly listeners: readonly Listener[];
  readonly children: readonly Child[];
}

export function snapshotOf(object: qx.core.Object): Snapshot {
  const values = Object.entries(object).flatMap(([key, value]): [string, unknown][] =>
    key.startsWith("$$user_") && key !== "$$user_qxObjectId" ? [[key.slice(7), value]] : [],
  );
  const isContainer = object instanceof qx.ui.core.Widget && hasPublicChildren(object);
  return {
    object,
    values: new Map(values),
    listeners: Object(qx.event.Registration.getManager(object)).serializeListeners(object),
    children: isContainer ? Array.from(invoke(object, "getChildren") as Child[]) : [],
  };
}

export function listenersSince(start: Snapshot, now: Snapshot): Listener[] {
  return now.listeners.filter(
    ({ type, handler }) =>
      !start.listeners.some((it) => it.type === type && it.handler === handler),
  );
}

/** A repeat makes its copies again, and a controller its items. */
export function isMadeAgain(child: Child, present: readonly Child[]): boolean {
  const modelOf = (item: Child): unknown => "getModel" in item && invoke(item, "getModel");
  const model = modelOf(child);
  return "$$isCopy" in child || (!!model && present.some((it) => modelOf(it) === model));
}

function isDisposed(value: unknown): boolean {
  return value instanceof qx.core.Object && value.isDisposed();
}

/** Before the old element is disposed: gives `next` the widgets that were added since `start`. */
export function moveChildren(start: Snapshot, next: Snapshot): void {
  if (!(next.object instanceof qx.ui.core.Widget) || !hasPublicChildren(next.object)) return;
  for (const child of snapshotOf(start.object).children) {
    if (start.children.includes(child) || isMadeAgain(child, next.children)) continue;
    invoke(start.object, "remove", child);
    invoke(next.object, "add", child);
  }
}

/** Sets what was set between `start` and `end`, unless the new layout has another value for it. */
export function copyValues(start: Snapshot, end: Snapshot, next: Snapshot): void {
  if (next.object.constructor !== start.object.constructor) return;
  end.values.forEach((value, name) => {
    const first = start.values.get(name);
    const isUntouched = String(next.values.get(name)) === String(first);
    if (value !== first && isUntouched && !isDisposed(value)) next.object.set(name, value);
  });
}

export function copyListeners(start: Snapshot, end: Snapshot, { object }: Snapshot): void {
  for (const { type, handler, self, capture } of listenersSince(start, end)) {
    if (isDisposed(self) || !qx.Class.supportsEvent(object.constructor, type)) continue;
    invoke(object, "addListener", type, handler, self, capture);
  }
}
