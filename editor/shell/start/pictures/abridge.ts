/** Cuts a large layout down, so that building it for a picture is over in a moment. */
import { isRecord } from "../../../document/jsonReader";
import type { Json, Layout, LayoutNode, Sample } from "../../../document/layout";
import { rewriteLayout, splitRef, withFields } from "../../../document/rewrite";
import { nodesById, placesIn, topPlaces, type Place } from "../../../document/tree";

/** About as many as a small picture can show. */
const MOST_NODES = 200;
const LIMITS = [Infinity, 96, 64, 48, 32, 24, 16, 12, 8, 6, 4, 3, 2, 1];

export interface Abridged {
  readonly layout: Layout;
  readonly included: ReadonlyMap<string, Layout>;
}

function withFirstItems(data: Json, limit: number): Json {
  if (Array.isArray(data)) return data.slice(0, limit).map((it: Json) => withFirstItems(it, limit));
  if (!isRecord(data)) return data;
  const cut = Object.entries(data).map(([name, it]) => [name, withFirstItems(it as Json, limit)]);
  return Object.fromEntries(cut);
}

function longestList(data: unknown): number {
  if (typeof data !== "object" || !data) return 1;
  const own = Array.isArray(data) ? data.length : 1;
  return Object.values(data).reduce<number>((most, it) => Math.max(most, longestList(it)), own);
}

function cutTo(layout: Layout, limit: number): Layout {
  if (limit === Infinity) return layout;
  const cut = rewriteLayout(layout, {
    node: (node) => withFields(node, { children: node.children?.slice(0, limit) }),
  });
  const kept = nodesById(cut);
  const linked = rewriteLayout(cut, { ref: (to) => (kept.has(splitRef(to)[0]) ? to : undefined) });
  const { sample } = layout;
  return withFields(linked, { sample: sample && (withFirstItems(sample, limit) as Sample) });
}

/** With includes expanded, and each repeat as long as the longest list. A cycle ends in one node. */
function sizeOf({ layout, included }: Abridged): number {
  const copies = Math.max(...[layout, ...included.values()].map((it) => longestList(it.sample)));
  const sizes = new Map<string, number>();
  const ofPlaces = (places: readonly Place[]): number =>
    places.reduce((sum, { node }) => sum + ofNode(node) * (node.repeat ? copies : 1), 0);
  const ofNode = (node: LayoutNode): number => {
    const { include = "" } = node;
    if (included.has(include) && !sizes.has(include))
      sizes.set(include, 1).set(include, ofPlaces(topPlaces(included.get(include)!)));
    return (sizes.get(include) ?? 1) + ofPlaces(placesIn(node));
  };
  return ofPlaces(topPlaces(layout));
}

/**
 * Every container keeps its first children, and every list in the sample its first items, as many
 * as there is room for. Null if even one of each is too much.
 */
export function abridge(layout: Layout, included: Abridged["included"]): Abridged | null {
  for (const limit of LIMITS) {
    const inner = new Map([...included].map(([name, it]) => [name, cutTo(it, limit)]));
    const abridged = { layout: cutTo(layout, limit), included: inner };
    if (sizeOf(abridged) <= MOST_NODES) return abridged;
  }
  return null;
}
