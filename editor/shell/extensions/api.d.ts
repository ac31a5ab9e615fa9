// What a project can add to the editor. The package ships this, with `Provider` copied in.
import type { Provider } from "../../providers/provider";

export type { Provider };

export type Json = string | number | boolean | null | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

/** The default export of the module that `editor.extension` in qxlayout.json names. */
export interface Extension {
  /** By an ID, which `editor.provider` in the settings can name. */
  readonly providers?: Readonly<Record<string, ProviderEntry>>;
  /** By `<class or mixin that declares the property>.<property>`. */
  readonly propertyEditors?: Readonly<Record<string, CreatePropertyEditor>>;
  /** By class name. */
  readonly hints?: Readonly<Record<string, ClassHint>>;
}

export interface ProviderEntry {
  readonly title: string;
  /** Called once, when the provider is first used. */
  create(): Provider | Promise<Provider>;
}

export type CreatePropertyEditor = (property: EditedProperty) => PropertyEditor;

export interface EditedProperty {
  readonly name: string;
  /**
   * Sets a value, written as in a layout file, on the selection as one undo step. Undefined resets
   * the property. If the value is refused, the editor says why and this gives false.
   */
  set(value: Json | undefined): boolean;
}

export interface PropertyEditor {
  /** Fills the property's cell. */
  readonly element: HTMLElement;
  /** In pixels. The default is 26. */
  readonly height?: number;
  /** Called whenever the selection or the value may have changed. */
  show(state: PropertyState): void;
}

export interface PropertyState {
  /** As in the layout file. Undefined if it is not set, or is `mixed`. */
  readonly value: Json | undefined;
  /** The selected widgets have different values. */
  readonly mixed: boolean;
  /** What the class or the theme gives while it is not set. */
  readonly fallback: Json | undefined;
}

/** Subclasses inherit `icon`, `children`, `maxChildren` and `parents`. */
export interface ClassHint {
  /** The name of a Lucide icon. */
  readonly icon?: string;
  /** The heading in the palette. */
  readonly group?: string;
  /** Keeps the class out of the palette. */
  readonly hidden?: boolean;
  /** The classes or interfaces that children must have. Empty for no children. */
  readonly children?: readonly string[];
  readonly maxChildren?: number;
  /** The classes that the parent must have. */
  readonly parents?: readonly string[];
  /** What a new node starts with, as in a layout file but without `class`. */
  readonly template?: JsonObject;
}
