import { didYouMean } from "../../editor/document/didYouMean";
import { splitRef } from "../../editor/document/rewrite";
import { isDesignOnly, nodesById } from "../../editor/document/tree";
import type { FileFault, LayoutSet } from "../bake/layoutSet";
import type { CodeUse } from "./uses";

/** Why the root of `name` would not give `path`, or null if it would. */
function idFault(
  layouts: LayoutSet,
  name: string,
  path: string,
  roots: readonly string[] = [],
): string | null {
  const layout = layouts.get(name);
  // A layout that is missing, broken or in a cycle has a fault of its own.
  if (!layout || roots.includes(name)) return null;
  const [id, inner] = splitRef(path);
  const ids = nodesById(layout);
  const node = ids.get(id);
  if (!node) {
    const { include } = layout.root;
    if (include !== undefined && !idFault(layouts, include, path, [...roots, name])) return null;
    return `There is no code ID "${id}" in the layout "${name}".${didYouMean(id, ids.keys())}`;
  }
  if (isDesignOnly(layout, node.key)) {
    return `"${id}" in the layout "${name}" is design-only, so the application does not have it.`;
  }
  // A widget may own objects that no layout shows.
  if (inner === undefined || node.include === undefined) return null;
  return layouts.get(node.include)?.root.id === splitRef(inner)[0]
    ? `"${inner}" is the root of "${node.include}": use "${id}" itself.`
    : idFault(layouts, node.include, inner);
}

function useFault(layouts: LayoutSet, { name, id, optional, unsure }: CodeUse): string | null {
  if (unsure) return null;
  if (id === null) {
    if (name === null || optional || layouts.has(name)) return null;
    return `There is no layout "${name}".${didYouMean(name, layouts.keys())}`;
  }
  // After "#" comes a child control, and ".." leads out of the layout.
  const path = id.replace(/#.*/, "");
  if (!path || path.split("/").some((part) => !part || part === "..")) return null;
  if (name !== null) return idFault(layouts, name, path);
  const names = layouts.keys();
  if (names.some((other) => !idFault(layouts, other, path))) return null;
  const all = new Set(names.flatMap((other) => [...nodesById(layouts.get(other)!).keys()]));
  return `No layout has the code ID "${path}".${didYouMean(path, all)}`;
}

/** The uses that would fail in the application. */
export function useFaults(layouts: LayoutSet, uses: readonly CodeUse[]): FileFault[] {
  return uses.flatMap((use) => {
    const message = useFault(layouts, use);
    return message ? { file: use.file, line: use.line, column: use.column, message } : [];
  });
}
