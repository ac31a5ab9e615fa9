/** Knows whether a mouse button, a finger or a pen is down, and tells when the last is released. */
export class PointerPresses {
  private readonly down = new Set<number>();
  private readonly waiting: (() => void)[] = [];

  /** Takes a window: events inside a frame do not reach the window around it. */
  listenTo(target: EventTarget): void {
    const on = (type: string, listener: (event: PointerEvent) => void): void =>
      target.addEventListener(type, (event) => listener(event as PointerEvent), { capture: true });
    on("pointerdown", ({ pointerId }) => this.down.add(pointerId));
    on("pointerup", ({ pointerId }) => this.release(pointerId));
    on("pointercancel", ({ pointerId }) => this.release(pointerId));
    // A release over one of the browser's own menus sends no event.
    on("pointermove", ({ pointerId, buttons }) => buttons || this.release(pointerId));
  }

  /** Resolves when nothing is pressed, and the drop or click of the last press has been handled. */
  async released(): Promise<void> {
    while (this.down.size) await new Promise<void>((resume) => this.waiting.push(resume));
  }

  private release(pointerId: number): void {
    if (!this.down.delete(pointerId)) return;
    // The timer lets the event's other listeners run first.
    for (const resume of this.waiting.splice(0)) setTimeout(resume);
  }
}
