/** Makes the elements of a layout the child controls of the widget that it was built into. */

type Widget = qx.ui.core.Widget;

/** A widget or a prototype of one, as far as child controls go. */
interface ControlMaker {
  classname: string;
  _createChildControlImpl(this: unknown, id: string, hash?: string): unknown;
}

interface ControlLink {
  $$subcontrol?: string;
  $$subparent?: Widget;
}

/** The path by which the theme styles a widget, such as `window/captionbar`. */
function appearancePathOf(widget: Widget & ControlLink): string {
  const owner = widget.$$subparent;
  return owner ? `${appearancePathOf(owner)}/${widget.$$subcontrol}` : widget.getAppearance()!;
}

/** Whether the theme has an entry for the path, of its own or through an alias. */
function isThemed(path: string): boolean {
  const theme = qx.theme.manager.Appearance.getInstance().getTheme();
  const entries: Record<string, unknown> = Object(theme).appearances || {};
  let start = path;
  while (start && !entries[start]) start = start.replace(/\/?[^/]*$/, "");
  if (start === path) return true;
  const alias: unknown = Object(entries[start]).alias || entries[start];
  return typeof alias === "string" && isThemed(alias + path.slice(start.length));
}

/**
 * qooxdoo styles a child control that the theme does not know like the first one of that path, and
 * the parts of it like none at all. So the theme sees the link only where it has an entry for it.
 */
function linkWhereThemed(control: Widget, owner: Widget, id: string): void {
  const whereThemed = (value: unknown): PropertyDescriptor => ({
    configurable: true,
    get: () => (isThemed(`${appearancePathOf(owner)}/${id}`) ? value : undefined),
    set: () => {},
  });
  Object.defineProperties(control, {
    $$subcontrol: whereThemed(id),
    $$subparent: whereThemed(owner),
  });
  control.getSubcontrolId = () => id;
}

/** The IDs that `_createChildControlImpl` compares with. Calling it would create the control. */
function controlIdsIn(maker: ControlMaker): string[] {
  const tests = /(?:case|==)\s*["']([\w$-]+)["']|["']([\w$-]+)["']\s*[=!]=/g;
  const found = Array.from(String(maker._createChildControlImpl).matchAll(tests));
  return found.map((match) => match[1] || match[2]!);
}

/** Has qooxdoo create the child control `id`, while `maker` gives `element` for it. */
function createThrough(maker: ControlMaker, owner: Widget, id: string, element: Widget): unknown {
  const own = Object.getOwnPropertyDescriptor(maker, "_createChildControlImpl");
  const create = maker._createChildControlImpl;
  maker._createChildControlImpl = function (wanted, hash) {
    return this === owner && wanted === id ? element : create.call(this, wanted, hash);
  };
  try {
    return owner._createChildControl(id);
  } finally {
    if (own) Object.defineProperty(maker, "_createChildControlImpl", own);
    else Reflect.deleteProperty(maker, "_createChildControlImpl");
  }
}

/** qooxdoo's child controls must be widgets, so a command or a group is only looked up like one. */
function answerFor(owner: Widget, ids: readonly string[]): void {
  const { getChildControl, hasChildControl } = owner;
  const find = (id: unknown): Widget => ids.includes(String(id)) && Object(owner).getQxObject(id);
  owner.getChildControl = (id, notCreate) => find(id) || getChildControl.call(owner, id, notCreate);
  owner.hasChildControl = (id) => !!find(id) || hasChildControl.call(owner, id);
}

/** A control that has a parent is disposed by it, in the same order as in any other layout. */
function leaveDisposalToParents(owner: Widget, controls: readonly Widget[]): void {
  const dispose = owner._disposeChildControls;
  owner._disposeChildControls = () => {
    const created: Record<string, unknown> = owner._getCreatedChildControls() || {};
    controls.forEach((control) => {
      const id = control.getSubcontrolId()!;
      if (created[id] === control && control.getLayoutParent()) delete created[id];
    });
    dispose.call(owner);
  };
}

/**
 * A project's class that has a case for an ID is asked for the control, and gets the element from
 * `super`. A control that qooxdoo's own classes have under that ID stays theirs.
 */
export function adoptAsChildControls(
  owner: Widget,
  elements: readonly qx.core.Object[],
  layout: string,
): void {
  const projectIds = new Set<string>();
  const stockIds = new Set<string>();
  let stock: ControlMaker | undefined;
  let maker: ControlMaker = Object.getPrototypeOf(owner);
  for (; "_createChildControlImpl" in maker; maker = Object.getPrototypeOf(maker)) {
    if (!stock && /^qx\./.test(maker.classname)) stock = maker;
    controlIdsIn(maker).forEach((id) => (stock ? stockIds : projectIds).add(id));
  }

  const controls: Widget[] = [];
  const others: string[] = [];
  elements.forEach((element) => {
    const id = String(element.getQxObjectId());
    const isFree = !stockIds.has(id) && !owner.hasChildControl(id);
    const asked: ControlMaker = projectIds.has(id) ? stock : Object(owner);
    if (isFree && !(element instanceof qx.ui.core.Widget)) return others.push(id);
    if (isFree && createThrough(asked, owner, id, element as Widget) === element) {
      linkWhereThemed(element as Widget, owner, id);
      return controls.push(element as Widget);
    }
    owner.warn(
      `"${id}" is a child control of this class, so only getQxObject finds the element of that ID in the layout "${layout}".`,
    );
  });
  if (controls.length) leaveDisposalToParents(owner, controls);
  if (others.length) answerFor(owner, others);
}
