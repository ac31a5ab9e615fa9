/** Edits that change what holds a widget, while keeping the widget where it was. */
import {
  dropLostRefs,
  RefusedEdit,
  updateNode,
  withChildren,
  withValue,
} from "../../document/edit";
import type { Layout, LayoutNode, NodeKey, Properties } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { childIndex, nodeOf, placeOf } from "../../document/tree";
import type { Rect } from "../../stage/api";
import { DIALOG_SIZE, kindOf, shortName, WINDOW } from "../catalog/catalog";
import type { Editor } from "../editor";
import { keepingOnly, mapChildren } from "./arrangement";
import { arrangementOf } from "./arrangements";
import { relativeTo, withRect } from "./free";
import { childFault } from "./opening";
import { place } from "./place";

const NOWHERE: Rect = { left: 0, top: 0, width: 0, height: 0 };

export function unionOf(rects: readonly Rect[]): Rect {
  if (!rects.length) return NOWHERE;
  const [left, top] = [
    Math.min(...rects.map((it) => it.left)),
    Math.min(...rects.map((it) => it.top)),
  ];
  const right = Math.max(...rects.map((it) => it.left + it.width));
  return {
    left,
    top,
    width: right - left,
    height: Math.max(...rects.map((it) => it.top + it.height)) - top,
  };
}

function boundsOf(editor: Editor, nodes: readonly LayoutNode[]): [NodeKey, Rect][] {
  return nodes.flatMap(({ key }): [NodeKey, Rect][] => {
    const rect = editor.stage?.boundsOf(key);
    return rect ? [[key, rect]] : [];
  });
}

/** Gives the children the layout properties that keep them about where they are within `area`. */
function rearranged(editor: Editor, parent: LayoutNode, area: Rect): LayoutNode {
  const arrangement = arrangementOf(editor, parent);
  const rects = new Map(
    boundsOf(editor, parent.children ?? []).map(([key, it]) => [key, relativeTo(area, it)]),
  );
  const keeps = arrangement.keeps.filter((name) => name === "flex");
  const bare = mapChildren(parent, (child) => keepingOnly(child, keeps));
  return arrangement.adopt?.(bare, rects, area) ?? bare;
}

