/**
 * qooxdoo moves the focus in a timer, as when a dialog gives it back. Keys can come sooner, and the
 * timer would then take the focus from what they have opened. After this call, the timer
 * does nothing if the focus has moved meanwhile.
 */
export function guardLateFocus(): void {
  qx.event.handler.Focus.prototype.focus = function (element: Element): void {
    const before = document.activeElement;
    setTimeout(() => {
      if (document.activeElement === before || document.activeElement === document.body)
        (element as HTMLElement).focus();
    });
    this.setFocus(element);
    this.setActive(element);
  };
}
