/** All that a capture reads of qooxdoo's internals, and so all that depends on its version. */

type Obj = qx.core.Object;
type Widget = qx.ui.core.Widget;

/** By name, so that capturing adds no widget class to an application. */
export function isA(object: unknown, ...classNames: string[]): boolean {
  return classNames.some((name) => {
    const found = qx.Class.getByName(name);
    return typeof found === "function" && object instanceof found;
  });
}

export function can(object: Obj, ...methods: string[]): boolean {
  return methods.every((name) => typeof Reflect.get(object, name) === "function");
}

export function isStock({ classname }: { classname: string }): boolean {
  return classname.startsWith("qx.");
}

export function classOf(object: Obj): qx.Class {
  return object.constructor as qx.Class;
}

export function isAbstract(clazz: qx.Class): boolean {
  return clazz.$$classtype === "abstract" || clazz.$$classtype === "singleton";
}

export function isSingleton(clazz: qx.Class): boolean {
  return clazz.$$classtype === "singleton";
}

/** While `work` runs, `new` works on a singleton class. Its own instance is left alone. */
export function withNewAllowed(clazz: qx.Class, work: () => void): void {
  Reflect.set(clazz, "$$allowconstruct", true);
  try {
    work();
  } finally {
    Reflect.deleteProperty(clazz, "$$allowconstruct");
  }
}

/** The singleton's instance, if it has been made. */
export function instanceOfSingleton(clazz: qx.Class): unknown {
  return isSingleton(clazz) ? Reflect.get(clazz, "$$instance") : undefined;
}

export function takesArguments(clazz: qx.Class): boolean {
  const original: unknown = Reflect.get(clazz, "$$original");
  return (typeof original === "function" ? original : clazz).length > 0;
}

/** The class's own come first. Groups such as `padding` hold no value, so they are left out. */
export function propertyNames(object: Obj): string[] {
  const clazz = classOf(object);
  return [...new Set(qx.Class.getProperties(clazz))].filter(
    (name) => !qx.Class.getPropertyDefinition(clazz, name)?.group,
  );
}

export function hasProperty(object: Obj, name: string): boolean {
  return qx.Class.hasProperty(classOf(object), name);
}

/** Each is undefined where the property has no value of that origin. */
export function valuesOf(object: Obj, name: string): Record<"user" | "theme" | "init", unknown> {
  const util = qx.util.PropertyUtil;
  return {
    user: util.getUserValue(object, name),
    theme: util.getThemeValue(object, name),
    init: util.getInitValue(object, name),
  };
}

/** The compiler renames private fields, so one is found by what a probe holds in it. */
function privateFieldReader(
  probe: Obj,
  holds: (value: unknown) => boolean,
): (object: object) => unknown {
  const key = Object.keys(probe).find((name) => holds(Reflect.get(probe, name)));
  probe.dispose();
  return (object) => key && Reflect.get(object, key);
}

function privateField(object: object, probe: Obj, holds: (value: unknown) => boolean): unknown {
  return privateFieldReader(probe, holds)(object);
}

type TrackData = Readonly<Record<string, unknown>> | undefined;

/** What was set for each track. The Grid's getters cannot tell that from a default. */
export function gridData(grid: Obj, axis: "Column" | "Row"): TrackData[] {
  const probe = new (classOf(grid))() as qx.ui.layout.Grid;
  probe[`set${axis}Flex`](0, -7);
  const data = privateField(grid, probe, (it) => Array.isArray(it) && it[0]?.flex === -7);
  return Array.from(data as TrackData[]);
}

export function datePattern(format: Obj): string {
  const probe = new qx.util.format.DateFormat("'probe'");
  return String(privateField(format, probe, (it) => it === "'probe'"));
}

export function userDataKeys(object: Obj): string[] {
  const probe = new qx.core.Object();
  probe.setUserData("probe", true);
  return Object.keys(privateField(object, probe, (it) => Object(it).probe === true) ?? {});
}

