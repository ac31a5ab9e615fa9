let last: Promise<unknown> = Promise.resolve();

/**
 * Runs what reads or replaces the open layout's origin, one at a time. So a second save starts from
 * the revision of the first, and the echo of a save is never taken for someone else's change.
 */
export function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const result = last.then(action);
  last = Promise.allSettled([result]);
  return result;
}
