/** How layouts are stored in PouchDB and CouchDB. `docs/providers.md` describes the format. */
import { layoutNameFault } from "../../document/names";
import { checkedName } from "../checkedName";

export const DOCUMENT_FORMAT = 1;

export interface Revision {
  readonly _id: string;
  readonly _rev: string;
  readonly _deleted?: boolean;
  readonly _revisions?: { readonly start: number; readonly ids: readonly string[] };
  readonly format?: number;
  /** The layout file. A removal has none. */
  readonly text?: string;
  /** A random name for the browser that saved it. An automatic merge has none. */
  readonly writer?: string;
  /** Revisions from other lines of the revision tree that this one accounts for, newest first. */
  readonly merged?: readonly string[];
  /** Marks the tombstone that closes the losing side of a conflict. Any other is a removal. */
  readonly resolved?: true;
}

/** The layouts of one release: the documents whose IDs start with `layout:<branch>:`. */
export class Branch {
  /** Bounds for `_all_docs`. */
  readonly range: { readonly startkey: string; readonly endkey: string };

  constructor(readonly name = "main") {
    if (!/^[\w./-]+$/.test(name)) {
      const rule = 'use letters, digits, "_", "-", "." and "/"';
      throw new Error(`${JSON.stringify(name)} is not a branch name: ${rule}.`);
    }
    this.range = { startkey: `layout:${name}:`, endkey: `layout:${name}:\ufff0` };
  }

  idOf(layout: string): string {
    return this.range.startkey + checkedName(layout);
  }

  /** Null for a document that is no layout of this branch. */
  nameOf(id: string): string | null {
    const name = id.slice(this.range.startkey.length);
    return id.startsWith(this.range.startkey) && !layoutNameFault(name) ? name : null;
  }
}

/** Throws for a document that this version did not write and cannot read. */
export function textOf({ _id, format, text }: Revision): string {
  if (format === DOCUMENT_FORMAT && typeof text === "string") return text;
  throw new Error(
    Number(format) > DOCUMENT_FORMAT
      ? `The document "${_id}" was written by a newer qxlayout. Update qxlayout.`
      : `The document "${_id}" holds no layout: it needs "format": 1 and "text".`,
  );
}

/** Newest first, the same in every copy of the database. */
export function byRecency(a: string, b: string): number {
  return parseInt(b) - parseInt(a) || (a < b ? 1 : -1);
}

/** The leaves that still count, with the one first that CouchDB shows. Two are a conflict. */
export function openLeaves(leaves: readonly Revision[]): Revision[] {
  return leaves
    .filter((leaf) => !(leaf._deleted && leaf.resolved))
    .sort((a, b) => Number(!!a._deleted) - Number(!!b._deleted) || byRecency(a._rev, b._rev));
}

/** The revision itself and all that it accounts for. It must have been read with `revs`. */
export function ancestorsOf({ _revisions, merged = [] }: Revision): string[] {
  const line = _revisions?.ids.map((id, index) => `${_revisions.start - index}-${id}`) ?? [];
  return [...line, ...merged];
}
