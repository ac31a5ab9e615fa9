import { hasPublicChildren } from "../../embedded/into";
import { elementsOf } from "../elements";
import { invoke } from "../run";
import { isMadeAgain, listenersSince, snapshotOf, type Snapshot } from "./carryOver";

type Child = qx.ui.core.LayoutItem;

/** One build of a layout into a widget, watched so that it can be taken out again. */
export class Filling {
  /** Once it is built and set up: the widget under "", and the elements by their paths. */
  readonly start = new Map<string, Snapshot>();
  private readonly isPublic: boolean;
  private readonly before: Snapshot;
  private childrenBefore: readonly Child[];
  private readonly ownedBefore: readonly unknown[];
  private readonly disposeBefore: () => void;
  private after: Snapshot;
  private children: readonly Child[] = [];
  private owned: readonly qx.core.Object[] = [];
  /** The widget's `dispose` as the layout left it, which frees the layout's bindings and objects. */
  private disposeAfter: () => void;
  private isFreeing = false;

  constructor(private readonly widget: qx.ui.core.Widget) {
    this.isPublic = hasPublicChildren(widget);
    this.before = this.after = snapshotOf(widget);
    this.childrenBefore = this.childrenNow();
    this.ownedBefore = widget.getOwnedQxObjects();
    this.disposeBefore = widget.dispose;
    this.disposeAfter = widget.dispose = () => {
      if (!this.isFreeing) return this.disposeBefore.call(widget);
      for (const child of this.children) child.dispose();
    };
  }

  /** What a failing `work` leaves can be taken out too. */
  build(work: () => void): void {
    const { widget } = this;
    try {
      work();
    } finally {
      this.disposeAfter = widget.dispose;
      this.after = snapshotOf(widget);
      this.children = this.childrenNow().filter((it) => !this.childrenBefore.includes(it));
      this.owned = widget
        .getOwnedQxObjects()
        .flatMap((it) =>
          it instanceof qx.core.Object && !this.ownedBefore.includes(it) ? it : [],
        );
    }
  }

  noteStart(): void {
    this.start.set("", snapshotOf(this.widget));
    elementsOf(this.widget).forEach((element, path) => {
      const isOurs = this.owned.some((it) => it.getQxObjectId() === path.split("/")[0]);
      if (isOurs) this.start.set(path, snapshotOf(element));
    });
  }

  /** Leaves the widget as it was before. Returns the children that others have added since. */
  takeOut(): Child[] {
    const { widget, before, after } = this;
    const added = this.childrenNow().filter((it) => !this.childrenBefore.includes(it));
    const others = added.filter((it) => !this.children.includes(it) && !isMadeAgain(it, []));
    for (const { type, handler, self, capture } of listenersSince(before, after)) {
      invoke(widget, "removeListener", type, handler, self, capture);
    }
    this.children = added.filter((it) => !others.includes(it));
    for (const child of this.children) this.askWidget("remove", child);

    const controls: Record<string, unknown> = widget._getCreatedChildControls() ?? {};
    for (const element of this.owned) {
      const id = String(element.getQxObjectId());
      if (controls[id] === element) delete controls[id];
      if (element.getQxOwner() === widget) widget.removeOwnedQxObject(id);
    }
    after.values.forEach((value, name) => {
      if (value === before.values.get(name)) return;
      if (before.values.has(name)) widget.set(name, before.values.get(name));
      else widget.reset(name);
    });
    if (widget.dispose === this.disposeAfter) widget.dispose = this.disposeBefore;
    return others;
  }

  /** Puts children that the widget has behind those of the layout. */
  moveToEnd(children: readonly Child[]): void {
    this.childrenBefore = this.childrenBefore.filter((it) => !children.includes(it));
    for (const child of children) {
      this.askWidget("remove", child);
      this.askWidget("add", child);
    }
  }

  /** Disposes what `takeOut` took out. */
  free(): void {
    this.isFreeing = true;
    try {
      this.disposeAfter.call(this.widget);
    } finally {
      this.isFreeing = false;
    }
  }

  private askWidget(method: string, ...args: unknown[]): unknown {
    return invoke(this.widget, this.isPublic ? method : `_${method}`, ...args);
  }

  private childrenNow(): Child[] {
    return Array.from(this.askWidget("getChildren") as Child[]);
  }
}
