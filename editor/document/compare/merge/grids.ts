/**
 * Cells are numbers, and a new row changes all the numbers below it. So before a merge, each
 * version of a Grid is renumbered as if it had the tracks of all three. A number then means the
 * same track everywhere. After the merge, the tracks that a side removed are taken out.
 */
import { SPAN, START, tidyTracks, trackCount, type Axis } from "../../grid";
import type { GridTrack, Layout, LayoutNode, NodeKey } from "../../layout";
import { MAX_NODES } from "../../limits";
import { rewriteLayout, withFields } from "../../rewrite";
import { indexOf } from "../../tree";
import { fingerprints } from "../fingerprint";
import { canonical, flatten } from "../flat";
import { groupBy } from "../sequence";
import { extentOf, type Extent } from "../tracks";
import { SIDES, type SideName, type Versions } from "./state";
import { orderTracks, type SignOf, type TrackOrder } from "./trackOrder";

/** One axis of a Grid that both sides changed. */
export interface AlignedAxis extends TrackOrder {
  readonly grid: NodeKey;
  readonly axis: Axis;
  /** The manager's list of tracks, as each version wrote it. */
  readonly written: Versions<readonly GridTrack[] | undefined>;
  /** The places of the tracks that are to be taken out. */
  readonly removed: Set<number>;
}

function eachVersion<T>(make: (version: keyof Versions<T>) => T): Versions<T> {
  return { base: make("base"), ours: make("ours"), theirs: make("theirs") };
}

/** Past the limit, a cell's number is a mistake, and a list of all the tracks would fill the memory. */
function isAlignable(node: LayoutNode | undefined): node is LayoutNode {
  if (node?.layout?.class !== "qx.ui.layout.Grid") return false;
  return trackCount(node, "rows") <= MAX_NODES && trackCount(node, "columns") <= MAX_NODES;
}

function withExtents(
  grid: LayoutNode,
  axis: Axis,
  change: (old: Extent, child: LayoutNode) => Extent,
): LayoutNode {
  const children = grid.children?.map((child) => {
    const old = extentOf(child, axis);
    if (!old) return child;
    const { start, span } = change(old, child);
    const changes = {
      [START[axis]]: start,
      ...(span !== old.span && { [SPAN[axis]]: span > 1 ? span : undefined }),
    };
    return withFields(child, { layoutProperties: withFields(child.layoutProperties!, changes) });
  });
  return withFields(grid, { children });
}

function withList(
  grid: LayoutNode,
  axis: Axis,
  list: readonly GridTrack[] | undefined,
): LayoutNode {
  return withFields(grid, { layout: withFields(grid.layout!, { [axis]: list }) });
}

function renumbered(grids: Versions<LayoutNode>, aligned: AlignedAxis): Versions<LayoutNode> {
  const { axis, places, tracks, count, written, cut } = aligned;
  const placed = ({ start, span }: Extent, own: readonly number[]): Extent => {
    const covered = own.slice(start, start + span);
    const first = Math.min(...covered);
    return { start: first, span: Math.max(...covered) - first + 1 };
  };
  const inBase = new Map(grids.base.children?.map((it) => [it.key, extentOf(it, axis)]));
  return eachVersion((version) => {
    const own = new Set(places[version]);
    const countOwn = ({ start, span }: Extent): number =>
      Array.from({ length: span }).filter((_, at) => own.has(start + at)).length;
    const grid = withExtents(grids[version], axis, (extent, child) => {
      if (cut.has(child)) return placed({ ...extent, span: 1 }, places[version]);
      const now = placed(extent, places[version]);
      const old = inBase.get(child.key) && placed(inBase.get(child.key)!, places.base);
      // A span that only lost a removed track at its edge was not edited.
      const isInside =
        old && old.start <= now.start && now.start + now.span <= old.start + old.span;
      return isInside && countOwn(old) === countOwn(now) ? old : now;
    });
    if (!written.base && !written.ours && !written.theirs) return grid;
    const list = Array.from({ length: count }, (): GridTrack => ({}));
    for (const from of ["base", version] as const) {
      for (const { index, settings } of tracks[from]) list[places[from][index]!] = settings;
    }
    return withList(grid, axis, list);
  });
}

