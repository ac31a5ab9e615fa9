/** The steps that build a layout. The runtime runs them and codegen prints them. */
import type { Json, NodeKey } from "../document/layout";

/** Names a built object: a node, or the layout manager or table model of one. */
export type Slot = NodeKey | `${NodeKey}:layout` | `${NodeKey}:model`;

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
  | { readonly kind: "list"; readonly items: readonly Operand[] };

export type Step =
  /** Fails before anything is built if the application did not supply these. */
  | {
      readonly op: "require";
      readonly handlers: readonly string[];
      /** The model's properties that bindings start from. Without any, no model is needed. */
      readonly model: readonly string[];
    }
  | {
      readonly op: "create";
      readonly slot: Slot;
      readonly className: string;
      readonly args: readonly Operand[];
    }
  /** Builds another layout, with the same wiring. */
  | { readonly op: "include"; readonly slot: Slot; readonly name: string }
  /** The application's `tableModels[id]`, or else a new `qx.ui.table.model.Simple`. */
  | { readonly op: "tableModel"; readonly slot: Slot; readonly id?: string }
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
  /** A null source is the application's model. */
  | {
      readonly op: "bind";
      readonly target: Target;
      readonly property: string;
      readonly source: Target | null;
      readonly path: string;
      readonly twoWay: boolean;
    }
  /**
   * When `root` is disposed: first remove the bindings of `bound`, afterwards dispose `objects`.
   * A table model that the application supplied stays the application's.
   */
  | {
      readonly op: "cleanUp";
      readonly root: Slot;
      readonly bound: readonly Slot[];
      readonly objects: readonly Slot[];
    };

export function targetOf(slot: Slot, inner?: string): Target {
  return inner === undefined ? { kind: "object", slot } : { kind: "object", slot, inner };
}

export function data(value: Json): Operand {
  return { kind: "data", value };
}

export function call(slot: Slot, method: string, ...args: Operand[]): Step {
  return { op: "call", target: targetOf(slot), method, args };
}

export function getterOf(property: string): string {
  return `get${property[0]!.toUpperCase()}${property.slice(1)}`;
}
