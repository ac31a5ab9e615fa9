/** A team's block is an ordinary layout in one folder. Placing it copies what it holds. */
import { copiesFor, idsIn } from "../../document/copy";
import { withChildren } from "../../document/edit";
import { deleteTrack, isFree, trackCount } from "../../document/grid";
import { createNode, FIRST_FORMAT } from "../../document/layout";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { renamingIds, rewriteLayout, rewriteNode, splitRef } from "../../document/rewrite";
import { withFields } from "../../document/rewrite";
import { hasRules, managerIn, withManager } from "../../document/rules";
import { placeOf, referencesOf, subtree } from "../../document/tree";
import type { Includable } from "../../plan/dataUses";
import { sampleOfNodes, withPastedSample, withSampleFields } from "../../plan/sampleParts";
import { managerOf } from "../data/nodes/fitting";
import { COMPOSITE } from "../data/nodes/forms";

const FOLDER = "blocks/";

export function isBlockName(name: string): boolean {
  return name.startsWith(FOLDER);
}

/** "Address card" is stored as `blocks/Address_card`. */
export function blockName(label: string): string {
  return FOLDER + label.trim().replace(/\s+/g, "_");
}

export function blockLabel(name: string): string {
  return name.slice(FOLDER.length).replaceAll("_", " ");
}

function targetsOf(nodes: readonly LayoutNode[]): Set<string> {
  const targets = nodes.flatMap((node) => subtree(node)).flatMap(referencesOf);
  return new Set(targets.map((target) => splitRef(target)[0]));
}

/** The layout's objects that the node refers to, directly or through other objects. */
function objectsFor({ objects = [] }: Layout, node: LayoutNode): LayoutNode[] {
  let used: LayoutNode[] = [];
  for (let count = -1; count < used.length;) {
    count = used.length;
    const targets = targetsOf([node, ...used]);
    used = objects.filter((it) => [...idsIn([it])].some((id) => targets.has(id)));
  }
  return used;
}

export interface MadeBlock {
  readonly block: Layout;
  /** The code IDs outside the selection that it referred to. The block does without those references. */
  readonly leftBehind: readonly string[];
}

/** Leaves out the rows that none of the nodes is in. */
function gridOf(grid: LayoutNode, nodes: readonly LayoutNode[]): LayoutNode {
  let result = withChildren(grid, nodes);
  for (let row = trackCount(result, "rows") - 1; row >= 0; row--) {
    const line = { row, column: 0, rowSpan: 1, colSpan: trackCount(result, "columns") };
    if (isFree(result, line)) result = deleteTrack(result, "rows", row);
  }
  return result;
}

/** Several nodes, or a repeated one, get a container with the layout manager of their parent. */
function rootFor(layout: Layout, nodes: readonly LayoutNode[]): LayoutNode {
  const first = nodes[0]!;
  if (nodes.length === 1 && !first.repeat)
    return withFields(first, { layoutProperties: undefined, designOnly: undefined });
  const { parent } = placeOf(layout, first.key);
  // Items and pages need a parent of their own kind.
  const holder = parent!.layout
    ? createNode({ class: COMPOSITE, layout: parent!.layout })
    : createNode({ class: parent!.class });
  return managerOf(holder) === "Grid" ? gridOf(holder, nodes) : withChildren(holder, nodes);
}

/** `nodes` is one widget, or several children of one parent. */
export function blockOf(
  layout: Layout,
  nodes: readonly LayoutNode[],
  included: Includable,
): MadeBlock {
  const root = rootFor(layout, nodes);
  const objects = objectsFor(layout, root);
  const own = idsIn([root, ...objects]);
  const whole: Layout = { format: FIRST_FORMAT, root, ...(objects.length > 0 && { objects }) };
  const closed = rewriteLayout(whole, { ref: (it) => (own.has(splitRef(it)[0]) ? it : undefined) });
  const checked = hasRules(closed) ? withManager(closed) : closed;
  return {
    block: withSampleFields(checked, sampleOfNodes(layout, nodes, included)),
    leftBehind: [...targetsOf([root, ...objects])].filter((id) => !own.has(id)),
  };
}

export interface BlockCopy {
  readonly node: LayoutNode;
  /** Adds the block's objects and sample data, once the node is placed. */
  finish(placed: Layout): Layout;
}

/**
 * Code IDs that `layout` has get a number, and fields join the validation manager that it has.
 * With `key`, the copy takes the place of the node that has this key.
 */
export function copyOfBlock(
  layout: Layout,
  block: Layout,
  included: Includable,
  key?: NodeKey,
): BlockCopy {
  const [present, brought] = [managerIn(layout), managerIn(block)];
  const spare = present && brought;
  const joining = renamingIds(new Map(spare?.id && present?.id ? [[spare.id, present.id]] : []));
  const parts = [block.root, ...(block.objects ?? []).filter((it) => it !== spare)];
  const [root, ...objects] = copiesFor(
    layout,
    parts.map((it) => rewriteNode(it, { ref: joining.ref })),
  );
  const node = { ...root!, key: key ?? root!.key };
  return {
    node,
    finish(placed) {
      const all = [...(placed.objects ?? []), ...objects];
      const result = objects.length ? { ...placed, objects: all } : placed;
      return withPastedSample(result, [node], block.sample ?? {}, included);
    },
  };
}
