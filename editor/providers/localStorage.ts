import { hashOf } from "./hash";
import { messageOf } from "../document/fault";
import { checkedName } from "./checkedName";
import { Listeners } from "./listeners";
import {
  StaleRevision,
  type LayoutChange,
  type LayoutEntry,
  type Provider,
  type StoredLayout,
} from "./provider";

export interface LocalStorageOptions {
  /** Keeps projects on one origin apart. */
  readonly name?: string;
}

function withStore<T>(use: (store: Storage) => T): T {
  try {
    return use(localStorage);
  } catch (cause) {
    const full = cause instanceof DOMException && cause.name === "QuotaExceededError";
    const reason = full ? "is full" : `is blocked: ${messageOf(cause)}`;
    throw new Error(`The browser's local storage ${reason}`.replace(/\.?$/, "."), { cause });
  }
}

/** Keeps the text of each layout under the key `<name>:layout:<layout>`. */
export class LocalStorageProvider implements Provider {
  private readonly prefix: string;
  private readonly listeners = new Listeners<LayoutChange>();
  /** While watching: `localStorage.clear()` does not say what it removed. */
  private names = new Set<string>();

  constructor({ name = "qxlayout" }: LocalStorageOptions = {}) {
    this.prefix = `${name}:layout:`;
  }

  async list(): Promise<LayoutEntry[]> {
    return this.storedNames().flatMap((name) => {
      const stored = this.read(name);
      return stored ? { name, revision: stored.revision } : [];
    });
  }

  async load(name: string): Promise<StoredLayout | null> {
    return this.read(checkedName(name));
  }

  async save(name: string, text: string, revision: string | null): Promise<string> {
    await this.replace(name, text, revision);
    return hashOf(text);
  }

  remove(name: string, revision: string): Promise<void> {
    return this.replace(name, null, revision);
  }

  watch(listener: (change: LayoutChange) => void): () => void {
    this.names = new Set(this.storedNames());
    addEventListener("storage", this.onStorage);
    const stop = this.listeners.add(listener);
    return () => {
      stop();
      if (!this.listeners.size) removeEventListener("storage", this.onStorage);
    };
  }

  private readonly onStorage = ({ storageArea, key, newValue }: StorageEvent): void => {
    if (storageArea !== localStorage) return;
    if (key === null) [...this.names].forEach((name) => this.report(name, null));
    else if (key.startsWith(this.prefix)) this.report(key.slice(this.prefix.length), newValue);
  };

  private report(name: string, text: string | null): void {
    this.names[text === null ? "delete" : "add"](name);
    this.listeners.emit({ name, revision: text === null ? null : hashOf(text) });
  }

  private storedNames(): string[] {
    const keys = withStore(Object.keys).filter((key) => key.startsWith(this.prefix));
    return keys.map((key) => key.slice(this.prefix.length)).sort();
  }

  private read(name: string): StoredLayout | null {
    const text = withStore((store) => store.getItem(this.prefix + name));
    return text === null ? null : { text, revision: hashOf(text) };
  }

  private async replace(name: string, text: string | null, revision: string | null): Promise<void> {
    const key = this.prefix + checkedName(name);
    const write = (): void => {
      if ((this.read(name)?.revision ?? null) !== revision) throw new StaleRevision(name);
      withStore((store) => (text === null ? store.removeItem(key) : store.setItem(key, text)));
      this.report(name, text);
    };
    // Locks are refused wherever storage is, with a worse message. Plain HTTP has none.
    this.read(name);
    await (navigator.locks ? navigator.locks.request(key, write) : write());
  }
}
