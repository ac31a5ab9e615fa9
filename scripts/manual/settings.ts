import { SETTINGS, type Schema } from "../../fileservice/settings/schema";
import { code, table } from "./table";

function rowsOf(settings: Readonly<Record<string, Schema>>, prefix = ""): string[][] {
  return Object.entries(settings).flatMap(([name, setting]) => {
    const { type, items, properties, description = "", default: fallback } = setting;
    if (properties) return rowsOf(properties, `${prefix}${name}.`);
    const isStated = fallback !== undefined && !items;
    const meaning = isStated
      ? `${description} The default is ${code(String(fallback))}.`
      : description;
    return [[code(prefix + name), items ? `${items.type}[]` : type, meaning]];
  });
}

export function settingsSections(): Record<string, string> {
  return { settings: table(["Key", "Type", "Meaning"], rowsOf(SETTINGS)) };
}
