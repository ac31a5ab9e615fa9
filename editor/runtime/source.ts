/** `qxlayout.Source`: layouts from a provider, which the Loader then prefers to the baked ones. */
import { messageOf } from "../document/fault";
import type { Provider } from "../providers/provider";
import { JsonLayouts } from "./jsonLayouts";
import type { Origins } from "./live/openInEditor";
import type { Loader } from "./loader";

declare const qxlayout: { Loader: typeof Loader };

export interface SourceOptions {
  /** Class names and `prefix.*` patterns that layouts may name beyond the usual kinds. */
  readonly allow?: readonly string[];
  /** Told when a change that `watch` follows cannot be loaded. The default logs it. */
  readonly onError?: (error: Error) => void;
}

/** Browsers refuse requests once too many wait. */
const LOADS_AT_ONCE = 16;

export class Source {
  private readonly loader = qxlayout.Loader.getInstance();
  private readonly layouts: JsonLayouts;
  private readonly onError: (error: Error) => void;
  /** The latest load of each layout: an answer to an earlier one may arrive after it. */
  private readonly loads = new Map<string, Promise<boolean>>();
  private stopWatching: (() => void) | undefined;
  private disposed = false;

  constructor(
    private readonly provider: Provider,
    { allow = [], onError = (error) => console.error(error) }: SourceOptions = {},
    /** For `Live`; no part of the API. */
    origins?: Origins,
  ) {
    this.layouts = new JsonLayouts(this.loader, allow, origins);
    this.loader._sources.unshift(this.layouts);
    this.onError = onError;
  }

  /** Loads one layout and those that it includes. What the provider lacks stays baked. */
  load(name: string): Promise<void> {
    return this.loadWithIncludes([name], () => true);
  }

  /** Loads every layout. If this rejects, the Loader goes on with what it has. */
  async loadAll(): Promise<void> {
    const listed = (await this.provider.list()).map(({ name }) => name);
    await this.loadWithIncludes([...listed, ...this.layouts.names()], () => false);
  }

  /** Follows the provider's changes from now on. Call it before loading, so that none is missed. */
  watch(): void {
    this.stopWatching ??= this.provider.watch(({ name }) => {
      this.loadWithIncludes([name], (included) => !this.layouts.has(included)).catch((cause) => {
        const message = `The layout "${name}" changed but cannot be loaded: ${messageOf(cause)}`;
        this.onError(new Error(message, { cause }));
      });
    });
  }

  /** The Loader forgets these layouts. What it has built from them stays. */
  dispose(): void {
    const { _sources } = this.loader;
    if (!this.disposed) _sources.splice(_sources.indexOf(this.layouts), 1);
    this.disposed = true;
    this.stopWatching?.();
  }

  private async loadWithIncludes(
    names: readonly string[],
    follows: (included: string) => boolean,
  ): Promise<void> {
    const seen = new Set(names);
    const waiting = [...seen];
    const changed: string[] = [];
    const failures: unknown[] = [];
    const loadOne = async (name: string): Promise<void> => {
      if (await this.refresh(name)) changed.push(name);
      for (const included of this.layouts.includesOf(name)) {
        if (seen.has(included) || !follows(included)) continue;
        seen.add(included);
        waiting.push(included);
      }
    };
    while (waiting.length) {
      const batch = waiting.splice(0, LOADS_AT_ONCE);
      await Promise.all(batch.map((name) => loadOne(name).catch((error) => failures.push(error))));
    }
    const { _listeners } = this.loader;
    if (changed.length && _listeners.size && !this.disposed) {
      const affected = this.layouts.withUsers(changed);
      // A swap may end some listeners and start others.
      for (const listener of [..._listeners]) if (_listeners.has(listener)) listener(affected);
    }
    if (failures.length) throw failures[0];
  }

  /** Resolves to whether the layout changed. */
  private refresh(name: string): Promise<boolean> {
    const load: Promise<boolean> = this.provider.load(name).then((stored) => {
      const latest = this.loads.get(name)!;
      return latest === load ? this.layouts.set(name, stored?.text) : latest.then(() => false);
    });
    this.loads.set(name, load);
    return load;
  }
}
