/** The paths that a layout reads in the model, those of its includes too. */
import type { JsonPath } from "../document/fault";
import type { Layout, LayoutNode } from "../document/layout";
import { placesIn, topPlaces } from "../document/tree";
import { joinPaths, listOf, scopeOf } from "./scopes";

export interface DataUse {
  readonly node: LayoutNode;
  /** From the node to the key that names the path. */
  readonly at: JsonPath;
  /** From the layout's own scope, or with `/` from the model. A list's item is `[0]`. */
  readonly path: string;
  readonly needsList?: boolean;
}

export interface Includable {
  get(name: string): Layout | undefined;
}

/** Includes that multiply at each level must not take for ever. */
const MAX_PATHS = 2000;

function ownUses(layout: Layout, node: LayoutNode): DataUse[] {
  const uses: DataUse[] = [];
  if (node.repeat !== undefined) {
    uses.push({ node, at: ["repeat"], path: listOf(layout, node, true), needsList: true });
  }
  if (node.scope !== undefined)
    uses.push({ node, at: ["scope"], path: scopeOf(layout, node, true) });
  for (const [property, binding] of Object.entries(node.bindings ?? {})) {
    if (binding.ref !== undefined) continue;
    const path = joinPaths(scopeOf(layout, node, true), binding.path);
    const needsList = property === "rows" && !!node.columns;
    uses.push({ node, at: ["bindings", property, "path"], path, needsList });
    if (!needsList) continue;
    node.columns.forEach(({ key }, index) => {
      if (key)
        uses.push({ node, at: ["columns", index, "key"], path: joinPaths(`${path}[0]`, key) });
    });
  }
  return uses;
}

/** In the order of the document. Design-only nodes are left out. */
export function dataUses(layout: Layout, included: Includable): DataUse[] {
  const known = new Map<string, readonly DataUse[]>();

  function usesOfInclude(name: string): readonly DataUse[] {
    if (!known.has(name)) {
      // This also ends a cycle.
      known.set(name, []);
      const inner = included.get(name);
      const uses = inner ? usesIn(inner) : [];
      const distinct = new Map(uses.map((use) => [`${use.path} ${!!use.needsList}`, use]));
      known.set(name, [...distinct.values()].slice(0, MAX_PATHS));
    }
    return known.get(name)!;
  }

  function usesIn(from: Layout): DataUse[] {
    const uses: DataUse[] = [];
    const visit = ({ node }: { node: LayoutNode }): void => {
      if (node.designOnly) return;
      uses.push(...ownUses(from, node));
      for (const use of node.include === undefined ? [] : usesOfInclude(node.include)) {
        const path = joinPaths(scopeOf(from, node, true), use.path);
        uses.push({ ...use, node, at: ["include"], path });
      }
      placesIn(node).forEach(visit);
    };
    topPlaces(from).forEach(visit);
    return uses;
  }

  return usesIn(layout);
}
