/** A node that is built once for each item of a list. */
import {
  build,
  enter,
  failNeeding,
  itemsChanged,
  quietly,
  release,
  withFields,
  type InnerWiring,
  type Instance,
} from "./instance";
import { hasPublicChildren } from "./into";
import { ask, isList, itemsOf, listen } from "./objects";
import { follow } from "./paths";

export interface RepeatOptions {
  /** How errors name the node. */
  readonly node: string;
  /** Gets the copies' roots, in order. */
  readonly roots: qx.data.Array;
  readonly parent: qx.core.Object;
  /** What stands before the copies: a widget, or the copies of another repeat. */
  readonly after?: qx.core.Object;
  /** Runs after each change to the copies. */
  readonly arrange?: (children: Child[], copies: Child[]) => void;
}

type Child = qx.ui.core.LayoutItem;

interface Copy {
  item: unknown;
  readonly instance: Instance;
  readonly root: Child;
}

/** Handlers that also get the item. In a repeat within a repeat, the outer item comes after it. */
function handlersFor(handlers: unknown, item: () => unknown): Record<string, unknown> {
  const get = (_: unknown, name: string): unknown => {
    const handler = Object(handlers)[name];
    return handler && ((...args: unknown[]) => handler.apply(handlers, args.concat([item()])));
  };
  return new Proxy<Record<string, unknown>>({}, { get });
}

/** `make` builds one copy. An item keeps its copy for as long as it is in the list. */
export function repeat(
  wiring: InnerWiring,
  path: string,
  { node, roots, parent, after, arrange }: RepeatOptions,
  make: (wiring: InnerWiring) => qx.core.Object,
): void {
  const instance = wiring.$$instance;
  let list: unknown;
  let copies: Copy[] = [];
  const previous = (): unknown => (isList(after) ? ask(after, "$$last") : after);
  Object.assign(roots, {
    // The child that the next sibling follows.
    $$last: () => roots.getItem(roots.getLength() - 1) || previous(),
    // So that `lines/0/price` is a path of code IDs.
    getQxObject: (index: string) => roots.getItem(+index),
  });
  // A widget that was built into may have only the protected methods.
  const isPublic = hasPublicChildren(parent);
  const askParent = (method: string, ...args: unknown[]): unknown =>
    Reflect.get(parent, isPublic ? method : `_${method}`).apply(parent, args);
  const children = (): Child[] => askParent("getChildren") as Child[];

  const create = (item: unknown): Copy => {
    // A plain value has no setter, so it is bound through a list of its own.
    const box = Object(item) !== item && new qx.data.Array([item]);
    const copy = { item } as Copy;
    const inner = withFields(enter(instance.layout, wiring), {
      $$scope: { source: box || item, keys: box ? ["[0]"] : [] },
      handlers: handlersFor(wiring.handlers, () => copy.item),
    });
    listen(inner.$$instance.stops, box, "change", () =>
      ask(list, "setItem", copies.indexOf(copy), (copy.item = itemsOf(box)[0])),
    );
    // The mark tells `Live` that the application did not add this child.
    const root = Object.assign(build(inner, make), { $$isCopy: true });
    return Object.assign(copy, { instance: inner.$$instance, root });
  };

  const place = (wanted: Child[]): void => {
    const start = children().indexOf(previous() as Child) + 1;
    // Where a child can move without leaving its parent, it keeps its focus and its selection.
    const canMove = "addBefore" in parent || !isPublic;
    const selection = canMove ? [] : itemsOf(ask(parent, "getSelection"));
    wanted.forEach((root, offset) => {
      const index = start + offset;
      if (children()[index] === root) return;
      if (canMove) return askParent("addAt", root, index);
      const rest = children().slice(index);
      rest.forEach((child) => askParent("remove", child));
      askParent("add", root);
      rest.forEach((child) => child === root || askParent("add", child));
    });
    if (selection.length && children().includes(selection[0] as Child)) {
      ask(parent, "setSelection", selection);
    }
  };

  follow(wiring, path, (value) =>
    quietly(instance, () => {
      if (parent.isDisposed()) return;
      if (value != null && !isList(value) && !Array.isArray(value)) {
        failNeeding(wiring, `a list at "${path}" to repeat ${node}`);
      }
      const unused = new Map<unknown, Copy[]>();
      copies.forEach((copy) => unused.set(copy.item, (unused.get(copy.item) || []).concat(copy)));
      const items = itemsOf((list = value));
      const kept = items.map((item) => (unused.get(item) || []).shift());
      unused.forEach((gone) =>
        gone.forEach((copy) => {
          release(copy.instance);
          askParent("remove", copy.root);
          // Not at once: the copy's own button may be what removed the item.
          ask(copy.root, "destroy");
        }),
      );
      // If a new copy cannot be built, the others stay known.
      copies = kept.filter((copy) => copy) as Copy[];
      copies = kept.map((copy, index) => copy || create(items[index]));
      const wanted = copies.map((copy) => copy.root);
      place(wanted);
      roots.replace(wanted);
      if (arrange) arrange(children(), wanted);
      itemsChanged(instance);
    }),
  );
}

/** Makes a radio button in a copy share its group's state, and leave the group with the copy. */
export function stayInGroup(wiring: InnerWiring, member: qx.core.Object): void {
  const group = ask(member, "getGroup");
  if (ask(group, "getEnabled") === false) member.set("enabled", false);
  wiring.$$instance.stops.add(() => ask(group, "isDisposed") || ask(group, "remove", member));
}

/** In a Grid, each copy gets the next row, and what is below moves down. */
export function arrangeRows(children: Child[], copies: Child[]): void {
  type Placed = Child & { $$row?: number; $$offset?: number };
  const added: number[] = [];
  copies.forEach((copy: Placed, index) => {
    copy.$$offset = index * Number(copy.getLayoutProperties().rowSpan || 1);
  });
  children.forEach((child: Placed) => {
    const row = (child.$$row = child.$$row ?? Number(child.getLayoutProperties().row));
    added[row] = Math.max(added[row] || 0, child.$$offset || 0);
  });
  children.forEach((child: Placed) => {
    const first = added.slice(0, child.$$row).reduce((sum, rows) => sum + rows, child.$$row!);
    child.setLayoutProperties({ row: first + (child.$$offset || 0) });
  });
}
