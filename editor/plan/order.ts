/**
 * The order in which properties are set. It depends on their names alone, so neither the file's
 * key order nor a class definition can change it. Sorting already puts `padding` before
 * `paddingTop`.
 */

/** Limits, modes, and the groups that sort after their members. */
const FIRST = /^(max|min|allowStretch[XY]$|selectionMode$|shadowLength$|tableModel$|gradient)/;

/** These depend on the other properties and on the children. */
const LAST = ["show", "model", "selection", "modelSelection", "value"];

function rank(name: string): number {
  return FIRST.test(name) ? -2 : LAST.indexOf(name);
}

function compare(a: string, b: string): number {
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}

export function comesAfterChildren(name: string): boolean {
  return LAST.includes(name);
}

export function orderedNames(properties: object | undefined): string[] {
  const names = properties ? Object.keys(properties) : [];
  // Files hold the names sorted, so most are in order already, and `sort` is slow to start.
  const isOrdered = names.every((name, index) => !index || compare(names[index - 1]!, name) < 0);
  return isOrdered ? names : names.sort(compare);
}
