/** Edits that change what holds a widget, while keeping the widget where it was. */
import {
  dropLostRefs,
  RefusedEdit,
  updateNode,
  withChildren,
  withValue,
} from "../../document/edit";
import type { Layout, LayoutNode, NodeKey, Properties } from "../../document/layout";
import { shortName } from "../../document/names";
import { withFields } from "../../document/rewrite";
import { childIndex, nodeOf, placeOf } from "../../document/tree";
import type { Rect } from "../../stage/api";
import { DIALOG_SIZE, kindOf, WINDOW, type Catalog } from "../catalog/catalog";
import { spacedManager } from "../catalog/spacing";
import type { StageLink } from "../state/stageLink";
import { inReadingOrder, keepingOnly, mapChildren, withPlacement } from "./arrangement";
import { arrangementOf, type PlacingNeeds } from "./arrangements";
import { withRect } from "./free";
import { childFault } from "./opening";
import { place } from "./place";
import { childrenWithPaths } from "./inheritPaths";
import { relativeTo, unionOf, NOWHERE } from "./rects";

function boundsOf(link: StageLink, nodes: readonly LayoutNode[]): [NodeKey, Rect][] {
  return nodes.flatMap(({ key }): [NodeKey, Rect][] => {
    const rect = link.stage.value?.boundsOf(key);
    return rect ? [[key, rect]] : [];
  });
}

/** Gives the children the layout properties that keep them about where they are within `area`. */
function rearranged(needs: PlacingNeeds, parent: LayoutNode, area: Rect): LayoutNode {
  const { link } = needs;
  const arrangement = arrangementOf(needs, parent);
  const rects = new Map(
    boundsOf(link, parent.children ?? []).map(([key, it]) => [key, relativeTo(area, it)]),
  );
  const keeps = arrangement.keeps.filter((name) => name === "flex");
  const bare = mapChildren(parent, (child) => keepingOnly(child, keeps));
  return arrangement.convert?.(bare, rects, area) ?? bare;
}

