import type { Layout, NodeKey } from "../layout";
import { subtree } from "../tree";
import { adoptKeys } from "./adopt";
import { CHILDREN, childrenOf, differingFields, flatten, samePosition, TOP } from "./flat";
import type { Flat, FlatNode } from "./flat";
import { describeSample, SAMPLE_KEYS, sampleDifferences, type Difference } from "./samples";
import { unmoved } from "./sequence";
import { briefName, cellName, fieldName, nameOf, valueName, whereIs } from "./words";

export interface Change {
  readonly kind: "added" | "removed" | "moved" | "renamed" | "changed";
  /** The node in `after`; for a removal, in `before`. Null for a key of the file itself. */
  readonly key: NodeKey | null;
  /** One sentence. */
  readonly message: string;
}

const CELL = ["layoutProperties column", "layoutProperties row"];

/** A node in a value comes and goes as a change of that value. */
function standsAlone({ slot }: FlatNode): boolean {
  return slot === CHILDREN || slot === "root";
}

function withContents(flat: FlatNode, other: Flat): string {
  const count = subtree(flat.node).filter(({ key }) => !other.has(key)).length - 1;
  return briefName(flat) + (count ? ` (with ${count} inside)` : "");
}

function fieldChange(before: Flat, after: Flat, key: NodeKey, field: string): Change {
  const [old, now] = [before.get(key)!, after.get(key)!];
  const change = (kind: Change["kind"], message: string): Change => ({
    kind,
    key: key === TOP ? null : key,
    message,
  });
  if (field === "id" && old.node.id && now.node.id) {
    return change("renamed", `Renamed ${briefName(old)} to ${now.node.id}.`);
  }
  const subject = `${fieldName(key, field)} of ${nameOf(field === "id" ? before : after, key)}`;
  const [from, to] = [valueName(before, key, field), valueName(after, key, field)];
  const kind = field === "id" ? "renamed" : "changed";
  if (!old.fields.has(field)) return change(kind, `Set ${subject} to ${to}.`);
  if (!now.fields.has(field)) return change(kind, `Reset ${subject}, which was ${from}.`);
  return change(kind, `Changed ${subject} from ${from} to ${to}.`);
}

function sampleChange(subject: string, { path, values }: Difference): Change {
  const [from, to] = values.map(describeSample);
  let message = `Changed ${path === "." ? "" : `${path} in `}${subject} from ${from} to ${to}.`;
  if (values[0] === undefined) message = `Added ${path} to ${subject}: ${to}.`;
  if (values[1] === undefined) message = `Removed ${path} from ${subject}, which was ${from}.`;
  return { kind: "changed", key: null, message };
}

/** What turns `before` into `after`: removals first, then the rest in the order of `after`. */
export function diffLayouts(beforeLayout: Layout, afterLayout: Layout): Change[] {
  const before = flatten(adoptKeys(afterLayout, beforeLayout), true);
  const after = flatten(afterLayout, true);
  const changes: Change[] = [];

  for (const old of before.values()) {
    if (after.has(old.key) || !after.has(old.parent) || !standsAlone(old)) continue;
    const from = nameOf(before, old.parent);
    const message = `Removed ${withContents(old, after)} from ${from}.`;
    changes.push({ kind: "removed", key: old.key, message });
  }

  const inOrder = new Set<NodeKey>();
  for (const now of after.values()) {
    const { key } = now;
    const old = before.get(key);
    if (!old) {
      if (!before.has(now.parent) || !standsAlone(now)) continue;
      const message = `Added ${withContents(now, before)} ${whereIs(after, key)}.`;
      changes.push({ kind: "added", key, message });
      continue;
    }
    for (const child of unmoved(childrenOf(old), childrenOf(now))) inOrder.add(child);
    let fields = differingFields(old.fields, now.fields).filter((field) => field !== "root");
    const [cellBefore, cell] = [cellName(old.node), cellName(now.node)];
    const moved = (message: string): void => {
      changes.push({ kind: "moved", key, message });
      if (cell && now.parent !== TOP && now.slot === CHILDREN) {
        fields = fields.filter((field) => !CELL.includes(field));
      }
    };
    if (!samePosition(old, now)) {
      const from = nameOf(before, old.parent);
      moved(`Moved ${briefName(now)} out of ${from}: it is now ${whereIs(after, key)}.`);
    } else if (cell && cellBefore && cell !== cellBefore) {
      moved(`Moved ${nameOf(after, key)} from ${cellBefore} to ${cell}.`);
    } else if (now.slot === CHILDREN && !inOrder.has(key)) {
      const message = `Moved ${briefName(now)}: it is now ${whereIs(after, key)}.`;
      changes.push({ kind: "moved", key, message });
    }
    for (const field of fields) changes.push(fieldChange(before, after, key, field));
  }
  for (const [key, subject] of SAMPLE_KEYS) {
    const differences = sampleDifferences(beforeLayout[key] ?? {}, afterLayout[key] ?? {});
    changes.push(...differences.map((it) => sampleChange(subject, it)));
  }
  return changes;
}
