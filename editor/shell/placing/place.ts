/** The one edit behind every insert, paste, drop and move. */
import {
  detachNodes,
  freeId,
  insertNodes,
  moveNodes,
  RefusedEdit,
  setValue,
  updateNode,
} from "../../document/edit";
import { createNode, type Layout, type LayoutNode } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { ancestry, childIndex, indexOf, nodesById } from "../../document/tree";
import { DIALOG_SIZE, kindOf } from "../catalog/catalog";
import type { Editor } from "../editor";
import { keepingOnly, mapChildren, type Aim } from "./arrangement";
import { arrangementOf } from "./arrangements";
import { openingIn, type Opening, type Refusal } from "./opening";

export interface Destination extends Pick<Aim, "settle"> {
  readonly opening: Opening;
  /** Among the children as they are now. By default the end. */
  readonly index?: number;
}

/** Nodes that are in the layout move. Any others are new. */
export function place(
  editor: Editor,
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
  const arrangement = arrangementOf(editor, parent);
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
    return to.settle?.(converted) ?? arrangement.settle?.(converted, keys) ?? converted;
  });
}

/** Into the selection if it can take them, or else after it, or after the nearest ancestor that allows it. */
export function besideSelection(
  editor: Editor,
  nodes: readonly LayoutNode[],
  allowInside = true,
): Destination {
  const { catalog, session } = editor;
  const { layout } = session;
  const places = ancestry(layout, session.selection.at(-1) ?? layout.root.key).reverse();
  const refusals: Refusal[] = [];
  let intoProperty: Destination | undefined;
  for (const [depth, { node }] of places.entries()) {
    if (depth === 0 && !allowInside && places.length > 1) continue;
    const opening = openingIn(catalog, layout, node, nodes);
    if (opening.kind === "refused") {
      refusals.push(opening);
    } else if (opening.kind === "objects" || (opening.kind === "property" && !opening.wrapper)) {
      return { opening };
    } else if (opening.kind === "children" && opening.parent === node) {
      const after = places[depth - 1] && childIndex(places[depth - 1]!);
      return { opening, index: typeof after === "number" ? after + 1 : undefined };
    } else {
      // A menu item goes beside the selected item rather than into a submenu of it.
      intoProperty ??= { opening };
    }
    if (intoProperty && depth > 0) return intoProperty;
  }
  if (intoProperty) return intoProperty;
  const opening = openingIn(catalog, layout, layout.root, nodes);
  if (opening.kind !== "refused") return { opening };
  throw new RefusedEdit((refusals.at(-1) ?? opening).reason);
}

export function insert(
  editor: Editor,
  label: string,
  nodes: readonly LayoutNode[],
  to = (): Destination => besideSelection(editor, nodes),
): boolean {
  return editor.edit(label, (layout) => {
    const placed = place(editor, layout, nodes, to());
    if (nodes.some(({ include }) => include)) {
      const { check, name } = editor.link.linksOf(placed);
      const fault = check
        .faultsOf(name)
        .find(
          ({ key, message }) => nodes.some((it) => it.key === key) && /cycle|limit/.test(message),
        );
      if (fault) throw new RefusedEdit(fault.message);
    }
    return { layout: placed, selection: nodes.map(({ key }) => key) };
  });
}
