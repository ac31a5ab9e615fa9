/** The providers to choose from, and which one this browser chose. */
import { messageOf } from "../../document/fault";
import { didYouMean } from "../../document/near";
import { LocalStorageProvider } from "../../providers/local-storage";
import { MemoryProvider } from "../../providers/memory";
import type { Provider } from "../../providers/provider";
import type { Editor } from "../editor";
import { FILES } from "../state/library";
import { Store } from "../state/store";
import type { Icon } from "../theme/icons";
import { toast } from "../widgets/toast";

export interface ProviderKind {
  readonly title: string;
  readonly icon: Icon;
  readonly detail: string;
  create(): Provider | Promise<Provider>;
}

/** A project's own providers, by ID. */
export const projectProviders = new Map<string, ProviderKind>();

export const MEMORY = "memory";

export class Providers {
  /** Begins the name of all that the browser stores, since projects may share an origin. */
  readonly scope: string;
  readonly kinds: Map<string, ProviderKind>;
  /** The ID of the one in use. */
  readonly current = new Store(FILES);
  private readonly opened = new Map<string, Promise<Provider>>();

  constructor(private readonly editor: Editor) {
    const project = editor.project.value;
    const name = (this.scope = `qxlayout.${project?.namespaces[0] ?? project?.name ?? ""}`);
    this.kinds = new Map<string, ProviderKind>()
      .set(FILES, {
        title: "Files",
        icon: "folder",
        detail: "The project's layout folder",
        create: () => editor.service,
      })
      .set("local-storage", {
        title: "Local storage",
        icon: "hard-drive",
        detail: "In this browser",
        create: () => new LocalStorageProvider({ name }),
      })
      .set(MEMORY, {
        title: "Memory",
        icon: "memory-stick",
        detail: "Until this tab closes",
        create: () => new MemoryProvider(),
      });
  }

  /** Each provider is created once, on first use. */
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

  /** Leaves the open layout to the caller. If this fails, the provider in use stays. */
  async use(id: string): Promise<void> {
    await this.editor.library.use(id, await this.open(id));
    this.current.set(id);
  }

  async start(): Promise<void> {
    await this.use(FILES).catch((error: unknown) => toast("error", messageOf(error)));
  }
}
