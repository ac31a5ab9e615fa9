/** One widget's properties, given to others. */
import { copiesFor } from "../../document/copy";
import { setValue, valueAt, type ValuePath } from "../../document/edit";
import { createNode, type Layout, type LayoutNode, type NodeKey } from "../../document/layout";
import type { Value } from "../../document/layout";
import { renamingIds, rewriteNode, splitRef } from "../../document/rewrite";
import { childIndex, indexOf, nodeOf, nodesById, placeOf, referencesOf } from "../../document/tree";
import { subtree } from "../../document/tree";
import { sameValue } from "../../document/write";

/** A node, and the layout that it was in when it was copied. */
export interface PropertySource {
  readonly layout: Layout;
  readonly node: LayoutNode;
}

export interface Offered {
  readonly path: ValuePath;
  readonly value: Value;
}

/** They say which widget this is, what it holds, or where it stands among the others. */
const PERSONAL = ["value", "model", "selection", "buddy", "menu", "tabIndex", "qxObjectId"];
/** Of the layout properties, these give a size and not a place. */
const SHARES = ["flex", "flexShrink"];
const SIDES = ["Top", "Right", "Bottom", "Left"];

/** What is set on the node and could suit another. `text` names the property that holds its text. */
export function offeredBy(node: LayoutNode, text: string | undefined): Offered[] {
  const names = (holder: object | undefined): string[] => Object.keys(holder ?? {});
  const paths: ValuePath[] = [
    ...names(node.properties)
      .filter((name) => name !== text && !PERSONAL.includes(name))
      .map((name) => ["properties", name] as const),
    ...SHARES.map((name) => ["layoutProperties", name] as const),
    ...names(node.layout?.properties).map((name) => ["layout", "properties", name] as const),
    ...names(node.childControls).flatMap((id) =>
      names(node.childControls![id]).map((name) => ["childControls", id, name] as const),
    ),
  ];
  return paths.flatMap((path) => {
    const value = valueAt(node, path);
    return value === undefined ? [] : { path, value };
  });
}

/** A value as a node, so that what works on nodes finds the nodes and references in it. */
const holding = (value: Value): LayoutNode => createNode({ class: "", properties: { value } });

/** The nodes of the source's layout that `holder` refers to, also through one another. */
function targetsOf(
  from: Layout,
  holder: LayoutNode,
  found = new Set<LayoutNode>(),
): Set<LayoutNode> {
  const inside = subtree(holder);
  for (const ref of inside.flatMap(referencesOf)) {
    const target = nodesById(from).get(splitRef(ref)[0]);
    if (!target || found.has(target) || inside.includes(target)) continue;
    found.add(target);
    if (!isPlaced(from, target)) targetsOf(from, target, found);
  }
  return found;
}

/** A widget with a place on the screen cannot be brought along, as an object can. */
function isPlaced(layout: Layout, node: LayoutNode): boolean {
  return node === layout.root || childIndex(placeOf(layout, node.key)) !== null;
}

/** The value as `layout` can hold it, and `layout` with the objects that it needs. Null if it cannot. */
function bring(
  from: Layout,
  given: Value,
  layout: Layout,
): { layout: Layout; value: Value } | null {
  const holder = holding(given);
  const renames = new Map<string, string>();
  const missing: LayoutNode[] = [];
  for (const target of targetsOf(from, holder)) {
    // An earlier paste may have brought it under another ID.
    const isTwin = (it: LayoutNode): boolean =>
      it.id?.replace(/_\d+$/, "") === target.id!.replace(/_\d+$/, "") &&
      sameValue({ ...it, id: target.id }, target);
    const present = indexOf(layout).get(target.key)?.node ?? layout.objects?.find(isTwin);
    if (present?.id) renames.set(target.id!, present.id);
    else if (!isPlaced(from, target)) missing.push(target);
    else if (referencesOf(holder).some((ref) => splitRef(ref)[0] === target.id)) return null;
  }
  const { ref } = renamingIds(renames);
  const [copy, ...objects] = copiesFor(
    layout,
    [holder, ...missing].map((node) => rewriteNode(node, { ref })),
  );
  const value = copy!.properties?.value;
  if (value === undefined) return null;
  const all = [...(layout.objects ?? []), ...objects];
  return { value, layout: objects.length ? { ...layout, objects: all } : layout };
}

/** Null if the value refers to a widget that the layout lacks. */
export function withPasted(
  layout: Layout,
  key: NodeKey,
  source: PropertySource,
  { path, value }: Offered,
): Layout | null {
  const [holder, name] = path;
  // A side of the target's own would win over the pasted whole.
  const sides = holder === "properties" && /^(margin|padding)$/.test(name) ? SIDES : [];
  const whole = sides
    .map((side) => ["properties", name + side] as const)
    .filter((side) => valueAt(source.node, side) === undefined)
    .reduce((it, side) => setValue(it, key, side, undefined), layout);
  const isLinked = referencesOf(holding(value)).length > 0;
  if (!isLinked && sameValue(valueAt(nodeOf(whole, key), path), value)) return whole;
  const brought = bring(source.layout, value, setValue(whole, key, path, undefined));
  if (!brought) return null;
  const isSame = sameValue(valueAt(nodeOf(whole, key), path), brought.value);
  const needsNothing = brought.layout.objects?.length === whole.objects?.length;
  return isSame && needsNothing ? whole : setValue(brought.layout, key, path, brought.value);
}
