/** The providers to choose from. Each is created on first use, and PouchDB is loaded only then. */
import { messageOf } from "../../document/fault";
import { didYouMean } from "../../document/didYouMean";
import type { FileServiceProvider } from "../../providers/fileService";
import { LocalStorageProvider } from "../../providers/localStorage";
import { MemoryProvider } from "../../providers/memory";
import type { PouchOptions, PouchProvider } from "../../providers/pouch";
import type { ProjectInfo } from "../../providers/project";
import type { Provider } from "../../providers/provider";
import { FILES, type Library } from "../state/library";
import { Store } from "../state/store";
import type { Icon } from "../theme/icons";
import { toast } from "../widgets/toast";
import { lacksPassword, ProviderChoice, type CouchChoice } from "./providerChoice";

export interface ProviderKind {
  readonly title: string;
  readonly icon: Icon;
  readonly detail: string;
  create(): Provider | Promise<Provider>;
}

const MEMORY = "memory";
export const COUCHDB = "couchdb";
export const STOCK_PROVIDERS = [FILES, "local-storage", "pouchdb", COUCHDB, MEMORY];

export interface ProviderNeeds {
  readonly service: FileServiceProvider;
  readonly project: Store<ProjectInfo | null>;
  readonly library: Library;
  /** Those of the project's extension, by ID. */
  readonly projectProviders: ReadonlyMap<string, ProviderKind>;
}

export interface InUse {
  readonly id: string;
  /** The provider itself if it is built on PouchDB, for its sync status and its conflicts. */
  readonly pouch: PouchProvider | undefined;
}

export class Providers {
  /** The prefix of every key and database in the browser, since projects may share an origin. */
  readonly scope: string;
  readonly choice: ProviderChoice;
  readonly kinds = new Map<string, ProviderKind>();
  readonly inUse = new Store<InUse>({ id: FILES, pouch: undefined });
  /** What this tab syncs with. Another tab may have chosen otherwise since. */
  couch: CouchChoice;
  /** False while the CouchDB provider only has the browser's copy, for want of a password. */
  private syncs = false;
  private readonly opened = new Map<string, Promise<Provider>>();
  private readonly pouches = new Map<Provider, PouchProvider>();

  constructor(private readonly needs: ProviderNeeds) {
    const project = needs.project.value;
    const name = (this.scope = `qxlayout.${project?.namespaces[0] ?? project?.name ?? ""}`);
    this.choice = new ProviderChoice(name, project?.editor ?? {});
    this.couch = this.choice.couch;
    this.kinds
      .set(FILES, {
        title: "Files",
        icon: "folder",
        detail: "The project's layout folder",
        create: () => needs.service,
      })
      .set("local-storage", {
        title: "Local storage",
        icon: "hard-drive",
        detail: "In this browser",
        create: () => new LocalStorageProvider({ name }),
      })
      .set("pouchdb", {
        title: "PouchDB",
        icon: "database",
        detail: "In this browser",
        create: () => this.createPouch({ name }),
      })
      .set(COUCHDB, {
        title: "CouchDB",
        icon: "cloud",
        detail: "Synced through PouchDB",
        // A login with no password would count toward locking the account.
        create: () => this.createCouch(this.couch, !lacksPassword(this.couch)),
      })
      .set(MEMORY, {
        title: "Memory",
        icon: "memory-stick",
        detail: "Until this tab closes",
        create: () => new MemoryProvider(),
      });
    for (const [id, kind] of needs.projectProviders) this.kinds.set(id, kind);
  }

  /** Whether the provider in use is CouchDB, and cannot sync until someone logs in. */
  get awaitsLogin(): boolean {
    const { id, pouch } = this.inUse.value;
    if (id !== COUCHDB || !pouch) return false;
    return this.couch.username ? !this.syncs : pouch.status.kind === "noLogin";
  }

  /** Gives the provider, without making it the one in use. */
  open(id: string): Promise<Provider> {
    const create = async (): Promise<Provider> => {
      const kind = this.kinds.get(id);
      if (kind) return kind.create();
      throw new Error(`There is no provider "${id}".${didYouMean(id, this.kinds.keys())}`);
    };
    if (!this.opened.has(id)) {
      const opening = create();
      this.opened.set(id, opening);
      opening.catch(() => this.opened.delete(id));
    }
    return this.opened.get(id)!;
  }

  /** Does not touch the open layout. If this fails, the provider in use stays. */
  async use(id: string): Promise<void> {
    const provider = await this.open(id);
    await this.needs.library.use(id, provider);
    this.inUse.set({ id, pouch: this.pouches.get(provider) });
  }

  /** Replaces the CouchDB provider. If the old one is in use, the caller must `use` the new one. */
  async connect(couch: CouchChoice): Promise<void> {
    const [old, next] = [await this.opened.get(COUCHDB), await this.createCouch(couch, true)];
    this.opened.set(COUCHDB, Promise.resolve(next));
    this.choice.rememberCouch((this.couch = couch));
    if (!old) return;
    await this.pouches.get(old)?.close();
    this.pouches.delete(old);
  }

  /** Why a provider that syncs has not sent all that was saved to it, or null once it has. */
  async syncFault(provider: Provider): Promise<string | null> {
    const pouch = this.pouches.get(provider);
    if (pouch?.status.state === "syncing") {
      await new Promise<void>((resolve) => {
        const stop = pouch.watchStatus(({ state }) => state === "syncing" || resolve(stop()));
      });
    }
    if (pouch?.status.state === "conflict") return "Some are in conflict with what is there.";
    return pouch?.status.message || null;
  }

  /** Uses the provider that was chosen last, or else the project's files. */
  async start(): Promise<void> {
    const { provider } = this.choice;
    await this.use(provider).catch((error: unknown) => {
      if (provider === FILES) throw error;
      toast("error", `${messageOf(error)} The editor uses the project's files instead.`);
      return this.use(FILES);
    });
  }

  /** A sync sends the whole local database, so each URL gets a local database of its own. */
  private async createCouch(couch: CouchChoice, syncs: boolean): Promise<Provider> {
    const { url, branch, username, password } = couch;
    if (!url) throw new Error("CouchDB has no URL yet.");
    // PouchDB would take the scheme of a plain URL for the name of an adapter.
    const name = `${this.scope}@${encodeURIComponent(url)}`;
    const pouch = await this.createPouch({
      name,
      branch,
      ...(syncs && { url, username, password }),
    });
    this.syncs = syncs;
    pouch.watchStatus(({ kind }) => {
      if (kind !== "wrongLogin") return;
      this.choice.forgetPassword(couch);
      if (this.couch === couch) this.couch = { ...couch, password: "" };
    });
    return pouch;
  }

  private async createPouch(options: PouchOptions): Promise<PouchProvider> {
    const { PouchProvider } = await import("../../providers/pouch");
    const pouch = new PouchProvider(options);
    this.pouches.set(pouch, pouch);
    return pouch;
  }
}

/** The memory provider's layouts go with the tab, so the browser asks before it closes. */
export function warnOfLosingMemory(library: Library): void {
  addEventListener("beforeunload", (event) => {
    if (library.providerId === MEMORY && library.names.value.length) event.preventDefault();
  });
}
