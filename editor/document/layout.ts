/** The layout format as an immutable tree. `docs/format.md` describes the file. */

export const FORMAT = 1;

export type Scalar = string | number | boolean | null;
export type Json = Scalar | readonly Json[] | { readonly [key: string]: Json };

/** A code ID, or a path through includes such as `billing/street`. */
export interface Ref {
  readonly ref: string;
}
export interface DateValue {
  readonly date: string;
}
export interface Literal {
  readonly literal: Json;
}
export type Value = Scalar | readonly Value[] | LayoutNode | Ref | DateValue | Literal;
export type Properties = Readonly<Record<string, Value>>;
export type LayoutProperties = Readonly<Record<string, Scalar>>;

/** A row or column of a Grid. Columns take the widths, rows the heights. */
export interface GridTrack {
  readonly flex?: number;
  readonly width?: number;
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly height?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
  readonly alignX?: "left" | "center" | "right";
  readonly alignY?: "top" | "middle" | "bottom";
}

export interface LayoutManager {
  readonly class: string;
  readonly args?: readonly Value[];
  readonly properties?: Properties;
  readonly columns?: readonly GridTrack[];
  readonly rows?: readonly GridTrack[];
}

export interface TableColumn {
  readonly key?: string;
  readonly label?: string | Literal;
  readonly width?: number;
}

/** Feeds a property from `path` of the element `ref`, or of the application's model. */
export interface Binding {
  readonly ref?: string;
  readonly path: string;
  readonly twoWay?: true;
}

/** Identifies a node across edits while it is in memory. It is never saved. */
export type NodeKey = number;

/** Has exactly one of `class` and `include`. */
export interface LayoutNode {
  readonly key: NodeKey;
  readonly class?: string;
  readonly include?: string;
  readonly id?: string;
  readonly designOnly?: true;
  readonly args?: readonly Value[];
  readonly properties?: Properties;
  readonly layoutProperties?: LayoutProperties;
  readonly layout?: LayoutManager;
  readonly overrides?: Readonly<Record<string, Properties>>;
  readonly columns?: readonly TableColumn[];
  /** Rows or items that only the editor shows. */
  readonly sample?: readonly Json[];
  /** Handler names by event. */
  readonly events?: Readonly<Record<string, string>>;
  readonly bindings?: Readonly<Record<string, Binding>>;
  readonly children?: readonly LayoutNode[];
}

export interface Layout {
  readonly $schema?: string;
  readonly format: typeof FORMAT;
  readonly root: LayoutNode;
  /** What is not a widget in the tree: radio groups, commands, formats, models. */
  readonly objects?: readonly LayoutNode[];
}

export const TRANSLATED = "trn:";

let lastKey = 0;

export function newKey(): NodeKey {
  return ++lastKey;
}

export function createNode(fields: Omit<LayoutNode, "key">): LayoutNode {
  return { ...fields, key: newKey() };
}

export function emptyLayout(): Layout {
  const root = createNode({
    class: "qx.ui.container.Composite",
    layout: { class: "qx.ui.layout.VBox" },
  });
  return { format: FORMAT, root };
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isScalar(value: Value | Json | undefined): value is Scalar {
  return value === null || (typeof value !== "object" && value !== undefined);
}

function has(value: Value | undefined, key: string): boolean {
  return typeof value === "object" && value !== null && key in value;
}

export function isNode(value: Value | undefined): value is LayoutNode {
  return has(value, "key");
}

export function isRef(value: Value | undefined): value is Ref {
  return has(value, "ref");
}

export function isDate(value: Value | undefined): value is DateValue {
  return has(value, "date");
}

export function isLiteral(value: Value | undefined): value is Literal {
  return has(value, "literal");
}
