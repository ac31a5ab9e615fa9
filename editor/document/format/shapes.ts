/** The terms in which `keys.ts` describes the format. A shape says what a piece of a file may be. */

/** What a text names. That decides which texts are valid, and what the JSON view suggests. */
export type TextRule =
  | "className"
  | "layoutName"
  | "id"
  | "idPath"
  | "childControl"
  | "property"
  | "layoutProperty"
  | "event"
  | "handler"
  | "bindingPath"
  | "date";

/** What can be inside a shape, at any depth. Walks skip the shapes that cannot concern them. */
interface Contents {
  /** Values, which may be translated texts. Child nodes do not count. */
  readonly holdsValues?: boolean;
  /** Nodes or references. */
  readonly holdsLinks?: boolean;
}

type PlainKind =
  | "flag"
  | "boolean"
  | "size"
  | "number"
  | "scalar"
  | "json"
  | "model"
  | "version"
  | "caption"
  | "value"
  | "reference"
  | "node";

export interface PlainShape<Kind extends PlainKind | "children"> extends Contents {
  readonly kind: Kind;
}

export interface TextShape extends Contents {
  readonly kind: "text";
  readonly rule?: TextRule;
}

export interface ChoiceShape<Choice extends string = string> extends Contents {
  readonly kind: "choice";
  readonly choices: readonly [Choice, ...Choice[]];
}

interface ListOptions {
  /** An item that is removed leaves a null, so that the later ones keep their positions. */
  readonly keepsPositions?: boolean;
  /** A merge pairs items by the first of these keys that they have. The default is by position. */
  readonly mergeBy?: readonly string[];
}

export interface ListShape<Item extends Shape = Shape> extends Contents, ListOptions {
  readonly kind: "list";
  readonly item: Item;
}

/** An object with free names. Each name merges on its own. */
export interface MapShape<Item extends Shape = Shape> extends Contents {
  readonly kind: "map";
  readonly names: TextRule;
  readonly item: Item;
}

interface RecordOptions {
  /** Each key merges on its own. Otherwise the record is one value, unless it is in a list. */
  readonly mergesByKey?: boolean;
}

/** An object with fixed keys, which are written in the order of `keys`. */
export interface RecordShape<Own extends Keys = Keys> extends Contents, RecordOptions {
  readonly kind: "record";
  readonly keys: Own;
  readonly entries: readonly (readonly [name: string, key: Key])[];
}

export type Shape =
  | { [Kind in PlainKind | "children"]: PlainShape<Kind> }[PlainKind | "children"]
  | TextShape
  | ChoiceShape
  | ListShape
  | MapShape
  | RecordShape;

export interface Key {
  /** The format that brought the key. */
  readonly since: number;
  readonly shape: Shape;
  readonly required?: true;
  /** Texts that the key takes only since a later format. */
  readonly laterTexts?: { readonly since: number; readonly pattern: RegExp };
  /** For the schema. Write one string literal: the build cuts it out of the runtime. */
  readonly about: string;
  /** Its name in a diff, if not the key itself. `%1` and `%2` are the names below the key. */
  readonly words?: string;
}

export interface KeyOfNode extends Key {
  /** Which nodes take it: those with a `class`, those with an `include`, or both. */
  readonly on: "class" | "include" | "both";
  /** Whether the canvas follows a change by patching the live object or by building a new one. */
  readonly stage: "patch" | "rebuild";
  /** When the node is extracted into a layout of its own, the key goes to the new include. */
  readonly staysInHost?: true;
}

export type Keys = Readonly<Record<string, Key>>;

/** `true`. `false` is the same as leaving the key out. */
export const flag: PlainShape<"flag"> = { kind: "flag" };
/** For a key whose default is not `false`. */
export const boolean: PlainShape<"boolean"> = { kind: "boolean" };
/** A number, 0 or more. */
export const size: PlainShape<"size"> = { kind: "size" };
export const number: PlainShape<"number"> = { kind: "number" };
export const scalar: PlainShape<"scalar"> = { kind: "scalar" };
/** Any JSON, taken as it is. */
export const json: PlainShape<"json"> = { kind: "json" };
/** An object of any JSON. Its names keep their order, and each value merges on its own. */
export const model: PlainShape<"model"> = { kind: "model" };
/** The number of the file's format. */
export const version: PlainShape<"version"> = { kind: "version" };
/** A text that may be translated, or a literal. */
export const caption: PlainShape<"caption"> = { kind: "caption", holdsValues: true };
/** What a property takes: a scalar, list, node, reference, date or literal. */
export const value: PlainShape<"value"> = { kind: "value", holdsValues: true, holdsLinks: true };
/** A path of code IDs. When its target is removed, so is the record that holds it. */
export const reference: PlainShape<"reference"> = { kind: "reference", holdsLinks: true };
export const node: PlainShape<"node"> = { kind: "node", holdsValues: true, holdsLinks: true };
/** The list of nodes that belong to a node or to the file. Each has one such key. */
export const children: PlainShape<"children"> = { kind: "children", holdsLinks: true };

export function text(rule?: TextRule): TextShape {
  return { kind: "text", rule };
}

export function choice<Choice extends string>(
  ...choices: [Choice, ...Choice[]]
): ChoiceShape<Choice> {
  return { kind: "choice", choices };
}

function contentsOf(shapes: readonly Shape[]): Contents {
  return {
    holdsValues: shapes.some((shape) => shape.holdsValues),
    holdsLinks: shapes.some((shape) => shape.holdsLinks),
  };
}

export function list<Item extends Shape>(item: Item, options?: ListOptions): ListShape<Item> {
  return { kind: "list", item, ...options, ...contentsOf([item]) };
}

export function map<Item extends Shape>(names: TextRule, item: Item): MapShape<Item> {
  return { kind: "map", names, item, ...contentsOf([item]) };
}

export function record<const Own extends Keys>(
  keys: Own,
  options?: RecordOptions,
): RecordShape<Own> {
  const entries = Object.entries(keys);
  const contents = contentsOf(entries.map(([, key]) => key.shape));
  return { kind: "record", keys, entries, ...options, ...contents };
}

/** The oldest format in which the key may hold `data`. */
export function formatFor({ since, laterTexts }: Key, data: unknown): number {
  return laterTexts?.pattern.test(String(data)) ? laterTexts.since : since;
}

/** Undefined for a name that the record does not have, `constructor` included. */
export function keyIn(shape: RecordShape, name: string): Key | undefined {
  return Object.hasOwn(shape.keys, name) ? shape.keys[name] : undefined;
}

/** A table that fails to compile unless it has a row for each of `Names`. */
export type Handled<Names extends PropertyKey, Table extends Record<Names, unknown>> = Table;
