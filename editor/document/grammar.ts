/** Turns the description in `format/keys.ts` into parsers. */
import { DATE, FILE, LITERAL, NODE, nodeKeysWhere, REF } from "./format/keys";
import { formatFor, type Key, type RecordShape, type Shape, type TextRule } from "./format/shapes";
import { NEWEST_FORMAT } from "./format/versions";
import { FIRST_FORMAT, newKey } from "./layout";
import type { DateValue, Json, Layout, LayoutNode, Literal, Ref, Scalar, Value } from "./layout";
import { MAX_DEPTH, MAX_NODES, TOO_DEEP, TOO_MANY } from "./limits";
import * as names from "./names";
import { didYouMean } from "./didYouMean";
import { isRecord, JsonReader, type Parse, type Rule } from "./jsonReader";

const VALUE_KEYS = ["class", "ref", "date", "literal"];
// A node with both `class` and `include` has a fault of its own.
const NOT_ON_INCLUDES = nodeKeysWhere(({ on }) => on === "class").filter((it) => it !== "class");
const ONLY_ON_INCLUDES = nodeKeysWhere(({ on }) => on === "include");

/** The rules for one file, in which each code ID may stand once. */
function createRules(): Record<TextRule, Rule> {
  const ids = new Set<string>();
  // A file names the same few classes again and again.
  const classFaults = new Map<string, string | null>();
  return {
    className(name) {
      let fault = classFaults.get(name);
      if (fault === undefined) classFaults.set(name, (fault = names.classNameFault(name)));
      return fault;
    },
    id(id) {
      if (ids.has(id)) return `The code ID "${id}" is used twice.`;
      ids.add(id);
      return names.idFault(id);
    },
    layoutName: names.layoutNameFault,
    idPath: names.idPathFault,
    childControl: names.childControlFault,
    property: names.identifierFault,
    layoutProperty: names.identifierFault,
    event: names.eventFault,
    handler: names.identifierFault,
    bindingPath: names.bindingPathFault,
    date: names.dateFault,
  };
}

function isNewer(format: unknown): boolean {
  return typeof format === "number" && format > NEWEST_FORMAT;
}

function isFormat(format: unknown): format is number {
  return Number.isInteger(format) && Number(format) >= FIRST_FORMAT;
}

export interface Grammar {
  readonly layout: Parse<Layout>;
  readonly node: Parse<LayoutNode>;
  readonly value: Parse<Value>;
}