function fitting(
  editor: Editor,
  properties: Properties | undefined,
  from: string,
  to: string,
): Properties | undefined {
  const kindIn = (className: string, name: string): string | undefined =>
    editor.catalog.membersOf(className).properties.find((it) => it.name === name)?.type.kind;
  const kept = Object.entries(properties ?? {}).filter(([name]) => {
    const kind = kindIn(to, name);
    return kind !== undefined && (kind === kindIn(from, name) || !editor.catalog.info(from));
  });
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** A child that its manager had stretched would shrink to its natural width. */
function keepingWidths(editor: Editor, parent: LayoutNode, area: Rect): LayoutNode {
  return mapChildren(parent, (child) => {
    const width = Math.round(editor.stage?.boundsOf(child.key)?.width ?? 0);
    const isStretched = width === Math.round(area.width) || child.layoutProperties?.flex;
    return width && isStretched ? withValue(child, ["properties", "width"], width) : child;
  });
}

export function changeManager(
  editor: Editor,
  layout: Layout,
  key: NodeKey,
  manager: string,
): Layout {
  return updateNode(layout, key, (node) => {
    if (node.layout?.class === manager) return node;
    const old = node.layout?.properties ?? {};
    const gap = old.spacing ?? old.spacingX ?? old.spacingY;
    const names = editor.catalog.membersOf(manager).properties.map(({ name }) => name);
    const gaps = names.includes("spacing")
      ? ["spacing"]
      : names.filter((name) => /^spacing[XY]$/.test(name));
    const properties = {
      ...(gap !== undefined && Object.fromEntries(gaps.map((name) => [name, gap]))),
      ...fitting(editor, old, node.layout?.class ?? "", manager),
    };
    const changed = { ...node, layout: { class: manager, properties } };
    const area = editor.stage?.boxOf(key)?.content ?? NOWHERE;
    const isFreed = arrangementOf(editor, changed).isFree && !arrangementOf(editor, node).isFree;
    return rearranged(editor, isFreed ? keepingWidths(editor, changed, area) : changed, area);
  });
}

function refuseFault(fault: string | null): void {
  if (fault) throw new RefusedEdit(fault);
}

/** `nodes` are siblings, or the root. The container takes the place of the first. */
export function wrap(
  editor: Editor,
  layout: Layout,
  nodes: readonly LayoutNode[],
  container: LayoutNode,
): Layout {
  const empty = withChildren(container, []);
  refuseFault(childFault(editor.catalog, empty, nodes));
  const area = unionOf(boundsOf(editor, nodes).map(([, rect]) => rect));
  const filled = rearranged(editor, withChildren(empty, nodes), area);
  const first = nodes[0]!;
  const { parent } = placeOf(layout, first.key);
  if (!parent) return { ...layout, root: filled };

  const others = parent.children!.filter((it) => !nodes.includes(it));
  refuseFault(childFault(editor.catalog, withChildren(parent, others), [filled]));
  let wrapper = withFields(filled, { layoutProperties: first.layoutProperties });
  const content = editor.stage?.boxOf(parent.key)?.content;
  if (nodes.length > 1 && content && arrangementOf(editor, parent).isFree) {
    wrapper = withRect(filled, relativeTo(content, area), content);
  }
  const children = parent.children!.flatMap((it) =>
    it === first ? wrapper : nodes.includes(it) ? [] : it,
  );
  return updateNode(layout, parent.key, (it) => withChildren(it, children));
}

export function unwrap(editor: Editor, layout: Layout, key: NodeKey): Layout {
  const at = placeOf(layout, key);
  const { node, parent } = at;
  const children = node.children ?? [];
  const sole =
    children.length === 1 && withFields(children[0]!, { layoutProperties: node.layoutProperties });
  if (!parent) {
    if (!sole || sole.designOnly)
      throw new RefusedEdit("Only a root with a single child can be unwrapped.");
    return dropLostRefs(layout, { ...layout, root: sole });
  }
  const rest = withChildren(
    parent,
    parent.children!.filter((it) => it !== node),
  );
  refuseFault(childFault(editor.catalog, rest, children));
  if (sole)
    return dropLostRefs(
      layout,
      updateNode(layout, key, () => sole),
    );

  const content = editor.stage?.boxOf(parent.key)?.content;
  const rects = new Map(boundsOf(editor, children));
  const freed = children.map((child) => {
    const [bare, rect] = [keepingOnly(child, ["flex"]), rects.get(child.key)];
    const isFree = arrangementOf(editor, parent).isFree;
    return isFree && content && rect ? withRect(bare, relativeTo(content, rect), content) : bare;
  });
  const without = updateNode(layout, parent.key, () => rest);
  const opening = { kind: "children", parent: rest } as const;
  return dropLostRefs(layout, place(editor, without, freed, { opening, index: childIndex(at)! }));
}

/** Keeps the ID, the place, the children, and the properties and wiring that the new class has too. */
export function morph(editor: Editor, layout: Layout, key: NodeKey, className: string): Layout {
  const { catalog } = editor;
  const node = nodeOf(layout, key);
  const from = catalog.classOf(node);
  const fresh = catalog.create(className);
  const members = catalog.membersOf(className);
  const having = <T>(
    map: Readonly<Record<string, T>> | undefined,
    names: readonly { name: string }[],
  ): Record<string, T> | undefined =>
    map &&
    Object.fromEntries(
      Object.entries(map).filter(([name]) => names.some((it) => it.name === name)),
    );
  const [oldText, newText] = [catalog.textProperty(from), catalog.textProperty(className)];
  const { [oldText ?? ""]: text, ...others } = node.properties ?? {};
  const carriesText = text !== undefined && newText !== undefined;
  const isTable = catalog.isA(from, "qx.ui.table.Table") && !!fresh.columns;

  let morphed = withFields<LayoutNode>(
    { key, class: className },
    {
      id: node.id,
      designOnly: node.designOnly,
      args: fresh.args,
      layoutProperties: node.layoutProperties,
      properties: {
        ...(node === layout.root && catalog.isA(className, WINDOW) && DIALOG_SIZE),
        ...fitting(editor, others, from, className),
        ...(carriesText && { [newText]: text }),
      },
      layout: fresh.layout && (node.layout ?? fresh.layout),
      columns: isTable ? node.columns : fresh.columns,
      sample: isTable ? node.sample : undefined,
      events: having(node.events, members.events),
      bindings: having(node.bindings, members.properties),
    },
  );
  if (node.children) {
    const fault = childFault(catalog, morphed, node.children);
    if (fault)
      throw new RefusedEdit(
        `As a ${shortName(className)}, this ${kindOf(node)} would lose its children. ${fault}`,
      );
    morphed = withChildren(morphed, node.children);
    if (morphed.layout !== node.layout) {
      morphed = rearranged(editor, morphed, editor.stage?.boxOf(key)?.content ?? NOWHERE);
    }
  }
  const at = placeOf(layout, key);
  if (childIndex(at) !== null) refuseFault(childFault(catalog, at.parent!, [morphed]));
  return dropLostRefs(
    layout,
    updateNode(layout, key, () => morphed),
  );
}
