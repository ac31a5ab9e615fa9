/** A layout as a provider holds it: the text of its file, and the revision of that text. */
export interface StoredLayout {
  readonly text: string;
  readonly revision: string;
}

export interface LayoutEntry {
  readonly name: string;
  readonly revision: string;
}

/** A null revision means that the layout was removed. */
export interface LayoutChange {
  readonly name: string;
  readonly revision: string | null;
}

/**
 * A place where layouts live. Every failure rejects. If a revision is no longer current, the error
 * has the name `StaleRevision`.
 */
export interface Provider {
  /** Resolves to the `name` and `revision` of every layout. */
  list(): Promise<LayoutEntry[]>;
  /** Resolves to `{ text, revision }`, or to null if there is no such layout. */
  load(name: string): Promise<StoredLayout | null>;
  /** `revision` is the one being replaced, or null to create. Resolves to the new revision. */
  save(name: string, text: string, revision: string | null): Promise<string>;
  /** Removes the layout, if that is still its revision. */
  remove(name: string, revision: string): Promise<void>;
  /** Reports every later change, this provider's own too. Returns the function that stops it. */
  watch(listener: (change: LayoutChange) => void): () => void;
}

export class StaleRevision extends Error {
  override readonly name = "StaleRevision";

  constructor(layoutName: string) {
    super(`The layout "${layoutName}" was created, changed or removed by someone else.`);
  }
}
