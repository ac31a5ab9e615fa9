/** The palette's entries under their headings: the groups, and in a group the namespaces. */
import { groupBy } from "../../document/compare/sequence";
import { BLOCKS, nameOf, type PaletteEntry } from "../catalog/entries";
import type { RowCell } from "../widgets/rowList";

const COMMON = "Common";
/** These are under their own headings too. */
const COMMON_NAMES = `
  form.TextField form.PasswordField form.SelectBox form.Spinner form.CheckBox form.RadioButton
  form.Button basic.Label VBox HBox tabview.TabView splitpane.Pane table.Table tree.Tree`
  .trim()
  .split(/\s+/);
/** The groups that come first, whatever the project has. Their entries stand in two columns. */
const FIRST_GROUPS = [BLOCKS, COMMON];

/** After this many of the project's classes, its groups start closed: stock widgets stay near. */
const MAX_OPEN = 12;

export interface Heading {
  /** Tells it from the headings with the same label elsewhere. */
  readonly id: string;
  readonly label: string;
  readonly count: number;
  readonly isOpen: boolean;
}

export type PaletteRow = { readonly depth: number; readonly cell?: RowCell } & (
  | { readonly heading: Heading; readonly entry?: undefined }
  | { readonly entry: PaletteEntry; readonly heading?: undefined }
);

const stepsOf = ({ namespace }: PaletteEntry): string[] => namespace?.split(".") ?? [];

/** How many steps all their namespaces start with. */
function sharedSteps(entries: readonly PaletteEntry[]): number {
  const [first = [], ...others] = entries.map(stepsOf);
  const index = first.findIndex((step, at) => others.some((it) => it[at] !== step));
  return index < 0 ? first.length : index;
}

/** `toggled` holds the IDs of the headings that the user has opened or closed. */
export function paletteRows(
  entries: readonly PaletteEntry[],
  toggled: ReadonlyMap<string, boolean>,
): PaletteRow[] {
  const rows: PaletteRow[] = [];
  const add = (
    id: string,
    label: string,
    inside: readonly PaletteEntry[],
    depth: number,
    startsOpen: boolean,
  ): void => {
    const isOpen = toggled.get(id) ?? startsOpen;
    rows.push({ depth, heading: { id, label, count: inside.length, isOpen } });
    if (!isOpen) return;
    const shared = sharedSteps(inside);
    const byStep = groupBy(inside, (entry) => stepsOf(entry)[shared] ?? "");
    // Below a heading of a namespace, they would seem to belong to that.
    for (const entry of byStep.get("") ?? []) rows.push({ depth, entry });
    for (const [step, part] of byStep) {
      if (!step) continue;
      const name = stepsOf(part[0]!).slice(depth ? shared : 0, sharedSteps(part));
      add(`${id} ${step}`, name.join("."), part, depth + 1, inside.length <= MAX_OPEN);
    }
  };
  const common = COMMON_NAMES.flatMap((name) => entries.find((it) => nameOf(it) === name) ?? []);
  const ordered = [
    ...entries.filter(({ group }) => group === BLOCKS),
    ...common.map((entry) => ({ ...entry, group: COMMON })),
    ...entries.filter(({ group }) => group !== BLOCKS),
  ];
  let ownSoFar = 0;
  for (const [group, inside] of groupBy(ordered, (entry) => entry.group)) {
    const own = inside.filter(({ namespace }) => namespace).length;
    ownSoFar += own;
    add(group, group, inside, 0, !own || ownSoFar <= MAX_OPEN);
  }
  return rows;
}

/** Gives each row its line. A group in two columns runs down the left one first, as the keys do. */
export function inLines(rows: readonly PaletteRow[]): PaletteRow[] {
  const result: PaletteRow[] = [];
  let line = 0;
  while (result.length < rows.length) {
    const row = rows[result.length]!;
    const group = FIRST_GROUPS.find((it) => it === row.entry?.group);
    const run = group ? rows.filter(({ entry }) => entry?.group === group) : [row];
    const height = Math.ceil(run.length / 2);
    for (const [index, it] of run.entries()) {
      const side = group ? (index < height ? "left" : "right") : undefined;
      result.push({ ...it, cell: { line: line + (index % height), side } });
    }
    line += height;
  }
  return result;
}
