const QUIET_MS = 250;
/** A busy page must not put the work off for ever. */
const MAX_WAIT_MS = 200;

export function nextIdle(): Promise<unknown> {
  return new Promise((resolve) => {
    // Safari has no idle callbacks.
    if (typeof requestIdleCallback === "undefined") setTimeout(resolve);
    else requestIdleCallback(resolve, { timeout: MAX_WAIT_MS });
  });
}

/**
 * Gives a function that asks for `work`, which runs once the asking has stopped and the page is
 * idle. Work that pauses can tell from `isStale` that it has been asked for again.
 */
export function whenIdle(
  work: (isStale: () => boolean) => unknown,
  quietMs = QUIET_MS,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let asked = 0;
  return () => {
    const turn = ++asked;
    const isStale = (): boolean => turn !== asked;
    clearTimeout(timer);
    timer = setTimeout(() => void nextIdle().then(() => isStale() || work(isStale)), quietMs);
  };
}
