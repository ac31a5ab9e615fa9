import PouchDB, { type Cancellable, type Sequence } from "pouchdb-browser/lib/index.es";
import { messageOf } from "../../document/fault";
import { StaleRevision, type LayoutEntry } from "../provider";
import { ancestorsOf, DOCUMENT_FORMAT, openLeaves } from "./documents";
import type { Branch, Revision } from "./documents";

export type Database = PouchDB<Revision>;

/** A browser that has been away for more merges than this asks for help with its next one. */
const MAX_MERGED = 200;
const WRITER = "_local/qxlayout";

export function statusOf(error: unknown): number | undefined {
  return typeof error === "object" && error && "status" in error ? Number(error.status) : undefined;
}

/** Null if the database has no such document, or no longer the body of that revision. */
export function findIn(database: Database, id: string, rev?: string): Promise<Revision | null> {
  return database.get(id, rev ? { rev, revs: true } : {}).catch((error: unknown) => {
    if (statusOf(error) === 404) return null;
    throw error;
  });
}

/** PouchDB passes on copies of errors, so only the name tells their kind. */
function nameOf(error: unknown): unknown {
  return typeof error === "object" && error && "name" in error ? error.name : undefined;
}

export function isStoreFault(error: unknown): boolean {
  return /^(indexed_db_went_bad|(QuotaExceeded|InvalidState|Unknown)Error)$/.test(
    `${nameOf(error)}`,
  );
}

/** Says what a failure of IndexedDB means. */
export function storeError(cause: unknown): Error {
  const reason =
    typeof cause === "object" && cause && "reason" in cause ? String(cause.reason) : "";
  const detail = `${reason} ${messageOf(cause)}`.trim();
  // PouchDB wraps an error of IndexedDB, and gives its name as the reason.
  const isFull = [reason, nameOf(cause)].includes("QuotaExceededError");
  const message = isFull ? "is full." : `is blocked or broken: ${detail}`;
  return new Error(`The browser's database ${message}`, { cause });
}

/** The documents of one branch in the browser's database. Old revisions stay, as merge bases. */
export class Store {
  private feed: Cancellable | undefined;
  private startFeed: (() => Cancellable) | undefined;

  private constructor(
    private readonly name: string,
    public database: Database,
    readonly branch: Branch,
    readonly writer: string,
  ) {}

  static async open(name: string, branch: Branch): Promise<Store> {
    const database = new PouchDB<Revision>(name);
    let own = await findIn(database, WRITER);
    if (!own) {
      const writer = crypto.getRandomValues(new Uint32Array(2)).join("-");
      // Another tab may be first.
      await database.put({ _id: WRITER, writer }).catch((error: unknown) => {
        if (statusOf(error) !== 409) throw error;
      });
      own = await database.get(WRITER);
    }
    return new Store(name, database, branch, own.writer!);
  }

  /** Calls `changed` after each write, another tab's too, until `stopWatching`. */
  watch(
    since: () => Sequence | undefined,
    changed: () => void,
    failed: (error: unknown) => void,
  ): void {
    this.startFeed = () =>
      this.database
        .changes({ live: true, since: since() })
        .on("change", changed)
        .on("error", failed);
    this.feed = this.startFeed();
  }

  stopWatching(): void {
    this.feed?.cancel();
    this.startFeed = undefined;
  }

  /** PouchDB closes its connection for good when a write is aborted, as on a full disk. */
  async reopen(): Promise<void> {
    // It does so only after it has reported the failure.
    await new Promise((resume) => setTimeout(resume));
    this.feed?.cancel();
    this.database = new PouchDB<Revision>(this.name);
    this.feed = this.startFeed?.();
  }

  async list(): Promise<LayoutEntry[]> {
    const { rows } = await this.database.allDocs({ ...this.branch.range });
    return rows.flatMap(({ id, value }) => {
      const name = this.branch.nameOf(id);
      return name === null ? [] : { name, revision: value.rev };
    });
  }

  /** The sides of a conflict, the shown one first; else the layout, its removal, or nothing. */
  async leaves(name: string): Promise<Revision[]> {
    const found = await this.database
      .get(this.branch.idOf(name), { open_revs: "all", revs: true })
      .catch((error: unknown) => {
        if (statusOf(error) === 404) return [];
        throw error;
      });
    return openLeaves(found.map(({ ok }) => ok));
  }

  /**
   * Writes `text`, or a removal for null, after the first of `leaves` and closes the others.
   * An automatic merge has no writer, so that every browser makes the same revision of it.
   */
  async replace(
    name: string,
    [first, ...losers]: readonly Revision[],
    text: string | null,
    isAutomatic = false,
  ): Promise<string> {
    const known = new Set(first && ancestorsOf(first));
    const absorbed = losers.flatMap(ancestorsOf).filter((revision) => !known.has(revision));
    const merged = [...new Set([...absorbed, ...(first?.merged ?? [])])].slice(0, MAX_MERGED);
    const document = {
      _id: this.branch.idOf(name),
      ...(first && { _rev: first._rev }),
      format: DOCUMENT_FORMAT,
      ...(text === null ? { _deleted: true } : { text }),
      ...(!isAutomatic && { writer: this.writer }),
      ...(merged.length > 0 && { merged }),
    };
    const { rev } = await this.database.put(document).catch((error: unknown) => {
      throw statusOf(error) === 409 ? new StaleRevision(name) : error;
    });
    for (const loser of losers) await this.close(loser);
    return rev;
  }

  /** Clears a leaf that another accounts for. If it has grown meanwhile, it stays a side. */
  async close({ _id, _rev }: Revision): Promise<void> {
    const tombstone = { _id, _rev, _deleted: true, resolved: true } as const;
    await this.database.put(tombstone).catch((error: unknown) => {
      if (statusOf(error) !== 409) throw error;
    });
  }
}
