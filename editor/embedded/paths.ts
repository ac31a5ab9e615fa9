/** Paths such as `customer.name` and `selection[0].label`, and the values at their ends. */
import { withFields, type InnerWiring } from "./instance";
import { accessor, ask, changeEvent, isList, itemsOf, listen, runAll, type Task } from "./objects";

/** Property names, and indexes in brackets. */
export function keysOf(path: string): string[] {
  return path.match(/\[\w+\]|[\w$]+/g) || [];
}

/** Where a path leads, given the scope. One that starts with `/` starts at the model. */
function locate(wiring: InnerWiring, path: string): NonNullable<InnerWiring["$$scope"]> {
  const scope = (path[0] !== "/" && wiring.$$scope) || { source: wiring.model, keys: [] };
  return { source: scope.source, keys: scope.keys.concat(keysOf(path)) };
}

/** The wiring for what is in and under a node with a `scope`. */
export function scoped(wiring: InnerWiring, path: string): InnerWiring {
  return withFields(wiring, { $$scope: locate(wiring, path) });
}

/** The position that a key such as `[0]` or `[last]` names in a list. */
export function indexIn(list: unknown, key: string): number {
  return key === "[last]" ? itemsOf(list).length - 1 : parseInt(key.slice(1));
}

export function valueIn(owner: unknown, key: string): unknown {
  if (key[0] === "[") return Object(ask(owner, "toArray") || owner)[indexIn(owner, key)];
  const getter = accessor("get", key);
  const object = Object(owner);
  // A native array's length, or a field of a plain object.
  return getter in object || owner instanceof qx.core.Object ? ask(owner, getter) : object[key];
}

/** Whether `key` is a mistake, and not merely a value that is undefined. */
function lacks(owner: unknown, key: string): boolean {
  if (owner == null || key[0] === "[" || accessor("get", key) in Object(owner)) return false;
  return owner instanceof qx.core.Object
    ? !qx.Class.supportsEvent(owner.constructor, key)
    : !(key in Object(owner));
}

/**
 * Calls `listener` now, and whenever the value at `path` or the items in it change. The path starts
 * at `element`, or else in the scope. Through null, the value is undefined. So it is through a
 * missing property, which is logged; if `isWritten` and it is missing from the start, that throws.
 */
export function follow(
  wiring: InnerWiring,
  path: string,
  listener: (value: unknown, owner: unknown, key: string) => void,
  element?: qx.core.Object,
  isWritten?: boolean,
): void {
  const { source, keys } = element ? { source: element, keys: keysOf(path) } : locate(wiring, path);
  const { layout, screen } = wiring.$$instance;
  // The items of a list may differ from each other, so one of them must not stop the building.
  let isStrict = isWritten && (element || source === wiring.model);
  const complain = (owner: unknown, key: string): void => {
    const fault = `Binding property ${key} is not in ${Object(owner).classname || "its object"}`;
    if (owner === element) throw new Error(`${fault}.`);
    // The canvas gives no name.
    const place = layout && ` in the layout "${layout}"`;
    const error = new Error(`${fault}, for the path "${path}"${place}.`);
    if (isStrict) throw error;
    if (!screen.logged.has(error.message)) console.error(error);
    screen.logged.add(error.message);
  };
  const stops = new Set<Task>();
  const update = (): void => {
    let owner: unknown;
    let value = source;
    let last = "";
    runAll(stops);
    keys.forEach((key) => {
      owner = ask(value, "isDisposed") ? null : value;
      listen(stops, owner, key[0] === "[" ? "change" : changeEvent(owner, key), update);
      value = valueIn(owner, (last = key));
      if (value === undefined && lacks(owner, key)) complain(owner, key);
    });
    // As in qooxdoo's `bind`, a path may end in the name of a data event.
    if (value === undefined)
      listen(stops, owner, last, (event) => listener(event.getData(), 0, ""));
    if (isList(value)) listen(stops, value, "change", update);
    listener(value, owner, last);
  };
  wiring.$$instance.stops.add(() => runAll(stops));
  update();
  isStrict = false;
}
