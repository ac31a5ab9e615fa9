import type { LayoutNode, NodeKey } from "../document/layout";
import type { Element } from "./element";

/** Keeps the root's owned object IDs equal to the layout's code IDs. */
export class Identities {
  private readonly owned = new Map<string, qx.core.Object>();

  update(
    { object: root, node }: Element,
    nodes: ReadonlyMap<string, LayoutNode>,
    elements: ReadonlyMap<NodeKey, Element>,
  ): void {
    const objectFor = (id: string): qx.core.Object | undefined => {
      const key = nodes.get(id)?.key;
      return key === undefined || key === node.key ? undefined : elements.get(key)?.object;
    };
    for (const [id, object] of this.owned) {
      const owner = object.getQxOwner();
      if (objectFor(id) === object && owner === root) continue;
      owner?.removeOwnedQxObject(object);
      object.resetQxObjectId();
      this.owned.delete(id);
    }
    if (node.id === undefined) root.resetQxObjectId();
    else root.setQxObjectId(node.id);
    for (const [id, { key }] of nodes) {
      const object = this.owned.has(id) ? undefined : objectFor(id);
      if (object && elements.get(key)!.attempt("id", () => root.addOwnedQxObject(object, id))) {
        this.owned.set(id, object);
      }
    }
  }

  clear(): void {
    this.owned.clear();
  }
}
