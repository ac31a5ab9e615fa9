/** One place in the sample, with all that the sample and its schema say about it. */
import type { JsonPath } from "../../document/fault";
import type { Json, Layout } from "../../document/layout";
import { identifierFault } from "../../document/names";
import { fieldOf, isSampleList, pathOfSteps, stepsOf, typeOf } from "../../document/sample";
import { indexOf } from "../../document/tree";
import { fullPath, listSelectedIn } from "../../plan/sample";
import { captionFor, singular } from "./naming";
import { reduceSchema, type Schema } from "./schema";

export type DataKind = "text" | "number" | "boolean" | "date" | "object" | "list";

/** A place in the model that holds the chosen item of a list. */
export interface Selection {
  readonly list: JsonPath;
  readonly selection: JsonPath;
}

export interface Datum {
  /** Its key. An item is named after its list. */
  readonly name: string;
  readonly steps: JsonPath;
  /** Undefined in an item that lacks a key which other items have. */
  readonly value: Json | undefined;
  /** The values at this place in every item of the lists around it. */
  readonly examples: readonly Json[];
  readonly kind: DataKind;
  readonly schema: Schema;
  readonly isRequired: boolean;
  readonly model: Model;
}

interface Model {
  readonly layout: Layout;
  readonly schema: Schema;
  readonly selections: readonly Selection[];
}

const KINDS = new Map<string | undefined, DataKind>([
  ["number", "number"],
  ["integer", "number"],
  ["boolean", "boolean"],
  ["object", "object"],
  ["array", "list"],
]);

function kindOf(examples: readonly Json[], schema: Schema): DataKind {
  const { kind } = typeOf(examples.filter((it) => it !== ""));
  if (kind === "object" || kind === "list") return kind;
  if (/^date(-time)?$/.test(schema.format ?? "")) return "date";
  return kind === "unknown" ? (KINDS.get(schema.type) ?? "text") : kind;
}

export function stepsIn(path: string): JsonPath {
  return stepsOf(path).map((step) => (step[0] === "[" ? parseInt(step.slice(1)) || 0 : step));
}

export function pathAt(steps: JsonPath): string {
  return pathOfSteps(steps.map((step) => (typeof step === "number" ? `[${step}]` : step)));
}

/** Any item of a list stands for any other. */
export function startsWith(steps: JsonPath, start: JsonPath): boolean {
  const isIndex = (step: unknown): boolean => typeof step === "number";
  return start.every((step, at) => step === steps[at] || (isIndex(step) && isIndex(steps[at])));
}

export function isBindable({ steps }: Datum): boolean {
  return steps.every((step) => typeof step === "number" || !identifierFault(step));
}

export function isValue({ kind }: Datum): boolean {
  return kind !== "object" && kind !== "list";
}

export function captionOf({ name, schema }: Datum): string {
  return schema.title ?? captionFor(name);
}

export function selectionsIn(layout: Layout): Selection[] {
  return [...indexOf(layout).values()].flatMap(({ node }) =>
    Object.entries(node.bindings ?? {}).flatMap(([property, { ref, path }]) => {
      const list = ref === undefined && listSelectedIn(layout, node, property);
      if (!list) return [];
      const found = { list: stepsIn(list), selection: stepsIn(fullPath(layout, node, path)) };
      const isCircular =
        startsWith(found.list, found.selection) || startsWith(found.selection, found.list);
      return isCircular ? [] : [found];
    }),
  );
}

/** For a place in a selection, the same place in the first item of its list. */
export function inList(selections: readonly Selection[], steps: JsonPath): JsonPath {
  const found = selections.find(({ selection }) => startsWith(steps, selection));
  return found ? [...found.list, 0, ...steps.slice(found.selection.length)] : steps;
}

/** For a place in an item, the same place in the selection of its list. */
export function inSelection(selections: readonly Selection[], steps: JsonPath): JsonPath {
  const found = selections.find(({ list }) => startsWith(steps, [...list, 0]));
  return found ? [...found.selection, ...steps.slice(found.list.length + 1)] : steps;
}

function rootOf(model: Model): Datum {
  const value = model.layout.sample ?? {};
  const { schema } = model;
  const place = { name: "model", steps: [], isRequired: false };
  return { ...place, value, examples: [value], kind: "object", schema, model };
}

export function wholeSample(layout: Layout): Datum {
  return rootOf({
    layout,
    schema: reduceSchema(layout.sampleSchema),
    selections: selectionsIn(layout),
  });
}

export function itemOf(list: Datum, index = 0): Datum {
  const examples = list.examples.filter(isSampleList).flat();
  const schema = list.schema.items ?? {};
  return {
    name: singular(list.name),
    steps: [...list.steps, index],
    value: isSampleList(list.value) ? list.value[index] : undefined,
    examples,
    kind: kindOf(examples, schema),
    schema,
    isRequired: false,
    model: list.model,
  };
}

function field(owner: Datum, name: string): Datum {
  const examples = owner.examples.map((it) => fieldOf(it, name)).filter((it) => it !== undefined);
  const { properties = {}, required = [] } = owner.schema;
  const schema = Object.hasOwn(properties, name) ? properties[name]! : {};
  return {
    name,
    steps: [...owner.steps, name],
    value: fieldOf(owner.value, name),
    examples,
    kind: kindOf(examples, schema),
    schema,
    isRequired: required.includes(name),
    model: owner.model,
  };
}

function descend(from: Datum, steps: JsonPath, toField: typeof field): Datum {
  return steps.reduce(
    (at, step) => (typeof step === "number" ? itemOf(at, step) : toField(at, step)),
    from,
  );
}

export function isSelection({ steps, kind, model }: Datum): boolean {
  const isHere = ({ selection }: Selection): boolean =>
    selection.length === steps.length && startsWith(steps, selection);
  return kind !== "list" && model.selections.some(isHere);
}

/** A selection is described by the items of its list. */
function describedField(owner: Datum, name: string): Datum {
  const own = field(owner, name);
  if (!isSelection(own)) return own;
  const item = descend(rootOf(own.model), inList(own.model.selections, own.steps), field);
  const examples = [...own.examples, ...item.examples];
  const schema = { ...item.schema, ...own.schema };
  return { ...own, examples, schema, kind: kindOf(examples, schema) };
}

export function datumAt(layout: Layout, steps: JsonPath): Datum {
  return descend(wholeSample(layout), steps, describedField);
}

/** The keys of an object, or the items of a list. */
export function partsOf(datum: Datum): Datum[] {
  const { kind, value, examples } = datum;
  if (kind === "list") return isSampleList(value) ? value.map((_, at) => itemOf(datum, at)) : [];
  const keys = kind === "object" ? examples.flatMap((it) => Object.keys(it || {})) : [];
  return [...new Set(keys)].map((name) => describedField(datum, name));
}
