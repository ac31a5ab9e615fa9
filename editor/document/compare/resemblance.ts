/** Judging whether two nodes that are not equal are still the same one. */
import type { Fingerprint as Print } from "./fingerprint";
import { CHILDREN } from "./flat";

const IDENTICAL = 8;

/** Whether the field says too little about a widget to tell it from others of its class. */
export function isBareField(field: string): boolean {
  return /^(class|include|id|designOnly|layout class|layoutProperties .*)$/.test(field);
}

/** From 0, nothing in common, to 1. */
function likeness({ features: a }: Print, { features: b }: Print): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const difference = a[i]! - b[j]!;
    if (difference === 0) shared++;
    if (difference <= 0) i++;
    if (difference >= 0) j++;
  }
  return (2 * shared) / (a.length + b.length);
}

export function idsDiffer({ flat: a }: Print, { flat: b }: Print): boolean {
  return a.node.id !== undefined && b.node.id !== undefined && a.node.id !== b.node.id;
}

/** How well two nodes in the same place fit. Another ID and other contents are another widget. */
export function score(a: Print, b: Print): number {
  if (a.exact === b.exact) return IDENTICAL;
  if (a.type !== b.type) return 0;
  const alike = likeness(a, b);
  return idsDiffer(a, b) && a.own !== b.own && alike < 0.7 ? 0 : 1 + 2 * alike;
}

/** Enough for two nodes in different places to be one. */
export function isAlike(a: Print, b: Print): boolean {
  return score(a, b) > 0 && likeness(a, b) > 0.5;
}

/** An object in a property belongs to its widget, and a bare widget looks like any other. */
export function isDistinctive({ flat }: Print): boolean {
  if (flat.slot !== CHILDREN) return false;
  return flat.slots.size > 0 || [...flat.fields.keys()].some((field) => !isBareField(field));
}

function sizeOf({ flat }: Print): number {
  return [...flat.slots.values()].reduce((sum, keys) => sum + keys.length, 0);
}

export function isPlainlySame(origin: Print, print: Print, votes: number): boolean {
  const [size, newSize] = [sizeOf(origin), sizeOf(print)];
  if (origin.own !== print.own || size > 2 * newSize || newSize > 2 * size) return false;
  return votes * 2 > Math.max(size, newSize) || likeness(origin, print) > 0.7;
}

export function holdsMostOf(origin: Print, print: Print, votes: number): boolean {
  return origin.type === print.type && !idsDiffer(origin, print)
    ? votes * 2 >= sizeOf(origin)
    : votes * 2 > Math.max(sizeOf(origin), sizeOf(print));
}