/** Gives a function that lists a widget's states. */
export function stateReader(): (widget: Widget) => string[] {
  const probe = new qx.ui.core.Widget();
  probe.addState("probe");
  const read = privateFieldReader(probe, (it) => Object(it).probe === true);
  return (widget) => Object.keys(read(widget) ?? {});
}

/** Gives a function for the attributes of an element, which need not be in the document yet. */
export function attributeReader(): (element: qx.html.Element) => Record<string, unknown> {
  const probe = new qx.html.Element();
  probe.setAttribute("probe", "probe");
  const read = privateFieldReader(probe, (it) => Object(it).probe === "probe");
  return (element) => ({ ...Object(read(element)) });
}

export function hasRemovePriorities(toolBar: Obj): boolean {
  const probe = new (qx.Class.getByName("qx.ui.toolbar.ToolBar")!)() as qx.ui.toolbar.ToolBar;
  probe.setRemovePriority(probe, 0, true);
  const items = privateField(toolBar, probe, (it) => Array.isArray(it) && it[0] === probe);
  return Array.isArray(items) && items.some(Boolean);
}

export function applicationRoot(): qx.ui.root.Application {
  const application = qx.core.Init.getApplication() as qx.application.Standalone;
  return application.getRoot() as qx.ui.root.Application;
}

/** Whether it is on the screen. Unlike `isSeeable`, this flushes no queue. */
export function isShown(widget: Widget): boolean {
  const element = widget.getContentElement().getDomElement();
  return !!widget.getBounds() && !!element?.getClientRects().length;
}

export function innerManager(widget: Widget): qx.ui.layout.Abstract | null {
  return widget._getLayout();
}

export function innerChildren(widget: Widget): qx.ui.core.LayoutItem[] {
  return [...widget._getChildren()];
}

export function removeFromParent(item: qx.ui.core.LayoutItem): void {
  const parent = item.getLayoutParent();
  // Code may have wrapped the element, as in a form. qooxdoo removes it only from where it put it.
  if (parent && item instanceof qx.ui.core.Widget) {
    const [home, element] = [parent.getContentElement(), item.getContentElement()];
    if (element.getParent() !== home) home.add(element);
  }
  parent?._remove(item);
}

export function childControls(widget: Widget): [string, Widget][] {
  const controls: [string, unknown][] = Object.entries(widget._getCreatedChildControls() ?? {});
  return controls.filter((it): it is [string, Widget] => it[1] instanceof qx.ui.core.Widget);
}

/** The widget that `item` is a child control of. */
export function controlOwner(item: Obj): Widget | undefined {
  return Reflect.get(item, "$$subparent");
}

export function controlName(item: Obj): string | undefined {
  return Reflect.get(item, "$$subcontrol");
}

