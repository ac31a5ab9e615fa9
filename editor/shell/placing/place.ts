/** Puts nodes at a destination, with the layout properties that their new parent needs. */
import {
  detachNodes,
  freeId,
  insertNodes,
  moveNodes,
  setValue,
  updateNode,
} from "../../document/edit";
import { createNode, type Layout, type LayoutNode } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { indexOf, nodesById } from "../../document/tree";
import { DIALOG_SIZE, kindOf } from "../catalog/catalog";
import { keepingOnly, mapChildren, type DropPlan } from "./arrangement";
import { arrangementOf, type PlacingNeeds } from "./arrangements";
import type { Opening } from "./opening";

export interface Destination extends Pick<DropPlan, "position"> {
  readonly opening: Opening;
  /** Among the children as they are now. By default the end. */
  readonly index?: number;
}

/** Nodes that are in the layout move. Any others are new. */
export function place(
  needs: PlacingNeeds,
  layout: Layout,
  nodes: readonly LayoutNode[],
  to: Destination,
): Layout {
  const { opening } = to;
  const keys = nodes.map(({ key }) => key);
  const isMove = indexOf(layout).has(keys[0]!);
  if (opening.kind !== "children") {
    const rest = isMove ? detachNodes(layout, keys) : layout;
    const loose = nodes.map((node) => keepingOnly(node, []));
    if (opening.kind === "root") {
      const root = loose[0]!;
      const properties = { ...root.properties, ...(!root.children && DIALOG_SIZE) };
      return { ...rest, root: withFields(root, { properties, designOnly: undefined }) };
    }
    if (opening.kind === "property") {
      const value = opening.wrapper
        ? createNode({ class: opening.wrapper, children: loose })
        : loose[0];
      return setValue(rest, opening.parent.key, ["properties", opening.name], value);
    }
    // Nothing can reach an object without an ID.
    return loose.reduce((result, node) => {
      const name = kindOf(node)
        .replace(/\B[A-Z]/g, "_$&")
        .toLowerCase();
      const id = node.id ?? freeId(name, nodesById(result));
      return { ...result, objects: [...(result.objects ?? []), { ...node, id }] };
    }, rest);
  }

  const { parent } = opening;
  const arrangement = arrangementOf(needs, parent);
  const index = to.index ?? parent.children?.length ?? 0;
  const staying = new Set(parent.children?.map(({ key }) => key));
  const placed = isMove
    ? moveNodes(layout, keys, parent.key, index)
    : insertNodes(layout, parent.key, index, nodes);
  return updateNode(placed, parent.key, (node) => {
    const converted = mapChildren(node, (child) =>
      keys.includes(child.key) && !staying.has(child.key)
        ? keepingOnly(child, arrangement.keeps)
        : child,
    );
    return to.position?.(converted) ?? arrangement.position?.(converted, keys) ?? converted;
  });
}
