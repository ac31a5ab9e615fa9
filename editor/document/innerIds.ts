/** Lets other layouts follow when a layout's code IDs are renamed. */
import type { Layout, LayoutNode } from "./layout";
import { rewriteLayout, splitRef, withFields } from "./rewrite";
import { indexOf, nodesById } from "./tree";

export interface IdRenames {
  /** The layout in which they were made. */
  readonly name: string;
  /** The new ID by the old one. */
  readonly ids: ReadonlyMap<string, string>;
}

/** The new ID by the old one, for each node that has another in `after`. */
export function renamedIds(before: Layout, after: Layout): Map<string, string> {
  const ids = new Map<string, string>();
  for (const [old, { key }] of nodesById(before)) {
    const id = indexOf(after).get(key)?.node.id;
    if (id !== undefined && id !== old) ids.set(old, id);
  }
  return ids;
}

/**
 * `host` with its overrides, references and bindings following the renames, through includes at any
 * depth. It is `host` itself if none is concerned. `layouts` are those that it may include, by name.
 */
export function followRenames(
  host: Layout,
  layouts: ReadonlyMap<string, Layout>,
  renames: IdRenames,
): Layout {
  const pathInto = (name: string | undefined, path: string): string => {
    if (name !== renames.name) return pathIn(layouts.get(name ?? ""), path);
    // A layout cannot include itself, so the rest of the path leads elsewhere.
    const [id] = splitRef(path);
    return (renames.ids.get(id) ?? id) + path.slice(id.length);
  };
  const pathIn = (layout: Layout | undefined, path: string): string => {
    const [id, inner] = splitRef(path);
    if (!layout || inner === undefined) return path;
    return `${id}/${pathInto(nodesById(layout).get(id)?.include, inner)}`;
  };
  const node = (given: LayoutNode): LayoutNode => {
    const entries = Object.entries(given.overrides ?? {});
    if (entries.every(([path]) => pathInto(given.include, path) === path)) return given;
    const overrides = new Map<string, (typeof entries)[number][1]>();
    for (const [old, properties] of entries) {
      const path = pathInto(given.include, old);
      overrides.set(path, { ...overrides.get(path), ...properties });
    }
    return withFields(given, { overrides: Object.fromEntries(overrides) });
  };
  return rewriteLayout(host, { node, ref: (path) => pathIn(host, path) });
}
