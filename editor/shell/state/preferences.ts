import { isRecord } from "../../document/jsonReader";
import { Store } from "./store";

/** One person's view settings. The browser stores them, and no layout file does. */
export interface Preferences {
  readonly look: "system" | "light" | "dark";
  /** Zero fits the viewport to the pane. */
  readonly viewportWidth: number;
  readonly viewportHeight: number;
  /** Empty for the theme's own. */
  readonly background: string;
  /** Empty for the project's own. */
  readonly theme: string;
  readonly locale: string;
}

const KEY = "qxlayout.preferences";

const DEFAULTS: Preferences = {
  look: "system",
  viewportWidth: 0,
  viewportHeight: 0,
  background: "",
  theme: "",
  locale: "",
};

function read(): Preferences {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    const entries = Object.entries(DEFAULTS).map(([name, fallback]) => {
      const value = isRecord(stored) ? stored[name] : undefined;
      return [name, typeof value === typeof fallback ? value : fallback];
    });
    return Object.fromEntries(entries);
  } catch {
    // A blocked store has nothing in it. The first write reports the block.
    return DEFAULTS;
  }
}

export function createPreferences(report: (error: unknown) => void): Store<Preferences> {
  const store = new Store(read());
  store.watch((preferences) => {
    try {
      localStorage.setItem(KEY, JSON.stringify(preferences));
    } catch (cause) {
      report(
        new Error("The browser will not remember this setting: its storage is full or blocked.", {
          cause,
        }),
      );
    }
  });
  return store;
}
