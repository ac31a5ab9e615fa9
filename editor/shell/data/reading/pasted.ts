/** Tells JSON, a JSON Schema and rows apart, and reads them. */
import { InvalidLayout } from "../../../document/fault";
import { isScalar, type Json } from "../../../document/layout";
import { identifierFault } from "../../../document/names";
import { isRecord } from "../../../document/jsonReader";
import { parseJson } from "../../../document/syntax";
import { reduceSchema } from "../schema";
import { MAX_ITEMS, question, UnreadableData, type Answers, type Reading } from "./reading";
import { readRows } from "./rows";
import { sampleFor } from "./schemaSample";

/** A heading such as "[ID]" or "[kg] Weight" does not start JSON. */
const JSON_START = /^\s*(\{|\[\s*([[\]{"'\d/-]|true|false|null|$)|\/[/*])/;

const CODE_FENCE = /^\s*```\w*\r?\n([^]*)```\s*$/;

function parse(text: string): Json {
  try {
    return parseJson(text, "") as Json;
  } catch (error) {
    if (!(error instanceof InvalidLayout)) throw error;
    const { line, column, message } = error.faults[0]!;
    throw new UnreadableData(`Line ${line}, column ${column}: ${message}`);
  }
}

function looksLikeSchema(data: Record<string, unknown>): boolean {
  const { type, properties, items, allOf, $ref } = data;
  const describes = isRecord(properties) && Object.values(properties).every(isRecord);
  return (
    (describes && (type === undefined || type === "object")) ||
    (type === "array" && isRecord(items)) ||
    Array.isArray(allOf) ||
    typeof $ref === "string"
  );
}

function readJson(text: string, answers: Answers): Reading {
  const data = parse(text);
  const asData = { value: data, questions: [], notes: [] };
  if (!isRecord(data)) return asData;
  const isDeclared = /json-schema\.org/.test(String(data.$schema));
  if (!isDeclared && !looksLikeSchema(data)) return asData;
  const options = [
    ["schema", "A JSON Schema"],
    ["data", "The data itself"],
  ] as const;
  const assumed = "type" in data ? "schema" : undefined;
  const questions = isDeclared
    ? []
    : [question("form", "What is this?", options, answers, assumed)];
  if (questions[0]?.answer === "data") return { ...asData, questions };
  const notes = new Set<string>();
  const schema = reduceSchema(data, (note) => notes.add(note));
  if (!schema.properties && !schema.items && questions.every(({ answer }) => answer))
    throw new UnreadableData('The schema has no "properties" and no "items" at its top.');
  const { title } = schema;
  return { value: sampleFor(schema), isMadeUp: true, schema, title, questions, notes: [...notes] };
}

/** Cuts long lists, and notes the keys that no path can name. */
function fitted(value: Json, notes: Set<string>): Json {
  if (typeof value === "number" && !isFinite(value))
    throw new UnreadableData("A number is too large to store.");
  if (isScalar(value)) return value;
  if (Array.isArray(value)) {
    if (value.length > MAX_ITEMS) notes.add(`A list keeps its first ${MAX_ITEMS} items.`);
    return value.slice(0, MAX_ITEMS).map((item: Json) => fitted(item, notes));
  }
  const entries = Object.entries(value);
  const odd = entries.find(([key]) => identifierFault(key));
  if (odd) notes.add(`“${odd[0]}” cannot be part of a path. Rename it to bind it.`);
  return Object.fromEntries(entries.map(([key, it]) => [key, fitted(it, notes)]));
}

export function isJson(text: string): boolean {
  return JSON_START.test(text);
}

/** The text without what editors put around it. Throws `UnreadableData`. */
export function readableText(pasted: string): string {
  const text = pasted.replace(/^\ufeff/, "").replace(CODE_FENCE, "$1");
  if (!text.trim()) throw new UnreadableData("There is nothing to read yet.");
  if (/[\0\ufffd]/.test(text)) {
    throw new UnreadableData(
      "The text has damaged characters. Open the file in a spreadsheet, and copy its cells.",
    );
  }
  return text;
}

/** Throws `UnreadableData`. Read again with more answers until no question lacks one. */
export function readPasted(pasted: string, answers: Answers = {}): Reading {
  const text = readableText(pasted);
  const reading = isJson(text) ? readJson(text, answers) : readRows(text, answers);
  const notes = new Set(reading.notes);
  return { ...reading, value: fitted(reading.value, notes), notes: [...notes] };
}
