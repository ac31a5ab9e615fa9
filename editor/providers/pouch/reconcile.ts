/** Decides whether two leaves of a document can become one without asking anybody. */
import { mergeLayouts } from "../../document/compare/merge";
import { messageOf } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import { ancestorsOf, byRecency, textOf, type Revision } from "./documents";

/** Null if no database at hand has the body of that revision. */
export type FindRevision = (id: string, revision: string) => Promise<Revision | null>;

export interface Disagreement {
  readonly base: string | null;
  readonly reasons: readonly string[];
  /** The common ancestor was not found. It may be, once CouchDB can be reached. */
  readonly lacksBase?: boolean;
}

/** A null text is a removal. */
export type Reconciled = { readonly text: string | null } | Disagreement;

const contentOf = (leaf: Revision): string | null => (leaf._deleted ? null : textOf(leaf));

/** The newest revisions that `leaf` shares with `others`: several if they were merged in different ways. */
async function basesOf(
  others: readonly Revision[],
  leaf: Revision,
  find: FindRevision,
): Promise<Revision[] | null> {
  const ofOthers = new Set(others.flatMap(ancestorsOf));
  const common = new Set(
    ancestorsOf(leaf)
      .filter((it) => ofOthers.has(it))
      .sort(byRecency),
  );
  const bases: Revision[] = [];
  for (const revision of common) {
    const base = await find(leaf._id, revision);
    if (!base) return null;
    bases.push(base);
    for (const older of ancestorsOf(base)) common.delete(older);
  }
  return bases;
}

/** The text from which `leaf` left the `others`. Null unless there is exactly one at hand. */
export async function baseTextOf(
  others: readonly Revision[],
  leaf: Revision,
  find: FindRevision,
): Promise<string | null> {
  const bases = await basesOf(others, leaf, find);
  return (bases?.length === 1 && bases[0]!.text) || null;
}

function mergeTexts(
  name: string,
  base: string | null,
  ours: string | null,
  theirs: string | null,
): Reconciled {
  if (base !== null && (ours === base || theirs === base)) {
    return { text: ours === base ? theirs : ours };
  }
  if (ours === null || theirs === null) {
    return { base, reasons: ["One side removed this layout, and the other changed it."] };
  }
  const read = (text: string): Layout => readLayout(text, name);
  const merged = mergeLayouts(base === null ? null : read(base), read(ours), read(theirs));
  return merged.conflicts.length
    ? { base, reasons: merged.conflicts.map(({ message }) => message) }
    : { text: writeLayout(merged.layout) };
}

/** Every browser gets the same result for the same leaves, so their merges are one revision. */
export async function reconcile(
  name: string,
  ours: Revision,
  theirs: Revision,
  find: FindRevision,
): Promise<Reconciled> {
  try {
    const [mine, yours] = [contentOf(ours), contentOf(theirs)];
    if (mine === yours) return { text: mine };
    const bases = await basesOf([ours], theirs, find);
    if (!bases) {
      const reasons = [
        "Both sides changed this layout, and the version before that is not at hand.",
      ];
      return { base: null, reasons, lacksBase: true };
    }
    const texts = bases.length ? bases.map(contentOf) : [null];
    const results = texts.map((base) => mergeTexts(name, base, mine, yours));
    const failed = results.find((result) => "reasons" in result);
    if (failed || new Set(results.map((it) => "text" in it && it.text)).size === 1) {
      return failed ?? results[0]!;
    }
    return { base: null, reasons: ["An earlier conflict was resolved in two different ways."] };
  } catch (error) {
    return { base: null, reasons: [messageOf(error)] };
  }
}
