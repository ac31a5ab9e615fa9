/** A binding. `docs/bindings.md` lists what it promises. */
import { afterwards, itemsChanged, quietly, type InnerWiring } from "./instance";
import { reasonOf } from "./messages";
import { accessor, ask, definitionOf, isList, isSame, itemsOf, listen } from "./objects";
import { follow, indexIn } from "./paths";
import { propertyPort, setFitting, type PortMaker } from "./property";
import { refuseNumber } from "./values";

export interface Converter {
  to(value: unknown): unknown;
  /** `like` has the type of the model's value. Undefined leaves the model alone. It may throw. */
  from?(shown: unknown, like: unknown): unknown;
}

export interface BindOptions {
  /** The element that the path starts at, in place of the model. */
  readonly source?: qx.core.Object;
  readonly twoWay?: boolean;
  readonly convert?: Converter;
  /** Puts the converted value into a pattern. */
  readonly text?: (value: unknown, target: qx.core.Object, property: string) => unknown;
  readonly port?: PortMaker;
}

/** What a two-way binding notes on its field, for the field's rules. */
export interface BoundField extends qx.core.Object {
  /** Why the last edit was not written. */
  $$refusal?: string;
  /** It has this key if its value or selection is bound both ways. */
  $$modelValue?: unknown;
}

export function markField(field: qx.core.Object, fault: string | undefined): void {
  if (fault) ask(field, "setInvalidMessage", fault);
  ask(field, "setValid", !fault);
}

/** What `read` gives for the type of the owner's property. Throws if the property would refuse it. */
export function typedValue(
  owner: unknown,
  key: string,
  like: unknown,
  read: (like: unknown) => unknown,
): unknown {
  const definition = definitionOf(owner, key);
  const check = String(definition && definition.check);
  // A release build checks no property, and a null says nothing of its type.
  const type = /Number|Integer/.test(check) ? 0 : check === "Date" ? new Date() : like;
  const next = read(type);
  const isMissing = next === null && type === 0 && definition && !definition.nullable;
  const isFraction = /Integer/.test(check) && Number(next) % 1;
  const isNegative = /Positive/.test(check) && Number(next) < 0;
  if (next !== next || isMissing || isFraction || isNegative) refuseNumber();
  return next;
}

export function bind(
  wiring: InnerWiring,
  target: BoundField,
  property: string,
  path: string,
  { source, twoWay, convert, text, port: makePort }: BindOptions = {},
): void {
  const instance = wiring.$$instance;
  const { stops } = instance;
  let value: unknown;
  let owner: unknown;
  let key: string | undefined;
  /** The last values that were not null, before and after the converter. They give the types. */
  let like: unknown;
  let likeShown: unknown;
  let isShowing = false;
  let isWriting = false;
  let isRefused = false;
  let followsLocale = false;

  const setRefusal = (reason?: string): void => {
    if (reason || isRefused) markField(target, (target.$$refusal = reason));
    isRefused = !!reason;
  };

  const show = (): void =>
    quietly(instance, () => {
      if (target.isDisposed() || !stops.size) return;
      const shown = convert ? convert.to(value) : value;
      likeShown = shown ?? likeShown;
      if (!followsLocale && (convert || text || value instanceof Date)) {
        followsLocale = true;
        listen(stops, qx.locale.Manager.getInstance(), "changeLocale", refresh);
      }
      setRefusal();
      isShowing = true;
      try {
        port.show(text ? text(shown, target, property) : shown);
      } catch (error) {
        // As in qooxdoo's `bind`, a property's own `validate` may refuse the value.
        if (!(error instanceof qx.core.ValidationError)) throw error;
        target.warn(reasonOf(error));
      } finally {
        isShowing = false;
      }
      if (property === "model") itemsChanged(instance);
    });
  const refresh = (): void => afterwards(instance, show);
  const port =
    (makePort && makePort(wiring, target, property, refresh)) ||
    propertyPort(wiring, target, property, refresh);

  const write = (): void => {
    let next: unknown;
    try {
      next = typedValue(owner, key!, like, (type) =>
        convert ? convert.from!(port.read(likeShown), type) : port.read(type),
      );
    } catch (error) {
      return setRefusal(reasonOf(error));
    }
    setRefusal();
    if (next === undefined) return;
    if (!value && isList(like) && Array.isArray(next)) next = new qx.data.Array(next);
    isWriting = true;
    try {
      if (isList(value) && Array.isArray(next)) value.replace(next);
      else if (key![0] === "[") ask(owner, "setItem", indexIn(owner, key!), next);
      else if (source && source === owner) setFitting(source, key!, next);
      else ask(owner, accessor("set", key!), next);
    } catch (error) {
      if (!(error instanceof qx.core.ValidationError)) throw error;
      return setRefusal(reasonOf(error));
    } finally {
      isWriting = false;
    }
    // The text stays as it was typed, unless the application has put something else in the model.
    if (owner && !isSame(isList(value) && Array.isArray(next) ? itemsOf(value) : value, next))
      show();
  };

  if (twoWay) {
    port.watch((isEdit) => {
      if (isShowing || isWriting) return;
      if (instance.screen.due) refresh();
      else if (isEdit) write();
    });
  }
  // A controller goes on listening to its model after it is disposed.
  if (property === "model") {
    stops.add(
      () => (isList(value) || "getTarget" in target) && !target.isDisposed() && port.show(null),
    );
  }
  follow(
    wiring,
    path,
    (found, foundIn, foundKey) => {
      const isNew = found !== value || foundIn !== owner || foundKey !== key || isList(found);
      value = found;
      owner = foundIn;
      key = foundKey;
      like = found ?? like;
      if (twoWay && /^value|election$/.test(property)) target.$$modelValue = found;
      if (isNew && !isWriting) show();
    },
    source,
    twoWay,
  );
}
