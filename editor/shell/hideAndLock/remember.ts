/** Keeps each layout's hidden and locked nodes in the browser. */
import { isRecord } from "../../document/jsonReader";
import type { Layout } from "../../document/layout";
import { indexOf } from "../../document/tree";
import type { Origin, Session } from "../state/session";
import { isLocator, locate, locatorOf, type Locator } from "./locators";
import { WAYS, type SetAside, type Way } from "./setAside";

interface RememberNeeds {
  readonly session: Session;
  readonly setAside: SetAside;
  /** Throws if the browser blocks it. */
  storage(): Pick<Storage, "getItem" | "setItem" | "removeItem">;
  /** The storage's key for a layout's name. */
  keyOf(name: string): string;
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

function read({ storage, keyOf }: RememberNeeds, name: string): Entry[] {
  try {
    const stored: unknown = JSON.parse(storage().getItem(keyOf(name)) ?? "[]");
    return Array.isArray(stored) ? stored.filter(isEntry) : [];
  } catch {
    // A blocked store has nothing in it. The first write reports the block.
    return [];
  }
}

function entriesOf({ session, setAside }: RememberNeeds, origin: Origin): Entry[] {
  return WAYS.flatMap((way) =>
    [...setAside.keys.value[way]].flatMap((key): Entry[] => {
      const layout = [origin.layout, session.layout].find((it) => indexOf(it).has(key));
      const isUnsaved = layout !== origin.layout || undefined;
      return layout ? [{ way, ...locatorOf(layout, key), isUnsaved }] : [];
    }),
  );
}

export function rememberSetAside(needs: RememberNeeds): void {
  const { session, setAside, storage, keyOf, report } = needs;
  let waiting: Entry[] = [];
  let isRestoring = false;
  let hasFailed = false;

  function restore(layout: Layout, entries: readonly Entry[]): void {
    isRestoring = true;
    for (const way of WAYS) {
      const keys = entries.flatMap((it) => (it.way === way ? (locate(layout, it) ?? []) : []));
      setAside.set(way, keys, true);
    }
    isRestoring = false;
  }

  function write(): void {
    const { origin } = session;
    if (!origin || isRestoring) return;
    const entries = entriesOf(needs, origin);
    try {
      if (entries.length) storage().setItem(keyOf(origin.name), JSON.stringify(entries));
      else storage().removeItem(keyOf(origin.name));
    } catch (cause) {
      const message =
        "The browser will not remember what is hidden or locked: its storage is full or blocked.";
      if (!hasFailed) report(new Error(message, { cause }));
      hasFailed = true;
    }
  }

  setAside.keys.watch(write);
  session.state.watch(({ origin, history: { layout } }, before) => {
    if (!origin || (origin === before.origin && layout === before.history.layout)) return;
    const keys = WAYS.flatMap((way) => [...setAside.keys.value[way]]);
    const hasAny = (it: Layout): boolean => keys.some((key) => indexOf(it).has(key));
    if (origin === before.origin) {
      restore(layout, waiting.splice(0));
      // A place in the saved layout changes only with a save.
      if (keys.some((key) => !indexOf(origin.layout).has(key) && indexOf(layout).has(key))) write();
    } else if (indexOf(before.history.layout).has(layout.root.key)) {
      if (hasAny(layout) || (before.origin && hasAny(before.origin.layout))) write();
    } else {
      const entries = hasAny(origin.layout) || hasAny(layout) ? [] : read(needs, origin.name);
      waiting = entries.filter(({ isUnsaved }) => isUnsaved);
      restore(
        origin.layout,
        entries.filter(({ isUnsaved }) => !isUnsaved),
      );
    }
  });
}