/** The parsers for one file: they share its IDs and its count of nodes. */
export function createGrammar(reader: JsonReader): Grammar {
  const rules = createRules();
  /** What the file says. Nodes without a file, as on the clipboard, may use every key. */
  let declared = NEWEST_FORMAT;
  let nodes = 0;
  let depth = 0;

  const scalar: Parse<Scalar> = (data) => {
    if (typeof data === "string" || typeof data === "boolean" || data === null) return data;
    if (typeof data === "number" && Number.isFinite(data)) return data === 0 ? 0 : data;
    reader.expected(typeof data === "number" ? "a finite number" : "text, a number or a boolean");
    return null;
  };

  const jsonWith = (keysOf: (data: object) => string[]): Parse<Json> =>
    function parse(data): Json {
      if (Array.isArray(data)) return reader.list(parse)(data) ?? [];
      if (!isRecord(data)) return scalar(data);
      return Object.fromEntries(keysOf(data).map((key) => [key, reader.at(key, data[key], parse)]));
    };
  const json = jsonWith((data) => Object.keys(data).sort());

  const model: Parse<Json | undefined> = (data) => {
    if (!isRecord(data)) return void reader.expected("an object");
    return Object.keys(data).length ? jsonWith(Object.keys)(data) : undefined;
  };

  const value: Parse<Value> = (data) => {
    if (Array.isArray(data)) return values(data) ?? [];
    if (!isRecord(data)) return scalar(data);
    if ("class" in data || "include" in data) return node(data);
    if ("ref" in data) return ref(data);
    if ("date" in data) return date(data);
    if ("literal" in data) return literal(data);
    reader.fault(
      `An object as a value needs one of the keys ${VALUE_KEYS.join(", ")}.` +
        (didYouMean(Object.keys(data)[0] ?? "", VALUE_KEYS) || ' Wrap plain data in "literal".'),
    );
    return null;
  };
  const values = reader.list(value);

  const node: Parse<LayoutNode> = (data) => {
    const key = newKey();
    if (++nodes > MAX_NODES || depth >= MAX_DEPTH) {
      if (nodes === MAX_NODES + 1) reader.fault(TOO_MANY);
      else if (nodes <= MAX_NODES) reader.fault(TOO_DEEP);
      return { key };
    }
    depth++;
    const result: LayoutNode = Object.assign(nodeFields(data), { key });
    depth--;
    if (!isRecord(data)) return result;
    if ("class" in data === "include" in data) {
      reader.fault('A node needs exactly one of the keys "class" and "include".');
    }
    for (const name of "include" in data ? NOT_ON_INCLUDES : ONLY_ON_INCLUDES) {
      const kind = "include" in data ? "An include" : "A node that is not an include";
      if (result[name] !== undefined)
        reader.at(name, data, () => reader.fault(`${kind} takes no "${name}".`, true));
    }
    return result;
  };

  const format: Parse<typeof FIRST_FORMAT> = (data) => {
    if (isNewer(data)) {
      reader.fault(
        `Format ${data} is newer than this qxlayout reads (${NEWEST_FORMAT}). Update qxlayout.`,
      );
    } else if (!isFormat(data)) {
      reader.expected(
        NEWEST_FORMAT > 1 ? `a whole number from 1 to ${NEWEST_FORMAT}` : "the number 1",
      );
    }
    return FIRST_FORMAT;
  };

  const root: Parse<LayoutNode> = (data) => {
    const result = node(data);
    if (result.designOnly) reader.fault("The root cannot be design-only.");
    return result;
  };

  function parserOf(shape: Shape): Parse<unknown> {
    switch (shape.kind) {
      case "text":
        return reader.text(shape.rule && rules[shape.rule]);
      case "reference":
        return reader.text(rules.idPath);
      case "choice":
        return reader.choice(...shape.choices);
      case "flag":
        return reader.flag;
      case "boolean":
        return reader.boolean;
      case "size":
        return reader.size;
      case "number":
        return reader.number;
      case "scalar":
        return scalar;
      case "json":
        return json;
      case "model":
        return model;
      case "version":
        return format;
      case "caption":
        return (data) => (isRecord(data) ? literal(data) : reader.text()(data));
      case "value":
        return value;
      case "node":
        return (data) => (depth ? node(data) : root(data));
      case "children":
        return reader.list(node);
      case "list":
        return reader.list(parserOf(shape.item));
      case "map":
        return reader.map(rules[shape.names], parserOf(shape.item));
      case "record":
        return recordParser(shape);
    }
  }

  function keyParser(name: string, key: Key): Parse<unknown> {
    const { shape } = key;
    const parse = parserOf(shape);
    if (key.since === FIRST_FORMAT && !key.laterTexts && shape.kind !== "record") return parse;
    return (data) => {
      const result = parse(data);
      const isEmpty = shape.kind === "record" && !Object.keys(result as object).length;
      // A record that is not even an object stays, for the faults that its key gives.
      if (result === undefined || (isEmpty && isRecord(data))) return undefined;
      const since = formatFor(key, result);
      if (since > declared) {
        reader.fault(
          `"${name}" needs format ${since}. Set "format" to ${since} in this file.`,
          true,
        );
      }
      return result;
    };
  }

  function recordParser<T>({ entries }: RecordShape): Parse<T> {
    const parsers = Object.fromEntries(entries.map(([name, key]) => [name, keyParser(name, key)]));
    const required = entries.flatMap(([name, key]) => (key.required ? name : []));
    return reader.record<Record<string, unknown>>(parsers, ...required) as Parse<T>;
  }

  const ref = recordParser<Ref>(REF);
  const date = recordParser<DateValue>(DATE);
  const literal = recordParser<Literal>(LITERAL);
  const nodeFields = recordParser<Omit<LayoutNode, "key">>(NODE);
  const file = recordParser<Layout>(FILE);

  const layout: Parse<Layout> = (data) => {
    const given = isRecord(data) ? data.format : undefined;
    // The keys of a newer format would only give faults that mislead.
    if (isNewer(given))
      return { format: reader.at("format", given, format), root: { key: newKey() } };
    if (isFormat(given)) declared = given;
    return file(data);
  };

  return { layout, node, value };
}
