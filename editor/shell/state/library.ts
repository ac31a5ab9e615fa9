/** The other layouts of the provider: their names, and those that the open one includes. */
import { InvalidLayout } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { readLayout } from "../../document/read";
import { hasComments } from "../../document/syntax";
import { indexOf } from "../../document/tree";
import { ServiceError } from "../../providers/file-service";
import type { LayoutChange, Provider } from "../../providers/provider";
import type { Origin } from "./session";
import { Store } from "./store";

export function includesOf(layout: Layout): string[] {
  const names = new Set<string>();
  for (const { node } of indexOf(layout).values()) if (node.include) names.add(node.include);
  return [...names];
}

export class Library {
  readonly names = new Store<readonly string[]>([]);
  /** Replaced whenever an included layout arrives, changes or goes. */
  readonly included = new Store<ReadonlyMap<string, Layout>>(new Map());
  /** The latest change that the provider reported. */
  readonly change = new Store<LayoutChange | null>(null);
  private readonly requests = new Map<string, Promise<void>>();
  private stopWatching = (): void => {};

  constructor(
    public provider: Provider,
    private readonly report: (error: unknown) => void,
  ) {}

  async use(provider: Provider): Promise<void> {
    this.stopWatching();
    this.provider = provider;
    this.stopWatching = provider.watch((change) => this.changed(change));
    const entries = await provider.list();
    this.requests.clear();
    this.names.set(entries.map(({ name }) => name).sort());
    this.included.set(new Map());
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
        const isBroken =
          error instanceof InvalidLayout || (error instanceof ServiceError && error.status === 422);
        if (isBroken) return null;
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

  private async fetch(name: string): Promise<void> {
    const origin = await this.load(name).catch((error: unknown) => void this.report(error));
    const included = new Map(this.included.value);
    if (origin) included.set(name, origin.layout);
    else if (!included.delete(name)) return;
    this.included.set(included);
  }

  private changed(change: LayoutChange): void {
    const { name, revision } = change;
    const others = this.names.value.filter((it) => it !== name);
    if ((revision === null) === others.length < this.names.value.length) {
      this.names.set(revision === null ? others : [...others, name].sort());
    }
    if (this.requests.delete(name)) void this.require([name]);
    this.change.set(change);
  }
}
