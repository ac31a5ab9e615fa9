/** One node's live object, with what is needed to patch it and to take it apart. */
import { messageOf } from "../document/fault";
import type { LayoutNode } from "../document/layout";
import type { Guest } from "./guests/guests";
import type { Placeholder } from "./placeholder";
import { leaveParent, plainMessage, releaseTable } from "./reflection/internals";

export class Element {
  /** By what they concern, so that a patch can take back its own. */
  readonly faults = new Map<string, string>();
  /** What each property held before the layout set it. */
  readonly earlierValues = new Map<string, unknown>();
  /** Disposed with the object. */
  readonly belongings: { dispose(): void }[] = [];
  placeholder: Placeholder | null = null;
  manager: qx.core.Object | null = null;
  holder: Element | null = null;
  isBound = false;
  /** It has been in a container with rules of its own, which may have hidden or selected it. */
  isMarked = false;
  /** The children as attached, in order. */
  children: Element[] = [];

  constructor(
    readonly guest: Guest,
    readonly object: qx.core.Object,
  ) {}

  get node(): LayoutNode {
    return this.guest.node;
  }

  /** The object whose `add` takes the children. */
  get container(): qx.core.Object {
    return this.placeholder?.content ?? this.object;
  }

  /** Runs `work`, and keeps its error as the fault about `subject`. */
  attempt(subject: string, work: () => void): boolean {
    try {
      this.guest.run(work);
      return true;
    } catch (error) {
      this.fail(subject, error);
      return false;
    }
  }

  fail(subject: string, error: unknown): void {
    this.faults.set(subject, plainMessage(messageOf(error)));
  }

  dispose(): void {
    // qooxdoo would leave a disposed widget among its parent's children.
    const { object, guest } = this;
    guest.isGone = true;
    const leave = (): unknown =>
      object instanceof qx.ui.core.LayoutItem && !object.isDisposed() && leaveParent(object);
    for (const it of [{ dispose: leave }, object, this.manager, ...this.belongings]) {
      try {
        guest.run(() => it?.dispose());
      } catch (error) {
        // The node is gone, so there is no place in the editor to show this.
        qx.log.Logger.error(this.object, error);
      }
    }
  }
}

export function disposeAll(elements: readonly Element[]): void {
  // First, because a container disposes the widgets in it.
  for (const { object } of elements) {
    if (object instanceof qx.ui.table.Table && !object.isDisposed()) releaseTable(object);
  }
  for (const element of elements) element.dispose();
}
