/** An input method, as for Japanese, uses Enter, Escape and the arrows while it composes text. */

const PROCESSED_KEY = 229;

export function isComposing(event: KeyboardEvent): boolean {
  // The target may be of the canvas's window, where `instanceof` fails.
  const isTextField = (event.target as Element).matches?.("input, textarea, [contenteditable]");
  // Safari ends the composition before it reports the key that ended it.
  return event.isComposing || (event.keyCode === PROCESSED_KEY && !!isTextField);
}

/** Keeps those keys from every field, dialog and command. Monaco needs them, and knows the rule. */
export function leaveKeysToInputMethod(): void {
  const guard = (event: KeyboardEvent): void => {
    const inMonaco = event.target instanceof Element && event.target.closest(".monaco-editor");
    if (isComposing(event) && !inMonaco) event.stopImmediatePropagation();
  };
  addEventListener("keydown", guard, true);
}
