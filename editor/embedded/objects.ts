/** Reaches objects whose class is not known: a layout may name any widget and bind to any model. */

export type Task = () => void;

/** Calls a method that only some objects have. Without the object or the method, gives undefined. */
export function ask<Result = unknown>(
  object: unknown,
  method: string,
  ...args: unknown[]
): Result | undefined {
  const found: unknown = Object(object)[method];
  return found instanceof Function ? found.apply(object, args) : undefined;
}

/** `accessor("get", "name")` is `getName`. */
export function accessor(prefix: string, property: string): string {
  return prefix + qx.lang.String.firstUp(property);
}

export interface Definition {
  readonly check?: unknown;
  readonly event?: string;
  readonly nullable?: boolean;
}

/** Null for what is only a getter and a setter, such as a text field's value. */
export function definitionOf(object: unknown, property: string): Definition | null {
  return object instanceof qx.core.Object
    ? qx.Class.getPropertyDefinition(object.constructor, property)
    : null;
}

/** Listens if the object has such an event, and adds the way to stop to `stops`. */
export function listen(
  stops: Set<Task>,
  object: unknown,
  type: string,
  listener: (event: qx.event.type.Data) => void,
): void {
  if (object instanceof qx.core.Object && qx.Class.supportsEvent(object.constructor, type)) {
    const id = object.addListener(type, listener);
    stops.add(() => object.removeListenerById(id));
  }
}

/** The event that tells of a change to a property. */
export function changeEvent(object: unknown, property: string): string {
  const definition = definitionOf(object, property);
  return (definition && definition.event) || accessor("change", property);
}

export function runAll(tasks: Set<Task>): void {
  tasks.forEach((task) => task());
  tasks.clear();
}

/** Whether this is a `qx.data.Array`, or another list that tells of its changes. */
export function isList(value: unknown): value is qx.data.Array {
  return value instanceof qx.core.Object && "toArray" in value;
}

/** The items of either kind of array. Any other value is one item, and null is none. */
export function itemsOf(value: unknown): unknown[] {
  return isList(value) ? value.toArray().slice() : ([] as unknown[]).concat(value ?? []);
}

export function isText(value: unknown): value is string {
  return qx.lang.Type.isString(value);
}

export function isNumber(value: unknown): value is number {
  return qx.lang.Type.isNumber(value);
}

/** Null, empty text or an empty list. */
export function isEmpty(value: unknown): boolean {
  return !(isText(value) ? value : itemsOf(value)).length;
}

/** Equal dates are the same, and so are arrays of the same items. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return qx.lang.Array.equals(a, b);
  return a instanceof Date && b instanceof Date ? +a === +b : a === b;
}
