/** Binds a selection to one value or to a list of them. The widget never gets the model's list. */
import { quietly, type InnerWiring } from "./instance";
import { accessor, ask, isList, isSame, itemsOf, listen, runAll, type Task } from "./objects";
import type { Port } from "./property";

/**
 * Fits `modelSelection`, the ticks of a checked list, a selection that is a `qx.data.Array`, as in a
 * virtual widget, and a selection of child widgets, as in a TabView.
 */
export function selectionPort(
  wiring: InnerWiring,
  target: qx.core.Object,
  property: string,
  refresh: Task,
): Port | undefined {
  const { stops, onItems } = wiring.$$instance;
  // A CheckedSelectBox, unlike a CheckedList, has no selection beside its ticks.
  const isTicks = property === "checked" || ("getChecked" in target && "open" in target);
  const name = isTicks ? "checked" : "selection";
  const selection = (): unknown => ask(target, accessor("get", name));
  const ofWidgets = !isList(selection());
  /** The model holds the selected widgets themselves. */
  const holdsWidgets = ofWidgets && !isTicks && property !== "modelSelection";
  if (holdsWidgets && !("getSelectables" in target)) return undefined;

  const valueOf = (item: unknown): unknown =>
    ofWidgets && !holdsWidgets ? ask(item, "getModel") : item;
  const list = (): unknown => ask(target, "getModel");
  /** Those of `items` that the widget has. A tree controller has no list to ask. */
  const offered = (items: unknown[], byValue?: boolean): unknown[] => {
    const all = ofWidgets
      ? ask(target, "getSelectables", true)
      : ask(target, "getLookupTable") || list();
    if (!ofWidgets && all && !isList(all)) return items;
    const own = new Map(itemsOf(all).map((item) => [byValue ? valueOf(item) : item, item]));
    return items.filter((item) => own.has(item)).map((item) => own.get(item));
  };
  /** One of qooxdoo's selection modes, also for a widget that has no such property. */
  const mode = (): unknown => {
    const widget = ask(target, "getTarget") || ask(target, "getRadioGroup") || target;
    const implied = ask(widget, "_isAllowEmptySelection") ? "single" : "one";
    return isTicks ? "multi" : ask(widget, "getSelectionMode") || implied;
  };
  const isMultiple = (): boolean => mode() === "multi" || mode() === "additive";

  let wanted: unknown[] = [];
  let seen: unknown[] = [];
  /** A one-way binding leaves the user's choice alone until the model changes. */
  let isChosen = false;
  let onChange: ((isEdit: boolean) => void) | undefined;
  const restore = (): void => void (isChosen || refresh());
  // A widget or a controller may go on changing its items after it has told of them.
  const queued = Object.assign(new qx.core.Object(), { syncWidget: restore });
  const restoreSoon = (): void => void ask(qx.ui.core.queue.Widget, "add", queued);
  // When its items change, a widget or a controller moves the selection to match. That is no edit.
  const boxes = (): unknown[] =>
    itemsOf(isTicks ? ask(ask(target, "getTarget"), "getChildren") : []);
  const stock = (): unknown[] => (ofWidgets ? seen.map(valueOf) : itemsOf(list()).concat(boxes()));
  const stockStops = new Set<Task>();
  let seenStock: unknown[] = [];
  let isShifted = false;
  const look = (): void => {
    seen = itemsOf(selection());
    seenStock = stock();
    runAll(stockStops);
    (ofWidgets ? seen : [target]).forEach((it) =>
      listen(stockStops, it, "changeModel", restoreSoon),
    );
    if (!ofWidgets) listen(stockStops, list(), "change", restoreSoon);
  };
  /** A widget may keep its selection in another order. */
  const isSeen = (items: unknown[]): boolean =>
    items.length === seen.length && new Set(seen.concat(items)).size === seen.length;
  const changed = (): void => {
    const before = seen;
    isShifted ||= !isSame(stock(), seenStock);
    look();
    if (isSeen(before)) return;
    const isForced =
      isShifted || (before.length ? offered(before).length < before.length : mode() === "one");
    const isWanted = isSeen(offered(wanted, true));
    if (isForced) restoreSoon();
    else if (!isWanted && !wiring.$$instance.screen.due) isChosen = !onChange;
    if (onChange && !isWanted) onChange(!isForced);
  };

  if (ofWidgets) {
    listen(stops, target, accessor("change", name), changed);
    // A CheckedSelectBox fires only this.
    listen(stops, target, "changeValue", changed);
    listen(stops, target, "addItem", restoreSoon);
  } else listen(stops, selection(), "change", changed);
  // A TabView moves its selection before it removes a page, which would look like an edit.
  if ("getBarPosition" in target) {
    const tabs = target as qx.ui.tabview.TabView;
    const { remove } = tabs;
    tabs.remove = (page) => quietly(wiring.$$instance, () => remove.call(tabs, page));
  }
  stops.add(() => runAll(stockStops));
  stops.add(() => ask(qx.ui.core.queue.Widget, "remove", queued));
  onItems.add(() => {
    restore();
    restoreSoon();
  });

  return {
    show(value) {
      wanted = itemsOf(value);
      const items = offered(wanted, true).slice(0, isMultiple() ? undefined : 1);
      if (ofWidgets) ask(target, accessor("set", name), items);
      else {
        // A controller does not notice that its select box stays on the first item.
        const takesFirst = !items.length && mode() === "one" && isList(list());
        ask(selection(), "replace", takesFirst ? itemsOf(list()).slice(0, 1) : items);
        // A controller leaves its ticks in place when it gives the boxes other items.
        ask(target, "_updateChecked");
      }
      look();
      isChosen = isShifted = false;
    },
    watch: (listener) => (onChange = listener),
    read(like) {
      wanted = seen.map(valueOf).filter((value) => value != null);
      if (isList(like) || Array.isArray(like)) return wanted;
      if (like == null && holdsWidgets && property === name) return wanted;
      return isMultiple() && like == null ? new qx.data.Array(wanted) : (wanted[0] ?? null);
    },
  };
}
