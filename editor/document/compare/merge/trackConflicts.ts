/** What the two sides did to a Grid's rows or columns that does not fit together. */
import { START } from "../../grid";
import { canonical } from "../flat";
import { extentOf, type Track } from "../tracks";
import { briefName } from "../words";
import type { AlignedAxis } from "./grids";
import { restore } from "./removals";
import type { MergeState, Side } from "./state";

/** The tracks that `remover` removed, and that the other side put a widget into or set up anew. */
function settleRemoved(state: MergeState, aligned: AlignedAxis, remover: Side): void {
  const { grid, axis, places, tracks, removed } = aligned;
  const keeper = state.other(remover);
  const left = new Set(places[remover.name]);
  const kept = new Map(tracks[keeper.name].map((it) => [places[keeper.name][it.index]!, it]));
  const lastLeft = places.base.findLastIndex((place) => left.has(place));
  const singles = ({ widgets }: Track): number[] =>
    widgets.filter((it) => extentOf(it, axis)!.span === 1).map(({ key }) => key);

  for (const old of tracks.base) {
    const place = places.base[old.index]!;
    const now = kept.get(place);
    if (left.has(place) || !now) continue;
    const lost = singles(old).filter((key) => !remover.flat.has(key) && keeper.flat.has(key));
    const arrivals = singles(now).filter((key) => !old.widgets.some((it) => it.key === key));
    const isSetUp = canonical(now.settings) !== canonical(old.settings);
    // A Grid ends with its last widget, so a track at the end may only have been emptied. That is
    // likely for a last column with one widget, and another widget may then use the column.
    const wasEmptied = !lost.length || (axis === "columns" && lost.length === 1 && !isSetUp);
    const isSurelyRemoved = old.index < lastLeft || canonical(old.settings) !== "{}" || !wasEmptied;
    const edits = [
      ...(lost.length && arrivals.length
        ? [
            `put ${now.widgets
              .filter(({ key }) => arrivals.includes(key))
              .map((node) => briefName({ node }))
              .join(", ")} into it`,
          ]
        : []),
      ...(isSetUp ? [`changed its settings to ${canonical(now.settings)}`] : []),
    ];
    const isConflict = isSurelyRemoved && edits.length > 0;
    if (isConflict) {
      const track = `${START[axis]} ${old.index}`;
      state.conflict(
        grid,
        `${remover.title} removed ${track}, and ${keeper.title} ${edits.join(" and ")}`,
      );
    }
    if (isConflict ? keeper === state.winner : isSetUp) removed.delete(place);
    if (isConflict && keeper === state.winner) for (const key of lost) restore(state, keeper, key);
  }
}

export function settleTracks(state: MergeState, axes: readonly AlignedAxis[]): void {
  for (const aligned of axes) {
    const { grid, axis, dispute } = aligned;
    if (dispute === "moves") {
      state.conflict(
        grid,
        `${state.ours.title} and ${state.theirs.title} moved a ${START[axis]} to different places`,
      );
    } else if (dispute === "span") {
      state.conflict(grid, `one side made a widget span ${axis} that the other side moved apart`);
    }
    for (const side of state.sides) settleRemoved(state, aligned, side);
  }
}
