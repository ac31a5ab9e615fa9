/** Which shortcut a key press stands for, on any keyboard layout. */

/** The Latin letter of a key that gives another character. */
function latinLetterOf({ keyCode, code }: KeyboardEvent): string | undefined {
  // `keyCode` follows a layout such as Dvorak. `code` names the place on a US keyboard.
  const letter = String.fromCharCode(keyCode);
  return /[A-Z]/.test(letter) ? letter : /^Key([A-Z])$/.exec(code)?.[1];
}

/** A key counts as what is printed on it if that is Latin, and otherwise as its Latin twin. */
function nameOf(event: KeyboardEvent, withOption: boolean): string {
  const { key, code } = event;
  const isAscii = /^[ -~]+$/.test(key);
  const isOtherScript = !isAscii && !/\p{Script=Latin}/u.test(key);
  const letter = (isOtherScript || withOption) && latinLetterOf(event);
  // AZERTY and Czech keyboards have letters in the row of digits.
  const digit = !isAscii && /^Digit(\d)$/.exec(code)?.[1];
  return letter || digit || (key.length === 1 ? key.toUpperCase() : key);
}

/** Null for a press that is no shortcut. `isTyping` says that a text field has the focus. */
export function shortcutOf(event: KeyboardEvent, isMac: boolean, isTyping: boolean): string | null {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  // Windows reports AltGr as Ctrl and Alt too. Some keyboards need it for a symbol such as "/".
  if (!isMac && event.getModifierState("AltGraph")) return /^[^\p{L}]$/u.test(key) ? key : null;
  const withOption = isMac && altKey;
  // Option types characters, unless Control is held too.
  if (withOption && isTyping && !ctrlKey && !metaKey) return null;
  if (isMac ? ctrlKey && !altKey : metaKey) return null;
  const name = nameOf(event, withOption);
  // Which symbols need Shift depends on the keyboard.
  const isSymbol = /^[^A-Z]$/.test(name);
  return [
    (isMac ? metaKey : ctrlKey) && "Mod",
    altKey && "Alt",
    shiftKey && !isSymbol && "Shift",
    name,
  ]
    .filter(Boolean)
    .join("+");
}
