import type { Tabs } from "../state/tabs";

const MOST = 20;

/** The names of the layouts that were active last, in any window of this browser. */
export class RecentLayouts {
  private readonly key: string;

  /** `scope` is the prefix of the project's keys in local storage. */
  constructor(tabs: Tabs, scope: string) {
    this.key = `${scope}:recent`;
    let latest: string | undefined;
    tabs.changed.watch(() => {
      const name = tabs.active.value?.origin?.name;
      if (name && name !== latest) this.note(name);
      latest = name;
    });
  }

  /** `names` with the recent ones first, and the others in their order. */
  first(names: readonly string[]): string[] {
    const known = new Set(names);
    return [...new Set([...this.read().filter((name) => known.has(name)), ...names])];
  }

  private read(): string[] {
    try {
      const stored: unknown = JSON.parse(localStorage.getItem(this.key) ?? "[]");
      return Array.isArray(stored) ? stored.map(String) : [];
    } catch {
      return [];
    }
  }

  private note(name: string): void {
    const names = [...new Set([name, ...this.read()])].slice(0, MOST);
    try {
      localStorage.setItem(this.key, JSON.stringify(names));
    } catch {
      // Only the order of the tiles is lost. A full or blocked storage is reported for drafts.
    }
  }
}
