/** The Data panel's edits. Each keeps the sample, its schema and its selections in step. */
import { sameSample } from "../../document/compare/samples";
import { RefusedEdit } from "../../document/edit";
import type { JsonPath } from "../../document/fault";
import type { Json, Layout, Sample } from "../../document/layout";
import { identifierFault } from "../../document/names";
import { withFields } from "../../document/rewrite";
import { fieldOf, isSampleList, isSampleObject } from "../../document/sample";
import { inList, inSelection, partsOf, selectionsIn, startsWith, type Datum } from "./datum";
import { freeKey } from "./naming";
import type { Reading } from "./reading/reading";
import { sampleFor } from "./reading/schemaSample";
import { renameInPaths } from "./renameInPaths";
import { reduceSchema, type Schema } from "./schema";

type Slot = Json | undefined;

/** Undefined from `change` removes the value. With `inEveryItem`, an index stands for all. */
function changed(
  holder: Slot,
  [step, ...rest]: JsonPath,
  change: (value: Slot) => Slot,
  inEveryItem = false,
): Slot {
  if (step === undefined) return change(holder);
  const inner = (value: Slot): Slot => changed(value, rest, change, inEveryItem);
  if (typeof step === "number") {
    if (!isSampleList(holder)) return holder;
    return holder
      .map((item, at) => (inEveryItem || at === step ? inner(item) : item))
      .filter((item) => item !== undefined);
  }
  const [before, after] = [fieldOf(holder, step), inner(fieldOf(holder, step))];
  if (after === before) return holder;
  return withFields(isSampleObject(holder) ? holder : {}, { [step]: after });
}

function valueAt(holder: Slot, steps: JsonPath): Slot {
  const after = (at: Slot, step: string | number): Slot =>
    typeof step === "string" ? fieldOf(at, step) : isSampleList(at) ? at[step] : undefined;
  return steps.reduce(after, holder);
}

const unlessEmpty = (value: Slot): Sample | undefined =>
  isSampleObject(value) && Object.keys(value).length ? value : undefined;

/** A selection that was a copy of an item stays one, whichever of the two has changed. */
function withSample(layout: Layout, next: Slot): Layout {
  let sample = next;
  for (const { list, selection } of selectionsIn(layout)) {
    const [items, chosen] = [valueAt(layout.sample, list), valueAt(layout.sample, selection)];
    const [itemsNow, chosenNow] = [valueAt(sample, list), valueAt(sample, selection)];
    const index = isSampleList(items) ? items.findIndex((it) => sameSample(it, chosen)) : -1;
    if (index < 0 || !isSampleObject(chosenNow) || !isSampleList(itemsNow)) continue;
    if (itemsNow.some((it) => sameSample(it, chosenNow))) continue;
    sample = sameSample(items, itemsNow)
      ? changed(sample, [...list, index], () => chosenNow)
      : changed(sample, selection, () => itemsNow[index] ?? itemsNow[0] ?? null);
  }
  if (sameSample(layout.sample, unlessEmpty(sample))) return layout;
  return withFields(layout, { sample: unlessEmpty(sample) });
}

function changedSchema(schema: Schema, steps: JsonPath, change: (it: Schema) => Schema): Schema {
  const [step, ...rest] = steps;
  if (step === undefined) return change(schema);
  const inner = (it: Slot): Schema | undefined =>
    unlessEmpty(changedSchema(isSampleObject(it) ? it : {}, rest, change));
  if (typeof step === "number") return withFields(schema, { items: inner(schema.items) });
  const properties = withFields(schema.properties ?? {}, {
    [step]: inner(fieldOf(schema.properties, step)),
  });
  return withFields(schema, {
    properties: Object.keys(properties).length ? properties : undefined,
  });
}

function withSchemaAt(layout: Layout, steps: JsonPath, change: (it: Schema) => Schema): Layout {
  const before = reduceSchema(layout.sampleSchema);
  const after = changedSchema(before, steps, change);
  if (sameSample(before, after)) return layout;
  return withFields(layout, { sampleSchema: unlessEmpty(after) });
}

