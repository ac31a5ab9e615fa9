/** Keeps pictures in IndexedDB. If that is blocked or full, they are only drawn anew each time. */
import { createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";

export interface Picture {
  /** Null for a layout that cannot be drawn, so that it is not tried again and again. */
  readonly image: Blob | null;
  /** Stands for the compiled project, the theme, the locale and the background. */
  readonly look: string;
  /** The hash of each layout that it was drawn from, by name. Null for one that was missing. */
  readonly sources: ReadonlyMap<string, string | null>;
}

/** A provider's ID and a layout's name, or an empty ID and a starter's title. */
export type PictureKey = [provider: string, name: string];

export class PictureCache {
  private store: UseStore | undefined;

  /** `scope` is the prefix of the project's keys in local storage. */
  constructor(private readonly scope: string) {}

  async get(key: PictureKey): Promise<Picture | undefined> {
    const found = await this.use((store) => get<Picture>(key, store));
    return found?.sources instanceof Map ? found : undefined;
  }

  set(key: PictureKey, picture: Picture): Promise<void> {
    return this.use((store) => set(key, picture, store));
  }

  /** Drops the pictures of a provider's layouts that are gone. */
  keepOnly(provider: string, names: readonly string[]): Promise<void> {
    const known = new Set(names);
    return this.use(async (store) => {
      const all = await keys<PictureKey>(store);
      const gone = all.filter(([id, name]) => id === provider && !known.has(name));
      await delMany(gone, store);
    });
  }

  private async use<T>(work: (store: UseStore) => Promise<T>): Promise<T | undefined> {
    try {
      return await work((this.store ??= createStore(`${this.scope}:pictures`, "pictures")));
    } catch {
      return undefined;
    }
  }
}
