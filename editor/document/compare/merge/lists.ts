/** Merges the fields that are lists when both sides changed them. */
import type { Shape } from "../../format/shapes";
import { isRecord } from "../../jsonReader";
import { canonical } from "../flat";
import { certainlyMoved } from "../sequence";
import { mergeOrder } from "./order";

const CLASH = Symbol("clash");

type Three<T> = readonly [base: T, ours: T, theirs: T];
type Merge = (versions: Three<unknown>) => unknown;

function each<T, Result>([a, b, c]: Three<T>, pick: (version: T) => Result): Three<Result> {
  return [pick(a), pick(b), pick(c)];
}

const whole: Merge = (versions) => {
  const [base, ours, theirs] = each(versions, canonical);
  if (ours === theirs || theirs === base) return versions[1];
  return ours === base ? versions[2] : CLASH;
};

const byName: Merge = (versions) => {
  const simple = whole(versions);
  if (simple !== CLASH || !isRecord(versions[1]) || !isRecord(versions[2])) return simple;
  const records = each(versions, (it) => (isRecord(it) ? it : {}));
  const names = [...new Set(records.flatMap(Object.keys))];
  const entries = names.map((name) => [name, whole(each(records, (it) => it[name]))]);
  return entries.some(([, value]) => value === CLASH) ? CLASH : Object.fromEntries(entries);
};

/** Positions can be trusted only if a list that grew or shrank did so at its end. */
function byPosition(lists: Three<unknown[]>, merge: Merge): unknown[] | typeof CLASH {
  const [base] = lists;
  const hasShifted = (list: unknown[]): boolean =>
    list.length !== base.length &&
    canonical(list.slice(0, base.length)) !== canonical(base.slice(0, list.length));
  if (lists.some(hasShifted)) return CLASH;
  const length = Math.max(...each(lists, (list) => list.length));
  const items = Array.from({ length }, (_, index) => merge(each(lists, (list) => list[index])));
  while (items.length && items.at(-1) === undefined) items.pop();
  return items.includes(undefined) ? CLASH : items;
}

/** Pairs the items by the first of `keys` that each has, or by position if that is ambiguous. */
function byIdentity(lists: Three<unknown[]>, keys: readonly string[]): unknown[] | typeof CLASH {
  const identity = (it: unknown): string =>
    canonical(isRecord(it) && (keys.map((key) => it[key]).find((id) => id !== undefined) ?? null));
  const maps = each(lists, (list) => new Map(list.map((item) => [identity(item), item])));
  if (maps.some((map, index) => map.has("null") || map.size < lists[index]!.length)) {
    return byPosition(lists, byName);
  }
  const merged = (name: string): unknown => byName(each(maps, (map) => map.get(name)));
  const [base, ours, theirs] = each(maps, (map) => [...map.keys()]);
  const survives = (name: string): boolean => merged(name) !== undefined;
  const { order, disputed } = mergeOrder(
    base,
    ours.filter(survives),
    theirs.filter(survives),
    true,
  );
  const moved = [...certainlyMoved(base, ours), ...certainlyMoved(base, theirs)];
  return disputed.length || !moved.every(survives) ? CLASH : order.map(merged);
}

/** The merged text of a field, or null if it is not a list or the changes clash. */
export function mergeList(shape: Shape, texts: Three<string | undefined>): string | null {
  if (shape.kind !== "list") return null;
  const lists = each(texts, (text): unknown[] => JSON.parse(text ?? "[]"));
  const items = shape.mergeBy
    ? byIdentity(lists, shape.mergeBy)
    : byPosition(lists, shape.item.kind === "record" ? byName : whole);
  return items === CLASH || items.includes(CLASH) ? null : canonical(items);
}