/** The properties of class `from` that class `to` has too, with the same kind of value. */
function sharedProperties(
  catalog: Catalog,
  properties: Properties | undefined,
  from: string,
  to: string,
): Properties | undefined {
  const kindIn = (className: string, name: string): string | undefined =>
    catalog.membersOf(className).properties.find((it) => it.name === name)?.type.kind;
  const kept = Object.entries(properties ?? {}).filter(([name]) => {
    const kind = kindIn(to, name);
    return kind !== undefined && (kind === kindIn(from, name) || !catalog.info(from));
  });
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** A child that its manager had stretched would shrink to its natural width. */
function keepingWidths(link: StageLink, parent: LayoutNode, area: Rect): LayoutNode {
  return mapChildren(parent, (child) => {
    const width = Math.round(link.stage.value?.boundsOf(child.key)?.width ?? 0);
    const isStretched = width === Math.round(area.width) || child.layoutProperties?.flex;
    return width && isStretched ? withValue(child, ["properties", "width"], width) : child;
  });
}

/** Whether two children that follow each other stand edge to edge. */
function isPacked(link: StageLink, parent: LayoutNode): boolean {
  const rects = new Map(boundsOf(link, parent.children ?? []));
  const ordered = inReadingOrder(parent, rects).flatMap((line) =>
    line.flatMap(({ key }) => rects.get(key) ?? []),
  );
  return ordered.slice(1).some((it, index) => {
    const { left, top, width, height } = ordered[index]!;
    return it.left === left + width || it.top === top + height;
  });
}

/** The new manager's properties. It gets its usual spacing unless the children had one of their own, or none. */
function carriedOver(
  { catalog, link }: PlacingNeeds,
  node: LayoutNode,
  manager: string,
): Properties {
  const { class: from = "", properties: given = {}, args } = node.layout ?? {};
  const usual = spacedManager(from).properties ?? {};
  const isUsual = Object.entries(usual).every(([name, value]) => given[name] === value);
  const own = Object.fromEntries(
    Object.entries(given).filter(([name]) => !(isUsual && name in usual)),
  );
  const gap = own.spacing ?? own.spacingX ?? own.spacingY ?? args?.[0];
  const names = catalog.membersOf(manager).properties.map(({ name }) => name);
  const gaps = names.includes("spacing")
    ? ["spacing"]
    : names.filter((name) => /^spacing[XY]$/.test(name));
  return {
    ...(!isPacked(link, node) && spacedManager(manager).properties),
    ...(typeof gap === "number" && Object.fromEntries(gaps.map((name) => [name, gap]))),
    ...sharedProperties(catalog, own, from, manager),
  };
}

export function changeManager(
  needs: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
  manager: string,
): Layout {
  const { link } = needs;
  return updateNode(layout, key, (node) => {
    if (node.layout?.class === manager) return node;
    const properties = carriedOver(needs, node, manager);
    const changed = { ...node, layout: { class: manager, properties } };
    const area = link.stage.value?.boxOf(key)?.content ?? NOWHERE;
    const becomesFree = arrangementOf(needs, changed).isFree && !arrangementOf(needs, node).isFree;
    return rearranged(needs, becomesFree ? keepingWidths(link, changed, area) : changed, area);
  });
}

function refuseFault(fault: string | null): void {
  if (fault) throw new RefusedEdit(fault);
}

/** `nodes` are siblings, or the root. The container takes the place of the first. */
export function wrap(
  needs: PlacingNeeds,
  layout: Layout,
  nodes: readonly LayoutNode[],
  container: LayoutNode,
): Layout {
  const { catalog, link } = needs;
  const empty = withChildren(container, []);
  refuseFault(childFault(catalog, empty, nodes));
  const area = unionOf(boundsOf(link, nodes).map(([, rect]) => rect));
  const filled = rearranged(needs, withChildren(empty, nodes), area);
  const first = nodes[0]!;
  const { parent } = placeOf(layout, first.key);
  if (!parent) return { ...layout, root: filled };

  const others = parent.children!.filter((it) => !nodes.includes(it));
  refuseFault(childFault(catalog, withChildren(parent, others), [filled]));
  let wrapper = withFields(filled, { layoutProperties: first.layoutProperties });
  const flex = nodes.map((it) => it.layoutProperties?.flex).find(Boolean);
  if (flex) wrapper = withPlacement(wrapper, { flex });
  const content = link.stage.value?.boxOf(parent.key)?.content;
  if (nodes.length > 1 && content && arrangementOf(needs, parent).isFree) {
    wrapper = withRect(filled, relativeTo(content, area), content);
  }
  const children = parent.children!.flatMap((it) =>
    it === first ? wrapper : nodes.includes(it) ? [] : it,
  );
  return updateNode(layout, parent.key, (it) => withChildren(it, children));
}

export function unwrap(needs: PlacingNeeds, layout: Layout, key: NodeKey): Layout {
  const { catalog, link } = needs;
  const at = placeOf(layout, key);
  const { node, parent } = at;
  const children = childrenWithPaths(node);
  const sole =
    children.length === 1 && withFields(children[0]!, { layoutProperties: node.layoutProperties });
  if (!parent) {
    if (sole && sole.repeat !== undefined)
      throw new RefusedEdit("A repeated widget needs a parent.");
    if (!sole || sole.designOnly)
      throw new RefusedEdit("Only a root with a single child can be unwrapped.");
    return dropLostRefs(layout, { ...layout, root: sole });
  }
  const rest = withChildren(
    parent,
    parent.children!.filter((it) => it !== node),
  );
  refuseFault(childFault(catalog, rest, children));
  if (sole)
    return dropLostRefs(
      layout,
      updateNode(layout, key, () => sole),
    );

  const content = link.stage.value?.boxOf(parent.key)?.content;
  const rects = new Map(boundsOf(link, children));
  const freed = children.map((child) => {
    const [bare, rect] = [keepingOnly(child, ["flex"]), rects.get(child.key)];
    const isFree = arrangementOf(needs, parent).isFree;
    return isFree && content && rect ? withRect(bare, relativeTo(content, rect), content) : bare;
  });
  const without = updateNode(layout, parent.key, () => rest);
  const opening = { kind: "children", parent: rest } as const;
  return dropLostRefs(layout, place(needs, without, freed, { opening, index: childIndex(at)! }));
}

/** Keeps the ID, the place, the children, and the properties and wiring that the new class has too. */
export function morph(
  needs: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
  className: string,
): Layout {
  const { catalog, link } = needs;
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
      repeat: node.repeat,
      scope: node.scope,
      rules: catalog.isA(className, "qx.ui.form.IForm") ? node.rules : undefined,
      args: fresh.args,
      layoutProperties: node.layoutProperties,
      properties: {
        ...(node === layout.root && catalog.isA(className, WINDOW) && DIALOG_SIZE),
        ...sharedProperties(catalog, others, from, className),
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
      morphed = rearranged(needs, morphed, link.stage.value?.boxOf(key)?.content ?? NOWHERE);
    }
  }
  const at = placeOf(layout, key);
  if (childIndex(at) !== null) refuseFault(childFault(catalog, at.parent!, [morphed]));
  return dropLostRefs(
    layout,
    updateNode(layout, key, () => morphed),
  );
}
