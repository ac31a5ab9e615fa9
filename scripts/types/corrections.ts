/** Types that the framework has at run time but that no class of it describes. */
export const PREAMBLE = `declare namespace qx {
  type Callback = (...args: never[]) => unknown;
  interface Class<T = qx.core.Object> {
    new (...args: unknown[]): T;
    readonly prototype: T;
    readonly classname: string;
    readonly basename: string;
    readonly superclass?: qx.Class;
    readonly $$classtype?: "abstract" | "singleton" | "static";
    readonly $$properties?: Record<string, qx.PropertyDefinition>;
    readonly $$events?: Record<string, string>;
  }
  /** Any class, whatever its constructor takes. */
  type AnyClass = { readonly prototype: unknown };
  interface Mixin {
    readonly name: string;
    readonly $$type: "Mixin";
    readonly $$properties?: Record<string, qx.PropertyDefinition>;
    readonly $$events?: Record<string, string>;
  }
  interface Interface {
    readonly name: string;
    readonly $$type: "Interface";
  }
  interface Theme {
    readonly name: string;
    readonly $$type: "Theme";
    readonly title?: string;
    readonly type?: string;
    readonly meta?: Record<string, qx.Theme>;
    readonly aliases?: Record<string, string>;
    readonly colors?: Record<string, unknown>;
    readonly fonts?: Record<string, unknown>;
    readonly decorations?: Record<string, unknown>;
    readonly appearances?: Record<string, unknown>;
  }
  interface PropertyDefinition {
    readonly name: string;
    readonly check?: string | readonly unknown[] | ((value: unknown) => boolean);
    readonly init?: unknown;
    readonly group?: readonly string[];
    readonly mode?: string;
    readonly event?: string;
    readonly apply?: string;
    readonly transform?: string;
    readonly validate?: unknown;
    readonly nullable?: boolean;
    readonly themeable?: boolean;
    readonly inheritable?: boolean;
    readonly deferredInit?: boolean;
    readonly refine?: boolean;
  }
  interface Bounds { left: number; top: number; width: number; height: number }
  interface Edges { left: number; top: number; right: number; bottom: number }
  interface SizeHint {
    width: number; minWidth: number; maxWidth: number;
    height: number; minHeight: number; maxHeight: number;
  }
}
`;

const listening = (result: string): string[] => [
  `<K extends keyof qx.Events>(type: K, listener: (event: qx.Events[K]) => unknown, self?: unknown, capture?: boolean): ${result}`,
  `<E extends qx.event.type.Event = qx.event.type.Data>(type: string, listener: (event: E) => unknown, self?: unknown, capture?: boolean): ${result}`,
];

/** Signatures to use where the comments are wrong or vague, by `Class#member` or `Class.static`. */
export const CORRECTIONS: Readonly<Record<string, readonly string[]>> = {
  "qx.Class.define": ["(name: string | null, config?: object): qx.Class"],
  "qx.Class.getByName": ["(name: string): qx.Class | undefined"],
  "qx.Class.isDefined": ["(name: string): boolean"],
  "qx.Class.isSubClassOf": ["(clazz: qx.AnyClass, superClass: qx.AnyClass): boolean"],
  "qx.Class.getProperties": ["(clazz: qx.AnyClass): string[]"],
  "qx.Class.getPropertyDefinition": [
    "(clazz: qx.AnyClass, name: string): qx.PropertyDefinition | null",
  ],
  "qx.Class.getByProperty": ["(clazz: qx.AnyClass, name: string): qx.Class | null"],
  "qx.Class.hasProperty": ["(clazz: qx.AnyClass, name: string): boolean"],
  "qx.Class.hasInterface": ["(clazz: qx.AnyClass, iface: qx.Interface): boolean"],
  "qx.Class.hasMixin": ["(clazz: qx.AnyClass, mixin: qx.Mixin): boolean"],
  "qx.Class.getEventType": ["(clazz: qx.AnyClass, name: string): string | null"],
  "qx.Class.supportsEvent": ["(clazz: qx.AnyClass, name: string): boolean"],
  "qx.Class.$$registry": [": Record<string, qx.Class>"],
  "qx.Theme.define": ["(name: string, config: object): void"],
  "qx.Theme.getAll": ["(): Record<string, qx.Theme>"],
  "qx.Theme.getByName": ["(name: string): qx.Theme | undefined"],
  "qx.locale.Manager.tr": ["(messageId: string, ...values: unknown[]): string"],
  "qx.core.Object#classname": [": string"],
  "qx.core.Object#basename": [": string"],
  "qx.core.MProperty#set": ["(values: object): this", "(name: string, value: unknown): unknown"],
  "qx.core.MEvent#addListener": listening("string"),
  "qx.core.MEvent#addListenerOnce": listening("string"),
  "qx.core.MEvent#fireDataEvent": [
    "(type: string, data?: unknown, oldData?: unknown, cancelable?: boolean): boolean",
  ],
  "qx.ui.core.LayoutItem#getBounds": ["(): qx.Bounds | null"],
  "qx.ui.core.LayoutItem#getSizeHint": ["(compute?: boolean): qx.SizeHint"],
  "qx.ui.core.LayoutItem#getLayoutParent": ["(): qx.ui.core.Widget | null"],
  "qx.ui.core.Widget#getContentLocation": ["(mode?: string): qx.Edges | null"],
  "qx.ui.core.Widget#getInsets": ["(): qx.Edges"],
  "qx.ui.core.Widget#getInnerSize": ["(): { width: number; height: number } | null"],
  "qx.ui.core.Widget.getWidgetByElement": [
    "(element: Element | null, considerAnonymousState?: boolean): qx.ui.core.Widget | null",
  ],
  "qx.ui.splitpane.Pane#add": ["(widget: qx.ui.core.Widget, flex?: number): void"],
  "qx.data.marshal.Json.createModel": ["(data: unknown, bubbles?: boolean): qx.core.Object"],
  "qx.application.AbstractGui#getRoot": ["(): qx.ui.root.Application"],
  "qx.bom.element.Location.get": ["(element: Element, mode?: string): qx.Edges"],
};
