/** Follows one press of the pointer: a click, or a drag that Escape can cancel. */

export interface Tracker {
  /** The pointer has moved far enough for a drag. */
  start?(): void;
  move(event: PointerEvent): void;
  /** On every frame of a drag, for scrolling while the pointer rests. */
  tick?(event: PointerEvent): void;
  drop(event: PointerEvent): void;
  /** Released without a drag. */
  click?(event: PointerEvent): void;
  /** After a drop or a cancel, and before `drop`. */
  end?(): void;
}

const THRESHOLD = 4;

export function trackPointer(press: PointerEvent, tracker: Tracker): void {
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  let last: PointerEvent | null = null;

  const tick = (): void => {
    if (stop.signal.aborted) return;
    tracker.tick?.(last!);
    requestAnimationFrame(tick);
  };
  const finish = (): void => {
    stop.abort();
    document.body.classList.remove("dragging");
    if (last) tracker.end?.();
  };
  /** A key such as Alt takes effect while the pointer rests. */
  const followModifiers = (event: KeyboardEvent): void => {
    if (!last || !["Alt", "Control", "Meta", "Shift"].includes(event.key)) return;
    // Alt alone would open the browser's menu.
    event.preventDefault();
    const { altKey, ctrlKey, metaKey, shiftKey } = event;
    const { clientX, clientY } = last;
    last = new PointerEvent("pointermove", {
      clientX,
      clientY,
      altKey,
      ctrlKey,
      metaKey,
      shiftKey,
    });
    tracker.move(last);
  };

  addEventListener(
    "pointermove",
    (event) => {
      if (!last) {
        if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < THRESHOLD)
          return;
        document.body.classList.add("dragging");
        tracker.start?.();
        requestAnimationFrame(tick);
      }
      last = event;
      tracker.move(event);
    },
    options,
  );
  addEventListener(
    "pointerup",
    (event) => {
      finish();
      if (last) tracker.drop(event);
      else tracker.click?.(event);
    },
    options,
  );
  addEventListener("pointercancel", finish, options);
  addEventListener(
    "keydown",
    (event) => {
      // No command may change the layout under a drag.
      if (last) event.stopPropagation();
      if (event.key === "Escape") finish();
      else followModifiers(event);
    },
    options,
  );
  addEventListener("keyup", followModifiers, options);
}

/** Ctrl, or ⌘, turns snapping off for as long as it is held. */
export function snapsDuring({ ctrlKey, metaKey }: PointerEvent): boolean {
  return !ctrlKey && !metaKey;
}

const SCROLL_BAND = 24;

/** How far to scroll when the pointer is near the edge of an area, in one direction. */
export function scrollStep(at: number, start: number, end: number): number {
  if (at < start + SCROLL_BAND)
    return -Math.ceil(Math.min(SCROLL_BAND, start + SCROLL_BAND - at) / 3);
  if (at > end - SCROLL_BAND) return Math.ceil(Math.min(SCROLL_BAND, at - end + SCROLL_BAND) / 3);
  return 0;
}

/** Returns whether the element moved. */
export function scrollToward(element: HTMLElement, { clientX, clientY }: PointerEvent): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const before = [element.scrollLeft, element.scrollTop].join();
  element.scrollBy(scrollStep(clientX, left, right), scrollStep(clientY, top, bottom));
  return before !== [element.scrollLeft, element.scrollTop].join();
}
