/** Compares and merges samples value by value. Undefined stands for a value that is not there. */
import type { Json } from "../layout";
import { fieldOf, isSampleList, isSampleObject, pathOfSteps } from "../sample";
import { mergeOrder } from "./merge/order";

/** The file's keys that are compared in this way, with their names in a message. */
export const SAMPLE_KEYS = [
  ["sample", "the sample"],
  ["sampleSchema", "the sample's schema"],
] as const;

type Version = Json | undefined;

export interface Difference {
  readonly path: string;
  readonly values: readonly [Version, Version];
}

/** The order of names counts, since forms and columns are made in that order. */
export function sameSample(a: Version, b: Version): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

export function describeSample(value: Version): string {
  const text = JSON.stringify(value) ?? "unset";
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

export function sampleDifferences(a: Version, b: Version, steps: string[] = []): Difference[] {
  if (sameSample(a, b)) return [];
  let inner: Difference[] = [];
  if (isSampleObject(a) && isSampleObject(b)) {
    inner = Object.keys({ ...a, ...b }).flatMap((name) =>
      sampleDifferences(fieldOf(a, name), fieldOf(b, name), [...steps, name]),
    );
  } else if (isSampleList(a) && isSampleList(b)) {
    // Items at the end that both have are left out, so that an insertion is one difference.
    let kept = 0;
    const most = a.length === b.length ? 0 : Math.min(a.length, b.length);
    while (kept < most && sameSample(a.at(-1 - kept), b.at(-1 - kept))) kept++;
    const [before, after] = [a.slice(0, a.length - kept), b.slice(0, b.length - kept)];
    inner = Array.from({ length: Math.max(before.length, after.length) }, (_, at) =>
      sampleDifferences(before[at], after[at], [...steps, `[${at}]`]),
    ).flat();
  }
  return inner.length ? inner : [{ path: pathOfSteps(steps), values: [a, b] }];
}

/** Whether each item of `base` is still at its position. */
function keepsPositions(base: readonly Json[], list: readonly Json[]): boolean {
  const isMoved = (item: Json, at: number): boolean =>
    !sameSample(item, base[at]) && base.some((old) => sameSample(old, item));
  return list.length >= base.length && !list.slice(0, base.length).some(isMoved);
}

/** `settle` is told of each value that both sides changed, and gives the one to keep. */
export function mergeSamples(
  [base, ours, theirs]: readonly Version[],
  settle: (clash: Difference) => Version,
  steps: string[] = [],
): Version {
  if (sameSample(ours, theirs) || sameSample(theirs, base)) return ours;
  if (sameSample(ours, base)) return theirs;
  if (isSampleObject(ours) && isSampleObject(theirs)) {
    const merged = new Map<string, Version>();
    for (const name of Object.keys({ ...ours, ...theirs })) {
      const fields = [base, ours, theirs].map((it) => fieldOf(it, name));
      merged.set(name, mergeSamples(fields, settle, [...steps, name]));
    }
    const kept = (it: object): string[] =>
      Object.keys(it).filter((name) => merged.get(name) !== undefined);
    const before = isSampleObject(base) ? Object.keys(base) : [];
    const { order } = mergeOrder(before, kept(ours), kept(theirs), true);
    return Object.fromEntries(order.map((name) => [name, merged.get(name)!]));
  }
  if (isSampleList(base) && isSampleList(ours) && isSampleList(theirs)) {
    if (keepsPositions(base, ours) && keepsPositions(base, theirs)) {
      const [mine, yours] = [ours.slice(base.length), theirs.slice(base.length)];
      const items = base.map((item, at) =>
        mergeSamples([item, ours[at], theirs[at]], settle, [...steps, `[${at}]`])!,
      );
      return [...items, ...mine, ...(sameSample(mine, yours) ? [] : yours)];
    }
  }
  return settle({ path: pathOfSteps(steps), values: [ours, theirs] });
}
