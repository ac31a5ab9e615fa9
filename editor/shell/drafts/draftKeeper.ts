/** Writes this tab's unsaved edits to local storage, as its draft, whenever the editing pauses. */
import type { Layout } from "../../document/layout";
import { pathOf } from "../../document/tree";
import { writeLayout } from "../../document/write";
import type { Catalog } from "../catalog/catalog";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import { toast } from "../widgets/toast";
import { draftPrefix, type Draft } from "./storedDrafts";
import { watchTyping } from "./typedText";

const PAUSE_MS = 400;
/** Someone who never pauses loses no more than this to a crash. */
const LONGEST_MS = 5000;

export interface DraftKeeperNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly catalog: Catalog;
}

export interface DraftKeeper {
  /** The draft's key in local storage. */
  readonly key: string;
  /** Writes now. False if the browser refuses. */
  flush(): boolean;
}

/** Also warns before the tab closes on unsaved edits. */
export function keepDraft(
  { session, library, catalog }: DraftKeeperNeeds,
  scope: string,
): DraftKeeper {
  const key = draftPrefix(scope) + crypto.getRandomValues(new Uint32Array(2)).join("-");
  const typed = watchTyping(session, catalog);
  const isNeeded = (): boolean => session.isUnsaved || typed.value !== null;
  let timer: number | undefined;
  let due = Infinity;
  let isKept = false;
  let dismissFault: (() => void) | null = null;

  const texts = new WeakMap<Layout, string>();
  const compactText = (layout: Layout): string => {
    if (!texts.has(layout)) texts.set(layout, writeLayout(layout).replace(/\n */g, ""));
    return texts.get(layout)!;
  };
  const current = (): Draft => ({
    format: 1,
    provider: library.providerId,
    name: session.origin?.name ?? null,
    time: new Date().toISOString(),
    base: session.origin && compactText(session.origin.layout),
    text: compactText(session.layout),
    selection: session.selection.map((it) => pathOf(session.layout, it).join("/")),
    typed: typed.value,
  });
  const flush = (): boolean => {
    clearTimeout(timer);
    due = Infinity;
    try {
      if (isNeeded()) localStorage.setItem(key, JSON.stringify(current()));
      else if (isKept) localStorage.removeItem(key);
    } catch {
      dismissFault ??= toast(
        "error",
        "The browser's storage is full or blocked, so unsaved edits would not survive a crash. Save often.",
      );
      return false;
    }
    isKept = isNeeded();
    dismissFault?.();
    dismissFault = null;
    return true;
  };
  const schedule = (): void => {
    if (!isNeeded()) return void flush();
    const now = performance.now();
    due = Math.min(due, now + LONGEST_MS);
    clearTimeout(timer);
    timer = window.setTimeout(flush, Math.min(PAUSE_MS, due - now));
  };

  // The lock tells other tabs that this one is still open. A browser that refuses it also refuses
  // storage, which `flush` reports.
  void Promise.allSettled([navigator.locks?.request(key, () => new Promise(() => {}))]);
  session.state.watch(schedule);
  typed.watch(schedule);
  addEventListener("storage", (event) => (event.key ?? key) === key && schedule());
  addEventListener("visibilitychange", () => due < Infinity && flush());
  addEventListener("beforeunload", (event) => {
    session.commitPendingEdit();
    flush();
    if (isNeeded()) event.preventDefault();
  });
  return { key, flush };
}
