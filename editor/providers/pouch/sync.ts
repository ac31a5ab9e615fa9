import PouchDB, { type Cancellable } from "pouchdb-browser/lib/index.es";
import { CouchError, type CouchAddress, type RefusalKind } from "./address";
import type { Revision } from "./documents";
import { Replicator, type Refusal } from "./replicator";
import { findIn, isStoreFault, statusOf, storeError, type Database, type Store } from "./store";

export interface SyncReport {
  readonly state: "syncing" | "synced" | "offline" | "refused" | "failed";
  readonly message: string;
  readonly kind?: RefusalKind;
}

export interface SyncHooks {
  /** Runs between pulling and pushing, so that what merges by itself goes out merged. */
  pulled(): Promise<void>;
  report(link: SyncReport): void;
}

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 10_000;
/** A connection can die without a word; a round now and then finds that out. */
const PROBE_MS = 30_000;
const HEARTBEAT_MS = 10_000;
const MAX_NAMED = 3;
const SYNCING: SyncReport = { state: "syncing", message: "" };

/**
 * Replicates in rounds, woken by changes on either side. PouchDB's own live mode cannot say when
 * both directions are done. Each connection compares all revisions once, which also refills a
 * server that lost data. Its later rounds look only at what has changed.
 */
export class Sync {
  private readonly remote: Database;
  private readonly pull: Replicator;
  private readonly push: Replicator;
  private readonly stopping = new AbortController();
  private link = SYNCING;
  private isConnected = false;
  private isWanted = false;
  private resume = (): void => {};

  constructor(
    private readonly store: Store,
    private readonly address: CouchAddress,
    private readonly readOnly: boolean,
    private readonly hooks: SyncHooks,
  ) {
    this.remote = new PouchDB<Revision>(address.url, {
      fetch: address.fetch,
      skip_setup: true,
    });
    // The store replaces its database after a fault.
    const [local, remote] = [(): Database => store.database, (): Database => this.remote];
    this.pull = new Replicator(remote, local, this.stopping.signal);
    this.push = new Replicator(local, remote, this.stopping.signal);
    for (const type of ["online", "offline"]) addEventListener(type, this.wake);
    void this.keepConnected();
  }

  /** An old revision from the server, which has it until it compacts. Null while out of reach. */
  async find(id: string, revision: string): Promise<Revision | null> {
    // The next round reports a fault of the connection, and asks again.
    return this.isConnected ? findIn(this.remote, id, revision).catch(() => null) : null;
  }

  readonly wake = (): void => {
    this.isWanted = true;
    this.resume();
  };

  /** Something was saved here, so it is no longer true that all is synced. */
  saved(): void {
    if (this.link.state === "synced") this.report(SYNCING);
    this.wake();
  }

  stop(): void {
    this.stopping.abort();
    for (const type of ["online", "offline"]) removeEventListener(type, this.wake);
    this.wake();
  }

  private get isStopped(): boolean {
    return this.stopping.signal.aborted;
  }

  private report(link: SyncReport): void {
    if (!this.isStopped) this.hooks.report((this.link = link));
  }

  private async sleep(milliseconds: number): Promise<void> {
    if (this.isWanted || this.isStopped) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.resume = () => resolve(clearTimeout(timer));
    });
  }

  private async keepConnected(): Promise<void> {
    let delay = FIRST_RETRY_MS;
    while (!this.isStopped && !this.address.isLoginRefused) {
      try {
        await this.follow(() => (delay = FIRST_RETRY_MS));
      } catch (error) {
        if (isStoreFault(error)) await this.store.reopen();
        this.report(this.explain(error));
      }
      this.isConnected = this.isWanted = false;
      await this.sleep(delay);
      delay = Math.min(delay * 2, LAST_RETRY_MS);
    }
  }

  /** Runs rounds until one fails. */
  private async follow(succeeded: () => void): Promise<void> {
    const { pull, push } = this;
    await this.address.connect(!this.readOnly);
    this.isConnected = true;
    pull.since = push.since = 0;
    let feed: Cancellable | undefined;
    let broken: unknown;
    let retryDelay = FIRST_RETRY_MS;
    try {
      while (!this.isStopped) {
        if (broken) throw broken;
        this.isWanted = false;
        await pull.run();
        if (this.isStopped) return;
        await this.hooks.pulled();
        if (!this.readOnly) await push.run();
        if (this.isStopped) return;
        feed ??= this.remote
          .changes({ live: true, since: pull.since, heartbeat: HEARTBEAT_MS })
          .on("change", this.wake)
          .on("error", (error: unknown) => {
            broken = error;
            this.wake();
          });
        succeeded();
        if (!this.isWanted) this.report(this.outcome());
        const retries = [...push.refusals.values()].some(({ reason }) => reason !== null);
        await this.sleep(retries ? retryDelay : PROBE_MS);
        retryDelay = retries ? Math.min(retryDelay * 2, LAST_RETRY_MS) : FIRST_RETRY_MS;
      }
    } finally {
      feed?.cancel();
    }
  }

  /** Of a round that reached its end. */
  private outcome(): SyncReport {
    const [unstored] = this.pull.refusals.values();
    if (unstored) {
      const message = `The browser's database refuses "${unstored.change.id}": ${unstored.reason}`;
      return { state: "failed", message };
    }
    const refusals = [...this.push.refusals.values()];
    if (!refusals.length) return { state: "synced", message: "" };
    const describe = ({ change: { id }, reason }: Refusal): string =>
      reason === null
        ? `refuses "${this.store.branch.nameOf(id) ?? id}": it is larger than the server's limit.`
        : `refuses "${id}": ${reason.replace(/\.?$/, ".")}`;
    const texts = refusals.slice(0, MAX_NAMED).map(describe);
    if (refusals.length > MAX_NAMED) texts.push(`refuses ${refusals.length - MAX_NAMED} more.`);
    const message = `CouchDB at ${this.address.url} ${texts.join(" It ")} All else is synced.`;
    return { state: "refused", message, kind: "document" };
  }

  private explain(error: unknown): SyncReport {
    if (isStoreFault(error)) return { state: "failed", message: storeError(error).message };
    const status = statusOf(error) ?? 0;
    const { message, kind } =
      error instanceof CouchError
        ? error
        : status
          ? this.address.errorFor(status)
          : new CouchError(`The connection to CouchDB at ${this.address.url} broke.`, 0);
    const state = status >= 400 && status < 500 ? "refused" : "offline";
    return { state, message, ...(kind && { kind }) };
  }
}
