/** Dragging a property's name sideways to change its number. */
import type { Value } from "../../document/layout";
import { trackPointer } from "../drag/trackPointer";

export interface Scrubbed {
  /** The value that lies so many steps from the one at the press. */
  after(steps: number): Value | undefined;
  /** Shows a value in the field and on the canvas, without making it an edit. */
  show(value: Value): void;
  restore(): void;
  commit(value: Value): void;
}

const PIXELS_PER_STEP = 2;

/** Shift counts in tens from the moment that it is held, so the value never jumps. */
export function scrub(press: PointerEvent, scrubbed: Scrubbed): void {
  let x = press.clientX;
  let steps = 0;
  let value: Value | undefined;
  trackPointer(press, {
    move({ clientX, shiftKey }) {
      const more = Math.trunc((clientX - x) / PIXELS_PER_STEP);
      if (!more) return;
      x += more * PIXELS_PER_STEP;
      steps += more * (shiftKey ? 10 : 1);
      value = scrubbed.after(steps);
      if (value !== undefined) scrubbed.show(value);
    },
    end: () => scrubbed.restore(),
    drop: () => value !== undefined && steps !== 0 && scrubbed.commit(value),
  });
}
