/** The provider in use: the names of its layouts, and those that the open one includes. */
import { InvalidLayout } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { hasComments } from "../../document/syntax";
import { indexOf } from "../../document/tree";
import type { FileServiceProvider } from "../../providers/fileService";
import { ServiceError } from "../../providers/service/client";
import type { LayoutChange, Provider } from "../../providers/provider";
import type { Origin } from "./session";
import { Store } from "./store";
import { haveSameLayouts } from "./tabs";

export function includesOf(layout: Layout): string[] {
  const names = new Set<string>();
  for (const { node } of indexOf(layout).values()) if (node.include) names.add(node.include);
  return [...names];
}

/** Whether a layout failed to load because of what it holds, and not because it is out of reach. */
export function isBroken(error: unknown): boolean {
  return error instanceof InvalidLayout || (error instanceof ServiceError && error.status === 422);
}

/** The ID of the file service among the providers. */
export const FILES = "files";

export class Library {
  provider: Provider;
  providerId = FILES;
  /** Why the service cannot be reached, or null. */
  readonly serviceFault = new Store<string | null>(null);
  /** Why the service's last bake left the baked class as it was. */
  readonly bakeFaults = new Store<readonly string[]>([]);
  readonly names = new Store<readonly string[]>([]);
  /** Replaced whenever an included layout arrives, changes or goes. It has other tabs' edits. */
  readonly included = new Store<ReadonlyMap<string, Layout>>(new Map());
  /** The latest change that the provider reported. */
  readonly change = new Store<LayoutChange | null>(null);
  /** The included layouts as they are stored. */
  private readonly stored = new Map<string, Layout>();
  private readonly requests = new Map<string, Promise<void>>();
  private readonly loading = new Set<string>();
  private stopWatching = (): void => {};

  constructor(
    service: FileServiceProvider,
    private readonly unsaved: Store<ReadonlyMap<string, Layout>>,
    private readonly report: (error: unknown) => void,
  ) {
    this.provider = service;
    unsaved.watch(() => this.publish());
    service.subscribe((event) => {
      if (event.type === "baked") this.bakeFaults.set(event.faults);
      if (event.type !== "connection") return;
      this.serviceFault.set(event.fault);
      // A new connection starts with the faults that still stand.
      if (!event.fault) this.bakeFaults.set([]);
    });
  }

  /** If the provider cannot list its layouts, the one in use stays. */
  async use(id: string, provider: Provider): Promise<void> {
    let early: LayoutChange[] | null = [];
    const stop = provider.watch((change) => (early ? early.push(change) : this.changed(change)));
    const entries = await provider.list().catch((error: unknown) => {
      stop();
      throw error;
    });
    this.stopWatching();
    [this.providerId, this.provider, this.stopWatching] = [id, provider, stop];
    this.requests.clear();
    this.stored.clear();
    this.names.set(entries.map(({ name }) => name).sort());
    this.included.set(new Map());
    for (const change of early) this.changed(change);
    early = null;
  }

  /** Null if there is no such layout. Throws `InvalidLayout` for a broken one. */
  async load(name: string): Promise<Origin | null> {
    const stored = await this.provider.load(name);
    if (!stored) return null;
    const { text, revision } = stored;
    const layout = readLayout(text, `${name}.json`);
    return { name, revision, layout, hasComments: text.includes("/") && hasComments(text) };
  }

  /** Every layout that can be read. */
  async loadAll(): Promise<Origin[]> {
    const loading = this.names.value.map((name) =>
      this.load(name).catch((error: unknown) => {
        if (isBroken(error)) return null;
        throw error;
      }),
    );
    return (await Promise.all(loading)).filter((origin) => origin !== null);
  }

  /** Brings these layouts into `included`, with all that they include. */
  async require(names: readonly string[]): Promise<void> {
    const wanted = new Set(names);
    for (const name of wanted) {
      if (!this.requests.has(name)) this.requests.set(name, this.fetch(name));
      await this.requests.get(name);
      const layout = this.included.value.get(name);
      if (layout) includesOf(layout).forEach((inner) => wanted.add(inner));
    }
  }

  /** Whether the layout is on its way into `included`. */
  isLoading(name: string): boolean {
    return this.loading.has(name);
  }

  private async fetch(name: string): Promise<void> {
    const { provider } = this;
    this.loading.add(name);
    const origin = await this.load(name).catch((error: unknown) => void this.report(error));
    this.loading.delete(name);
    if (provider !== this.provider) return;
    if (origin) this.stored.set(name, origin.layout);
    else this.stored.delete(name);
    this.publish();
  }

  private publish(): void {
    const included = new Map(this.stored);
    for (const [name, layout] of this.unsaved.value)
      if (included.has(name)) included.set(name, layout);
    if (!haveSameLayouts(included, this.included.value)) this.included.set(included);
  }

  private changed(change: LayoutChange): void {
    const { name, revision } = change;
    const others = this.names.value.filter((it) => it !== name);
    const wasListed = others.length < this.names.value.length;
    if (revision === null && wasListed) this.names.set(others);
    if (revision !== null && !wasListed) this.names.set([...others, name].sort());
    if (this.requests.delete(name)) void this.require([name]);
    this.change.set(change);
  }
}
