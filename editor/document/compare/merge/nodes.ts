/** Merges the fields and the position of each node that both sides have. */
import { nodeKeysWhere } from "../../format/keys";
import type { NodeKey } from "../../layout";
import {
  childrenOf,
  differingFields,
  fieldInfo,
  samePosition,
  type Fields,
  type FlatNode,
} from "../flat";
import { fieldName, valueName, whereIs } from "../words";
import { mergeList } from "./lists";
import type { MergeState, Side } from "./state";

const NO_FIELDS: Fields = new Map();

/** Fields that mean something only as long as another one stays as it is. */
const DEPENDENTS: Readonly<Record<string, RegExp>> = {
  include: new RegExp(`^(${nodeKeysWhere(({ on }) => on !== "both").join("|")})\\b`),
  "layout class": /^layout /,
};

/** VBox and HBox take the same settings. */
export function managerKind(fields: Fields | undefined): string | undefined {
  return fields?.get("layout class")?.replace('"qx.ui.layout.HBox"', '"qx.ui.layout.VBox"');
}

export function setField(fields: Map<string, string>, name: string, text?: string): void {
  if (text === undefined) fields.delete(name);
  else fields.set(name, text);
}

export function hasArrivals(state: MergeState, side: Side, key: NodeKey): boolean {
  return childrenOf(side.flat.get(key)).some(
    (child) => !samePosition(state.base.get(child), side.flat.get(child)),
  );
}

function bothValues(state: MergeState, key: NodeKey, field: string): string {
  const [ours, theirs] = state.sides.map(({ flat }) => valueName(flat, key, field));
  return `${fieldName(key, field)} is ${ours} in ${state.ours.title} and ${theirs} in ${state.theirs.title}`;
}

/**
 * Reports a conflict if one side changed the include or the layout manager while the other edited
 * fields that depend on it. Returns the fields that the conflict covers.
 */
function reportDependents(state: MergeState, key: NodeKey, differing: string[]): string[] {
  const base = state.base.get(key)?.fields ?? NO_FIELDS;
  const fieldsOf = (side: Side): Fields => side.flat.get(key)!.fields;
  for (const [basis, dependents] of Object.entries(DEPENDENTS)) {
    const kindOf = (fields: Fields): string | undefined =>
      basis === "include" ? fields.get(basis) : managerKind(fields);
    if (kindOf(fieldsOf(state.ours)) === kindOf(fieldsOf(state.theirs))) continue;
    const names = differing.filter((name) => dependents.test(name));
    const keeper = state.sides.find((side) => kindOf(fieldsOf(side)) === kindOf(base));
    const edits = keeper
      ? names
          .filter((name) => fieldsOf(keeper).has(name))
          .filter((name) => fieldsOf(keeper).get(name) !== base.get(name))
          .map((name) => `set ${fieldName(key, name)} to ${valueName(keeper.flat, key, name)}`)
      : [];
    if (keeper && basis === "include" && hasArrivals(state, keeper, key)) {
      edits.push("put widgets into it");
    }
    if (keeper && !edits.length) continue;
    const detail = keeper ? `, and ${keeper.title} ${edits.join(" and ")}` : "";
    state.conflict(key, bothValues(state, key, basis) + detail);
    return names;
  }
  return [];
}

const CELL = ["row", "column", "rowSpan", "colSpan"].map((name) => `layoutProperties ${name}`);

/**
 * Reports a conflict if the sides changed a cell in ways that together give a place that neither
 * chose: a row and a column, or a start and its span. Returns the fields that the conflict covers.
 */
function reportCell(state: MergeState, key: NodeKey, differing: string[]): string[] {
  const old = state.base.get(key);
  const [ours, theirs] = state.sides.map(({ flat }) => flat.get(key)!) as [FlatNode, FlatNode];
  const names = CELL.filter((name) => differing.includes(name));
  if (!old || names.length < 2 || ours.parent !== theirs.parent) return [];
  const changesOf = ({ fields }: FlatNode): boolean[] =>
    CELL.map((name) => names.includes(name) && fields.get(name) !== old.fields.get(name));
  const undermines = (
    [row, column]: boolean[],
    [down, across, rowSpan, colSpan]: boolean[],
  ): boolean | undefined => (row && (down || across || rowSpan)) || (column && (across || colSpan));
  const [mine, yours] = [changesOf(ours), changesOf(theirs)];
  if (!undermines(mine, yours) && !undermines(yours, mine)) return [];
  state.conflict(key, names.map((name) => bothValues(state, key, name)).join("; "));
  return names;
}

function mergeFields(state: MergeState, ours: FlatNode, theirs: FlatNode): Map<string, string> {
  const { key } = ours;
  const base = state.base.get(key)?.fields ?? NO_FIELDS;
  const fields = new Map(state.winner.flat.get(key)!.fields);
  const differing = differingFields(ours.fields, theirs.fields);
  const settled = new Set(
    differing.length
      ? [...reportDependents(state, key, differing), ...reportCell(state, key, differing)]
      : [],
  );
  for (const name of differing.filter((it) => !settled.has(it))) {
    const [old, mine, yours] = [base.get(name), ours.fields.get(name), theirs.fields.get(name)];
    if (mine === old || yours === old) {
      setField(fields, name, mine === old ? yours : mine);
      continue;
    }
    const list = mergeList(fieldInfo(key, name).shape, [old, mine, yours]);
    if (list === null) state.conflict(key, bothValues(state, key, name));
    else setField(fields, name, list === "[]" ? undefined : list);
  }
  return fields;
}

export function reportPlaces(state: MergeState, key: NodeKey): void {
  const [ours, theirs] = state.sides.map(({ flat }) => whereIs(flat, key));
  const [we, they] = state.sides.map(({ title }) => title);
  // In a Grid, the place is the cell, which does not show the order of the children.
  if (ours === theirs) state.conflict(key, `${we} and ${they} put it after different siblings`);
  else state.conflict(key, `${we} has it ${ours}, and ${they} ${theirs}`);
}

function mergePosition(state: MergeState, ours: FlatNode, theirs: FlatNode): FlatNode {
  const { key } = ours;
  if (samePosition(ours, theirs)) return ours;
  const leftAlone = (side: Side): boolean =>
    samePosition(state.base.get(key), side.flat.get(key)) && !side.reordered.has(key);
  if (leftAlone(state.ours)) return theirs;
  if (leftAlone(state.theirs)) return ours;
  reportPlaces(state, key);
  return state.winner.flat.get(key)!;
}

/** Merges the nodes that both sides have, and those that one of them added. */
export function mergeNodes(state: MergeState): void {
  for (const [key, ours] of state.ours.flat) {
    const theirs = state.theirs.flat.get(key);
    if (theirs) {
      const fields = mergeFields(state, ours, theirs);
      state.result.set(key, { fields, position: mergePosition(state, ours, theirs) });
    } else if (!state.base.has(key)) {
      state.take(state.ours, key);
    }
  }
  for (const key of state.theirs.flat.keys()) {
    if (!state.base.has(key) && !state.ours.flat.has(key)) state.take(state.theirs, key);
  }
}
