import { BAKED_NOTICE } from "./bakedClass";

/** The start of the baked `.d.ts`: the runtime library, up to the list of layouts. */
export const RUNTIME_TYPES = `// ${BAKED_NOTICE}
/* eslint-disable */

declare namespace qxlayout {
  type LayoutName = keyof Layouts;
  /** The root widget of a layout. \`$$layout\` exists only as a type. */
  type Root<Name extends LayoutName> = Layouts[Name]["root"] & { readonly $$layout: Name };
  /** What \`getElement\` finds, by code ID. */
  type Elements<Name extends LayoutName> = Layouts[Name]["self"] & Layouts[Name]["owned"];
  type Wiring<Name extends LayoutName> = Layouts[Name]["wiring"];
  type WiringArguments<Name extends LayoutName> =
    {} extends Wiring<Name> ? [wiring?: Wiring<Name>] : [wiring: Wiring<Name>];
  type Inside<Id extends string, Owned> = {
    [Inner in keyof Owned & string as \`\${Id}/\${Inner}\`]: Owned[Inner];
  };

  interface Loader {
    getLayout<Name extends LayoutName>(name: Name, ...wiring: WiringArguments<Name>): Root<Name>;
    getElement<Name extends LayoutName, Id extends keyof Elements<Name>>(
      root: { readonly $$layout: Name },
      id: Id,
    ): Elements<Name>[Id];
    hasLayout(name: string): boolean;
    getLayoutNames(): string[];
  }
  namespace Loader {
    function getInstance(): Loader;
  }

  namespace Live {
    function mount<Name extends LayoutName>(
      name: Name,
      options?: Wiring<Name> & {
        setUp?(root: Root<Name>): unknown;
        fallback?(error: unknown): qx.ui.core.Widget;
      },
    ): qx.ui.core.Widget;
    function connect(options?: { url?: string; token?: string; allow?: string[] }): Promise<void>;
  }

  interface LayoutChange { name: string; revision: string | null }
  interface Provider {
    list(): Promise<{ name: string; revision: string }[]>;
    load(name: string): Promise<{ text: string; revision: string } | null>;
    save(name: string, text: string, revision: string | null): Promise<string>;
    remove(name: string, revision: string): Promise<void>;
    watch(listener: (change: LayoutChange) => void): () => void;
  }
  interface SyncStatus {
    state: "local" | "syncing" | "synced" | "offline" | "refused" | "failed" | "conflict";
    message: string;
    conflicts: readonly string[];
  }
  interface LayoutConflict {
    name: string;
    sides: readonly { revision: string; text: string | null; mine: boolean }[];
    base: string | null;
    reasons: readonly string[];
  }
  namespace provider {
    const Memory: new (texts?: Record<string, string>) => Provider;
    const LocalStorage: new (options?: { name?: string }) => Provider;
    const FileService: new (options?: { url?: string; token?: string }) => Provider;
    const PouchDB: new (options?: {
      url?: string; username?: string; password?: string;
      name?: string; branch?: string; readOnly?: boolean; wait?: number;
    }) => Provider & {
      readonly status: SyncStatus;
      watchStatus(listener: (status: SyncStatus) => void): () => void;
      conflicts(): Promise<LayoutConflict[]>;
      resolve(conflict: LayoutConflict, text: string | null): Promise<string | null>;
      close(): Promise<void>;
    };
  }
  class Source {
    constructor(
      provider: Pick<Provider, "list" | "load" | "watch">,
      options?: { allow?: string[]; onError?(error: Error): void },
    );
    load(name: string): Promise<void>;
    loadAll(): Promise<void>;
    watch(): void;
    dispose(): void;
  }

  namespace Capture {
    interface Result { text: string; report: readonly { place: string; message: string }[] }
    interface Options { widget?: qx.ui.core.Widget; name?: string; sample?: boolean }
    type Outcome = Promise<(Result & { name: string }) | null>;
    function read(widget: qx.ui.core.Widget, options?: { sample?: boolean }): Result;
    function send(options?: Options & { url?: string; token?: string }): Outcome;
    function download(options?: Options): Outcome;
  }

  interface Layouts {
`;
