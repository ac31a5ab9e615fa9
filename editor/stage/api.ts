/**
 * What the shell can ask of the stage. Only plain data crosses: the two run in different windows,
 * each with its own qooxdoo. Coordinates are the stage's own pixels.
 */
import type { JsonPath } from "../document/fault";
import type { Json, Layout, NodeKey, Value } from "../document/layout";
import type { HeldField } from "../runtime/capture/fields";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export type Dimension = "width" | "height";

export interface Edges {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export interface ClassInfo {
  readonly name: string;
  readonly kind: "widget" | "manager" | "object";
  /** The class itself, its superclasses, and their interfaces. */
  readonly ancestors: readonly string[];
  /** False for abstract classes and singletons. */
  readonly usable: boolean;
  readonly takesChildren: boolean;
  readonly takesManager: boolean;
}

export type PropertyType =
  | { readonly kind: "text" | "boolean" | "date" | "json" }
  | { readonly kind: "color" | "font" | "decorator" | "image" | "appearance" }
  | {
      readonly kind: "number";
      readonly integer: boolean;
      readonly min?: number;
      readonly max?: number;
    }
  /** One to four numbers, as in CSS. */
  | { readonly kind: "shorthand" }
  /** A list of texts, such as a font's families. */
  | { readonly kind: "names" }
  /** Pixels or a percentage. */
  | { readonly kind: "length" }
  | { readonly kind: "choice"; readonly choices: readonly Json[] }
  | { readonly kind: "object"; readonly className: string };

export interface MemberInfo {
  readonly name: string;
  /** The class or mixin whose source documents it. */
  readonly declaredIn: string;
}

export interface PropertyInfo extends MemberInfo {
  readonly type: PropertyType;
}

export interface ClassMembers {
  /** The class's own first, then up the hierarchy. */
  readonly properties: readonly PropertyInfo[];
  readonly events: readonly MemberInfo[];
}

/** What a live object holds for a property. Objects are given by their class name. */
export interface LiveValue {
  readonly value: Json;
  readonly themed: boolean;
}

/** The node's own object, its layout manager, an element inside its include, or a child control. */
export type Part =
  | { readonly of: "self" | "manager" }
  | { readonly of: "inner" | "childControl"; readonly id: string };

export interface ChildControlInfo {
  readonly id: string;
  /** Until it exists, this is the best guess from its owner's code. */
  readonly className: string;
  /** A widget makes a child control when it first needs it. */
  readonly exists: boolean;
  /** Whether it has made child controls itself. */
  readonly hasOwn: boolean;
}

export interface StageFault {
  readonly key: NodeKey;
  readonly message: string;
}

/** Something wrong that the audit of the live widgets found. */
export interface Finding extends StageFault {
  readonly kind:
    "fault" | "theme" | "image" | "clipped" | "unnamed" | "event" | "request" | "conduct";
  /** From the node to what is wrong in it. */
  readonly path: JsonPath;
  /** What a clipped text has too little of. */
  readonly lacks?: Dimension;
}

/** Why a stage can draw no more. `key` is the node that most likely caused it. */
export interface Crash {
  readonly key: NodeKey | null;
  readonly message: string;
}

export interface ImportedClass {
  readonly className: string;
  /** The layout's file. Node keys mean nothing outside the window that made them. */
  readonly text: string;
  /** `path` leads to the node in the file. */
  readonly report: readonly { path: JsonPath; place: string; message: string }[];
  /** The child controls that are now elements with the same code ID. */
  readonly controls: readonly string[];
  /** The methods of the class that the layout names as handlers. */
  readonly handlers: readonly string[];
  /** The fields of the class that hold elements. */
  readonly fields: readonly HeldField[];
  /** The class that it extends, if that is the project's too and may build some of the widgets. */
  readonly superclass: string | null;
}

/** Turns the project's classes into layouts. */
export interface Importing {
  classNames(): string[];
  /**
   * `args` are the constructor's arguments, as a layout writes them. If the class itself fails, the
   * error's `kind` is "construction".
   */
  fromClass(className: string, args?: readonly Value[]): ImportedClass;
}

export interface Box {
  readonly bounds: Rect;
  /** Where the children go. */
  readonly content: Rect;
  readonly margin: Edges;
  readonly padding: Edges;
}

/** A widget's width or height. */
export interface Extent {
  readonly actual: number;
  /** What it asks its parent for. */
  readonly wanted: number;
  readonly min: number;
  readonly max: number;
  /** Whether it may be stretched. */
  readonly grows: boolean;
}

export interface Measures {
  /** The class of the layout manager that places it. Empty if none does. */
  readonly manager: string;
  readonly width: Extent;
  readonly height: Extent;
}

export interface Span {
  readonly start: number;
  readonly size: number;
}

export interface GridTracks {
  readonly columns: readonly Span[];
  readonly rows: readonly Span[];
}

/** Where a Table draws its cells. What is scrolled out of view lies outside `header` and `body`. */
export interface TableCells {
  /** By their index in the table's model. Null for a hidden one. */
  readonly columns: readonly (Span | null)[];
  /** Null if the headings are not shown. */
  readonly header: Rect | null;
  readonly body: Rect;
  /** The others follow it, each as high. */
  readonly firstRow: Span;
}

/** A named value of the theme, with the CSS that draws it. */
export interface ThemeEntry {
  readonly name: string;
  readonly css: Readonly<Record<string, string>>;
}

export interface ImageEntry {
  readonly name: string;
  readonly url: string;
}

/** What the stage is asked to show. */
export interface Showing {
  readonly layout: Layout;
  /** Null for a layout that has not been saved. */
  readonly name?: string | null;
  /** The layouts that it includes or that its classes ask for, however deep. A new map rebuilds. */
  readonly included: ReadonlyMap<string, Layout>;
  /** As in the application: no design-only nodes, and no help for empty containers. */
  readonly preview: boolean;
  readonly allow: readonly string[];
  /** Nodes that crashed an earlier stage. They become placeholders, with these messages. */
  readonly barred?: readonly StageFault[];
  /** The class by which the project's code builds layouts. */
  readonly bakedClass?: string;
  /** The layout gets a viewport that suits it, whatever the size of the frame. */
  readonly forSnapshot?: boolean;
}

/** What the stage shows, as text that draws the same in another page. */
export interface Snapshot {
  /** One element, as XHTML. */
  readonly markup: string;
  /** The rules of the stage's style sheets. */
  readonly rules: readonly string[];
  /** What the addresses in both are relative to. */
  readonly baseUrl: string;
  /** The part that the root covers. */
  readonly area: Rect;
  /** The CSS colour behind it. */
  readonly background: string;
}

export interface Stage {
  /** Patches the widgets to match, and lays them out before it returns. Never throws for a layout. */
  show(showing: Showing): void;
  faults(): StageFault[];
  /** What went wrong while the project started. The stage works all the same. */
  readonly startFaults: readonly string[];
  /** Once there is one, only a new frame helps. */
  crash(): Crash | null;
  /** Called when a widget has become a placeholder, or the stage has crashed, between two calls. */
  onFailure(listener: () => void): void;
  /** Comes in small steps, so that the caller can pause between them. */
  audit(): Iterable<readonly Finding[]>;
  readonly importing: Importing;
  /** The layouts that the shown classes have asked for. One that `included` lacks was refused. */
  layoutsAsked(): string[];
  /** The layout that the node's class builds itself from. For a placeholder, one that failed. */
  layoutOf(key: NodeKey): string | null;
  isPlaceholder(key: NodeKey): boolean;
  /** The widgets without children that draw nothing, such as a label with no text yet. */
  blankNodes(): readonly NodeKey[];
  /** Opens the pages, folders and menus that hide the node, and closes the menus opened before. */
  reveal(key: NodeKey | null): void;
  /** Called whenever widgets may have moved. */
  onMove(listener: () => void): void;

