/** Widgets that the designer has hidden or locked. They keep their room and all their properties. */
import type { Layout, NodeKey } from "../document/layout";
import { isWithinAny } from "../document/tree";
import type { Element } from "./element";

export class SetAside {
  hidden: ReadonlySet<NodeKey> = new Set();
  locked: ReadonlySet<NodeKey> = new Set();
  private clipped: qx.ui.core.Widget[] = [];

  /** Whether a hit test passes through the node. */
  has(layout: Layout, key: NodeKey): boolean {
    return isWithinAny(layout, key, this.hidden) || isWithinAny(layout, key, this.locked);
  }

  /** Hides those of `elements` that are hidden, and shows all else again. */
  paint(layout: Layout, elements: () => readonly Element[]): void {
    // qooxdoo sets no clip path, and no size or check depends on one.
    const clip = (path: string | null): void => {
      for (const widget of this.clipped) {
        if (!widget.isDisposed()) widget.getContentElement().setStyle("clipPath", path, true);
      }
    };
    clip(null);
    this.clipped = (this.hidden.size ? elements() : []).flatMap(({ node, object }) => {
      if (!(object instanceof qx.ui.core.Widget) || !isWithinAny(layout, node.key, this.hidden))
        return [];
      return object instanceof qx.ui.tabview.Page ? [object, object.getButton()] : [object];
    });
    clip("inset(50%)");
  }
}
