/** A layout as an immutable tree. The types follow from `format/keys.ts`. */
import type { BINDING, DATE, FILE, LITERAL, MANAGER, NODE, REF, RULES } from "./format/keys";
import type { TABLE_COLUMN, TrackKeys } from "./format/keys";
import type { ChoiceShape, Keys, ListShape, MapShape, RecordShape } from "./format/shapes";

/** Every layout in memory has this as its `format`. Writing raises it to what the keys need. */
export const FIRST_FORMAT = 1;

export type Scalar = string | number | boolean | null;
export type Json = Scalar | readonly Json[] | { readonly [key: string]: Json };
export type Sample = { readonly [name: string]: Json };
export type Value = Scalar | readonly Value[] | LayoutNode | Ref | DateValue | Literal;
export type Properties = Readonly<Record<string, Value>>;
export type LayoutProperties = Readonly<Record<string, Scalar>>;

interface DataByKind {
  text: string;
  reference: string;
  flag: true;
  boolean: boolean;
  size: number;
  number: number;
  scalar: Scalar;
  json: Json;
  model: Sample;
  version: typeof FIRST_FORMAT;
  caption: string | Literal;
  value: Value;
  node: LayoutNode;
  children: readonly LayoutNode[];
}

/** What a shape is in memory. */
type DataOf<Shape> = Shape extends { kind: infer Kind extends keyof DataByKind }
  ? DataByKind[Kind]
  : Shape extends ChoiceShape<infer Choice>
    ? Choice
    : Shape extends ListShape<infer Item>
      ? readonly DataOf<Item>[]
      : Shape extends MapShape<infer Item>
        ? Readonly<Record<string, DataOf<Item>>>
        : Shape extends RecordShape<infer Own>
          ? RecordOf<Own>
          : never;

type RequiredIn<Own> = {
  [Name in keyof Own]: Own[Name] extends { required: true } ? Name : never;
}[keyof Own];

type RecordOf<Own extends Keys> = {
  readonly [Name in RequiredIn<Own>]: DataOf<Own[Name]["shape"]>;
} & { readonly [Name in Exclude<keyof Own, RequiredIn<Own>>]?: DataOf<Own[Name]["shape"]> };

/** A code ID, or a path through includes such as `billing/street`. */
export type Ref = RecordOf<typeof REF.keys>;
export type DateValue = RecordOf<typeof DATE.keys>;
export type Literal = RecordOf<typeof LITERAL.keys>;
/** A row or column of a Grid. Columns take the widths, rows the heights. */
export type GridTrack = RecordOf<TrackKeys>;
export type LayoutManager = RecordOf<typeof MANAGER.keys>;
export type TableColumn = RecordOf<typeof TABLE_COLUMN.keys>;
/** Feeds a property from `path` of the element `ref`, or of the application's model. */
export type Binding = RecordOf<typeof BINDING.keys>;
export type Rules = RecordOf<typeof RULES.keys>;

/** Identifies a node across edits while it is in memory. It is never saved. */
export type NodeKey = number;

/** Has exactly one of `class` and `include`. */
export interface LayoutNode extends RecordOf<typeof NODE.keys> {
  readonly key: NodeKey;
}

export type Layout = RecordOf<typeof FILE.keys>;

export const TRANSLATED = "trn:";

/** The class of the object that fields with `rules` join. */
export const VALIDATION_MANAGER = "qx.ui.form.validation.Manager";

export const TABLE = "qx.ui.table.Table";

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
  return { format: FIRST_FORMAT, root };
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