function signsOf({ base, ours, theirs }: Versions<Layout>): SignOf {
  let prints: ReturnType<typeof fingerprints> | undefined;
  return ({ key }) => {
    if (indexOf(base).has(key)) return `#${key}`;
    prints ??= fingerprints(flatten(ours), flatten(theirs));
    return String((prints[0].get(key) ?? prints[1].get(key)!).content);
  };
}

/** In the three layouts, the same node has the same key, and is the same object if it is equal. */
export function alignGrids(
  layouts: Versions<Layout>,
  prefer: SideName,
): [Versions<Layout>, AlignedAxis[]] {
  const axes: AlignedAxis[] = [];
  const results = new Map<NodeKey, Versions<LayoutNode>>();
  const signOf = signsOf(layouts);
  for (const [key, { node: base }] of indexOf(layouts.base)) {
    if (!isAlignable(base)) continue;
    const [ours, theirs] = SIDES.map((side) => indexOf(layouts[side]).get(key)?.node);
    if (ours === base || theirs === base || !isAlignable(ours) || !isAlignable(theirs)) continue;
    let grids: Versions<LayoutNode> = { base, ours, theirs };
    for (const axis of ["rows", "columns"] as const) {
      const order = orderTracks(grids, axis, prefer, signOf);
      const kept = SIDES.map((side) => new Set(order.places[side]));
      const removed = new Set(
        order.places.base.filter((place) => kept.some((it) => !it.has(place))),
      );
      const written = eachVersion((version) => grids[version].layout![axis]);
      axes.push({ ...order, grid: key, axis, written, removed });
      grids = renumbered(grids, axes.at(-1)!);
    }
    results.set(key, grids);
  }
  if (!axes.length) return [layouts, axes];
  const withGrids = (version: keyof Versions<Layout>): Layout =>
    rewriteLayout(layouts[version], {
      node(node) {
        const grid = results.get(node.key)?.[version];
        if (!grid) return node;
        // The node's own children are the ones with their inner Grids renumbered.
        const children = node.children?.map((child, at) =>
          withFields(child, { layoutProperties: grid.children![at]!.layoutProperties }),
        );
        return withFields(node, { layout: grid.layout, children });
      },
    });
  return [eachVersion(withGrids), axes];
}

function withoutRemoved(given: LayoutNode, { axis, removed, written }: AlignedAxis): LayoutNode {
  const gone = new Set(removed);
  for (const extent of (given.children ?? []).flatMap((child) => extentOf(child, axis) ?? [])) {
    const covered = Array.from({ length: extent.span }, (_, at) => extent.start + at);
    if (covered.every((place) => gone.has(place))) gone.delete(extent.start);
  }
  const numbers = [0];
  const numberOf = (place: number): number => {
    for (let at = numbers.length - 1; at < place; at++)
      numbers.push(numbers[at]! + Number(!gone.has(at)));
    return numbers[place]!;
  };
  const grid = withExtents(given, axis, ({ start, span }) => ({
    start: numberOf(start),
    span: numberOf(start + span) - numberOf(start),
  }));

  const tidy = (list: readonly GridTrack[] | undefined): readonly GridTrack[] | undefined =>
    tidyTracks(withList(grid, axis, list)).layout![axis];
  const merged = tidy(grid.layout![axis]?.filter((_, place) => !gone.has(place)));
  // A list that says the same as a side's is written as that side wrote it.
  const isOursNew = canonical(written.ours) !== canonical(written.base);
  const lists = isOursNew ? [written.ours, written.theirs] : [written.theirs, written.ours];
  const same = lists.findIndex((list) => canonical(tidy(list)) === canonical(merged));
  return withList(grid, axis, same < 0 ? merged : lists[same]);
}

/** Takes out the removed tracks, but for those that a widget of the result needs. */
export function closeGrids(layout: Layout, axes: readonly AlignedAxis[]): Layout {
  if (!axes.length) return layout;
  const byGrid = groupBy(axes, ({ grid }) => grid);
  return rewriteLayout(layout, {
    node: (node) => (byGrid.get(node.key) ?? []).reduce(withoutRemoved, node),
  });
}
