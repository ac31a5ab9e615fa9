import type { CouchAddress } from "./address";
import { openLeaves, textOf, type Branch, type Revision } from "./documents";

interface Changes {
  readonly results: readonly { readonly id: string; readonly changes: { rev: string }[] }[];
}
interface BulkGet {
  readonly results: readonly { readonly id: string; readonly docs: { ok?: Revision }[] }[];
}

/** The text of each layout in a branch, read without PouchDB. A conflict among them is an error. */
export async function readAllLayouts(
  address: CouchAddress,
  branch: Branch,
): Promise<Map<string, string>> {
  const ask = async <T extends { results: unknown }>(path: string, body?: object): Promise<T> => {
    const response = await address.fetch(`${address.url}/${path}`, {
      method: body ? "POST" : "GET",
      headers: { Accept: "application/json", "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw address.errorFor(response.status);
    const answer: T | null = await response.json().catch(() => null);
    if (!Array.isArray(answer?.results)) throw new Error(`${address.url} is no CouchDB database.`);
    return answer;
  };

  // Only the changes feed lists the leaves that are removals, which can be sides of a conflict.
  const { results } = await ask<Changes>("_changes?style=all_docs");
  const docs = results
    .filter(({ id }) => branch.nameOf(id) !== null)
    .flatMap(({ id, changes }) => changes.map(({ rev }) => ({ id, rev })));
  const leaves = new Map<string, Revision[]>();
  for (const { id, docs: found } of docs.length
    ? (await ask<BulkGet>("_bulk_get", { docs })).results
    : []) {
    for (const { ok } of found) {
      if (!ok) throw new Error(`"${id}" changed while it was read from CouchDB. Try again.`);
      leaves.set(id, [...(leaves.get(id) ?? []), ok]);
    }
  }

  const texts = new Map<string, string>();
  const conflicts: string[] = [];
  for (const id of [...leaves.keys()].sort()) {
    const sides = openLeaves(leaves.get(id)!);
    const contents = new Set(sides.map((side) => (side._deleted ? null : textOf(side))));
    const [text] = contents;
    if (contents.size > 1) conflicts.push(`"${branch.nameOf(id)}"`);
    else if (typeof text === "string") texts.set(branch.nameOf(id)!, text);
  }
  if (conflicts.length) {
    throw new Error(
      `CouchDB holds conflicting versions of ${conflicts.join(", ")}. Resolve that in the editor.`,
    );
  }
  return texts;
}
