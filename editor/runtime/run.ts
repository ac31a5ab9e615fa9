/** Runs steps as live qooxdoo objects. */
import type { Json } from "../document/layout";
import { failNeeding, type InnerWiring, type Wiring } from "../embedded/instance";
import * as parts from "../embedded/parts";
import { describeFunction, getterOf } from "../plan/steps";
import type { NamedFunction, Operand, Part, PartName, Slot, Step, Target } from "../plan/steps";
import type { Constructor } from "./kinds";

export interface Scope {
  readonly objects: Map<Slot, qx.core.Object>;
  /** For a copy of a repeated node, the scope around it. */
  readonly outer?: Scope;
  readonly wiring: InnerWiring;
  resolveClass(name: string): Constructor;
  include(name: string, wiring: Wiring): qx.core.Object;
  readonly onCreate?: (slot: Slot, object: qx.core.Object) => void;
}

/** Classes that these functions use, and that an application which loads its layouts may lack. */
const PART_CLASSES: Partial<Record<PartName, string>> = {
  formattedDate: "qx.util.format.DateFormat",
  formattedNumber: "qx.util.format.NumberFormat",
};

function builtIn(scope: Scope | undefined, slot: Slot): qx.core.Object | undefined {
  return scope && (scope.objects.get(slot) ?? builtIn(scope.outer, slot));
}

export function objectOf({ slot, inner, childControl }: Target, scope: Scope): qx.core.Object {
  const built = builtIn(scope, slot);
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
    case "record": {
      const record: Record<string, unknown> = {};
      for (const name in operand.fields) record[name] = evaluate(operand.fields[name]!, scope);
      return record;
    }
    case "wiring":
      return scope.wiring;
    case "layoutName":
      return scope.wiring.$$instance.layout;
    case "part":
      return callPart(operand, scope);
    case "builder":
      return (wiring: InnerWiring) => {
        const inner: Scope = { ...scope, objects: new Map(), outer: scope, wiring };
        for (const step of operand.steps) runStep(step, inner);
        return inner.objects.get(operand.root);
      };
  }
}

function callPart({ name, args }: Part, scope: Scope): unknown {
  if (!args) return parts[name];
  const needed = PART_CLASSES[name];
  if (needed) scope.resolveClass(needed);
  const values = args.map((arg) => evaluate(arg, scope));
  return Reflect.apply(parts[name], undefined, values);
}

/** Calls a method that only some classes have. */
export function invoke(object: qx.core.Object, method: string, ...args: unknown[]): unknown {
  const found: unknown = Reflect.get(object, method);
  if (typeof found !== "function") throw new Error(`${object.classname} has no method ${method}.`);
  return found.apply(object, args);
}

function isSupplied({ kind, name, twoWay }: NamedFunction, wiring: Wiring): boolean {
  const found: unknown = wiring[`${kind}s`]?.[name];
  const { to = twoWay ? undefined : found, from } = kind === "converter" ? Object(found) : {};
  return typeof to === "function" && (!twoWay || typeof from === "function");
}

function checkWiring(step: Extract<Step, { op: "require" }>, wiring: InnerWiring): void {
  for (const name of step.handlers) {
    if (typeof wiring.handlers?.[name] !== "function") failNeeding(wiring, `the handler "${name}"`);
  }
  // A scope may be null for now, so only the model itself is checked.
  for (const name of wiring.$$scope ? [] : step.model) {
    if (Reflect.get(Object(wiring.model), getterOf(name))) continue;
    failNeeding(wiring, `a qooxdoo model with the property "${name}"`);
  }
  const missing = step.functions.find((it) => !isSupplied(it, wiring));
  if (missing) failNeeding(wiring, describeFunction(missing));
}

function cleanUpWith(step: Extract<Step, { op: "cleanUp" }>, scope: Scope): void {
  const get = (slot: Slot): qx.core.Object => objectOf({ kind: "object", slot }, scope);
  const supplied = Object.values(scope.wiring.tableModels ?? {});
  const objects = step.objects.map(get).filter((object) => !supplied.includes(object));
  const root = get(step.root);
  const dispose = root.dispose;
  root.dispose = () => {
    if (root.isDisposed()) return;
    dispose.call(root);
    for (const object of objects) object.dispose();
  };
}

export function runStep(step: Step, scope: Scope): void {
  const { objects, wiring } = scope;
  switch (step.op) {
    case "require":
      return checkWiring(step, wiring);
    case "create": {
      const Class = scope.resolveClass(step.className);
      const object = new Class(...step.args.map((arg) => evaluate(arg, scope)));
      objects.set(step.slot, object);
      return scope.onCreate?.(step.slot, object);
    }
    case "include":
      objects.set(step.slot, scope.include(step.name, evaluate(step.wiring, scope) as Wiring));
      return;
    case "tableModel": {
      const supplied = step.id === undefined ? undefined : wiring.tableModels?.[step.id];
      const table = step.otherwiseOf && (objects.get(step.otherwiseOf) as qx.ui.table.Table);
      const present = table ? (table.getTableModel() as unknown as qx.core.Object) : undefined;
      const model = supplied ?? present ?? new (scope.resolveClass("qx.ui.table.model.Simple"))();
      objects.set(step.slot, model);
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
    case "run":
      callPart(step.part, scope);
      return;
    case "cleanUp":
      return cleanUpWith(step, scope);
  }
}
