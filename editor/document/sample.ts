/** A file's `sample`: the values at its paths, and the types that they suggest. */
import type { Json, Layout, Sample } from "./layout";
import { dateFault, identifierFault } from "./names";
import { withFields } from "./rewrite";

export interface DataType {
  /** A date is ISO text. Null, the item of an empty list and a mix of kinds are `unknown`. */
  readonly kind: "text" | "number" | "boolean" | "date" | "object" | "list" | "unknown";
  /** The first value that is not null. */
  readonly example: Json;
  /** It is null somewhere, or one of a list's items lacks it. */
  readonly isNullable: boolean;
  /** Of an object, in the sample's order. An item has the fields that any item of its list has. */
  readonly fields: ReadonlyMap<string, DataType>;
  /** Of a list. */
  readonly item?: DataType;
}

export function isSampleObject(value: Json | undefined): value is Sample {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isSampleList(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}

export function fieldOf(holder: Json | undefined, name: string): Json | undefined {
  return isSampleObject(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;
}

function kindOf(value: Json): DataType["kind"] {
  if (typeof value === "string") return dateFault(value) ? "text" : "date";
  if (typeof value === "object") return isSampleList(value) ? "list" : "object";
  return typeof value === "number" ? "number" : "boolean";
}

/** The one type that fits all of these values. */
export function typeOf(values: readonly (Json | undefined)[]): DataType {
  const given = values.filter((value) => value !== undefined && value !== null);
  const kinds = new Set(given.map(kindOf));
  if (kinds.has("text")) kinds.delete("date");
  const kind = kinds.size === 1 ? [...kinds][0]! : "unknown";
  const names = new Set(kind === "object" ? given.flatMap(Object.keys) : []);
  return {
    kind,
    example: given[0] ?? null,
    isNullable: given.length < values.length,
    fields: new Map([...names].map((name) => [name, typeOf(given.map((it) => fieldOf(it, name)))])),
    ...(kind === "list" && { item: typeOf(given.filter(isSampleList).flat()) }),
  };
}

/** Names, and indexes in their brackets: `lines[0].price` gives `lines`, `[0]` and `price`. */
export function stepsOf(path: string): string[] {
  return path.match(/\[\w+\]|[\w$]+/g) ?? [];
}

export function pathOfSteps(steps: readonly string[]): string {
  return steps.join(".").replaceAll(".[", "[") || ".";
}

/** Undefined if there is no such step. Nothing is known below `unknown`, so every step is there. */
export function typeAfter(type: DataType, step: string): DataType | undefined {
  if (type.kind === "unknown") return typeOf([]);
  if (step.startsWith("[")) return type.item;
  if (step !== "length" || !["list", "text"].includes(type.kind)) return type.fields.get(step);
  return typeOf([(type.example as string | Json[]).length]);
}

/** Undefined if the sample lacks the path. Any index stands for any item. */
export function typeAt(type: DataType, path: string): DataType | undefined {
  return stepsOf(path).reduce<DataType | undefined>((it, step) => it && typeAfter(it, step), type);
}

/** Every path from an object, parents first. Of a list it gives the length, and not the items. */
export function pathsIn(type: DataType, prefix = ""): { path: string; type: DataType }[] {
  const names = type.kind === "list" ? ["length"] : [...type.fields.keys()];
  return names
    .filter((name) => !identifierFault(name))
    .flatMap((name) => {
      const inner = { path: prefix + name, type: typeAfter(type, name)! };
      return [inner, ...pathsIn(inner.type, `${inner.path}.`)];
    });
}

function indexIn(list: readonly Json[], step: string): number {
  return step === "[last]" ? Math.max(list.length - 1, 0) : parseInt(step.slice(1));
}

/** Undefined if nothing is there. */
export function sampleAt(sample: Json | undefined, path: string): Json | undefined {
  return stepsOf(path).reduce((value, step) => {
    if (!isSampleList(value)) return fieldOf(value, step);
    return step === "length" ? value.length : value[indexIn(value, step)];
  }, sample);
}

function setIn(holder: Json | undefined, steps: string[], value?: Json): Json | undefined {
  const [step, ...rest] = steps;
  if (step === undefined) return value;
  if (!step.startsWith("[")) {
    const object = isSampleObject(holder) ? holder : {};
    return withFields(object, { [step]: setIn(fieldOf(object, step), rest, value) });
  }
  const list = isSampleList(holder) ? holder : [];
  const index = indexIn(list, step);
  const item = setIn(list[index], rest, value);
  return list.toSpliced(index, 1, ...(item === undefined ? [] : [item]));
}

/** Makes the objects and lists on the way. `.` replaces the holder itself. */
export function withValueAt(holder: Json, path: string, value: Json): Json {
  return setIn(holder, stepsOf(path), value) ?? null;
}

/** Makes the objects and lists on the way. Undefined removes the value. `.` is the whole sample. */
export function withSampleAt(layout: Layout, path: string, value: Json | undefined): Layout {
  if (sampleAt(layout.sample, path) === value) return layout;
  const sample = setIn(layout.sample, stepsOf(path), value);
  const isKept = isSampleObject(sample) && Object.keys(sample).length > 0;
  return withFields(layout, { sample: isKept ? sample : undefined });
}
