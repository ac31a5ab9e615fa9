/** Lines up the rows, or the columns, of three versions of a Grid in one order that has them all. */
import type { Axis } from "../../grid";
import type { LayoutNode } from "../../layout";
import { align, groupBy } from "../sequence";
import { extentOf, matchTracks, tracksIn, unmovedTracks, type Track } from "../tracks";
import { mergeOrder } from "./order";
import { SIDES, type SideName, type Versions } from "./state";

export interface TrackOrder {
  /** Each version's tracks. */
  readonly tracks: Versions<readonly Track[]>;
  /** For each track of each version, its place in the common order. */
  readonly places: Versions<readonly number[]>;
  readonly count: number;
  /** Why the sides' orders do not fit together, if they do not. */
  readonly dispute?: "moves" | "span";
  /** The widgets, of the side that lost that dispute, whose span the order cuts apart. */
  readonly cut: ReadonlySet<LayoutNode>;
}

/** Equal for a widget that both sides have, or that both added alike. */
export type SignOf = (widget: LayoutNode) => string;

/** One version's tracks, each as the track that stands for it in all versions. */
type Identities = Track[];

/** The side's order, with the tracks that it removed back where they were. */
function withRemoved(base: readonly Track[], own: Identities): Identities {
  const indexes = new Map(own.map((track, index) => [track, index]));
  const kept = base.filter((track) => indexes.has(track));
  const anchors = unmovedTracks(new Map(kept.map((track) => [track.index, indexes.get(track)!])));
  let anchor: Track | undefined;
  const removed = groupBy(base, (track) => {
    if (anchors.has(track.index)) anchor = track;
    return indexes.has(track) ? null : anchor;
  });
  return [undefined, ...own].flatMap((track) => [
    ...(track ? [track] : []),
    ...(removed.get(track) ?? []),
  ]);
}

/** Whether the two sides' new columns can be laid over each other with no cell taken twice. */
function interlock(
  grids: Versions<LayoutNode>,
  ours: Track,
  theirs: Track,
  signOf: SignOf,
): boolean {
  const rowsAt = (grid: LayoutNode, { index }: Track): [row: number, sign: string][] =>
    (grid.children ?? []).flatMap((child) => {
      const [down, across] = [extentOf(child, "rows"), extentOf(child, "columns")];
      if (!down || !across || index < across.start || index >= across.start + across.span)
        return [];
      return Array.from({ length: down.span }, (_, row): [number, string] => [
        down.start + row,
        signOf(child),
      ]);
    });
  const taken = new Map(rowsAt(grids.ours, ours));
  return rowsAt(grids.theirs, theirs).every(([row, sign]) => (taken.get(row) ?? sign) === sign);
}

/** Of the tracks that the sides added at one place, those that are one track. */
function sameNewTracks(ours: Track[], theirs: Track[], signOf: SignOf): [Track, Track][] {
  const isWithin = (a: Track, b: Track): boolean => {
    const signs = new Set(b.widgets.map(signOf));
    return a.widgets.every((widget) => signs.has(signOf(widget)));
  };
  const isSame = (a: Track, b: Track): boolean =>
    !a.widgets.length === !b.widgets.length &&
    (isWithin(a, b) ||
      isWithin(b, a) ||
      a.widgets.some(({ key }) => b.widgets.some((it) => it.key === key)));
  const pairs = align(ours, theirs, isSame, (a, b) => Number(isSame(a, b)));
  // An empty row in each of two different blocks is no reason to mix the blocks.
  const isOneBlock = pairs.length === Math.min(ours.length, theirs.length);
  return isOneBlock ? pairs : pairs.filter(([track]) => track.widgets.length);
}

/** The rows of `grids` must be lined up before the columns are. */
export function orderTracks(
  grids: Versions<LayoutNode>,
  axis: Axis,
  prefer: SideName,
  signOf: SignOf,
): TrackOrder {
  const tracks = {
    base: tracksIn(grids.base, axis),
    ours: tracksIn(grids.ours, axis),
    theirs: tracksIn(grids.theirs, axis),
  };
  const { base } = tracks;
  const inBase = new Set(base);
  const identities = { base, ours: [...tracks.ours], theirs: [...tracks.theirs] };
  for (const side of SIDES) {
    for (const [from, to] of matchTracks(base, tracks[side], axis))
      identities[side][to] = base[from]!;
  }

  const addedAfter = (side: SideName): Map<Track | undefined | null, Track[]> => {
    let anchor: Track | undefined;
    const groups = groupBy(withRemoved(base, identities[side]), (track) =>
      inBase.has(track) ? ((anchor = track), null) : anchor,
    );
    groups.delete(null);
    return groups;
  };
  const theirAdditions = addedAfter("theirs");
  for (const [anchor, ours] of addedAfter("ours")) {
    const theirs = theirAdditions.get(anchor) ?? [];
    const byPosition = ours
      .slice(0, theirs.length)
      .map((it, at): [Track, Track] => [it, theirs[at]!]);
    const shares =
      axis === "columns" && byPosition.every((pair) => interlock(grids, ...pair, signOf));
    for (const [mine, yours] of shares ? byPosition : sameNewTracks(ours, theirs, signOf)) {
      identities.theirs[yours.index] = mine;
    }
  }

  const full = {
    ours: withRemoved(base, identities.ours),
    theirs: withRemoved(base, identities.theirs),
  };
  const orderFrom = (start: Identities): Omit<TrackOrder, "tracks"> => {
    const { order, disputed } = mergeOrder(start, full.ours, full.theirs, prefer === "ours");
    const placeOf = new Map(order.map((track, place) => [track, place]));
    const placed = (own: Identities): number[] => own.map((track) => placeOf.get(track)!);
    const places = {
      base: placed(base),
      ours: placed(identities.ours),
      theirs: placed(identities.theirs),
    };
    const cut = new Set(SIDES.flatMap((side) => cutSpans(grids, places, side, axis)));
    const dispute = disputed.length ? "moves" : cut.size ? "span" : undefined;
    return { places, count: order.length, dispute, cut };
  };
  const merged = orderFrom(base);
  if (!merged.cut.size) return { ...merged, tracks };
  // Starting from the loser's order leaves only the winner's moves.
  const losers = full[prefer === "ours" ? "theirs" : "ours"].filter((track) => inBase.has(track));
  return { ...orderFrom(losers), dispute: merged.dispute, tracks };
}

/** The widgets that the side gave a span, into which the common order puts another of its tracks. */
function cutSpans(
  grids: Versions<LayoutNode>,
  places: TrackOrder["places"],
  side: SideName,
  axis: Axis,
): LayoutNode[] {
  const covered = (widget: LayoutNode | undefined, own: readonly number[]): number[] => {
    const extent = widget && extentOf(widget, axis);
    return extent ? own.slice(extent.start, extent.start + extent.span) : [];
  };
  const old = new Map(grids.base.children?.map((it) => [it.key, it]));
  return (grids[side].children ?? []).filter((widget) => {
    const now = covered(widget, places[side]);
    if (now.length < 2 || `${now}` === `${covered(old.get(widget.key), places.base)}`) return false;
    const [first, last] = [Math.min(...now), Math.max(...now)];
    return places[side].filter((place) => first <= place && place <= last).length > now.length;
  });
}
