import { includesOf, type Library } from "../state/library";
import type { Origin } from "../state/session";

/** The stored layouts that include the named one. */
export async function includersOf(library: Library, name: string): Promise<Origin[]> {
  return (await library.loadAll()).filter(
    (it) => it.name !== name && includesOf(it.layout).includes(name),
  );
}

export const quotedNames = (layouts: readonly Pick<Origin, "name">[]): string =>
  layouts.map(({ name }) => `"${name}"`).join(", ");
