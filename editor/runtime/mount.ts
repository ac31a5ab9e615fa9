import type { IntoWiring } from "../embedded/into";
import type { ChangeListener, Loader } from "./loader";
import {
  readEntered,
  readValues,
  restoreEntered,
  type Entered,
  type TypedValues,
} from "./typedValues";

export interface MountOptions extends IntoWiring {
  /** Runs for each new root. A function that it returns runs before that root is disposed. */
  readonly setUp?: (root: qx.ui.core.Widget) => unknown;
  /** Gives the widget to show while the layout is missing or cannot be built. */
  readonly fallback?: (error: unknown) => qx.ui.core.Widget;
}

interface Shown {
  readonly root: qx.ui.core.Widget;
  readonly tearDown?: unknown;
  /** The fields' values before anything was typed; missing for the fallback. */
  readonly start?: TypedValues;
}

/** Shows a layout in `container`, and swaps it whenever a `Source` brings a change. */
export class Mount {
  readonly container = new qx.ui.container.Composite(new qx.ui.layout.Grow());
  private shown: Shown | undefined;
  private entered: Entered = { typed: new Map() };
  private failed = false;

  constructor(
    private readonly loader: Loader,
    private readonly name: string,
    private readonly options: MountOptions,
  ) {
    const { container } = this;
    try {
      this.swap();
    } catch (error) {
      container.dispose();
      throw error;
    }
    const onChange: ChangeListener = (names) => {
      if (!this.failed && !names.has(name)) return;
      try {
        this.swap();
      } catch (error) {
        console.error(`The layout "${name}" changed but cannot be shown.`, error);
      }
    };
    loader._listeners.add(onChange);
    const { dispose } = container;
    container.dispose = () => {
      loader._listeners.delete(onChange);
      this.clear();
      dispose.call(container);
    };
  }

  private swap(): void {
    const before = this.shown;
    // What was typed outlives a fallback, and the focus does not.
    this.entered = before?.start
      ? readEntered(before.root, before.start)
      : { typed: this.entered.typed };
    const next = this.build();
    this.clear();
    this.shown = next;
    this.container.add(next.root);
    restoreEntered(next.root, this.entered, this.name);
  }

  private build(): Shown {
    const { setUp, fallback } = this.options;
    let root: qx.core.Object | undefined;
    this.failed = false;
    try {
      root = this.loader.getLayout(this.name, this.options);
      if (!(root instanceof qx.ui.core.Widget)) {
        throw new Error(`The root of the layout "${this.name}" is not a widget.`);
      }
      return { root, tearDown: setUp?.(root), start: readValues(root) };
    } catch (error) {
      this.failed = true;
      root?.dispose();
      if (!fallback) throw error;
      return { root: fallback(error) };
    }
  }

  private clear(): void {
    if (!this.shown) return;
    const { root, tearDown } = this.shown;
    this.shown = undefined;
    if (typeof tearDown === "function") tearDown();
    if (root.getLayoutParent() === this.container) this.container.remove(root);
    root.dispose();
  }
}
