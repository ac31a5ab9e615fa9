/** Edits that are each fine, but not together: a doubled ID or cell, a changed layout manager. */
import { freeId } from "../../edit";
import type { NodeKey } from "../../layout";
import { CHILDREN, differingFields, type Fields } from "../flat";
import { groupBy } from "../sequence";
import { fieldName, valueName, whereIs } from "../words";
import { managerKind, setField } from "./nodes";
import type { MergeState, Side } from "./state";

const GRID = '"qx.ui.layout.Grid"';
/** Bounds the work for absurd spans. */
const MAX_SPAN = 64;

function settleIds(state: MergeState): void {
  const holders = groupBy(state.result.keys(), (key): string | null =>
    JSON.parse(state.result.get(key)!.fields.get("id") ?? "null"),
  );
  for (const [id, keys] of holders) {
    if (id === null || keys.length < 2) continue;
    const uses = state.sides.map(({ flat, title }) => {
      const key = keys.find((it) => flat.get(it)?.node.id === id);
      return key === undefined ? title : `${title} (${whereIs(flat, key)})`;
    });
    const keeper = keys.find((key) => state.winner.flat.get(key)?.node.id === id) ?? keys[0]!;
    state.conflict(keeper, `${uses.join(" and ")} gave the code ID ${id} to different widgets`);
    for (const key of keys.filter((it) => it !== keeper)) {
      const spare = freeId(id, holders);
      holders.set(spare, [key]);
      state.result.get(key)!.fields.set("id", JSON.stringify(spare));
    }
  }
}

const isPlacing = (field: string): boolean => field.startsWith("layoutProperties ");

/** Layout properties are written for one layout manager, and a cell for one Grid. */
function reportMisplaced(state: MergeState, side: Side): NodeKey[] {
  const misplaced: NodeKey[] = [];
  for (const [key, node] of side.flat) {
    const merged = state.result.get(key);
    if (!merged || node.slot !== CHILDREN) continue;
    const { parent } = merged.position;
    const parentFields = state.result.get(parent)!.fields;
    const kind = managerKind(parentFields);
    const sameKind = kind === managerKind(side.flat.get(node.parent)!.fields);
    if (sameKind && (parent === node.parent || kind !== GRID)) continue;

    const old = state.base.get(key);
    const arrived = old?.parent !== node.parent;
    const rival = state.other(side).flat.get(key);
    const edits = differingFields(arrived ? new Map() : old.fields, node.fields)
      .filter((field) => isPlacing(field) && node.fields.has(field))
      .filter(
        (field) => rival?.parent !== parent || rival.fields.get(field) !== node.fields.get(field),
      )
      .map((field) => `set ${fieldName(key, field)} to ${valueName(side.flat, key, field)}`);
    if (arrived && kind === GRID && !cellsOf(merged.fields).length) edits.push("gave it no cell");
    if (!edits.length) continue;

    const other = state.other(side).title;
    const cause =
      parent === node.parent
        ? `${other} changed the layout manager of ${state.name(parent)}`
        : `${other} moved it into ${state.name(parent)}`;
    state.conflict(key, `${side.title} ${edits.join(" and ")}, and ${cause}`);
    misplaced.push(key);
  }
  return misplaced;
}

/** Returns the nodes whose layout properties were in dispute. */
function settlePlacing(state: MergeState, children: Map<NodeKey, NodeKey[]>): Set<NodeKey> {
  const { winner, result } = state;
  const useWinners = (key: NodeKey, part: string): void => {
    const { fields } = result.get(key)!;
    const wanted = winner.flat.get(key)?.fields ?? new Map<string, string>();
    for (const field of differingFields(fields, wanted)) {
      if (field.startsWith(`${part} `)) setField(fields, field, wanted.get(field));
    }
  };
  const misplaced = new Set(state.sides.flatMap((side) => reportMisplaced(state, side)));
  for (const key of misplaced) {
    useWinners(key, "layoutProperties");
    const { parent } = result.get(key)!.position;
    const wanted = winner.flat.get(parent)?.fields;
    if (!wanted || managerKind(wanted) === managerKind(result.get(parent)!.fields)) continue;
    useWinners(parent, "layout");
    for (const child of children.get(parent)!) misplaced.add(child);
  }
  return misplaced;
}

function cellsOf(fields: Fields | undefined): [row: number, column: number][] {
  const number = (name: string): number => Number(fields?.get(`layoutProperties ${name}`));
  const [row, column] = [number("row"), number("column")];
  if (isNaN(row + column)) return [];
  const span = (name: string): number[] => [
    ...Array.from({ length: Math.min(number(name) || 1, MAX_SPAN) }).keys(),
  ];
  const columns = span("colSpan");
  return span("rowSpan").flatMap((down) =>
    columns.map((across): [number, number] => [row + down, column + across]),
  );
}

function settleCells(
  state: MergeState,
  grid: NodeKey,
  keys: NodeKey[],
  misplaced: Set<NodeKey>,
): void {
  const cellsIn = ({ flat }: Side, key: NodeKey): string[] =>
    flat.get(key)?.parent === grid ? cellsOf(flat.get(key)!.fields).map(String) : [];
  const overlapIn = (side: Side, a: NodeKey, b: NodeKey): boolean => {
    const cells = new Set(cellsIn(side, a));
    return cellsIn(side, b).some((cell) => cells.has(cell));
  };
  const cells = new Map(keys.map((key) => [key, cellsOf(state.result.get(key)!.fields)]));
  let freeRow = [...cells.values()].flat().reduce((last, [row]) => Math.max(last, row + 1), 0);
  // Those that lie where the winner has them claim their cells first.
  const claims = groupBy(keys, (key) => `${cellsIn(state.winner, key)}` === `${cells.get(key)}`);
  const owners = new Map<string, NodeKey>();
  for (const key of [...(claims.get(true) ?? []), ...(claims.get(false) ?? [])]) {
    const own = cells.get(key)!;
    const { fields } = state.result.get(key)!;
    if (!own.length && misplaced.has(key)) {
      fields.set("layoutProperties row", String(freeRow++)).set("layoutProperties column", "0");
    }
    const taken = own.find((cell) => {
      const owner = owners.get(String(cell));
      return owner !== undefined && !state.sides.some((side) => overlapIn(side, owner, key));
    });
    if (!taken) {
      for (const cell of own) owners.set(String(cell), key);
      continue;
    }
    const place = `row ${taken[0]}, column ${taken[1]} of ${state.name(grid)}`;
    state.conflict(key, `it would share ${place} with ${state.name(owners.get(String(taken))!)}`);
    fields.set("layoutProperties row", String(freeRow));
    freeRow += own.at(-1)![0] - own[0]![0] + 1;
  }
}

/** The loser's widget stays, under a spare ID or in a new row. */
export function settleClashes(state: MergeState, children: Map<NodeKey, NodeKey[]>): void {
  settleIds(state);
  const misplaced = settlePlacing(state, children);
  for (const [parent, keys] of children) {
    if (managerKind(state.result.get(parent)!.fields) === GRID) {
      settleCells(state, parent, keys, misplaced);
    }
  }
}
