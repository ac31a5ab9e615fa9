/**
 * Finds which tracks (rows or columns) of two versions of a Grid are the same. A file gives a track
 * no name, so it is known by the widgets in it.
 */
import { cellOf, SPAN, START, type Axis } from "../grid";
import type { GridTrack, LayoutNode } from "../layout";
import { canonical } from "./flat";
import { align, groupBy, unmoved } from "./sequence";

/** Where a widget lies along one axis. */
export interface Extent {
  readonly start: number;
  readonly span: number;
}

export interface Track {
  readonly index: number;
  readonly settings: GridTrack;
  /** The widgets that start in it. */
  readonly widgets: readonly LayoutNode[];
}

/** The extents of one widget in the two versions. */
export type Shift = readonly [before: Extent, after: Extent, widget: LayoutNode];

/** From a track's index before to its index after. */
export type TrackPairs = Map<number, number>;

/** Undefined for a widget without a valid cell. */
export function extentOf(node: LayoutNode, axis: Axis): Extent | undefined {
  const start = node.layoutProperties?.[START[axis]];
  const span = cellOf(node)[SPAN[axis]];
  const isValid = typeof start === "number" && start >= 0 && Number.isInteger(start);
  return isValid && Number.isInteger(span) ? { start, span } : undefined;
}

export function tracksIn({ children = [], layout }: LayoutNode, axis: Axis): Track[] {
  const listed = layout?.[axis] ?? [];
  const starting = groupBy(children, (child) => extentOf(child, axis)?.start);
  const length = children
    .flatMap((child) => extentOf(child, axis) ?? [])
    .reduce((count, { start, span }) => Math.max(count, start + span), listed.length);
  return Array.from({ length }, (_, index) => ({
    index,
    settings: listed[index] ?? {},
    widgets: starting.get(index) ?? [],
  }));
}

export function shiftsOf(
  pairs: readonly (readonly [LayoutNode, LayoutNode])[],
  axis: Axis,
): Shift[] {
  return pairs.flatMap((pair): Shift[] => {
    const [before, after] = pair.map((node) => extentOf(node, axis));
    return before && after ? [[before, after, pair[0]]] : [];
  });
}

function weightOf([before, after, { id, properties, args, children }]: Shift): number {
  // The start of a span passes to the next track when its own is removed.
  if (before.span + after.span > 2) return 1;
  // A bare widget may have been mistaken for another.
  return (id ?? properties ?? args ?? children) === undefined ? 2 : 5;
}

/** A track goes where most of its widgets went, and in a tie the shortest way. */
function followWidgets(shifts: readonly Shift[]): TrackPairs {
  const routes = [...groupBy(shifts, ([from, to]) => `${from.start} ${to.start}`).values()]
    .map((group) => ({
      from: group[0]![0].start,
      to: group[0]![1].start,
      weight: group.reduce((sum, shift) => sum + weightOf(shift), 0),
    }))
    .sort((a, b) => b.weight - a.weight || Math.abs(a.to - a.from) - Math.abs(b.to - b.from));
  const pairs: TrackPairs = new Map();
  const taken = new Set<number>();
  for (const { from, to } of routes) {
    if (pairs.has(from) || taken.has(to)) continue;
    pairs.set(from, to);
    taken.add(to);
  }
  return pairs;
}

/**
 * Tells where a track is now: where its widgets went, or else as far on as the tracks on both
 * sides of it. Undefined if those differ, since then a track came or went there.
 */
export function predictTracks(shifts: readonly Shift[]): (index: number) => number | undefined {
  const pairs = followWidgets(shifts);
  const taken = new Set(pairs.values());
  const known = [...pairs].sort(([a], [b]) => a - b);
  return (index) => {
    if (pairs.has(index)) return pairs.get(index);
    const [above, now] = known.findLast(([from]) => from < index) ?? [0, 0];
    const below = known.find(([from]) => from > index);
    const guess = index + now - above;
    const agrees = !below || below[1] - below[0] === now - above;
    return agrees && !taken.has(guess) ? guess : undefined;
  };
}

