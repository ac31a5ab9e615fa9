import { Listeners } from "./listeners";
import { CouchAddress, type CouchOptions, type RefusalKind } from "./pouch/address";
import { Conflicts, type ConflictSide, type LayoutConflict } from "./pouch/conflicts";
import { Branch, textOf, type Revision } from "./pouch/documents";
import { findIn, isStoreFault, Store, storeError } from "./pouch/store";
import { Sync, type SyncReport } from "./pouch/sync";
import {
  StaleRevision,
  type LayoutChange,
  type LayoutEntry,
  type Provider,
  type StoredLayout,
} from "./provider";

export type { ConflictSide, LayoutConflict };

/** Without a `url`, the layouts stay in this browser. */
export interface PouchOptions extends Partial<CouchOptions> {
  /** The name of the database in the browser. The default is `qxlayout`. */
  readonly name?: string;
  /** Keeps the layouts of different releases apart. The default is `main`. */
  readonly branch?: string;
  /** For a production client: it only receives, and needs no right to write. */
  readonly readOnly?: boolean;
  /** How many milliseconds the first calls wait for the first sync. The default is 3000. */
  readonly wait?: number;
}

export interface SyncStatus {
  /** `local` has no URL. `failed` is a fault of the browser's own database. */
  readonly state: "local" | "conflict" | SyncReport["state"];
  /** Why, for `offline`, `refused` and `failed`. */
  readonly message: string;
  /** What is refused, if the state is `refused` and CouchDB's answer tells. */
  readonly kind?: RefusalKind;
  /** The names of the layouts in conflict, in any state. */
  readonly conflicts: readonly string[];
}

interface Opened {
  readonly store: Store;
  readonly conflicts: Conflicts;
}

/** Layouts in PouchDB on IndexedDB, kept in step with a CouchDB database if it has a URL. */
export class PouchProvider implements Provider {
  private readonly changes = new Listeners<LayoutChange>();
  private readonly statuses = new Listeners<SyncStatus>();
  private readonly revisions = new Map<string, string | null>();
  private readonly readOnly: boolean;
  private readonly opened: Promise<Opened>;
  private readonly started: Promise<unknown>;
  private sync: Sync | undefined;
  private current: SyncStatus;
  private link: Omit<SyncStatus, "conflicts">;
  private seen: string | number | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(options: PouchOptions = {}) {
    const { url, name = "qxlayout", readOnly = false, wait = 3000 } = options;
    const address = url ? new CouchAddress({ ...options, url }) : undefined;
    this.readOnly = readOnly;
    this.link = { state: address ? "syncing" : "local", message: "" };
    this.current = { ...this.link, conflicts: [] };
    this.opened = this.open(name, new Branch(options.branch), address);
    this.opened.catch((error: unknown) => this.fail(error));
    this.started = new Promise((resolve) => {
      const stop = this.watchStatus(({ state }) => state !== "syncing" && resolve(stop()));
      setTimeout(() => resolve(stop()), address ? wait : 0);
    });
  }

  /** How the sync stands: `{ state, message, kind, conflicts }`. */
  get status(): SyncStatus {
    return this.current;
  }

  /** Reports each later `status`. Returns the function that stops it. */
  watchStatus(listener: (status: SyncStatus) => void): () => void {
    return this.statuses.add(listener);
  }

  list(): Promise<LayoutEntry[]> {
    return this.use(({ store }) => store.list());
  }

  /** Of a layout in conflict, every browser gives the same side. */
  async load(name: string): Promise<StoredLayout | null> {
    const found = await this.use(({ store }) => findIn(store.database, store.branch.idOf(name)));
    return found && { text: textOf(found), revision: found._rev };
  }

  /** Saving a layout in conflict continues the side that `load` gives. The conflict stays. */
  save(name: string, text: string, revision: string | null): Promise<string> {
    return this.write(name, text, ([shown]) => {
      if ((shown && !shown._deleted ? shown._rev : null) !== revision)
        throw new StaleRevision(name);
      return shown ? [shown] : [];
    });
  }

  async remove(name: string, revision: string): Promise<void> {
    await this.write(name, null, (leaves) => {
      if (leaves[0]?._rev !== revision || leaves[0]._deleted) throw new StaleRevision(name);
      if (leaves.length > 1)
        throw new Error(`Resolve the conflict in "${name}" before removing it.`);
      return leaves;
    });
  }

  watch(listener: (change: LayoutChange) => void): () => void {
    return this.changes.add(listener);
  }

