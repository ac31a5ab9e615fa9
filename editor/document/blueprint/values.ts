import { isScalar, TRANSLATED, type Json, type Literal, type Value } from "../layout";
import { identifierFault } from "../names";
import type { Source } from "./source";

/** Blueprint has no translated texts, so one that looks like it stays as it is. */
export function textValue(text: string): string | Literal {
  return text.startsWith(TRANSLATED) ? { literal: text } : text;
}

export function valueOf(data: Json): Value {
  if (typeof data === "string") return textValue(data);
  if (isScalar(data)) return data;
  return Array.isArray(data) ? data.map(valueOf) : { literal: data };
}

/** The unread keys of `source` as properties. `convert` gives undefined to leave one out. */
export function settingsOf<T>(
  source: Source,
  convert: (setting: Source) => T | undefined,
): Record<string, T> {
  const settings: Record<string, T> = {};
  for (const setting of source.rest()) {
    const fault = identifierFault(setting.name);
    const value = fault ? void setting.note(`${fault} It is left out.`) : convert(setting);
    if (value !== undefined) settings[setting.name] = value;
  }
  return settings;
}

export function propertiesOf(source: Source): Record<string, Value> {
  return settingsOf(source, ({ data }) => valueOf(data!));
}
