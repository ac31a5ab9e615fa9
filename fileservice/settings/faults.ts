/** Turns what ajv finds in qxlayout.json into messages for the person who wrote it. */
import type { ErrorObject } from "ajv";
import type { PathFault } from "../../editor/document/fault";
import { didYouMean } from "../../editor/document/didYouMean";
import { FORMAT_FAULTS, SETTINGS_SCHEMA, type Schema } from "./schema";
import { validate } from "./validator";

const EXPECTED: Record<Schema["type"], string> = {
  string: "a string",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

/** One fault for each wrong setting. */
export function settingsFaults(data: unknown): PathFault[] {
  if (validate(data)) return [];
  const faults = new Map<string, PathFault>();
  for (const error of validate.errors ?? []) {
    const fault = faultOf(error, data);
    const place = JSON.stringify(fault.path);
    if (!faults.has(place)) faults.set(place, fault);
  }
  return [...faults.values()];
}

function faultOf({ instancePath, keyword, params }: ErrorObject, data: unknown): PathFault {
  // A wrong item of a list is reported at the list.
  const path: string[] = [];
  let [schema, value] = [SETTINGS_SCHEMA, data];
  for (const key of instancePath.split("/").slice(1)) {
    const inner = schema.properties?.[key];
    if (!inner) break;
    path.push(key);
    [schema, value] = [inner, (value as Record<string, unknown>)[key]];
  }

  if (keyword === "additionalProperties") {
    const key = String(params.additionalProperty);
    const near = didYouMean(key, Object.keys(schema.properties ?? {}));
    const message = `There is no ${[...path, "setting"].join(" ")} "${key}".${near}`;
    return { path: [...path, key], message, atKey: true };
  }
  const formatFault =
    keyword === "format" && schema.format ? FORMAT_FAULTS[schema.format](String(value)) : null;
  const expected = `Expected ${EXPECTED[schema.type]} for "${path.at(-1)}".`;
  return { path, message: schema.errorMessage ?? formatFault ?? expected };
}
