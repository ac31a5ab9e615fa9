/** A timer or listener runs as the guest that added it, and its errors stop nothing else. */
import type { Guest, Guests } from "./guests";
import { intercept } from "./intercept";

type Callback = (this: unknown, ...args: unknown[]) => unknown;

/** Calls back as `guest`. An error is its failure, unless its own code is there to catch it. */
function callAs(guests: Guests, guest: Guest | null, when: string, call: () => unknown): unknown {
  if (guest && guests.current === guest) return call();
  const blame = (error: unknown): void => guests.blame(guest, when, error);
  try {
    const result = guests.runAs(guest, call);
    return result instanceof Promise ? result.catch(blame) : result;
  } catch (error) {
    return blame(error);
  }
}

function asCurrentGuest(guests: Guests, when: string, callback: unknown): unknown {
  const guest = guests.current;
  if (!guest || typeof callback !== "function") return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    return callAs(guests, guest, when, () => callback.apply(this, args));
  };
}

const TIMERS = ["setTimeout", "setInterval", "requestAnimationFrame", "requestIdleCallback"];

/** Needs no qooxdoo, and comes before it, as qooxdoo keeps some of these functions. */
export function watchTimers(guests: Guests): void {
  for (const name of TIMERS) {
    intercept(window, name, (proceed, _self, [callback, ...rest]) =>
      proceed(asCurrentGuest(guests, "in a timer", callback), ...rest),
    );
  }
}

/** qooxdoo runs the calls of many objects from one timer, which is therefore nobody's. */
function watchSharedTimers(guests: Guests): void {
  const asNobody = (proceed: Callback, _self: unknown, args: unknown[]): unknown =>
    guests.runAs(null, () => proceed(...args));
  const prototypeOf = (name: string): object => qx.Class.getByName(name)?.prototype ?? {};
  intercept(qx.ui.core.queue.Manager, "flush", asNobody);

  const callers = new WeakMap<object, Guest | null>();
  intercept<object>(prototypeOf("qx.util.DeferredCall"), "schedule", (proceed, call, args) => {
    callers.set(call, guests.current);
    return asNobody(proceed, call, args);
  });
  intercept<object>(prototypeOf("qx.util.DeferredCall"), "call", (proceed, call) =>
    callAs(guests, guests.current ?? callers.get(call) ?? null, "in a timer", proceed),
  );
  intercept(prototypeOf("qx.util.TimerManager"), "start", (proceed, self, [callback, ...rest]) =>
    asNobody(proceed, self, [asCurrentGuest(guests, "in a timer", callback), ...rest]),
  );
}

type Listening = [
  target: object,
  type: string,
  listener: Callback,
  context?: unknown,
  ...unknown[],
];

/** What stands for a listener function. A method serves many objects, each with its own guest. */
interface StandIn {
  readonly call: Callback;
  readonly owners: WeakMap<object, Guest>;
}

function watchListeners(guests: Guests): void {
  const standIns = new WeakMap<Callback, StandIn>();
  const standInFor = (listener: Callback): StandIn => {
    const owners = new WeakMap<object, Guest>();
    function call(this: unknown, ...args: unknown[]): unknown {
      const [event] = args;
      const type = event instanceof qx.event.type.Event ? event.getType() : "event";
      const guest = owners.get(Object(this)) ?? null;
      return callAs(guests, guest, `in its "${type}" listener`, () => listener.apply(this, args));
    }
    standIns.set(listener, { call, owners });
    return { call, owners };
  };

  const manager = qx.Class.getByName("qx.event.Manager")!.prototype;
  intercept<unknown, Listening>(manager, "addListener", (proceed, _self, args) => {
    const [target, type, listener, context, ...rest] = args;
    const guest = guests.current;
    // Such a listener would break every switch, whoever added it.
    const isVital =
      (type === "changeTheme" || type === "changeLocale") &&
      !(context instanceof qx.core.Object && context.classname.startsWith("qx."));
    if (typeof listener !== "function" || !(guest || isVital)) return proceed(...args);
    const { call, owners } = standIns.get(listener) ?? standInFor(listener);
    if (guest) owners.set(Object(context || target), guest);
    return proceed(target, type, call, context, ...rest);
  });
  intercept<unknown, Listening>(manager, "removeListener", (proceed, _self, args) => {
    const [target, type, listener, ...rest] = args;
    const standIn = standIns.get(listener);
    return (standIn && proceed(target, type, standIn.call, ...rest)) || proceed(...args);
  });

  // qooxdoo sends these from inside its flush, for stock widgets too.
  type Dispatch = [target: unknown, event: qx.event.type.Event];
  intercept<unknown, Dispatch>(manager, "dispatchEvent", (proceed, _self, [target, event]) => {
    const type = event?.getType?.();
    if (!(target instanceof Element) || (type !== "appear" && type !== "disappear")) {
      return proceed(target, event);
    }
    try {
      return proceed(target, event);
    } catch (error) {
      const owner = guests.ownerOf(qx.ui.core.Widget.getWidgetByElement(target));
      return guests.blame(owner, `in its "${type}" listener`, error);
    }
  });
}

/** Call it once qooxdoo's classes are defined. */
export function watchCallbacks(guests: Guests): void {
  watchSharedTimers(guests);
  watchListeners(guests);
}