/** The indexes before of the paired tracks that kept their order. */
export function unmovedTracks(pairs: TrackPairs): Set<number> {
  const before = [...pairs.keys()].sort((a, b) => a - b);
  return unmoved(
    before,
    before.toSorted((a, b) => pairs.get(a)! - pairs.get(b)!),
  );
}

const isEmpty = ({ widgets }: Track): boolean => !widgets.length;

/** Pairs the tracks between two that are paired, where no widget tells which is which. */
function pairBetween(before: Track[], after: Track[], axis: Axis): [Track, Track][] {
  // A row with only other widgets is another row. A column outlasts the rows that cross it.
  const fits = (a: Track, b: Track): boolean => axis === "columns" || isEmpty(a) || isEmpty(b);
  if (before.length === after.length) {
    return before.flatMap((a, at): [Track, Track][] =>
      fits(a, after[at]!) ? [[a, after[at]!]] : [],
    );
  }
  const score = (a: Track, b: Track): number =>
    fits(a, b)
      ? 4 +
        4 * Number(canonical(a.settings) === canonical(b.settings)) +
        2 * Number(isEmpty(a) === isEmpty(b)) +
        Number(a.index - before[0]!.index === b.index - after[0]!.index)
      : 0;
  return align(before, after, () => false, score);
}

function withUnfollowed(
  followed: TrackPairs,
  before: Track[],
  after: Track[],
  axis: Axis,
): TrackPairs {
  const anchors = unmovedTracks(followed);
  const origins = new Map([...followed].map(([from, to]) => [to, from]));
  const gaps = (
    tracks: Track[],
    originOf: (index: number) => number | undefined,
  ): Map<number | undefined, Track[]> => {
    let anchor = -1;
    return groupBy(tracks, ({ index }) => {
      const origin = originOf(index);
      if (origin === undefined) return anchor;
      if (anchors.has(origin)) anchor = origin;
    });
  };
  const gapsAfter = gaps(after, (index) => origins.get(index));
  const pairs = new Map(followed);
  for (const [anchor, gap] of gaps(before, (index) => (followed.has(index) ? index : undefined))) {
    if (anchor === undefined) continue;
    for (const [a, b] of pairBetween(gap, gapsAfter.get(anchor) ?? [], axis))
      pairs.set(a.index, b.index);
  }
  return pairs;
}

/** The same widget has the same key in both versions. */
export function matchTracks(before: Track[], after: Track[], axis: Axis): TrackPairs {
  const kept = new Map(after.flatMap(({ widgets }) => widgets.map((it) => [it.key, it] as const)));
  const shifts = shiftsOf(
    before
      .flatMap(({ widgets }) => widgets)
      .filter(({ key }) => kept.has(key))
      .map((it) => [it, kept.get(it.key)!] as const),
    axis,
  );
  /** How many edits that reading takes, besides adding and removing widgets. */
  const editsFor = (pairs: TrackPairs): number => {
    const paired = new Set(pairs.values());
    return (
      shifts.filter(([from, to]) => pairs.get(from.start) !== to.start).length +
      before.filter((it) => !pairs.has(it.index) && it.widgets.every(({ key }) => kept.has(key)))
        .length +
      after.filter((it) => !paired.has(it.index) && isEmpty(it)).length +
      pairs.size -
      unmovedTracks(pairs).size
    );
  };
  // Either the tracks went with their widgets, or they stayed and the widgets were moved.
  const readingOf = (witnesses: Shift[]): TrackPairs =>
    withUnfollowed(followWidgets(witnesses), before, after, axis);
  const went = readingOf(shifts);
  const stayed = readingOf(shifts.filter(([from, to]) => from.start === to.start));
  return editsFor(stayed) < editsFor(went) ? stayed : went;
}
