/** The steps that build a layout. The runtime runs them and codegen prints them. */
import type { JsonPath } from "../document/fault";
import type { Json, NodeKey } from "../document/layout";
import { capitalised } from "../document/wording";
import type * as parts from "../embedded/parts";

export type PartName = keyof typeof parts;

/** Names a built object: a node, or the layout manager, table model or list of copies of one. */
export type Slot = NodeKey | `${NodeKey}:layout` | `${NodeKey}:model` | `${NodeKey}:copies`;

/** A built object, or with `inner` an element that it owns: `getQxObject(inner)`. */
export interface Target {
  readonly kind: "object";
  readonly slot: Slot;
  readonly inner?: string;
  /** A child control of the object, with `a/b` for a nested one. */
  readonly childControl?: string;
}

export type Operand =
  | Target
  /** Each use gets its own copy. */
  | { readonly kind: "data"; readonly value: Json }
  /** `qx.locale.Manager.tr(key)` */
  | { readonly kind: "text"; readonly key: string }
  /** `new Date(iso)` */
  | { readonly kind: "date"; readonly iso: string }
  | { readonly kind: "list"; readonly items: readonly Operand[] }
  | { readonly kind: "record"; readonly fields: Readonly<Record<string, Operand>> }
  /** The `InnerWiring` of the layout, or of the copy that is being built. */
  | { readonly kind: "wiring" }
  /** The name of the layout, for an error in code that takes no wiring. */
  | { readonly kind: "layoutName" }
  | Part
  /** A function that takes a wiring, runs the steps with it, and returns `root`. */
  | { readonly kind: "builder"; readonly steps: readonly Step[]; readonly root: Slot };

/** What a function of `embedded/parts.ts` returns for `args`. Without them, the function itself. */
export interface Part {
  readonly kind: "part";
  readonly name: PartName;
  readonly args?: readonly Operand[];
}

/** A function that the application supplies by name. */
export interface NamedFunction {
  readonly kind: "converter" | "validator";
  readonly name: string;
  /** How an error names the first node that uses it. */
  readonly node: string;
  /** The converter needs `to` and `from`. */
  readonly twoWay?: boolean;
}

export type Step =
  /** Fails before anything is built if the application did not supply these. */
  | {
      readonly op: "require";
      readonly handlers: readonly string[];
      /** The model's properties that bindings start from. Without any, no model is needed. */
      readonly model: readonly string[];
      readonly functions: readonly NamedFunction[];
    }
  | {
      readonly op: "create";
      readonly slot: Slot;
      readonly className: string;
      readonly args: readonly Operand[];
    }
  /** Builds another layout, with the same wiring or a scoped one. */
  | { readonly op: "include"; readonly slot: Slot; readonly name: string; readonly wiring: Operand }
  /** The application's `tableModels[id]`, or else a new `qx.ui.table.model.Simple`. */
  | {
      readonly op: "tableModel";
      readonly slot: Slot;
      readonly id?: string;
      /** A table whose present model stands in for the new one. */
      readonly otherwiseOf?: Slot;
    }
  | { readonly op: "set"; readonly target: Target; readonly name: string; readonly value: Operand }
  | {
      readonly op: "call";
      readonly target: Target;
      readonly method: string;
      readonly args: readonly Operand[];
    }
  /** The handler runs with the application's `handlers` object as `this`. */
  | {
      readonly op: "listen";
      readonly target: Target;
      readonly event: string;
      readonly handler: string;
    }
  /** Calls an embedded function. `path` leads from the node `slot` to the key that asks for it. */
  | { readonly op: "run"; readonly slot: Slot; readonly path: JsonPath; readonly part: Part }
  /**
   * After `root` is disposed, disposes `objects`. A table model that the application supplied stays
   * the application's.
   */
  | { readonly op: "cleanUp"; readonly root: Slot; readonly objects: readonly Slot[] };

export const WIRING: Operand = { kind: "wiring" };

export function targetOf(slot: Slot, inner?: string): Target {
  return inner === undefined ? { kind: "object", slot } : { kind: "object", slot, inner };
}

export function data(value: Json): Operand {
  return { kind: "data", value };
}

export function call(slot: Slot, method: string, ...args: Operand[]): Step {
  return { op: "call", target: targetOf(slot), method, args };
}

export function part(name: PartName, ...args: Operand[]): Part {
  return { kind: "part", name, args };
}

export function run(slot: Slot, path: JsonPath, name: PartName, ...args: Operand[]): Step {
  return { op: "run", slot, path, part: part(name, ...args) };
}

/** An object of the fields that are given. */
export function record(fields: Record<string, Operand | false | null | undefined>): Operand {
  const given = Object.entries(fields).filter((entry): entry is [string, Operand] => !!entry[1]);
  return { kind: "record", fields: Object.fromEntries(given) };
}

/** The steps, with those that build the copies of repeated nodes. */
export function everyStep(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => {
    const last = step.op === "run" ? step.part.args?.at(-1) : undefined;
    return last?.kind === "builder" ? [step, ...everyStep(last.steps)] : step;
  });
}

/** What an error says that the layout needs. */
export function describeFunction({ kind, name, node, twoWay }: NamedFunction): string {
  return `the ${kind} "${name}"${twoWay ? ' with "to" and "from"' : ""} for ${node}`;
}

export function getterOf(property: string): string {
  return `get${capitalised(property)}`;
}
