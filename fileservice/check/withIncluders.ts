import { indexOf } from "../../editor/document/tree";
import type { LayoutSet } from "../bake/layoutSet";

/** These layouts, and all that include one of them at any depth, through design-only nodes too. */
export function withIncluders(layouts: LayoutSet, names: readonly string[]): Set<string> {
  const includers = new Map<string, string[]>();
  for (const name of layouts.keys()) {
    const layout = layouts.get(name);
    for (const { node } of layout ? indexOf(layout).values() : []) {
      if (node.include === undefined) continue;
      if (!includers.get(node.include)?.push(name)) includers.set(node.include, [name]);
    }
  }
  const found = new Set(names);
  for (const name of found) includers.get(name)?.forEach((includer) => found.add(includer));
  return found;
}
