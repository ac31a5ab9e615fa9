/** Where the project's code asks for the open layout's IDs, as `file:line` by ID. */
export type IdUses = ReadonlyMap<string, readonly string[]>;

/** A sentence on the code that depends on an ID, or nothing. */
export function describeUses(uses: IdUses, id: string): string {
  const places = uses.get(id);
  return places ? `Code asks for "${id}" in ${places.join(", ")}.` : "";
}
