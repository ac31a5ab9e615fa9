// The types of the runtime library, which the bake puts in `namespace qxlayout`. What depends on a
// project's layouts is written here. The build copies in the imported types from their sources.
import type { FileServiceOptions } from "../../editor/providers/service/client";
import type { LocalStorageOptions } from "../../editor/providers/localStorage";
import type { PouchOptions, PouchProvider, SyncStatus } from "../../editor/providers/pouch";
import type { LayoutConflict } from "../../editor/providers/pouch/conflicts";
import type { LayoutChange, Provider } from "../../editor/providers/provider";
import type {
  CaptureOptions,
  CaptureResult,
  NamedCapture,
  ReadOptions,
} from "../../editor/runtime/capture/library";
import type { Source, SourceOptions } from "../../editor/runtime/source";

export type { LayoutChange, LayoutConflict, Provider, Source, SyncStatus };

export type LayoutName = keyof Layouts;
/** The root widget of a layout. `$$layout` exists only as a type. */
export type Root<Name extends LayoutName> = Layouts[Name]["root"] & { readonly $$layout: Name };
/** What `getElement` finds, by code ID. */
export type Elements<Name extends LayoutName> = Layouts[Name]["self"] & Layouts[Name]["owned"];
export type Wiring<Name extends LayoutName> = Layouts[Name]["wiring"];
export type WiringArguments<Name extends LayoutName> =
  Record<never, never> extends Wiring<Name> ? [wiring?: Wiring<Name>] : [wiring: Wiring<Name>];
export type Inside<Id extends string, Owned> = {
  [Inner in keyof Owned & string as `${Id}/${Inner}`]: Owned[Inner];
};

/** The model of a layout that has a sample, as `qx.data.marshal.Json.createModel` makes it. */
export type Model<Name extends LayoutName> = Layouts[Name] extends { data: infer Data }
  ? ModelOf<Data>
  : qx.core.Object;
export type ModelOf<Data> = 0 extends 1 & Data
  ? Data
  : Data extends (infer Item)[]
    ? { getItem(index: number): ModelOf<Item>; toArray(): ModelOf<Item>[] } & qx.data.Array
    : Data extends string | number | boolean | Date | null
      ? Data
      : { [Key in keyof Data & string as `get${Capitalize<Key>}`]: () => ModelOf<Data[Key]> } & {
          [Key in keyof Data & string as `set${Capitalize<Key>}`]: (
            value: ModelOf<Data[Key]>,
          ) => unknown;
        } & qx.core.Object;
/** Any value may be null, and what the sample has beyond the layout's needs may be missing. */
type Fitting<Data> = 0 extends 1 & Data
  ? unknown
  : Data extends unknown[]
    ? object
    : Data extends string | number | boolean | Date | null
      ? Data
      : qx.core.Object & {
          [Key in keyof Data & string as `get${Capitalize<Key>}`]?: () => Fitting<Data[Key]> | null;
        };
/** A model that the application may give to a layout which reads the properties `Used`. */
export type Supplied<Data, Used extends string> = Fitting<Data> &
  Record<`get${Capitalize<Used>}`, () => unknown>;
/** A converter or validator. As a method, it may declare a narrower value than the sample's. */
export type Takes<Value, Second> = { call(value: Value, second: Second): unknown }["call"];

type HandlersOf<Name extends LayoutName> =
  Wiring<Name> extends { handlers: infer Handlers } ? Handlers : unknown;
/** The wiring that builds a layout into a widget, whose methods may then be the handlers. */
export type Into<Name extends LayoutName, Widget> = Omit<Wiring<Name>, "handlers" | "model"> & {
  model?: qx.core.Object;
} & (
    | { into: Widget; handlers: HandlersOf<Name> & object }
    | { into: Widget & HandlersOf<Name>; handlers?: undefined }
  );
/** What a widget gains when a layout is built into it. */
export interface Built<Name extends LayoutName> {
  readonly $$layout: Name;
  getQxObject<Id extends keyof Layouts[Name]["owned"]>(id: Id): Layouts[Name]["owned"][Id];
  getChildControl<Id extends Exclude<keyof Layouts[Name]["owned"], `${string}/${string}`>>(
    id: Id,
  ): Layouts[Name]["owned"][Id];
}

export interface Loader {
  getLayout<Name extends LayoutName, Widget extends qx.ui.core.Widget>(
    name: Name,
    wiring: Into<Name, Widget>,
  ): Built<Name> & Widget;
  /** Builds a new, independent instance at once, and gives its root. */
  getLayout<Name extends LayoutName>(name: Name, ...wiring: WiringArguments<Name>): Root<Name>;
  /** The element with that code ID. `billing/street` leads into an include. */
  getElement<Name extends LayoutName, Id extends keyof Elements<Name>>(
    root: { readonly $$layout: Name },
    id: Id,
  ): Elements<Name>[Id];
  /** Whether `getLayout` knows the name. */
  hasLayout(name: string): boolean;
  /** All names, sorted. */
  getLayoutNames(): string[];
}
export namespace Loader {
  function getInstance(): Loader;
}

export namespace Live {
  function mount<Name extends LayoutName, Widget extends qx.ui.core.Widget>(
    name: Name,
    options: Into<Name, Widget> & { setUp?(widget: Built<Name> & Widget): unknown },
  ): Built<Name> & Widget;
  /** A widget that shows the layout, and swaps it when any Source brings a change. */
  function mount<Name extends LayoutName>(
    name: Name,
    options?: Wiring<Name> & {
      setUp?(root: Root<Name>): unknown;
      fallback?(error: unknown): qx.ui.core.Widget;
    },
  ): qx.ui.core.Widget;
  /** Loads the file service's layouts and follows them. In a build target it does nothing. */
  function connect(options?: FileServiceOptions & SourceOptions): Promise<void>;
}

export namespace provider {
  /** Keeps layouts in the page. `texts` are the first ones, by name. */
  const Memory: new (texts?: Record<string, string>) => Provider;
  /** Keeps them in local storage. The option `name` keeps projects on one origin apart. */
  const LocalStorage: new (options?: LocalStorageOptions) => Provider;
  /** Keeps them in the folder of `qxlayout serve`. */
  const FileService: new (options?: FileServiceOptions) => Provider;
  /** Keeps them in IndexedDB, in step with a CouchDB database. */
  const PouchDB: new (options?: PouchOptions) => PouchProvider;
}
export const Source: new (
  provider: Pick<Provider, "list" | "load" | "watch">,
  options?: SourceOptions,
) => Source;

export namespace Capture {
  type Result = CaptureResult;
  type Options = CaptureOptions;
  type Outcome = Promise<NamedCapture | null>;
  /** Gives `{ text, report }`: the layout's file, and a list of `{ place, message }`. */
  function read(widget: qx.ui.core.Widget, options?: ReadOptions): Result;
  /** Stores a new layout in the file service. A name that is taken gets a number. */
  function send(options?: Options & FileServiceOptions): Outcome;
  /** Has the browser save the file. */
  function download(options?: Options): Outcome;
}

/** The bake adds an entry for each layout. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Layouts {}
