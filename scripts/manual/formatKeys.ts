import * as keys from "../../editor/document/format/keys";
import type { Key, RecordShape } from "../../editor/document/format/shapes";
import { code, table } from "./table";

function meaningOf({ about, shape, since }: Key, tableSince: number): string {
  const choices = shape.kind === "choice" ? `: ${shape.choices.map(code).join(", ")}` : "";
  return `${about.replace(/\.$/, `${choices}.`)}${since > tableSince ? ` _Format ${since}._` : ""}`;
}

/** Marks only the keys that are newer than the table's oldest. */
function keyTable(entries: RecordShape["entries"]): string {
  const since = Math.min(...entries.map(([, key]) => key.since));
  return table(
    ["Key", "Meaning"],
    entries.map(([name, key]) => [code(name), meaningOf(key, since)]),
  );
}

export function formatSections(): Record<string, string> {
  const { columns, rows } = keys.MANAGER.keys;
  const ofTracks = new Map([...columns.shape.item.entries, ...rows.shape.item.entries]);
  return {
    "keys of a file": keyTable(keys.FILE.entries),
    "keys of a node": keyTable(keys.NODE.entries),
    "keys of a manager": keyTable(keys.MANAGER.entries),
    "keys of a Grid's track": keyTable([...ofTracks]),
    "keys of a binding": keyTable(keys.BINDING.entries),
    "keys of rules": keyTable(keys.RULES.entries),
    "keys of a table's column": keyTable(keys.TABLE_COLUMN.entries),
  };
}
