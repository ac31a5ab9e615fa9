/** Tracks the nodes that references and bindings connect. A patch of one subtree would miss them. */
import { type Layout, type LayoutNode, type NodeKey } from "../document/layout";
import { splitRef } from "../document/rewrite";
import { managerIn } from "../document/rules";
import { indexOf, nodesById, referencesOf } from "../document/tree";
import { comesLast } from "../plan/order";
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

/** Whether the node is connected to others even where there is no sample. */
function isLinked(layout: Layout, node: LayoutNode): boolean {
  const validates = !!node.rules || node === managerIn(layout);
  return validates || referencesOf(node).length > 0 || waits(layout, node);
}

const holderLists = new WeakMap<Layout, LayoutNode[]>();

function holdersIn(layout: Layout): LayoutNode[] {
  let holders = holderLists.get(layout);
  if (!holders) {
    holders = [];
    for (const { node } of indexOf(layout).values()) {
      if (node.bindings || holdsRepeat(node) || isLinked(layout, node)) holders.push(node);
    }
    holderLists.set(layout, holders);
  }
  return holders;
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
        const isOrdered = holder.bindings || ends.some((node) => waits(version, node));
        for (const { key } of ends) {
          this.ends.add(key);
          if (isOrdered) this.bound.add(key);
        }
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
      if (repeats && old !== node) return true;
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