/** Text stays text. Anything else is read as JSON, and so is what starts with a quote or a bracket. */
export function typedValue({ value, kind, examples }: Datum, text: string): Json {
  const isText = examples.some((it) => typeof it === "string");
  if (isText && !/^\s*(["[{]|null$)/.test(text)) return text;
  if (!text.trim()) return null;
  try {
    return JSON.parse(text, (_, it: Json) => (it === Infinity || it === -Infinity ? null : it));
  } catch {
    if (value == null || (kind !== "number" && kind !== "boolean")) return text;
    const wanted = kind === "number" ? "a number such as 12.5" : "true or false";
    throw new RefusedEdit(`${text} is not ${wanted}. Put it in quotes to make it text.`);
  }
}

/** What `typedValue` reads back. */
export function editableText({ value }: Datum): string {
  if (typeof value === "string" && !/^\s*["[{]|^null$|[\r\n]/.test(value)) return value;
  return value == null ? "" : JSON.stringify(value);
}

export function setSampleValue(layout: Layout, steps: JsonPath, value: Json): Layout {
  return withSample(
    layout,
    changed(layout.sample, steps, () => value),
  );
}

/** Without a new name, the key goes. It changes in every item of a list. */
function replaceKey(layout: Layout, { steps, name, model }: Datum, to?: string): Layout {
  const replaced = <T>(record: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(
      Object.entries(record).flatMap(([key, it]) =>
        key !== name ? [[key, it]] : to ? [[to, it]] : [],
      ),
    );
  const owner = inList(model.selections, steps.slice(0, -1));
  const sample = [owner, inSelection(model.selections, owner)].reduce(
    (it: Slot, at) => changed(it, at, (one) => (isSampleObject(one) ? replaced(one) : one), true),
    layout.sample,
  );
  return withSchemaAt(withSample(layout, sample), owner, (schema) => {
    const required = schema.required?.flatMap((key) => (key === name ? (to ?? []) : key));
    const properties = replaced(schema.properties ?? {});
    return withFields(schema, {
      properties: Object.keys(properties).length ? properties : undefined,
      required: required?.length ? required : undefined,
    });
  });
}

function keyFault(name: string): string | null {
  return (
    identifierFault(name) &&
    `“${name}” cannot be part of a path. Use letters and digits, as in firstName.`
  );
}

/** The layout's own paths follow. */
export function renameKey(layout: Layout, owner: Datum, datum: Datum, name: string): Layout {
  if (name === datum.name) return layout;
  const isTaken = partsOf(owner).some((it) => it.name === name);
  const fault = keyFault(name) ?? (isTaken ? `There is a “${name}” here already.` : null);
  if (fault) throw new RefusedEdit(fault);
  const { selections } = datum.model;
  const place = (steps: JsonPath): JsonPath => [
    ...inList(selections, steps.slice(0, -1)),
    steps.at(-1)!,
  ];
  const renamed = place(datum.steps);
  const isRenamed = (steps: JsonPath): boolean =>
    place(steps).length === renamed.length && startsWith(place(steps), renamed);
  return renameInPaths(replaceKey(layout, datum, name), isRenamed, name);
}

export function removeDatum(layout: Layout, datum: Datum): Layout {
  const last = datum.steps.at(-1);
  if (last === undefined) return withFields(layout, { sample: undefined, sampleSchema: undefined });
  if (typeof last === "string") return replaceKey(layout, datum);
  return withSample(
    layout,
    changed(layout.sample, datum.steps, () => undefined),
  );
}

/** A list gets a copy of its last item, and an object a key that is null. */
export function addPart(layout: Layout, owner: Datum): { layout: Layout; steps: JsonPath } {
  if (owner.kind === "list") {
    const items = isSampleList(owner.value) ? owner.value : [];
    const item = items.at(-1) ?? (owner.schema.items ? sampleFor(owner.schema.items) : null);
    const steps = [...owner.steps, items.length];
    return { layout: setSampleValue(layout, owner.steps, [...items, item]), steps };
  }
  const names = partsOf(owner).map(({ name }) => name);
  const steps = [...owner.steps, freeKey("value", names)];
  return { layout: setSampleValue(layout, steps, null), steps };
}

export function setRequired(layout: Layout, datum: Datum, isRequired: boolean): Layout {
  return withSchemaAt(layout, inList(datum.model.selections, datum.steps.slice(0, -1)), (it) => {
    const others = (it.required ?? []).filter((key) => key !== datum.name);
    const required = isRequired ? [...others, datum.name] : others;
    return withFields(it, { required: required.length ? required : undefined });
  });
}

/** The value, with what it lacks taken from the made-up one. */
function withGaps(value: Slot, madeUp: Json): Json {
  if (isSampleObject(value) && isSampleObject(madeUp)) {
    const keys = Object.keys({ ...madeUp, ...value });
    const part = (key: string): Json =>
      Object.hasOwn(madeUp, key) ? withGaps(fieldOf(value, key), madeUp[key]!) : value[key]!;
    return Object.fromEntries(keys.map((key) => [key, part(key)]));
  }
  if (isSampleList(value) && isSampleList(madeUp) && value.length && madeUp.length)
    return value.map((item) => withGaps(item, madeUp[0]!));
  const isPlain = (it: Json): boolean => typeof it !== "object";
  return value === null || (value !== undefined && isPlain(value) && isPlain(madeUp))
    ? value
    : madeUp;
}

/**
 * Puts what was pasted under `name`. Without one, the keys of an object join the sample's own.
 * A schema keeps the values that are there, and values keep the schema that is there.
 */
export function withPasted(layout: Layout, reading: Reading, name: string): Layout {
  const { value, schema = {}, isMadeUp } = reading;
  const fault = name ? keyFault(name) : isSampleObject(value) ? null : "Give it a name.";
  if (fault) throw new RefusedEdit(fault);
  const steps = name ? [name] : [];
  const sample = changed(layout.sample ?? {}, steps, (old) => {
    if (isMadeUp) return withGaps(old, value);
    return name ? value : { ...(old as Sample), ...(value as Sample) };
  });
  return withSchemaAt(withSample(layout, sample), steps, (old) => {
    if (!isMadeUp) return reduceSchema({ allOf: [schema, old] });
    if (name) return schema;
    const kept = (old.required ?? []).filter((key) => !fieldOf(schema.properties, key));
    const properties = { ...old.properties, ...schema.properties };
    return reduceSchema({ ...schema, properties, required: [...kept, ...(schema.required ?? [])] });
  });
}
