/**
 * qooxdoo draws all widgets in one flush of its queues, and never flushes again after an error in
 * one. So each widget's share of the work is caught where it happens.
 */
import { messageOf } from "../../document/fault";
import { allClasses } from "../reflection/internals";
import type { Guest, Guests } from "./guests";
import { intercept } from "./intercept";

const SIZE = { width: 100, height: 30, minWidth: 0, minHeight: 0, maxWidth: 1e4, maxHeight: 1e4 };

/** What the queues call on a widget, with the answer to give in place of an error. */
const QUEUED_METHODS: Readonly<Record<string, object | null>> = {
  renderLayout: null,
  syncWidget: null,
  syncAppearance: null,
  checkAppearanceNeeds: null,
  _getHeightForWidth: null,
  _computeSizeHint: SIZE,
  getSizeHint: SIZE,
};

const QUEUES = ["Widget", "Visibility", "Appearance", "Layout", "Dispose"]
  .map((name) => `qx.ui.core.queue.${name}`)
  .concat("qx.html.Element");

/** A flush goes round until no widget asks for more. Sound widgets need a few dozen steps at most. */
const MAX_STEPS = 500;

function guardWidgets(guests: Guests): void {
  const { LayoutItem } = qx.ui.core;
  for (const { prototype, classname } of allClasses()) {
    if (prototype !== LayoutItem.prototype && !(prototype instanceof LayoutItem)) continue;
    const isStock = classname.startsWith("qx.");
    for (const [name, answer] of Object.entries(QUEUED_METHODS)) {
      // The stock `getSizeHint` only reads a cache, and is called very often.
      if (!Object.hasOwn(prototype, name) || (isStock && name === "getSizeHint")) continue;
      intercept<qx.ui.core.LayoutItem>(prototype, name, (proceed, item, args) => {
        const owner = (): Guest | null => guests.ownerOf(item) ?? guests.current;
        try {
          return isStock ? proceed(...args) : guests.runAs(owner(), () => proceed(...args));
        } catch (error) {
          guests.blame(owner(), "while it was laid out", error);
          return answer && { ...answer };
        }
      });
    }
  }
}

function widgetAround(node: object | undefined): qx.ui.core.Widget | null {
  if (!node) return null;
  const widget: unknown = Reflect.get(node, "_qxObject");
  return widget instanceof qx.ui.core.Widget ? widget : widgetAround(Reflect.get(node, "_parent"));
}

function guardElements(guests: Guests): void {
  const nodes = qx.Class.getByName("qx.html.Node")?.prototype ?? {};
  intercept<object>(nodes, "flush", (proceed, node, args) => {
    try {
      return proceed(...args);
    } catch (error) {
      return guests.blame(guests.ownerOf(widgetAround(node)), "while it was drawn", error);
    }
  });
}

/** What gets this far has left a queue half done, and only a new frame is sure to be sound. */
function guardFlush(guests: Guests): void {
  const manager = qx.ui.core.queue.Manager;
  let [steps, depth] = [0, 0];
  /** The last guest that asked for another round. */
  let restless: Guest | null = null;
  const restart = (): void => void ([steps, restless] = [0, null]);

  intercept(manager, "flush", (proceed) => {
    if (!depth) restart();
    return proceed();
  });
  for (const [holder, name] of [
    [manager, "scheduleFlush"],
    [qx.Class.getByName("qx.html.Element")!, "_scheduleFlush"],
  ] as const) {
    intercept(holder, name, (proceed, _self, args) => {
      restless = guests.current ?? restless;
      // The flush that it asks for is everyone's.
      return guests.current ? guests.runAs(null, () => proceed(...args)) : proceed(...args);
    });
  }
  for (const name of QUEUES) {
    intercept(qx.Class.getByName(name)!, "flush", (proceed) => {
      // A click flushes without passing through the manager's `flush` above.
      if (!steps++) queueMicrotask(restart);
      if (steps > MAX_STEPS) guests.giveUp(restless, "asks to be laid out again without end.");
      if (guests.crash) return;
      depth++;
      try {
        proceed();
      } catch (error) {
        if (name.endsWith("Dispose")) guests.blame(null, "in a destructor", error);
        else guests.giveUp(guests.latest, `stopped the canvas: ${messageOf(error)}`);
      } finally {
        depth--;
      }
    });
  }
}

/** Call it once all classes are defined. */
export function guardQueues(guests: Guests): void {
  guardWidgets(guests);
  guardElements(guests);
  guardFlush(guests);
}