/** The IDs of the child controls that the project's classes of a widget have code for. */
export function declaredControlNames(widget: Widget): string[] {
  const names = new Set<string>();
  for (let clazz = classOf(widget); !isStock(clazz); clazz = clazz.superclass!) {
    const { value } = Object(
      Object.getOwnPropertyDescriptor(clazz.prototype, "_createChildControlImpl"),
    );
    for (const [, name] of String(value).matchAll(/(?:\bcase|\bid ?===?) ?["']([\w$-]+)["']/g))
      names.add(name!);
  }
  return [...names];
}

/** Whether the theme has an entry for the path or for an end of it. Else qooxdoo falls back. */
export function isThemed(path: string): boolean {
  const entries = Object(Object(qx.theme.manager.Appearance.getInstance().getTheme()).appearances);
  if (entries[path]) return true;
  const parts = path.split("/");
  for (let length = parts.length - 1; length > 0; length--) {
    const entry = entries[parts.slice(0, length).join("/")];
    const alias: unknown = entry?.alias ?? entry;
    if (typeof alias === "string") return isThemed([alias, ...parts.slice(length)].join("/"));
  }
  return parts.length > 1 && isThemed(parts.slice(1).join("/"));
}

/** The theme's name for a child control, such as `window/title`. */
export function appearancePath(widget: Widget): string {
  const owner = controlOwner(widget);
  if (!owner) return widget.getAppearance();
  return `${appearancePath(owner)}/${String(controlName(widget)).split("#")[0]}`;
}

export interface Listener {
  readonly type: string;
  readonly handler: unknown;
  readonly self: unknown;
  readonly capture: boolean;
}

export function listenersOf(object: Obj): Listener[] {
  const found = qx.event.Registration.getManager(object).serializeListeners(object);
  return found.map(({ type, handler, self, capture }) => ({
    type: String(type),
    handler,
    self,
    capture: !!capture,
  }));
}

export interface LiveBinding {
  readonly source: Obj;
  readonly path: string;
  readonly target: Obj;
  readonly property: string;
}

/** Those that start or end at the object. */
export function bindingsOf(object: Obj): LiveBinding[] {
  const found = qx.data.SingleValueBinding.getAllBindingsForObject(object);
  return (found as [unknown, Obj, string, Obj, string][]).map(
    ([, source, path, target, property]) => ({ source, path, target, property }),
  );
}

/** The source texts of the listeners that qooxdoo adds to keep a binding. */
export function bindingHandlers(): Set<string> {
  const [source, target] = [new qx.ui.basic.Label(), new qx.ui.basic.Label()];
  const own = listenersOf(source).map(({ handler }) => handler);
  source.bind("value", target, "value");
  source.bind("contextMenu.enabled", target, "enabled");
  target.bind("enabled", source, "contextMenu.enabled");
  const added = listenersOf(source).filter(({ handler }) => !own.includes(handler));
  for (const probe of [source, target]) {
    probe.removeAllBindings();
    probe.dispose();
  }
  return new Set(added.map(({ handler }) => String(handler)));
}

/** The constructors and methods that the object has from those of its classes that `counts` takes. */
function functionsOf(object: Obj, counts: (clazz: qx.Class) => boolean): unknown[] {
  const found: unknown[] = [];
  for (
    let clazz: qx.Class | undefined = classOf(object);
    clazz?.classname;
    clazz = clazz.superclass
  ) {
    if (!counts(clazz)) continue;
    const members = Object.values(Object.getOwnPropertyDescriptors(clazz.prototype));
    found.push(Reflect.get(clazz, "$$original"), ...members.map(({ value }) => value));
  }
  return found.filter((it) => typeof it === "function");
}

export function isStockMethod(handler: unknown, self: unknown): boolean {
  return self instanceof qx.core.Object && functionsOf(self, isStock).includes(handler);
}

export function stockCode(object: Obj): string[] {
  return functionsOf(object, isStock).map(String);
}

/** Whether one of qooxdoo's classes would make a child control of that ID for the widget. */
export function hasStockControl(widget: Widget, id: string): boolean {
  return stockCode(widget).some((code) => code.includes(`case "${id}"`));
}

/** The source text of what the object has from the project's classes. */
export function projectCode(object: Obj): string {
  return functionsOf(object, (it) => !isStock(it)).join("\n");
}

/** The fields that the project's code assigns, under the names that they have in its source. */
export function projectFields(object: Obj): [name: string, value: unknown][] {
  const code = projectCode(object);
  const assigned = new Set(Array.from(code.matchAll(/\.([\w$]+)\s*=(?!=)/g), (it) => it[1]));
  // The compiler adds an ending to a private name, or leaves only that ending.
  return Object.entries(object)
    .filter(([key]) => assigned.has(key) && !/^(\$\$|__P_)/.test(key))
    .map(([key, value]) => [key.replace(/__P_\d+_\d+$/, ""), value]);
}

/** A virtual list's items as it shows them: sorted, filtered, and with the names of its groups. */
export function shownItem(list: qx.ui.list.List, row: number): unknown {
  return list._getDataFromRow(row);
}
