import { statSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import type { SaveAnswer, ServiceEvent } from "../../editor/providers/project";
import type { LayoutEntry } from "../../editor/providers/provider";
import { Bakery } from "../bake/bakery";
import { LayoutFolder, type LayoutFile } from "../files/layoutFolder";
import { errorCode } from "../files/errorCode";
import type { Settings } from "../settings/settings";
import { FolderWatch } from "./folderWatch";
import { explain } from "./refusal";

/** Long enough for a text editor to finish writing a file that it has just emptied. */
const SETTLE_MS = 30;
/** Some changes raise no event: on network and container mounts, or when the folder is replaced. */
const SWEEP_MS = 1500;

interface Seen {
  /** Differs after any write, so that only files that were written need reading. */
  readonly stamp: string;
  readonly caseClash: string | undefined;
  readonly revision: string;
}

/** The layout folder of a running service. Whoever changes a file, it is announced and baked. */
export class LiveFolder {
  readonly folder: LayoutFolder;
  /** Those of the last bake. */
  faults: readonly string[] = [];
  /** Settles when every change so far has been baked. */
  baked: Promise<readonly string[]>;

  private readonly bakery: Bakery;
  private readonly seen = new Map<string, Seen>();
  /** Names that had an event; null for a path that may be a folder. */
  private readonly suspects = new Set<string | null>();
  private readonly watch: FolderWatch;
  private readonly sweeper: NodeJS.Timeout;
  private settling: NodeJS.Timeout | undefined;
  private lastComplaint = "";

  constructor(
    settings: Settings,
    private readonly announce: (event: ServiceEvent) => void,
  ) {
    this.folder = new LayoutFolder(settings.layouts);
    this.bakery = new Bakery(settings);
    this.watch = new FolderWatch(settings.layouts, (path) => this.suspect(path));
    this.reporting(() => this.watch.update());
    for (const file of this.folder.files()) this.notice(file.name, file);
    // A folder without a project stays untouched until something is saved in it.
    this.baked = settings.project || this.seen.size > 0 ? this.bake() : Promise.resolve([]);
    this.sweeper = setInterval(() => this.sweep(), SWEEP_MS);
  }

  list(): LayoutEntry[] {
    const files = new Map<string, LayoutFile>();
    for (const file of this.folder.files()) if (!files.has(file.name)) files.set(file.name, file);
    const names = new Set([...this.seen.keys(), ...files.keys()]);
    this.changed([...names].filter((name) => this.notice(name, files.get(name) ?? null)));
    return [...files.keys()].flatMap((name) => {
      const revision = this.seen.get(name)?.revision;
      return revision ? [{ name, revision }] : [];
    });
  }

  async save(name: string, text: string, replaced: string | null): Promise<SaveAnswer> {
    const revision = await this.folder.save(name, text, replaced);
    this.look([name]);
    return { revision, faults: await this.baked };
  }

  async remove(name: string, revision: string): Promise<SaveAnswer> {
    await this.folder.remove(name, revision);
    this.look([name]);
    return { revision: null, faults: await this.baked };
  }

  /** What the baked class carries also depends on the project's code. */
  codeChanged(): void {
    if (this.bakery.rereadCode()) this.baked = this.bake([]);
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    this.watch.close();
    clearTimeout(this.settling);
    await this.baked;
  }

  private suspect(path: string): void {
    this.suspects.add(this.folder.nameOf(path));
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      const names = [...this.suspects].filter((name) => name !== null);
      if (this.suspects.has(null) || names.length > 10) this.sweep();
      else this.reporting(() => this.look(names));
      this.suspects.clear();
    }, SETTLE_MS);
  }

  private sweep(): void {
    this.reporting(() => this.watch.update());
    this.reporting(() => this.list());
  }

  private look(names: readonly string[]): void {
    // The stamp's clock is coarse: it can miss a second write that an event does report.
    this.changed(names.filter((name) => this.notice(name, this.folder.find(name), true)));
  }

  /** Records the file as it is now, and says whether that is news. */
  private notice(name: string, file: LayoutFile | null, reread = false): boolean {
    const before = this.seen.get(name);
    try {
      if (!file) return this.seen.delete(name);
      const { ino, size, ctimeMs } = statSync(file.path);
      const stamp = `${ino} ${size} ${ctimeMs}`;
      const { caseClash } = file;
      if (!reread && stamp === before?.stamp && caseClash === before.caseClash) return false;
      const revision = this.folder.revision(file);
      this.seen.set(name, { stamp, caseClash, revision });
      return revision !== before?.revision || caseClash !== before.caseClash;
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      return this.seen.delete(name);
    }
  }

  private changed(names: readonly string[]): void {
    if (names.length === 0) return;
    for (const name of names) {
      this.announce({ type: "layout", name, revision: this.seen.get(name)?.revision ?? null });
    }
    this.baked = this.bake(names);
  }

  private async bake(names?: readonly string[]): Promise<readonly string[]> {
    // Lets the announcements go out first.
    await setImmediate();
    const faults = await this.bakery
      .bake(names)
      .catch((error: unknown) => [`The baked class could not be written. ${explain(error)}`]);
    this.faults = faults;
    this.announce({ type: "baked", faults });
    return faults;
  }

  private reporting(action: () => void): void {
    try {
      action();
    } catch (error) {
      const complaint = `Cannot watch the layouts. ${explain(error)}`;
      if (complaint !== this.lastComplaint) console.error(complaint);
      this.lastComplaint = complaint;
    }
  }
}
