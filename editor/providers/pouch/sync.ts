import PouchDB, { type Cancellable, type Sequence } from "pouchdb-browser/lib/index.es";
import { messageOf } from "../../document/fault";
import { CouchError, type CouchAddress } from "./address";
import type { Revision } from "./documents";
import {
  findIn,
  isStoreFault,
  nameOf,
  statusOf,
  storeError,
  type Database,
  type Store,
} from "./store";

export interface SyncReport {
  readonly state: "syncing" | "synced" | "offline" | "refused" | "failed";
  readonly message: string;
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
const SYNCING: SyncReport = { state: "syncing", message: "" };

/**
 * Replicates in rounds, woken by changes on either side. PouchDB's own live mode cannot say when
 * both directions are done, and its checkpoints pass over a refused document for good. Here each
 * connection compares all revisions once, which also refills a server that lost data.
 */
export class Sync {
  private readonly remote: Database;
  private link = SYNCING;
  private isConnected = false;
  private isStopped = false;
  private isWanted = false;
  private resume = (): void => {};
  private running: Cancellable | undefined;

  constructor(
    private readonly store: Store,
    private readonly address: CouchAddress,
    private readonly readOnly: boolean,
    private readonly hooks: SyncHooks,
  ) {
    this.remote = new PouchDB<Revision>(address.url, {
      fetch: address.fetch,
      skip_setup: readOnly,
    });
    // Replication asks only to count its progress, and would leave a failure unhandled.
    this.remote.info = async () => ({ update_seq: 0 });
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
    this.isStopped = true;
    for (const type of ["online", "offline"]) removeEventListener(type, this.wake);
    this.running?.cancel();
    this.wake();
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
    while (!this.isStopped) {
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
    let [pulled, pushed]: [Sequence, Sequence] = [0, 0];
    let feed: Cancellable | undefined;
    let broken: unknown;
    try {
      while (!this.isStopped) {
        if (broken) throw broken;
        this.isWanted = false;
        this.isConnected = true;
        pulled = await this.replicate(this.remote, this.store.database, pulled);
        if (this.isStopped) return;
        await this.hooks.pulled();
        if (!this.readOnly) pushed = await this.replicate(this.store.database, this.remote, pushed);
        feed ??= this.remote
          .changes({ live: true, since: pulled, heartbeat: HEARTBEAT_MS })
          .on("change", this.wake)
          .on("error", (error: unknown) => {
            broken = error;
            this.wake();
          });
        succeeded();
        if (!this.isWanted) this.report({ state: "synced", message: "" });
        await this.sleep(PROBE_MS);
      }
    } finally {
      feed?.cancel();
    }
  }

  private async replicate(from: Database, to: Database, since: Sequence): Promise<Sequence> {
    const replication = PouchDB.replicate(from, to, { since, checkpoint: false });
    this.running = replication;
    const { last_seq, errors } = await replication;
    const [denied] = errors;
    if (!denied) return last_seq;
    const reason = denied.reason ?? "no reason given";
    throw new CouchError(`CouchDB at ${this.address.url} refuses "${denied.id}": ${reason}`, 403);
  }

  private explain(error: unknown): SyncReport {
    const status = statusOf(error) ?? 0;
    if (isStoreFault(error)) return { state: "failed", message: storeError(error).message };
    const message =
      nameOf(error) === "CouchError"
        ? messageOf(error)
        : status
          ? this.address.errorFor(status).message
          : `The connection to CouchDB at ${this.address.url} broke.`;
    return { state: status >= 400 && status < 500 ? "refused" : "offline", message };
  }
}
