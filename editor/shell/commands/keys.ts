/** Shortcuts are written as `Mod+Shift+Z`. Mod is Command on a Mac and Ctrl elsewhere. */

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

export function shortcutOf(event: KeyboardEvent): string {
  // With Alt, a Mac gives another character for a letter.
  const key = event.altKey && /^Key/.test(event.code) ? event.code.slice(3) : event.key;
  // Which symbols need Shift depends on the keyboard.
  const isSymbol = /^[^a-z]$/i.test(key);
  return [
    (IS_MAC ? event.metaKey : event.ctrlKey) && "Mod",
    event.altKey && "Alt",
    event.shiftKey && !isSymbol && "Shift",
    key.length === 1 ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join("+");
}

const ARROWS: Readonly<Record<string, string>> = { Up: "↑", Down: "↓", Left: "←", Right: "→" };

export function displayKeys(shortcut: string | undefined): string {
  const text = (shortcut ?? "")
    .replace(/Arrow(\w+)/, (_, name: string) => ARROWS[name]!)
    .replace("Escape", "Esc");
  return IS_MAC
    ? text.replace("Mod+", "⌘").replace("Alt+", "⌥").replace("Shift+", "⇧")
    : text.replace("Mod", "Ctrl");
}
