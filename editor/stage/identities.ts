import type { NodeKey } from "../document/layout";
import type { Element } from "./element";

/** Keeps the root's owned object IDs equal to the layout's code IDs. */
export class Identities {
  private readonly owned = new Map<NodeKey, { id: string; object: qx.core.Object }>();
  private root: Element | undefined;

  /** `changed` has each node that was built, patched or removed since the last call. */
  update(root: Element, elements: ReadonlyMap<NodeKey, Element>, changed: Iterable<NodeKey>): void {
    const isNewRoot = root !== this.root;
    const keys = new Set(isNewRoot ? [...elements.keys(), ...this.owned.keys()] : changed);
    this.root = root;
    for (const key of keys) {
      const [held, element] = [this.owned.get(key), elements.get(key)];
      if (!held) continue;
      if (!isNewRoot && element?.object === held.object && element.node.id === held.id) continue;
      held.object.getQxOwner()?.removeOwnedQxObject(held.object);
      held.object.resetQxObjectId();
      this.owned.delete(key);
    }
    if (root.node.id === undefined) root.object.resetQxObjectId();
    else root.object.setQxObjectId(root.node.id);
    for (const key of keys) {
      const element = elements.get(key);
      const id = element?.node.id;
      if (!element || id === undefined || element === root || this.owned.has(key)) continue;
      const { object } = element;
      if (element.attempt("id", () => root.object.addOwnedQxObject(object, id))) {
        this.owned.set(key, { id, object });
      }
    }
  }

  clear(): void {
    this.owned.clear();
    this.root = undefined;
  }
}
