/** A layout with its selection and its undo history, as one immutable value. */
import type { Layout, NodeKey } from "./layout";
import { indexOf } from "./tree";

const MAX_STEPS = 500;

/** One undo step. */
export interface Transaction {
  /** Completes "Undo …". */
  readonly label: string;
  readonly layout: Layout;
  /** By default the selection stays, without the nodes that are gone. */
  readonly selection?: readonly NodeKey[];
  /** Consecutive transactions of the same gesture are one step. */
  readonly gesture?: string;
}

interface Snapshot {
  readonly layout: Layout;
  readonly selection: readonly NodeKey[];
}

interface Step {
  readonly label: string;
  readonly before: Snapshot;
  readonly after: Snapshot;
}

export interface History extends Snapshot {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
  readonly gesture?: string;
}

export function startHistory(layout: Layout): History {
  return { layout, selection: [layout.root.key], done: [], undone: [] };
}

function existing(layout: Layout, keys: readonly NodeKey[]): NodeKey[] {
  const index = indexOf(layout);
  return [...new Set(keys)].filter((key) => index.has(key));
}

export function select(history: History, keys: readonly NodeKey[]): History {
  const selection = existing(history.layout, keys);
  if (selection.join() === history.selection.join()) return history;
  return { ...history, selection, gesture: undefined };
}

export function apply(history: History, transaction: Transaction): History {
  const { label, layout, gesture } = transaction;
  if (layout === history.layout) return select(history, transaction.selection ?? history.selection);
  const after = { layout, selection: existing(layout, transaction.selection ?? history.selection) };
  const continued = gesture && gesture === history.gesture ? history.done.at(-1) : undefined;
  const before = continued?.before ?? { layout: history.layout, selection: history.selection };
  const earlier = continued ? history.done.slice(0, -1) : history.done.slice(1 - MAX_STEPS);
  return { ...after, done: [...earlier, { label, before, after }], undone: [], gesture };
}

export function undo(history: History): History {
  const step = history.done.at(-1);
  if (!step) return history;
  return { ...step.before, done: history.done.slice(0, -1), undone: [...history.undone, step] };
}

export function redo(history: History): History {
  const step = history.undone.at(-1);
  if (!step) return history;
  return { ...step.after, done: [...history.done, step], undone: history.undone.slice(0, -1) };
}