  /** Null if the root is no widget, or takes no room. */
  snapshot(): Snapshot | null;

  /** The viewport that the root needs so as not to be cut off. */
  neededSize(): { readonly width: number; readonly height: number };
  /** Hides nodes, except in the preview, and lets `nodeAt` pass through them and the locked ones. */
  setAside(hidden: readonly NodeKey[], locked: readonly NodeKey[]): void;
  nodeAt(point: Point): NodeKey | null;
  /** Null for what is hidden or is no widget. */
  boundsOf(key: NodeKey): Rect | null;
  /** What stands for the node among its siblings: its bounds, or the tab of a page. */
  handleOf(key: NodeKey): Rect | null;
  boxOf(key: NodeKey): Box | null;
  /** The widgets that reach into the area, other than the node's, those in it and those around it. */
  neighboursIn(key: NodeKey, area: Rect): Rect[];
  /** The size that a widget's content asks for, whatever size the widget was given. */
  naturalSizeOf(key: NodeKey): Readonly<Record<Dimension, number>> | null;
  measuresOf(key: NodeKey): Measures | null;
  childControlBounds(key: NodeKey, path: string): Rect | null;
  gridOf(key: NodeKey): GridTracks | null;
  /** Null for what is hidden or is no Table. */
  cellsOf(key: NodeKey): TableCells | null;
  /** Scrolls a Table as little as it takes to show the cell. */
  scrollToCell(key: NodeKey, row: number, column: number): void;
  /** Scrolls the innermost scroll area under the point that can still move. */
  scrollAt(point: Point, by: (area: Rect) => Point): boolean;
  /** Empty for the theme's own. */
  setBackground(color: string): void;

