/** How a binding shows a value in a property, and tells an edit from a side effect. */
import type { InnerWiring } from "./instance";
import {
  accessor,
  ask,
  changeEvent,
  definitionOf,
  isEmpty,
  isNumber,
  isSame,
  isText,
  listen,
  type Task,
} from "./objects";
import { asDate, asText, asTypeOf, refuseDate } from "./values";

/** The widget's end of a binding. */
export interface Port {
  show(value: unknown): void;
  /** For a two-way binding. A change that is no edit is one that the widget made by itself. */
  watch(listener: (isEdit: boolean) => void): void;
  /** What the widget holds, in the type of `like`. Throws if that does not parse. */
  read(like: unknown): unknown;
}

/** `refresh` shows the model's value again. A maker gives nothing for a widget that it does not fit. */
export type PortMaker = (
  wiring: InnerWiring,
  target: qx.core.Object,
  property: string,
  refresh: Task,
) => Port | undefined;

/** Sets a property to the nearest value that it takes. Undefined resets it. */
export function setFitting(target: qx.core.Object, property: string, value: unknown): void {
  const definition = definitionOf(target, property);
  const check = String(definition && definition.check);
  const isField = (kind: qx.Interface): boolean =>
    property === "value" && qx.Class.hasInterface(target.constructor, kind);
  const minimum = ask<number>(target, "getMinimum")!;

  if (property === "visibility") {
    if (!isText(value) || !/^(hidden|excluded)$/.test(value))
      value = value ? "visible" : "excluded";
  } else if (check === "Boolean") {
    if (value != null || !definition!.nullable) value = !!value;
  } else if (value != null) {
    if (check === "String" || isField(qx.ui.form.IStringForm)) value = asText(value);
    else if (isField(qx.ui.form.IBooleanForm)) value = !!value;
    else if (isField(qx.ui.form.IColorForm)) value ||= null;
    else if (check === "Date" || isField(qx.ui.form.IDateForm)) value = asDate(value);
    else if (/^(Positive)?(Number|Integer)$/.test(check) || isField(qx.ui.form.INumberForm)) {
      let number = parseFloat(value as string);
      if (/Integer/.test(check)) number = Math.trunc(number);
      if (isNumber(minimum)) {
        const maximum = ask<number>(target, "getMaximum")!;
        if (property === "value") number = Math.min(Math.max(number, minimum), maximum);
        // A slider refuses a limit that passes the other one.
        if (property === "minimum" && number > maximum) target.set("maximum", number);
        if (property === "maximum" && number < minimum) target.set("minimum", number);
      }
      value = isNaN(number) ? null : number;
    }
  }
  if (value != null) return void target.set(property, value);
  const reset = accessor("reset", property);
  // A spinner's default is 0, which would look like data.
  const takesNull = definition && definition.nullable && (value === null || isNumber(minimum));
  if (!takesNull && reset in target) ask(target, reset);
  else target.set(property, null);
}

/** For an included widget, whose limits are not known. A slider refuses one that passes the other. */
export function setRange(target: qx.core.Object, minimum: number, maximum: number): void {
  target.set(maximum < Number(target.get("minimum")) ? { minimum, maximum } : { maximum, minimum });
}

export function propertyPort(
  wiring: InnerWiring,
  target: qx.core.Object,
  property: string,
  refresh: Task,
): Port {
  const { stops } = wiring.$$instance;
  const isValue = property === "value";
  const state = (): unknown => target.get(property);
  const hasRange = isValue && "getMinimum" in target;
  const range = (): unknown => hasRange && [ask(target, "getMinimum"), ask(target, "getMaximum")];
  // A date field gives null for text that is no date.
  const isUnparsed = (): boolean => isValue && ask(target, "isEmpty") === false && !state();
  let isWatched = false;
  let seen: unknown;
  let seenRange: unknown;
  if (hasRange) {
    listen(stops, target, "changeMinimum", refresh);
    listen(stops, target, "changeMaximum", refresh);
  }
  return {
    show(value) {
      setFitting(target, property, value);
      if (isWatched) seen = state();
      seenRange = range();
    },
    watch(listener) {
      isWatched = true;
      listen(stops, target, changeEvent(target, property), () => {
        const before = seen;
        seen = isUnparsed() ? NaN : state();
        const isClamped = !isSame(range(), seenRange);
        const isNew = !isSame(seen, before) && !(isEmpty(seen) && isEmpty(before));
        if (isNew) listener(!isClamped);
      });
    },
    read: (like) => (isUnparsed() ? refuseDate() : asTypeOf(like, state())),
  };
}
