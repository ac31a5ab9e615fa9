const QUIET_MS = 250;
/** A busy page must not put the work off for ever. */
const PATIENCE_MS = 1000;

/** Gives a function that asks for `work`, which runs once the asking has stopped and the page is idle. */
export function whenIdle(work: () => void, quietMs = QUIET_MS): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let idle: number | undefined;
  return () => {
    clearTimeout(timer);
    if (idle !== undefined) cancelIdleCallback(idle);
    timer = setTimeout(() => {
      // Safari has no idle callbacks.
      if (typeof requestIdleCallback === "undefined") work();
      else idle = requestIdleCallback(work, { timeout: PATIENCE_MS });
    }, quietMs);
  };
}
