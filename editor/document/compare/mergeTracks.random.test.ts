import { expect, test } from "vitest";
import { cellOf } from "../grid";
import { readLayout } from "../read";
import { doc } from "../testing/build";
import { Random } from "../testing/random";
import { editedForm, randomForm, trackNames } from "../testing/randomTracks";
import { writeLayout } from "../write";
import { mergeLayouts } from "./merge";

const SEEDS = Number(process.env.MERGE_SEEDS ?? 150);
const AXES = ["rows", "columns"];
const fileOf = ({ grid }) => readLayout(writeLayout(doc(grid)), "form.json");
const touched = ({ edits }, ...kinds) =>
  edits.filter(({ kind }) => kinds.includes(kind)).map(({ tracks }) => tracks);

function usesRemoved(one, other) {
  const removed = touched(one, "remove").flat();
  return touched(other, "fill", "setUp")
    .flat()
    .some((track) => removed.includes(track));
}

/** Whether a conflict has a reason. It is judged from the edits that were made, not from the files. */
function mayConflict(one, other) {
  const cells = touched(one, "fill").map((it) => `${it.toSorted()}`);
  return (
    usesRemoved(one, other) ||
    // Without IDs, a new widget may be one that the other side removed, moved and changed.
    (!one.ids &&
      touched(one, "remove")
        .flat()
        .some((it) => touched(other, "remove").flat().includes(it))) ||
    touched(other, "fill").some((it) => cells.includes(`${it.toSorted()}`)) ||
    touched(other, "move")
      .flat()
      .some((axis) => touched(one, "move").flat().includes(axis))
  );
}

test.each([1, 0])(
  "track edits keep every widget in its row and column, with IDs on a share of %d",
  (ids) => {
    let [clean, needless] = [0, 0];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const random = new Random(seed);
      const base = randomForm(random, ids);
      const sides = [0, 1].map(() => editedForm(base, random, 1 + random.below(3)));
      const [ours, theirs] = sides;
      const files = [base, ours, theirs].map(fileOf);
      const { layout, conflicts } = mergeLayouts(...files);
      const theirWay = writeLayout(mergeLayouts(...files, "theirs").layout);
      // A conflict shows as a difference between the two results, and nothing else does.
      expect(theirWay !== writeLayout(layout), `seed ${seed}`).toBe(conflicts.length > 0);
      if (!mayConflict(ours, theirs) && !mayConflict(theirs, ours))
        needless += Number(conflicts.length > 0);
      if (conflicts.length) continue;
      // A new track in the place of a removed one is read as the old one, edited.
      if (usesRemoved(ours, theirs) || usesRemoved(theirs, ours)) continue;
      clean++;

      const widgets = new Map(sides.flatMap(({ grid }) => grid.children.map((it) => [it.key, it])));
      const isKept = ({ key }) => {
        const has = ({ grid }) => grid.children.some((it) => it.key === key);
        return !has(base) || sides.every(has);
      };
      const homes = new Map(
        [...widgets.values()].map((it) => [it.properties?.value, base.homes.get(it.key)]),
      );
      const names = Object.fromEntries(
        AXES.map((axis) => [
          axis,
          trackNames(layout.root, axis, (it) => homes.get(it.properties.value)),
        ]),
      );
      const found = layout.root.children.map((it) => {
        const { row, column } = cellOf(it);
        return `${it.id} ${names.rows[row]} ${names.columns[column]}`;
      });
      const wanted = [...widgets.values()]
        .filter(isKept)
        .map(({ id, key }) => `${id} ${base.homes.get(key).rows} ${base.homes.get(key).columns}`);
      // The same field without an ID, added to one cell by both, is there once.
      expect(found.sort(), `seed ${seed}`).toEqual([...new Set(wanted)].sort());

      for (const axis of AXES) {
        expect(Array.from(names[axis]), `seed ${seed}`).not.toContain(undefined);
        const flexes = (form, tracks) =>
          (form.layout[axis] ?? []).flatMap(({ flex }, at) =>
            flex ? `${tracks[at]} ${flex}` : [],
          );
        const set = sides
          .flatMap((side) => flexes(side.grid, side[axis]))
          .filter((it) => names[axis].includes(it.split(" ")[0]));
        expect(new Set(flexes(layout.root, names[axis])), `seed ${seed}`).toEqual(new Set(set));
        for (const [side, other] of [sides, sides.toReversed()]) {
          if (touched(other, "move").flat().includes(axis)) continue;
          const shared = (list, within) => list.filter((name) => within.includes(name));
          expect(shared(names[axis], side[axis]), `seed ${seed}`).toEqual(
            shared(side[axis], names[axis]),
          );
        }
      }
    }
    expect(clean).toBeGreaterThan(SEEDS * 0.7);
    expect(needless).toBeLessThan(SEEDS * 0.005);
    if (process.env.MERGE_SEEDS)
      console.log(`Of ${SEEDS}: ${clean} clean, ${needless} needless conflicts`);
  },
);
