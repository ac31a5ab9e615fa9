/** A map, a list or a value of no stated type, typed as plain JSON. */
import { InvalidLayout } from "../../../document/fault";
import { isLiteral, type Value } from "../../../document/layout";
import { readValue } from "../../../document/read";
import { valueToJson } from "../../../document/write";
import type { FieldKind } from "./field";
import { messageWithoutPlace } from "./json";
import { typedField } from "./typed";

/** Undefined if the text is no value of the format. */
function formatValueIn(text: string): Value | undefined {
  try {
    return readValue(text, "");
  } catch (error) {
    if (error instanceof InvalidLayout) return undefined;
    throw error;
  }
}

/** With `orText`, what does not look like JSON needs no quotes. */
export function parseData(text: string, orText: boolean): Value {
  const value = formatValueIn(text);
  if (value !== undefined) return value;
  if (orText && !/^\s*["[{]/.test(text)) return text;
  return messageWithoutPlace(() => readValue(`{"literal":${text}\n}`, ""));
}

/** The shortest text that `parseData` reads as the same value. */
export function formatData(value: Value, orText: boolean): string {
  const full = JSON.stringify(valueToJson(value));
  if (typeof value === "string" && orText && /^[^\s"[{].*$/.test(value))
    return formatValueIn(value) === undefined ? value : full;
  const bare = isLiteral(value) ? JSON.stringify(value.literal) : full;
  return formatValueIn(bare) === undefined ? bare : full;
}

export const dataField: FieldKind = (host) => {
  const orText = (): boolean => host.property.type.kind === "data" && host.property.type.orText;
  return typedField(host, {
    format: (value) => formatData(value, orText()),
    parse: (text) => parseData(text, orText()),
    placeholder: orText() ? "text or JSON" : "JSON",
  });
};
