/** A draft is the unsaved edits of one open layout, kept in local storage in an entry of its own. */
import { isRecord } from "../../document/jsonReader";

/** A value that was in a field, but not yet in the layout. */
export interface TypedText {
  /** The section's title. Null for a text that was typed on the canvas. */
  readonly section: string | null;
  readonly property: string;
  readonly text: string;
}

export interface Draft {
  readonly format: 1;
  readonly provider: string;
  /** Null for a layout that was never saved. */
  readonly name: string | null;
  readonly time: string;
  /** The text of the version that the edits started from. */
  readonly base: string | null;
  readonly text: string;
  /** Each selected node, by its path in the file. */
  readonly selection: readonly string[];
  readonly typed: TypedText | null;
}

export function draftPrefix(scope: string): string {
  return `${scope}:draft:`;
}

const isText = (value: unknown): value is string => typeof value === "string";
const isTextOrNull = (value: unknown): boolean => value === null || isText(value);

function isDraft(data: unknown): data is Draft {
  if (!isRecord(data) || data.format !== 1) return false;
  const { provider, name, time, base, text, selection, typed } = data;
  return (
    [provider, time, text].every(isText) &&
    [name, base].every(isTextOrNull) &&
    Array.isArray(selection) &&
    (typed === null ||
      (isRecord(typed) &&
        isTextOrNull(typed.section) &&
        [typed.property, typed.text].every(isText)))
  );
}

/** Null if the entry is gone or has another format. That is left for the editor that wrote it. */
function readDraft(key: string): Draft | null {
  try {
    const data: unknown = JSON.parse(localStorage.getItem(key) ?? "null");
    return isDraft(data) ? data : null;
  } catch {
    return null;
  }
}

/**
 * The drafts whose tab is gone, the newest first. A tab holds the lock that is named like its key.
 * Plain HTTP has no locks, so there the drafts of open tabs are listed too.
 */
export async function abandonedDrafts(scope: string): Promise<[key: string, draft: Draft][]> {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(draftPrefix(scope)));
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return keys
    .filter((key) => !held.some(({ name }) => name === key))
    .flatMap((key): [string, Draft][] => {
      const draft = readDraft(key);
      return draft ? [[key, draft]] : [];
    })
    .sort(([, a], [, b]) => b.time.localeCompare(a.time));
}
