/** The open layouts. The session shows the active one, and what it does goes to that one. */
import { startHistory } from "../../document/history";
import { emptyLayout, type Layout } from "../../document/layout";
import { isUnsaved, type Origin, type Session, type SessionState } from "./session";
import { Store } from "./store";

/** Why an outside change could not be taken over without asking. */
export type UnresolvedChange =
  | { readonly kind: "conflict"; readonly theirs: Origin }
  | { readonly kind: "removed" }
  | { readonly kind: "broken"; readonly faults: string };

export function freshState(layout: Layout, origin: Origin | null): SessionState {
  return { history: startHistory(layout), origin };
}

/** One open layout. Work that waits for something holds its tab, as another may become active. */
export class Tab {
  /** Unique among all of the browser's windows. */
  readonly id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  readonly state: Store<SessionState>;
  readonly unresolved = new Store<UnresolvedChange | null>(null);
  /** The tab whose include was followed to get here. */
  parent: Tab | null = null;

  /** `number` tells the layouts apart that have no name yet. */
  constructor(
    state: SessionState,
    readonly number: number,
  ) {
    this.state = new Store(state);
    this.state.watch((now, before) => now.origin !== before.origin && this.unresolved.set(null));
  }

  get origin(): Origin | null {
    return this.state.value.origin;
  }

  get layout(): Layout {
    return this.state.value.history.layout;
  }

  get isUnsaved(): boolean {
    return isUnsaved(this.state.value);
  }

  get title(): string {
    return this.origin?.name ?? (this.number > 1 ? `Untitled ${this.number}` : "Untitled");
  }
}

export class Tabs {
  readonly all = new Store<readonly Tab[]>([]);
  /** Null on the start screen, where the session holds an empty layout. */
  readonly active = new Store<Tab | null>(null);
  /** Counts up when a tab comes, goes, becomes active or changes in any way. */
  readonly changed = new Store(0);
  /** Counts up just before the active tab is left, while edits still go to it. */
  readonly leaving = new Store(0);
  /** The unsaved layouts of the tabs that are not active, by name. */
  readonly unsavedElsewhere = new Store<ReadonlyMap<string, Layout>>(new Map());
  /** The tab in the session. It is ahead of `active` while the session's watchers run. */
  private shown: Tab | null = null;
  /** The one that was active last comes last. */
  private visited: readonly Tab[] = [];

  /** Make it before anything else watches the session. */
  constructor(private readonly session: Session) {
    session.state.watch((state) => {
      this.shown?.state.set(state);
      this.collectUnsaved();
      // An edit with no tab, such as a paste on the start screen, starts a layout.
      if (!this.shown && isUnsaved(state)) this.open(state);
    });
    for (const store of [this.all, this.active]) store.watch(() => this.countChange());
  }

  /** The open tab that was active most recently. */
  get latest(): Tab | null {
    return this.visited.at(-1) ?? this.all.value[0] ?? null;
  }

  named(name: string): Tab | undefined {
    return this.all.value.find(({ origin }) => origin?.name === name);
  }

  isOpen(tab: Tab | null): boolean {
    return !!tab && this.all.value.includes(tab);
  }

  /** Adds a tab without activating it: after `parent`, or else at the end. */
  add(state: SessionState, parent: Tab | null = null): Tab {
    const all = this.all.value;
    let number = 1;
    while (all.some((it) => !it.origin && it.number === number)) number++;
    const tab = new Tab(state, number);
    tab.state.watch((now) => {
      if (tab === this.shown) this.session.state.set(now);
      else this.collectUnsaved();
      this.countChange();
    });
    tab.unresolved.watch(() => this.countChange());
    const index = parent && all.includes(parent) ? all.indexOf(parent) + 1 : all.length;
    this.all.set([...all.slice(0, index), tab, ...all.slice(index)]);
    this.collectUnsaved();
    return tab;
  }

  open(state: SessionState): Tab {
    const tab = this.add(state);
    this.activate(tab);
    return tab;
  }

  /** Null goes to the start screen. */
  activate(tab: Tab | null): void {
    if (tab === this.shown || (tab && !this.isOpen(tab))) return;
    this.session.commitPendingEdit();
    this.leaving.set(this.leaving.value + 1);
    this.session.childControl.set(null);
    this.shown = tab;
    if (tab) this.visited = [...this.visited.filter((it) => it !== tab), tab];
    this.session.state.set(tab?.state.value ?? freshState(emptyLayout(), null));
    this.active.set(this.shown);
  }

  /** Asks nothing. If one of them is active, the tab that was active before takes over. */
  close(...closing: readonly Tab[]): void {
    const stays = (tab: Tab): boolean => !closing.includes(tab);
    this.visited = this.visited.filter(stays);
    if (this.shown && !stays(this.shown))
      this.activate(this.visited.at(-1) ?? this.all.value.find(stays) ?? null);
    this.all.set(this.all.value.filter(stays));
    this.collectUnsaved();
  }

  move(tab: Tab, index: number): void {
    const others = this.all.value.filter((it) => it !== tab);
    if (this.isOpen(tab)) this.all.set([...others.slice(0, index), tab, ...others.slice(index)]);
  }

  /** Makes the edit that is still being typed, if it is this tab's. */
  commitPendingEdit(tab: Tab): void {
    if (tab === this.shown) this.session.commitPendingEdit();
  }

  private countChange(): void {
    this.changed.set(this.changed.value + 1);
  }

  private collectUnsaved(): void {
    const found = new Map<string, Layout>();
    for (const tab of this.all.value)
      if (tab !== this.shown && tab.origin && tab.isUnsaved) found.set(tab.origin.name, tab.layout);
    if (!haveSameLayouts(found, this.unsavedElsewhere.value)) this.unsavedElsewhere.set(found);
  }
}

export function haveSameLayouts(
  a: ReadonlyMap<string, Layout>,
  b: ReadonlyMap<string, Layout>,
): boolean {
  return a.size === b.size && [...a].every(([name, layout]) => b.get(name) === layout);
}
