/**
 * The steps of CouchDB's replication protocol, each through PouchDB. `PouchDB.replicate` does not
 * serve: one document that is too large stops it, its checkpoints pass over a refused document for
 * good, and with checkpoints off it ignores `since` and compares the whole database every time.
 */
import type { Change, Sequence, WriteResult } from "pouchdb-browser/lib/index.es";
import type { Revision } from "./documents";
import { statusOf, type Database } from "./store";

export interface Refusal {
  /** The document, with the leaves that it had. */
  readonly change: Change;
  /** What the target said. Null if the document is too large for it. */
  readonly reason: string | null;
}

const CHANGES_PER_STEP = 100;
/** A broken line loses no more than this, and it is under nginx's default limit of 1 MB. */
const CHARACTERS_PER_WRITE = 250_000;

/** The revisions of one document. A merge and the tombstone of its losing side go together. */
interface Parcel {
  readonly change: Change;
  readonly revisions: readonly Revision[];
}

function inBatches(parcels: readonly Parcel[]): Parcel[][] {
  const batches: Parcel[][] = [];
  let size = Infinity;
  for (const parcel of parcels) {
    const { length } = JSON.stringify(parcel.revisions);
    if (size + length > CHARACTERS_PER_WRITE) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)!.push(parcel);
    size += length;
  }
  return batches;
}

/** Copies in one direction. */
export class Replicator {
  /** How far the source's changes have been copied. */
  since: Sequence = 0;
  /** By document ID. Each run offers them again, but one that is too large only once it changed. */
  readonly refusals = new Map<string, Refusal>();

  constructor(
    private readonly source: () => Database,
    private readonly target: () => Database,
    private readonly signal: AbortSignal,
  ) {}

  async run(): Promise<void> {
    const again = [...this.refusals.values()].filter(({ reason }) => reason !== null);
    while (!this.signal.aborted) {
      const { results, last_seq } = await this.source().changes({
        since: this.since,
        style: "all_docs",
        limit: CHANGES_PER_STEP,
        batch_size: CHANGES_PER_STEP,
      });
      await this.copy(results);
      this.since = last_seq;
      if (results.length < CHANGES_PER_STEP) break;
    }
    const unchanged = again.filter((it) => this.refusals.get(it.change.id) === it);
    await this.copy(unchanged.map(({ change }) => change));
  }

  private isKnownTooLarge({ id, changes }: Change): boolean {
    const refusal = this.refusals.get(id);
    return (
      refusal?.reason === null && JSON.stringify(refusal.change.changes) === JSON.stringify(changes)
    );
  }

  private async copy(changes: readonly Change[]): Promise<void> {
    const offered = changes.filter((change) => !this.isKnownTooLarge(change));
    if (!offered.length || this.signal.aborted) return;
    const revisions = await this.readMissing(offered);
    for (const { id } of offered) this.refusals.delete(id);
    const parcels = offered
      .map((change) => ({ change, revisions: revisions.filter(({ _id }) => _id === change.id) }))
      .filter((parcel) => parcel.revisions.length);
    for (const batch of inBatches(parcels)) await this.write(batch);
  }

  private async readMissing(changes: readonly Change[]): Promise<Revision[]> {
    const leaves = changes.map(({ id, changes }) => [id, changes.map(({ rev }) => rev)] as const);
    const lacking = await this.target().revsDiff(Object.fromEntries(leaves));
    const docs = Object.entries(lacking).flatMap(([id, { missing }]) =>
      missing.map((rev) => ({ id, rev })),
    );
    if (!docs.length) return [];
    const options = { docs, revs: true, latest: true, attachments: true } as const;
    const { results } = await this.source().bulkGet(options);
    return results.flatMap(({ id, docs }) =>
      docs.map(({ ok }) => {
        if (!ok) throw new Error(`"${id}" could not be read.`);
        return ok;
      }),
    );
  }

  /** CouchDB refuses a whole batch for one large document and does not say which, so this halves it. */
  private async write(batch: readonly Parcel[]): Promise<void> {
    if (this.signal.aborted) return;
    let results: readonly WriteResult[];
    try {
      const docs = batch.flatMap(({ revisions }) => revisions);
      results = await this.target().bulkDocs({ docs, new_edits: false });
    } catch (error) {
      if (statusOf(error) !== 413) throw error;
      if (batch.length === 1) return this.refuse(batch[0]!, null);
      const half = batch.length >> 1;
      await this.write(batch.slice(0, half));
      return this.write(batch.slice(half));
    }
    for (const parcel of batch) {
      const failure = results.find(({ id, error }) => error && id === parcel.change.id);
      if (failure) this.refuse(parcel, failure.reason ?? failure.message ?? "no reason given");
    }
  }

  private refuse({ change }: Parcel, reason: string | null): void {
    this.refusals.set(change.id, { change, reason });
  }
}
