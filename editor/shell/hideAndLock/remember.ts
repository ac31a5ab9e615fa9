/** Keeps each layout's hidden and locked nodes in the browser. */
import { isRecord } from "../../document/jsonReader";
import { indexOf } from "../../document/tree";
import type { SessionState } from "../state/session";
import type { Tab, Tabs } from "../state/tabs";
import { isLocator, locate, locatorOf, type Locator } from "./locators";
import { WAYS, type SetAside, type Way } from "./setAside";

interface RememberNeeds {
  readonly tabs: Tabs;
  readonly setAside: SetAside;
  /** Throws if the browser blocks it. */
  storage(): Pick<Storage, "getItem" | "setItem" | "removeItem">;
  /** The prefix of the project's keys in the storage. */
  readonly scope: string;
  report(error: unknown): void;
}

interface Entry extends Locator {
  readonly way: Way;
  /** Only the unsaved edits have the node, so it comes back when those are restored. */
  readonly isUnsaved?: boolean;
}

function isEntry(value: unknown): value is Entry {
  return isRecord(value) && WAYS.some((way) => way === value.way) && isLocator(value);
}

const keyOf = (scope: string, name: string): string => `${scope}:aside:${name}`;

function read({ storage, scope }: RememberNeeds, name: string): Entry[] {
  try {
    const stored: unknown = JSON.parse(storage().getItem(keyOf(scope, name)) ?? "[]");
    return Array.isArray(stored) ? stored.filter(isEntry) : [];
  } catch {
    // A blocked store has nothing in it. The first write reports the block.
    return [];
  }
}

function entriesOf(setAside: SetAside, { origin, history }: SessionState): Entry[] {
  return WAYS.flatMap((way) =>
    [...setAside.keys.value[way]].flatMap((key): Entry[] => {
      const layout = [origin?.layout, history.layout].find((it) => it && indexOf(it).has(key));
      const isUnsaved = layout !== origin?.layout || undefined;
      return layout ? [{ way, ...locatorOf(layout, key), isUnsaved }] : [];
    }),
  );
}

function hasUnsaved(setAside: SetAside, { origin, history }: SessionState): boolean {
  return WAYS.flatMap((way) => [...setAside.keys.value[way]]).some(
    (key) => indexOf(history.layout).has(key) && !(origin && indexOf(origin.layout).has(key)),
  );
}

/** Whether the tab's nodes were all read anew, as from a draft, and so have other keys. */
function isReadAnew({ origin }: SessionState, before: SessionState): boolean {
  const known = [before.history.layout, before.origin?.layout];
  return !!origin && !known.some((it) => it && indexOf(it).has(origin.layout.root.key));
}

/** Call it before a tab opens. A layout with no name is remembered from its first save. */
export function rememberSetAside(needs: RememberNeeds): void {
  const { tabs, setAside, storage, scope, report } = needs;
  let isRestoring = false;
  let hasFailed = false;

  function restore({ origin, layout, isUnsaved: hasEdits }: Tab): void {
    if (!origin) return;
    const entries = read(needs, origin.name).filter(({ isUnsaved }) => hasEdits || !isUnsaved);
    isRestoring = true;
    for (const way of WAYS) {
      const keys = entries
        .filter((it) => it.way === way)
        .flatMap((it) => locate(it.isUnsaved ? layout : origin.layout, it) ?? []);
      setAside.set(way, keys, true);
    }
    isRestoring = false;
  }

  function write(tab: Tab | null): void {
    if (!tab?.origin || isRestoring) return;
    const [key, entries] = [keyOf(scope, tab.origin.name), entriesOf(setAside, tab.state.value)];
    try {
      if (entries.length) storage().setItem(key, JSON.stringify(entries));
      else storage().removeItem(key);
    } catch (cause) {
      const message =
        "The browser will not remember what is hidden or locked: its storage is full or blocked.";
      if (!entries.length || hasFailed) return;
      hasFailed = true;
      report(new Error(message, { cause }));
    }
  }

  function follow(tab: Tab): void {
    restore(tab);
    tab.state.watch((now, before) => {
      // Writing nothing clears what a renamed or deleted layout has left under this name.
      if (now.origin !== before.origin) return isReadAnew(now, before) ? restore(tab) : write(tab);
      // A place in the saved layout changes only with a save.
      const isEdited = now.history.layout !== before.history.layout;
      if (isEdited && [now, before].some((it) => hasUnsaved(setAside, it))) write(tab);
    });
  }

  setAside.keys.watch(() => write(tabs.active.value));
  tabs.all.watch((all, before) => all.filter((tab) => !before.includes(tab)).forEach(follow));
}
