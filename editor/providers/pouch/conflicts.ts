import { StaleRevision } from "../provider";
import { ancestorsOf, type Revision } from "./documents";
import { baseTextOf, reconcile, type Disagreement, type FindRevision } from "./reconcile";
import { findIn, type Store } from "./store";

export interface ConflictSide {
  readonly revision: string;
  /** Null if this side removed the layout. */
  readonly text: string | null;
  /** Whether it was saved in this browser, or merged by itself with what was. */
  readonly mine: boolean;
  /** What it started from when it left the sides before it, if that is at hand. */
  readonly base?: string | null;
}

export interface LayoutConflict {
  readonly name: string;
  /** Two or more. This browser's own comes first: it is "ours" in `reasons`. */
  readonly sides: readonly ConflictSide[];
  /** What the first two sides started from, if there is such a version and it is at hand. */
  readonly base: string | null;
  readonly reasons: readonly string[];
}

/** Merges the leaves that can be merged, and keeps the list of those that cannot. */
export class Conflicts {
  private readonly open = new Map<string, LayoutConflict>();
  /** Worth another try when CouchDB can be reached. */
  readonly lackingBase = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly find: FindRevision,
    private readonly readOnly: boolean,
  ) {}

  list(): LayoutConflict[] {
    return [...this.open.keys()].sort().map((name) => this.open.get(name)!);
  }

  /** Resolves to the revision that the layout then has, or null if it is removed. */
  async settle(name: string): Promise<string | null> {
    let leaves = await this.store.leaves(name);
    while (!this.readOnly && (await this.mergeOne(name, leaves))) {
      leaves = await this.store.leaves(name);
    }
    const disagreement = await this.describe(name, leaves);
    this.lackingBase[disagreement?.lacksBase ? "add" : "delete"](name);
    if (!disagreement) this.open.delete(name);
    return leaves[0] && !leaves[0]._deleted ? leaves[0]._rev : null;
  }

  /** Whether the leaves changed. */
  private async mergeOne(name: string, leaves: Revision[]): Promise<boolean> {
    for (const [index, first] of leaves.entries()) {
      for (const second of leaves.slice(index + 1)) {
        // A resolution and its tombstone need not arrive together.
        const spent = [first, second].find(({ _rev }) =>
          leaves.some(({ merged }) => merged?.includes(_rev)),
        );
        if (spent) {
          await this.store.close(spent);
          return true;
        }
        const result = await reconcile(name, first, second, this.find);
        if (!("text" in result)) continue;
        await this.store
          .replace(name, [first, second], result.text, true)
          .catch((error: unknown) => {
            if (!(error instanceof StaleRevision)) throw error;
          });
        return true;
      }
    }
    return false;
  }

  /** An automatic merge has no writer. It is ours if it alone holds a save of this browser. */
  private async isOwn(leaf: Revision, leaves: readonly Revision[]): Promise<boolean> {
    const { database, writer } = this.store;
    if (leaf.writer || leaves.length < 2) return leaf.writer === writer;
    const shared = new Set(leaves.filter((it) => it !== leaf).flatMap(ancestorsOf));
    for (const revision of ancestorsOf(leaf).filter((it) => !shared.has(it))) {
      if ((await findIn(database, leaf._id, revision))?.writer === writer) return true;
    }
    return false;
  }

  private async describe(name: string, leaves: Revision[]): Promise<Disagreement | null> {
    const own = new Set<Revision>();
    for (const leaf of leaves) if (await this.isOwn(leaf, leaves)) own.add(leaf);
    const isMine = (leaf: Revision): boolean => own.has(leaf);
    const sorted = leaves.toSorted((a, b) => Number(isMine(b)) - Number(isMine(a)));
    const result = sorted[1] && (await reconcile(name, sorted[0]!, sorted[1], this.find));
    if (!result || ("text" in result && this.readOnly && leaves.length === 2)) return null;
    const disagreement =
      "text" in result ? { base: null, reasons: ["Several sides changed this layout."] } : result;
    const bases = await Promise.all(
      sorted.map((leaf, index) => baseTextOf(sorted.slice(0, index), leaf, this.find)),
    );
    const sides = sorted.map((leaf, index) => ({
      revision: leaf._rev,
      // A document in an unknown format is shown whole.
      text: leaf._deleted ? null : typeof leaf.text === "string" ? leaf.text : JSON.stringify(leaf),
      mine: isMine(leaf),
      base: bases[index] ?? null,
    }));
    this.open.set(name, { name, sides, base: disagreement.base, reasons: disagreement.reasons });
    return disagreement;
  }
}