  /** The layouts whose sides could not be merged. */
  conflicts(): Promise<LayoutConflict[]> {
    return this.use(async (opened) => {
      await this.catchUp(opened);
      return opened.conflicts.list();
    });
  }

  /** Replaces all sides by `text`, or by a removal for null. Resolves and rejects as `save` does. */
  async resolve({ name, sides }: LayoutConflict, text: string | null): Promise<string | null> {
    const revision = await this.write(name, text, (leaves) => {
      const isKnown = ({ _rev }: Revision): boolean => sides.some((it) => it.revision === _rev);
      if (leaves.length !== sides.length || !leaves.every(isKnown)) throw new StaleRevision(name);
      return leaves;
    });
    return text === null ? null : revision;
  }

  /** Stops syncing and watching. What was saved stays in the browser, and goes out next time. */
  async close(): Promise<void> {
    const [opened] = await Promise.allSettled([this.opened]);
    this.sync?.stop();
    if (opened.status === "fulfilled") opened.value.store.stopWatching();
    await this.queue;
  }

  private async open(name: string, branch: Branch, address?: CouchAddress): Promise<Opened> {
    const store = await Store.open(name, branch);
    const find = async (id: string, revision: string): Promise<Revision | null> =>
      (await findIn(store.database, id, revision)) ?? (await this.sync?.find(id, revision)) ?? null;
    const parts = { store, conflicts: new Conflicts(store, find, this.readOnly) };
    await this.catchUp(parts);
    const fail = (error: unknown): void => this.fail(error);
    const changed = (): void => {
      this.catchUp(parts).catch(fail);
      this.sync?.wake();
    };
    store.watch(() => this.seen, changed, fail);
    this.sync =
      address &&
      new Sync(store, address, this.readOnly, {
        pulled: () => this.catchUp(parts, parts.conflicts.lackingBase),
        report: (link) => this.publish(link),
      });
    return parts;
  }

  /** Settles and reports what has changed in the database since the last call, and `retries`. */
  private catchUp({ store, conflicts }: Opened, retries: Iterable<string> = []): Promise<void> {
    const done = this.queue.then(async () => {
      const report = (name: string, revision: string | null): void => {
        if ((this.revisions.get(name) ?? null) === revision) return;
        this.revisions.set(name, revision);
        if (this.seen !== undefined) this.changes.emit({ name, revision });
      };
      for (const name of [...retries]) report(name, await conflicts.settle(name));
      const { results, last_seq } = await store.database.changes({
        since: this.seen ?? 0,
        style: "all_docs",
      });
      for (const { id, changes, deleted } of results) {
        const name = store.branch.nameOf(id);
        if (name === null) continue;
        report(
          name,
          changes.length > 1 ? await conflicts.settle(name) : deleted ? null : changes[0]!.rev,
        );
      }
      this.seen = last_seq;
      // With a URL, the next round of the sync tells that the database works again.
      if (this.link.state === "failed" && !this.sync) this.link = { state: "local", message: "" };
      this.publish(
        this.link,
        conflicts.list().map(({ name }) => name),
      );
    });
    this.queue = Promise.allSettled([done]);
    return done;
  }

  private write(
    name: string,
    text: string | null,
    replaces: (leaves: Revision[]) => Revision[],
  ): Promise<string> {
    return this.use(async (opened) => {
      if (this.readOnly)
        throw new Error(`"${name}" cannot be changed: this provider is read-only.`);
      const { store } = opened;
      const revision = await store.replace(name, replaces(await store.leaves(name)), text);
      this.sync?.saved();
      await this.catchUp(opened);
      return revision;
    });
  }

  private async use<T>(action: (opened: Opened) => Promise<T>): Promise<T> {
    const opened = await this.opened.catch((error: unknown) => Promise.reject(storeError(error)));
    await this.started;
    return action(opened).catch(async (error: unknown) => {
      if (!isStoreFault(error)) throw error;
      await opened.store.reopen();
      throw storeError(error);
    });
  }

  private fail(error: unknown): void {
    this.publish({ state: "failed", message: storeError(error).message });
  }

  private publish(link: typeof this.link, conflicts = this.current.conflicts): void {
    this.link = link;
    const isQuiet = link.state === "synced" || link.state === "local";
    const status = {
      ...link,
      ...(isQuiet && conflicts.length && { state: "conflict" as const }),
      conflicts,
    };
    if (JSON.stringify(status) !== JSON.stringify(this.current)) {
      this.statuses.emit((this.current = status));
    }
  }
}