  classes(): readonly ClassInfo[];
  membersOf(className: string): ClassMembers;
  /** Whether the class takes a layout manager and comes without one. */
  needsManager(className: string): boolean;
  /** The class of the layout manager that places the node's children, set by the layout or not. */
  managerOf(key: NodeKey): string | null;
  /** What the manager that places the node reads from it. */
  layoutPropertiesOf(key: NodeKey): readonly PropertyInfo[];
  valueOf(key: NodeKey, part: Part, name: string): LiveValue | null;
  /** Those of the node's widget, or with `path` those of one of its child controls. Makes none. */
  childControlsOf(key: NodeKey, path?: string): readonly ChildControlInfo[];

  themes(): readonly string[];
  theme(): string;
  /** Throws for a theme that does not load, and keeps the current one. */
  setTheme(name: string): void;
  themeEntries(kind: "color" | "font" | "decorator"): readonly ThemeEntry[];
  /** The CSS colour of a name in the theme. Any other colour stays as it is. */
  resolveColor(color: string): string;
  appearances(): readonly string[];
  images(): readonly ImageEntry[];
  /** Each as `@Font/name`. */
  fontIcons(): readonly string[];
  /** The URL of a picture of one of `fontIcons`, in a CSS colour. */
  fontIconPicture(icon: string, color: string): Promise<string>;
  locale(): string;
  setLocale(locale: string): void;
  /** Adds to a locale's texts, or makes a new locale. */
  setTranslations(locale: string, texts: Readonly<Record<string, string>>): void;

  /** The live object of a node, for the stage's own tools and for tests. */
  objectOf(key: NodeKey): qx.core.Object | null;
}

declare global {
  interface Window {
    /** Called by the compiled application once qooxdoo has started. */
    qxlayoutMain?: (application: qx.application.Standalone) => void;
    qxlayoutStage?: Stage;
    /** Why there will be no stage. */
    qxlayoutStartFault?: string;
  }
}

/** Fired on the frame's element once `qxlayoutStage` is there. */
export const STAGE_READY = "qxlayout-stage-ready";
/** Fired on the frame's element once `qxlayoutStartFault` is there. */
export const STAGE_FAILED = "qxlayout-stage-failed";
