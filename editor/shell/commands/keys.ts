/** Shortcuts are written as `Mod+Shift+Z`. Mod is Command on a Mac and Ctrl elsewhere. */

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

const ARROWS: Readonly<Record<string, string>> = { Up: "↑", Down: "↓", Left: "←", Right: "→" };

export function displayKeys(shortcut: string | undefined): string {
  const text = (shortcut ?? "")
    .replace(/Arrow(\w+)/, (_, name: string) => ARROWS[name]!)
    .replace("Escape", "Esc");
  return IS_MAC
    ? text.replace("Mod+", "⌘").replace("Alt+", "⌥").replace("Shift+", "⇧")
    : text.replace("Mod", "Ctrl");
}
