/** Binds a selection to one value or to a list of them. The widget never gets the model's list. */
import type { InnerWiring } from "./instance";
import { ask, isList, isSame, itemsOf, listen, runAll, type Task } from "./objects";
import type { Port } from "./property";

/** Fits `modelSelection`, and a selection that is a `qx.data.Array`, as in a virtual widget. */
export function selectionPort(
  wiring: InnerWiring,
  target: qx.core.Object,
  property: string,
  refresh: Task,
): Port | undefined {
  const { stops, onItems } = wiring.$$instance;
  const selection = (): unknown => ask(target, "getSelection");
  const ofWidgets = property === "modelSelection";
  if (!ofWidgets && !isList(selection())) return undefined;

  const valueOf = (item: unknown): unknown => (ofWidgets ? ask(item, "getModel") : item);
  const selected = (): unknown[] => itemsOf(selection());
  const values = (): unknown[] =>
    selected()
      .map(valueOf)
      .filter((value) => value != null);
  /** Those of `items` that the widget has. A tree controller has no list to ask. */
  const offered = (items: unknown[], byValue?: boolean): unknown[] => {
    const all = ofWidgets
      ? ask(target, "getSelectables", true)
      : ask(target, "getLookupTable") || ask(target, "getModel");
    if (!ofWidgets && all && !isList(all)) return items;
    const own = itemsOf(all);
    const keys = byValue ? own.map(valueOf) : own;
    return items.map((item) => own[keys.indexOf(item)]).filter((item) => item !== undefined);
  };
  /** One of qooxdoo's selection modes, also for a widget that has no such property. */
  const mode = (): unknown => {
    const widget = ask(target, "getTarget") || ask(target, "getRadioGroup") || target;
    if ("getChecked" in Object(widget)) return "multi";
    return ask(widget, "getSelectionMode") || (ask(widget, "getAllowEmptySelection") ? "" : "one");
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
  // A controller gives its items other models, and then moves the selection to match.
  const itemStops = new Set<Task>();
  let isShifted = false;
  const look = (): void => {
    seen = selected();
    runAll(itemStops);
    if (!ofWidgets) return;
    seen.forEach((item) =>
      listen(itemStops, item, "changeModel", () => {
        isShifted = true;
        restoreSoon();
      }),
    );
  };
  const changed = (): void => {
    const before = seen;
    look();
    const isForced =
      isShifted || (before.length ? offered(before).length < before.length : mode() === "one");
    const isWanted = isSame(seen, offered(wanted, true));
    if (isSame(seen, before)) return;
    if (isForced) restoreSoon();
    else if (!isWanted && !wiring.$$instance.screen.due) isChosen = !onChange;
    if (onChange && !isWanted) onChange(!isForced);
  };

  if (ofWidgets) {
    listen(stops, target, "getChecked" in target ? "changeValue" : "changeSelection", changed);
    listen(stops, target, "addItem", restoreSoon);
  } else listen(stops, selection(), "change", changed);
  stops.add(() => ask(qx.ui.core.queue.Widget, "remove", queued));
  onItems.add(() => {
    restore();
    restoreSoon();
  });

  return {
    show(value) {
      wanted = itemsOf(value);
      const items = offered(wanted, true).slice(0, isMultiple() ? undefined : 1);
      if (ofWidgets) ask(target, "setSelection", items);
      else ask(selection(), "replace", items);
      look();
      isChosen = isShifted = false;
    },
    watch: (listener) => (onChange = listener),
    read(like) {
      wanted = values();
      if (isList(like) || Array.isArray(like)) return wanted;
      return isMultiple() && like == null ? new qx.data.Array(wanted) : (wanted[0] ?? null);
    },
  };
}
