/** The stored layouts that one picture is drawn from. A broken one is not reported here. */
import type { Layout } from "../../../document/layout";
import { readLayout } from "../../../document/read";
import { hashOf } from "../../../providers/hash";
import type { Provider } from "../../../providers/provider";
import { includesOf, isBroken } from "../../state/library";

export class Sources {
  readonly layouts = new Map<string, Layout>();
  /** Not revisions: a provider may count those from one again. Null for a missing layout. */
  readonly hashes = new Map<string, string | null>();
  /** Why a layout cannot be read. */
  readonly faults = new Map<string, unknown>();

  constructor(private readonly provider: Pick<Provider, "load">) {}

  /** Whether these are still the hashes of the stored layouts. It reads none of them as JSON. */
  async match(hashes: ReadonlyMap<string, string | null>): Promise<boolean> {
    for (const [name, hash] of hashes) {
      const text = await this.textOf(name);
      if ((text && hashOf(text)) !== hash) return false;
    }
    return true;
  }

  /** Adds layouts with all that they include. Rejects if the provider is out of reach. */
  async add(names: readonly string[]): Promise<void> {
    const wanted = new Set(names);
    for (const name of wanted) {
      if (this.hashes.has(name)) continue;
      const text = await this.textOf(name);
      this.hashes.set(name, text && hashOf(text));
      if (text === null) continue;
      try {
        const layout = readLayout(text, `${name}.json`);
        this.layouts.set(name, layout);
        for (const inner of includesOf(layout)) wanted.add(inner);
      } catch (error) {
        this.faults.set(name, error);
      }
    }
  }

  private async textOf(name: string): Promise<string | null> {
    try {
      return (await this.provider.load(name))?.text ?? null;
    } catch (error) {
      if (!isBroken(error)) throw error;
      this.faults.set(name, error);
      return null;
    }
  }
}
