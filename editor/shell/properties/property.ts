/** The property grid's data: sections of properties, each of which can read and write itself. */
import { setValue, valueAt, type ValuePath } from "../../document/edit";
import type { Layout, LayoutNode, NodeKey, Value } from "../../document/layout";
import type { LiveValue, Part, PropertyInfo, PropertyType } from "../../stage/api";
import type { StageLink } from "../state/stageLink";
import type { Icon } from "../theme/icons";

export type FieldType =
  | PropertyType
  /** Text that is never translated, such as an ID. */
  | { readonly kind: "name"; readonly placeholder?: string }
  /** Shows the value, and leaves changing it to a command. */
  | { readonly kind: "command"; readonly command: string }
  /** One of the node's children. */
  | { readonly kind: "child" }
  /** Plain JSON. With `orText`, text needs no quotes. */
  | { readonly kind: "data"; readonly orText: boolean }
  /** A node's `scope` or `repeat`, by the property's name. */
  | { readonly kind: "path" }
  | { readonly kind: "binding" };

/** One of a few states that a click puts a property of the selection in. */
export interface PropertyMode {
  readonly title: string;
  readonly doc: string;
  readonly keys: string;
  readonly icon: Icon;
  readonly isCurrent: boolean;
  readonly isPossible: boolean;
  choose(): void;
}

export interface Property {
  readonly name: string;
  readonly type: FieldType;
  /** The tooltip, or where the source documents it. */
  readonly doc: string | { readonly declaredIn: string; readonly as: "properties" | "events" };
  /** Hidden until it is set, searched for, or its section shows all. */
  readonly minor?: boolean;
  /** Other fields show the same values, so it stays minor while it is set. */
  readonly repeats?: boolean;
  /** Has no default to go back to. */
  readonly required?: boolean;
  /** Holds any value of the format, and so can be null or edited as JSON. */
  readonly holdsValues?: boolean;
  read(node: LayoutNode, layout: Layout): Value | undefined;
  /** Undefined resets it. Throws `RefusedEdit`. */
  write(layout: Layout, key: NodeKey, value: Value | undefined): Layout;
  /** The value that the widget on the canvas has while the layout sets none, or that of `other`. */
  live?(key: NodeKey, other?: string): LiveValue | null;
  /** The number that stepping starts from while the layout sets none, if not the live one. */
  measure?(key: NodeKey): number | undefined;
  modes?(): readonly PropertyMode[];
}

export interface SectionAction {
  readonly icon: Icon;
  readonly title: string;
  run(anchor: qx.ui.core.Widget): unknown;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly startsClosed?: boolean;
  readonly properties: readonly Property[];
  readonly actions?: readonly SectionAction[];
}

/** Gives the sections of one node. With several selected, only what they share is shown. */
export type SectionSource<Needs> = (needs: Needs, node: LayoutNode) => Section[];

function partOf(path: ValuePath): Part | null {
  if (path[0] === "layoutProperties") return null;
  if (path[0] === "childControls") return { of: "childControl", id: path[1] };
  return path[0] === "overrides"
    ? { of: "inner", id: path[1] }
    : { of: path[0] === "layout" ? "manager" : "self" };
}

/** A property that reflection found, kept at `path` in the node. */
export function reflectedProperty(
  link: StageLink,
  { name, type, declaredIn }: PropertyInfo,
  path: ValuePath,
): Property {
  const part = partOf(path);
  return {
    name,
    type,
    doc: { declaredIn, as: "properties" },
    holdsValues: part !== null,
    read: (node) => valueAt(node, path),
    write: (layout, key, value) => setValue(layout, key, path, value),
    live: (key, other = name) => (part && link.stage.value?.valueOf(key, part, other)) ?? null,
  };
}

/** The properties that are set but that the class does not declare, so that they can be reset. */
export function unknownIn(
  given: object | undefined,
  known: readonly PropertyInfo[],
): PropertyInfo[] {
  return Object.keys(given ?? {})
    .filter((name) => !known.some((it) => it.name === name))
    .map((name) => ({ name, declaredIn: "", type: { kind: "json" } }));
}
