/**
 * The part of PouchDB 9 that we use. Its published types redeclare Node's `Buffer` in a way that
 * breaks every use of it, so this names the module by a path that does not load them.
 */
declare module "pouchdb-browser/lib/index.es" {
  export type Sequence = string | number;

  export interface Cancellable {
    cancel(): void;
  }

  export interface Feed extends Cancellable {
    on(event: "change" | "error", listener: (detail: unknown) => void): Feed;
  }

  export interface Change {
    readonly id: string;
    readonly deleted?: true;
    /** With `style: "all_docs"`, every leaf. */
    readonly changes: readonly { readonly rev: string }[];
  }

  export interface WriteResult {
    readonly id: string;
    readonly error?: unknown;
    readonly reason?: string;
    readonly message?: string;
  }

  export default class PouchDB<Stored extends { readonly _id: string; readonly _rev: string }> {
    constructor(
      name: string,
      options?: { fetch(url: string, init?: RequestInit): Promise<Response>; skip_setup: boolean },
    );

    revsDiff(leaves: Record<string, string[]>): Promise<Record<string, { missing: string[] }>>;
    bulkGet(options: {
      docs: { id: string; rev: string }[];
      revs: true;
      latest: true;
      attachments: true;
    }): Promise<{ results: { id: string; docs: { ok?: Stored }[] }[] }>;
    bulkDocs(request: { docs: Stored[]; new_edits: false }): Promise<WriteResult[]>;
    get(id: string, options: { open_revs: "all"; revs: true }): Promise<{ ok: Stored }[]>;
    get(id: string, options?: { rev?: string; revs?: true }): Promise<Stored>;
    put(document: Omit<Stored, "_rev"> & { _rev?: string }): Promise<{ rev: string }>;
    allDocs(range: {
      startkey: string;
      endkey: string;
    }): Promise<{ rows: { id: string; value: { rev: string } }[] }>;
    changes(options: { live: true; since?: Sequence; heartbeat?: number }): Feed;
    changes(options: {
      since: Sequence;
      style: "all_docs";
      limit?: number;
      batch_size?: number;
    }): Promise<{ results: Change[]; last_seq: Sequence }>;
  }
}
