import { checkedName } from "./checkedName";
import { Listeners } from "./listeners";
import {
  StaleRevision,
  type LayoutChange,
  type LayoutEntry,
  type Provider,
  type StoredLayout,
} from "./provider";

/** Holds layouts until the page closes. */
export class MemoryProvider implements Provider {
  private readonly layouts = new Map<string, StoredLayout>();
  private readonly listeners = new Listeners<LayoutChange>();
  private saves = 0;

  /** `texts` are the layout files to start with, by name. */
  constructor(texts: Readonly<Record<string, string>> = {}) {
    for (const [name, text] of Object.entries(texts)) this.put(checkedName(name), text);
  }

  async list(): Promise<LayoutEntry[]> {
    const names = [...this.layouts.keys()].sort();
    return names.map((name) => ({ name, revision: this.layouts.get(name)!.revision }));
  }

  async load(name: string): Promise<StoredLayout | null> {
    return this.layouts.get(checkedName(name)) ?? null;
  }

  async save(name: string, text: string, revision: string | null): Promise<string> {
    this.expect(name, revision);
    return this.put(name, text);
  }

  async remove(name: string, revision: string): Promise<void> {
    this.expect(name, revision);
    this.layouts.delete(name);
    this.listeners.emit({ name, revision: null });
  }

  watch(listener: (change: LayoutChange) => void): () => void {
    return this.listeners.add(listener);
  }

  private expect(name: string, revision: string | null): void {
    const current = this.layouts.get(checkedName(name))?.revision ?? null;
    if (current !== revision) throw new StaleRevision(name);
  }

  private put(name: string, text: string): string {
    const revision = String(++this.saves);
    this.layouts.set(name, { text, revision });
    this.listeners.emit({ name, revision });
    return revision;
  }
}
