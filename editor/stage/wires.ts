/** Tracks the nodes that references and bindings connect. A patch of one subtree would miss them. */
import { VALIDATION_MANAGER, type Layout, type LayoutNode, type NodeKey } from "../document/layout";
import { nodesWhere } from "../document/nodesWhere";
import { splitRef } from "../document/rewrite";
import { managerIn } from "../document/rules";
import { indexOf, nodesById, referencesOf } from "../document/tree";
import { comesLast, mayComeLast } from "../plan/order";
import { scopeOf } from "../plan/scopes";
import type { Element } from "./element";

/** Whether one of the node's properties is set only after the references and bindings. */
function waits(layout: Layout, node: LayoutNode): boolean {
  for (const name in node.properties) if (comesLast(layout, node, name)) return true;
  return false;
}

function holdsRepeat(node: LayoutNode): boolean {
  return !!node.children?.some(({ repeat }) => repeat !== undefined);
}

/** Whether an edit of a repeat's parent changes the copies, or their places among its children. */
function movesCopies(before: LayoutNode, after: LayoutNode): boolean {
  const [old, now] = [before.children ?? [], after.children ?? []];
  const differs = (child: LayoutNode, other: LayoutNode): boolean =>
    (child.repeat ?? other.repeat) === undefined
      ? (["key", "layoutProperties", "designOnly"] as const).some((it) => child[it] !== other[it])
      : child !== other;
  return (
    before.layout !== after.layout ||
    old.length !== now.length ||
    now.some((child, index) => differs(child, old[index]!))
  );
}

/** Whether the node is connected to others even where there is no sample. */
function isLinked(layout: Layout, node: LayoutNode): boolean {
  const validates = !!node.rules || node === managerIn(layout);
  return validates || referencesOf(node).length > 0 || waits(layout, node);
}

/** A patch sets all of a node's properties again, which would undo a binding of one, or of its group. */
function isOrderedByBindings({ bindings = {}, properties = {} }: LayoutNode): boolean {
  const overlaps = (bound: string): boolean =>
    Object.keys(properties).some((name) => name.startsWith(bound) || bound.startsWith(name));
  return Object.entries(bindings).some(([name, { ref }]) => ref !== undefined || overlaps(name));
}

/** All that `holdersIn` may find, whatever the rest of the layout is. */
const possibleHolders = nodesWhere(
  (node) =>
    node.bindings ||
    node.rules ||
    node.class === VALIDATION_MANAGER ||
    holdsRepeat(node) ||
    referencesOf(node).length ||
    Object.keys(node.properties ?? {}).some((name) => mayComeLast(node, name)),
);

function holdersIn(layout: Layout): LayoutNode[] {
  return possibleHolders(layout).filter(
    (node) => node.bindings || holdsRepeat(node) || isLinked(layout, node),
  );
}

export class Wires {
  readonly holders: readonly LayoutNode[];
  /** The holders and their targets, before and after the edit. */
  private readonly ends = new Set<NodeKey>();
  /** Those tied by a binding, whose values depend on the order in which they were set. */
  private readonly bound = new Set<NodeKey>();

  constructor(
    private readonly layout: Layout,
    private readonly before: Layout | undefined,
  ) {
    this.holders = holdersIn(layout);
    for (const version of before ? [before, layout] : [layout]) {
      for (const holder of holdersIn(version)) {
        if (!version.sample && !isLinked(version, holder)) continue;
        const nodes = referencesOf(holder).map((it) => nodesById(version).get(splitRef(it)[0]));
        const ends = [holder, ...nodes.filter((node) => node !== undefined)];
        const isOrdered =
          isOrderedByBindings(holder) ||
          (holder.bindings && ends.length > 1) ||
          ends.some((node) => waits(version, node));
        for (const { key } of ends) {
          this.ends.add(key);
          if (isOrdered) this.bound.add(key);
        }
        // A sibling that is built again would not find its place among the copies.
        if (holdsRepeat(holder)) for (const { key } of holder.children!) this.ends.add(key);
      }
    }
  }

  concern(keys: ReadonlySet<NodeKey>): boolean {
    return [...this.ends].some((key) => keys.has(key));
  }

  /** Whether the edit changes copies, the data that a node is bound to, or the fields' manager. */
  movesData(): boolean {
    const { before, layout } = this;
    if (!before) return false;
    if (managerIn(before)?.key !== managerIn(layout)?.key) return true;
    if (!layout.sample) return false;
    for (const [key, { node }] of indexOf(layout)) {
      const old = indexOf(before).get(key)?.node;
      if (!old) continue;
      const repeats = holdsRepeat(old) || holdsRepeat(node);
      if (repeats && movesCopies(old, node)) return true;
      const hasPaths = repeats || node.bindings || node.include;
      if (hasPaths && scopeOf(before, old, true) !== scopeOf(layout, node, true)) return true;
    }
    return false;
  }

  /** Whether only building everything again gives what the application would show. */
  brokenBy(retired: readonly Element[]): boolean {
    const { before, layout } = this;
    const changed = (key: NodeKey): boolean =>
      indexOf(before!).get(key)?.node.properties !== indexOf(layout).get(key)?.node.properties;
    return (
      retired.some(({ node }) => this.ends.has(node.key)) ||
      (!!before && [...this.bound].some(changed))
    );
  }
}
