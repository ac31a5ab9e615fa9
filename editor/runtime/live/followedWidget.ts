import type { IntoWiring } from "../../embedded/into";
import type { ChangeListener, Loader } from "../loader";
import type { MountOptions } from "../mount";
import { readEntered, readValues, restoreEntered, type TypedValues } from "../typedValues";
import { copyListeners, copyValues, moveChildren, snapshotOf } from "./carryOver";
import { Filling } from "./filling";

/** A widget whose layout is built into it again whenever a `Source` brings a change. */
export class FollowedWidget {
  private readonly wiring: IntoWiring;
  /** The last build that worked. */
  private shown: Filling;
  /** Differs from `shown` after a failure. */
  private latest: Filling;
  private startValues: TypedValues = new Map();
  private tearDown: unknown;

  /** A change is passed over while `isFollowing` gives false. */
  constructor(
    private readonly loader: Loader,
    private readonly name: string,
    private readonly widget: qx.ui.core.Widget,
    private readonly options: MountOptions,
    isFollowing = (): boolean => true,
  ) {
    this.wiring = { ...options, $$isFollowed: true };
    let failed = false;
    const onChange: ChangeListener = (names) => {
      if (!isFollowing() || (!failed && !names.has(name))) return;
      try {
        this.rebuild();
        failed = false;
      } catch (error) {
        failed = true;
        console.error(`The layout "${name}" changed but cannot be shown.`, error);
      }
    };
    const { dispose } = widget;
    widget.dispose = () => {
      if (loader._listeners.delete(onChange)) this.end();
      dispose.call(widget);
    };
    this.shown = this.latest = new Filling(widget);
    this.fill();
    loader._listeners.add(onChange);
  }

  private fill(): void {
    this.latest.build(() => this.loader.getLayout(this.name, this.wiring));
    this.tearDown = this.options.setUp?.(this.widget);
    this.latest.noteStart();
    this.startValues = readValues(this.widget);
  }

  /** Builds the layout apart from the widget, so that a fault leaves the last good one in place. */
  private tryApart(): void {
    const { widget, options } = this;
    const { handlers = Object(widget), model = widget } = options;
    const apart: IntoWiring = { ...options, into: undefined, handlers, model };
    this.loader.getLayout(this.name, apart).dispose();
  }

  private rebuild(): void {
    this.tryApart();
    const { widget, shown, tearDown } = this;
    const entered = readEntered(widget, this.startValues);
    const old = [...shown.start].flatMap(([path, start]) =>
      start.object.isDisposed() ? [] : { path, start, end: snapshotOf(start.object) },
    );
    const others = this.latest.takeOut();
    if (this.latest !== shown) this.latest.free();
    const next = (this.latest = new Filling(widget));
    this.fill();

    this.shown = next;
    const pairs = old.flatMap((it) => {
      const now = next.start.get(it.path);
      return now ? { ...it, now } : [];
    });
    next.moveToEnd(others);
    for (const { path, start, now } of pairs) if (path) moveChildren(start, now);
    if (typeof tearDown === "function") tearDown();
    shown.free();
    for (const { start, end, now } of pairs) copyValues(start, end, now);
    restoreEntered(widget, entered, this.name);
    for (const { path, start, end, now } of pairs) if (path) copyListeners(start, end, now);
  }

  private end(): void {
    if (typeof this.tearDown === "function") this.tearDown();
    if (this.shown !== this.latest) this.shown.free();
  }
}
