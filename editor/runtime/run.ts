/** Runs steps as live qooxdoo objects. */
import type { Json } from "../document/layout";
import { getterOf, type Operand, type Slot, type Step, type Target } from "../plan/steps";
import type { Constructor } from "./kinds";

/** What the application supplies to a layout, and through it to the layouts it includes. */
export interface Wiring {
  readonly handlers?: Readonly<Record<string, unknown>>;
  readonly model?: qx.core.Object;
  /** By the code ID of the table. */
  readonly tableModels?: Readonly<Record<string, qx.core.Object>>;
}

export interface Scope {
  readonly layoutName: string;
  readonly objects: Map<Slot, qx.core.Object>;
  readonly wiring: Wiring;
  resolveClass(name: string): Constructor;
  include(name: string): qx.core.Object;
}

export function objectOf({ slot, inner, childControl }: Target, scope: Scope): qx.core.Object {
  const built = scope.objects.get(slot);
  const found = inner === undefined ? built : built?.getQxObject(inner);
  if (!found) throw new Error(inner ? `There is no code ID "${inner}".` : "The object is missing.");
  if (childControl === undefined) return found;
  return childControl
    .split("/")
    .reduce((owner, id) => invoke(owner, "getChildControl", id) as qx.core.Object, found);
}

/** Builds arrays and objects anew: qooxdoo refuses those of another window, and keeps what it gets. */
function copy(value: Json): unknown {
  return typeof value === "object" && value !== null ? JSON.parse(JSON.stringify(value)) : value;
}

export function evaluate(operand: Operand, scope: Scope): unknown {
  switch (operand.kind) {
    case "data":
      return copy(operand.value);
    case "text":
      return qx.locale.Manager.getInstance().translate(operand.key, []);
    case "date":
      return new Date(operand.iso);
    case "list":
      return Array.from(operand.items, (item) => evaluate(item, scope));
    case "object":
      return objectOf(operand, scope);
  }
}

/** Calls a method that only some classes have. */
export function invoke(object: qx.core.Object, method: string, ...args: unknown[]): unknown {
  const found: unknown = Reflect.get(object, method);
  if (typeof found !== "function") throw new Error(`${object.classname} has no method ${method}.`);
  return found.apply(object, args);
}

function checkWiring(handlers: readonly string[], model: readonly string[], scope: Scope): void {
  const { wiring, layoutName } = scope;
  const missing = handlers.find((name) => typeof wiring.handlers?.[name] !== "function");
  if (missing) throw new Error(`The layout "${layoutName}" needs the handler "${missing}".`);
  const lacking = model.find((name) => !Reflect.get(Object(wiring.model), getterOf(name)));
  if (lacking) {
    throw new Error(
      `The layout "${layoutName}" needs a qooxdoo model with the property "${lacking}".`,
    );
  }
}

function cleanUpWith(step: Extract<Step, { op: "cleanUp" }>, scope: Scope): void {
  const get = (slot: Slot): qx.core.Object => objectOf({ kind: "object", slot }, scope);
  const supplied = Object.values(scope.wiring.tableModels ?? {});
  const objects = step.objects.map(get).filter((object) => !supplied.includes(object));
  const bound = step.bound.map(get);
  const root = get(step.root);
  const dispose = root.dispose;
  root.dispose = () => {
    if (root.isDisposed()) return;
    for (const object of bound) object.removeAllBindings();
    dispose.call(root);
    for (const object of objects) object.dispose();
  };
}

export function runStep(step: Step, scope: Scope): void {
  const { objects, wiring } = scope;
  switch (step.op) {
    case "require":
      return checkWiring(step.handlers, step.model, scope);
    case "create": {
      const Class = scope.resolveClass(step.className);
      objects.set(step.slot, new Class(...step.args.map((arg) => evaluate(arg, scope))));
      return;
    }
    case "include":
      objects.set(step.slot, scope.include(step.name));
      return;
    case "tableModel": {
      const supplied = step.id === undefined ? undefined : wiring.tableModels?.[step.id];
      objects.set(step.slot, supplied ?? new (scope.resolveClass("qx.ui.table.model.Simple"))());
      return;
    }
    case "set":
      objectOf(step.target, scope).set(step.name, evaluate(step.value, scope));
      return;
    case "call":
      invoke(
        objectOf(step.target, scope),
        step.method,
        ...step.args.map((arg) => evaluate(arg, scope)),
      );
      return;
    case "listen": {
      const handler = wiring.handlers?.[step.handler];
      invoke(objectOf(step.target, scope), "addListener", step.event, handler, wiring.handlers);
      return;
    }
    case "bind": {
      const source = step.source ? objectOf(step.source, scope) : wiring.model!;
      const target = objectOf(step.target, scope);
      invoke(source, "bind", step.path, target, step.property);
      if (step.twoWay) invoke(target, "bind", step.property, source, step.path);
      return;
    }
    case "cleanUp":
      return cleanUpWith(step, scope);
  }
}
