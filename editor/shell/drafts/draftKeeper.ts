/** Writes each tab's unsaved edits to local storage, as its draft, whenever the editing pauses. */
import type { Layout } from "../../document/layout";
import { pathOf } from "../../document/tree";
import { writeLayout } from "../../document/write";
import type { Catalog } from "../catalog/catalog";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import type { Tab, Tabs } from "../state/tabs";
import { toast } from "../widgets/toast";
import { draftPrefix, type Draft, type TypedText } from "./storedDrafts";
import { watchTyping } from "./typedText";

const PAUSE_MS = 400;
/** Someone who never pauses loses no more than this to a crash. */
const LONGEST_MS = 5000;

export interface DraftKeeperNeeds {
  readonly session: Session;
  readonly tabs: Tabs;
  readonly library: Library;
  readonly catalog: Catalog;
}

/** Also warns before the window closes on unsaved edits. */
export class DraftKeeper {
  private readonly typed: Store<TypedText | null>;
  /** What each draft in the storage was written from. */
  private readonly kept = new Map<Tab, readonly unknown[]>();
  private readonly texts = new WeakMap<Layout, string>();
  private timer: number | undefined;
  private due = Infinity;
  private dismissFault: (() => void) | null = null;

  constructor(
    private readonly needs: DraftKeeperNeeds,
    private readonly scope: string,
  ) {
    const { session, tabs, catalog } = needs;
    this.typed = watchTyping(session, catalog);
    tabs.all.watch((now, before) => now.forEach((tab) => before.includes(tab) || this.lock(tab)));
    tabs.changed.watch(() => this.schedule());
    this.typed.watch(() => this.schedule());
    addEventListener("storage", ({ key }) => {
      for (const tab of this.kept.keys())
        if (key === null || key === this.keyOf(tab)) this.kept.set(tab, []);
      this.schedule();
    });
    addEventListener("visibilitychange", () => this.due < Infinity && this.flush());
    addEventListener("beforeunload", (event) => {
      session.commitPendingEdit();
      this.flush();
      if (this.needed().length) event.preventDefault();
    });
  }

  /** Whether a key in local storage is that of a tab in this window. */
  owns(key: string): boolean {
    return this.needs.tabs.all.value.some((tab) => this.keyOf(tab) === key);
  }

  /** Writes now. False if the browser refuses a draft; the others are still written. */
  flush(): boolean {
    clearTimeout(this.timer);
    this.due = Infinity;
    this.removeNeedless();
    const refused = this.needed().filter((tab) => !this.write(tab));
    if (refused.length) {
      this.dismissFault ??= toast(
        "error",
        "The browser's storage is full or blocked, so unsaved edits would not survive a crash. Save often.",
      );
      return false;
    }
    this.dismissFault?.();
    this.dismissFault = null;
    return true;
  }

  private keyOf(tab: Tab): string {
    return draftPrefix(this.scope) + tab.id;
  }

  private typedIn(tab: Tab): TypedText | null {
    return tab === this.needs.tabs.active.value ? this.typed.value : null;
  }

  private needed(): Tab[] {
    return this.needs.tabs.all.value.filter((tab) => tab.isUnsaved || this.typedIn(tab));
  }

  /** The lock tells other windows that the tab is still open. */
  private lock(tab: Tab): void {
    const { tabs } = this.needs;
    const closed = new Promise<void>((release) => {
      const stop = tabs.all.watch(() => tabs.isOpen(tab) || release(stop()));
    });
    // A browser that refuses it also refuses storage, which `flush` reports.
    void Promise.allSettled([navigator.locks?.request(this.keyOf(tab), () => closed)]);
  }

  private schedule(): void {
    if (!this.needed().length) return void this.flush();
    this.removeNeedless();
    const now = performance.now();
    this.due = Math.min(this.due, now + LONGEST_MS);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), Math.min(PAUSE_MS, this.due - now));
  }

  private removeNeedless(): void {
    const needed = this.needed();
    for (const tab of this.kept.keys()) {
      if (needed.includes(tab)) continue;
      this.kept.delete(tab);
      localStorage.removeItem(this.keyOf(tab));
    }
  }

  private write(tab: Tab): boolean {
    const { providerId } = this.needs.library;
    const { history, origin } = tab.state.value;
    const typed = this.typedIn(tab);
    const sources = [history, origin, typed, providerId];
    if (sources.every((it, index) => it === this.kept.get(tab)?.[index])) return true;
    const draft: Draft = {
      format: 1,
      provider: providerId,
      name: origin?.name ?? null,
      time: new Date().toISOString(),
      base: origin && this.compactText(origin.layout),
      text: this.compactText(history.layout),
      selection: history.selection.map((it) => pathOf(history.layout, it).join("/")),
      typed,
    };
    try {
      localStorage.setItem(this.keyOf(tab), JSON.stringify(draft));
    } catch {
      return false;
    }
    this.kept.set(tab, sources);
    return true;
  }

  private compactText(layout: Layout): string {
    if (!this.texts.has(layout)) this.texts.set(layout, writeLayout(layout).replace(/\n */g, ""));
    return this.texts.get(layout)!;
  }
}
