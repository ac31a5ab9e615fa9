/** Seeded edits of a Grid's rows and columns, with a record of which track each widget belongs to. */
import { cellOf, deleteTrack, insertTrack, isFree, moveTrack, setTrack, START } from "../grid";
import { container, widget } from "./build";

/**
 * A Grid and the names of its tracks. Track 0 of each axis holds a heading for every track of the
 * other, so the file shows what happened. `homes` has the two names for each widget's key.
 */
export function randomForm(random, ids) {
  let form = { grid: container("Grid"), rows: [], columns: [], homes: new Map(), edits: [], ids };
  form = filled({ ...form, rows: [random.token()], columns: [random.token()] }, random, 0, 0);
  for (const [axis, count] of [
    ["columns", 1 + random.below(3)],
    ["rows", 2 + random.below(4)],
  ]) {
    for (let done = 0; done < count; done++) form = TRACK_EDITS.insert(form, random, axis);
  }
  form = TRACK_EDITS.setUp(form, random, "rows");
  return { ...form, edits: [] };
}

/** Fields without an ID are all alike, as in a real form. */
function filled(form, random, row, column) {
  const isHeading = !row || !column;
  const node = widget(isHeading ? "qx.ui.basic.Label" : "qx.ui.form.TextField", {
    ...(random.chance(form.ids) && { id: random.token() }),
    ...(isHeading && { properties: { value: random.token() } }),
    layoutProperties: { row, column },
  });
  form.homes.set(node.key, { rows: form.rows[row], columns: form.columns[column] });
  return { ...form, grid: { ...form.grid, children: [...(form.grid.children ?? []), node] } };
}

const pickTrack = (form, random, axis) => 1 + random.below(form[axis].length - 1);
const noted = (form, kind, ...tracks) => ({ ...form, edits: [...form.edits, { kind, tracks }] });

const TRACK_EDITS = {
  insert(form, random, axis) {
    const at = 1 + random.below(form[axis].length);
    form = {
      ...form,
      grid: insertTrack(form.grid, axis, at),
      [axis]: form[axis].toSpliced(at, 0, random.token()),
    };
    const across = form[axis === "rows" ? "columns" : "rows"];
    for (const other of across.keys()) {
      if (other && random.chance(0.5)) continue;
      form = axis === "rows" ? filled(form, random, at, other) : filled(form, random, other, at);
      form = noted(form, "fill", across[other], form[axis][at]);
    }
    return form;
  },
  remove(form, random, axis) {
    if (form[axis].length < 3) return form;
    const at = pickTrack(form, random, axis);
    const grid = deleteTrack(form.grid, axis, at);
    return noted({ ...form, grid, [axis]: form[axis].toSpliced(at, 1) }, "remove", form[axis][at]);
  },
  move(form, random, axis) {
    const [from, to] = [0, 1].map(() => pickTrack(form, random, axis));
    const names = form[axis].toSpliced(from, 1).toSpliced(to, 0, form[axis][from]);
    return noted(
      { ...form, grid: moveTrack(form.grid, axis, from, to), [axis]: names },
      "move",
      axis,
    );
  },
  /** The flex is the number in the track's name, so it tells whose it is. */
  setUp(form, random, axis) {
    const at = pickTrack(form, random, axis);
    const grid = setTrack(form.grid, axis, at, { flex: Number(form[axis][at].slice(1, -1)) });
    return noted({ ...form, grid }, "setUp", form[axis][at]);
  },
  fill(form, random) {
    const [row, column] = ["rows", "columns"].map((axis) => pickTrack(form, random, axis));
    if (!isFree(form.grid, { row, column, rowSpan: 1, colSpan: 1 })) return form;
    return noted(filled(form, random, row, column), "fill", form.rows[row], form.columns[column]);
  },
};

export function editedForm(form, random, count) {
  for (let done = 0; done < count; done++) {
    const kind = random.pick(["insert", "fill", ...Object.keys(TRACK_EDITS)]);
    form = TRACK_EDITS[kind](form, random, random.pick(["rows", "rows", "columns"]));
  }
  return form;
}

/** The name of each track of the Grid, read from its heading. */
export function trackNames(grid, axis, homeOfHeading) {
  const names = [];
  for (const child of grid.children) {
    const cell = cellOf(child);
    if (cell[axis === "rows" ? "column" : "row"] === 0)
      names[cell[START[axis]]] = homeOfHeading(child)[axis];
  }
  return names;
}
