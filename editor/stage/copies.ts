/** The copies of repeated nodes on the canvas. Each is a small scene, which is never patched. */
import type { Layout, LayoutNode, NodeKey } from "../document/layout";
import { withFields, type InnerWiring } from "../embedded/instance";
import { itemsOf } from "../embedded/objects";
import { follow } from "../embedded/paths";
import { arrangeRows, repeat } from "../embedded/repeat";
import { describeNode } from "../plan/data";
import { ITSELF, listOf } from "../plan/scopes";
import type { Span } from "./api";
import type { Element } from "./element";
import type { SampleScope } from "./sampleScope";

/** They are built again at each edit. The preview has no limit. */
const MAX_WHILE_EDITING = 50;

type Child = qx.ui.core.LayoutItem;

interface CopyScene {
  readonly elements: ReadonlyMap<NodeKey, Element>;
  readonly copies: Copies;
  dispose(): void;
}

/** The scene that the copies are added to. */
interface World {
  readonly layout: Layout;
  readonly sample: SampleScope;
  readonly wiring: InnerWiring;
  readonly isInCopy: boolean;
}

export class Copies {
  /** `blamed` gets the faults that only that copy has. */
  private readonly made: { readonly scene: CopyScene; readonly blamed: Element }[] = [];

  /** If `originals` has a repeated node, that is the copy which the designer edits. */
  constructor(
    private readonly originals: ReadonlyMap<NodeKey, Element>,
    private readonly create: (node: LayoutNode, wiring: InnerWiring) => CopyScene,
  ) {}

  /** Repeats those of the parent's children whose list the sample has. */
  add(world: World, parent: Element, children: readonly LayoutNode[]): void {
    let after: qx.core.Object | undefined;
    for (const node of children) {
      const first = this.originals.get(node.key);
      const isRepeated = node.repeat !== undefined && world.sample.hasList(world.layout, node);
      after =
        isRepeated && !first?.placeholder
          ? this.repeat(world, parent, node, first?.object ?? after)
          : first?.object;
    }
  }

  /** An element of a copy has the same node as its original. */
  withOriginals(): Element[] {
    const copied = this.made.flatMap(({ scene }) => scene.copies.withOriginals());
    return [...this.originals.values(), ...copied];
  }

  reportFaults(): void {
    for (const { scene, blamed } of this.made) {
      for (const [key, { faults }] of scene.elements) {
        for (const [subject, fault] of faults) {
          if (this.originals.get(key)?.faults.has(subject)) continue;
          blamed.faults.set("copies", `In a copy: ${fault}`);
        }
      }
    }
  }

  dispose(): void {
    for (const { scene } of this.made.splice(0)) scene.dispose();
  }

  /** Gives the list of the copies' roots. */
  private repeat(
    world: World,
    parent: Element,
    node: LayoutNode,
    after?: qx.core.Object,
  ): qx.data.Array {
    const first = this.originals.get(node.key);
    const blamed = first ?? parent;
    let { wiring } = world;
    let path = listOf(world.layout, node, !world.isInCopy);
    if (first) {
      let rest: unknown[] = [];
      follow(wiring, path, (list) => (rest = itemsOf(list).slice(1, MAX_WHILE_EDITING)));
      [wiring, path] = [withFields(wiring, { $$scope: { source: rest, keys: [] } }), ITSELF];
    }
    const edited = first?.object instanceof qx.ui.core.LayoutItem ? [first.object] : [];
    // The edited copy has only the layout properties that its parent takes.
    const placement = { ...(edited[0]?.getLayoutProperties() ?? node.layoutProperties) };
    // Another repeat in the same Grid may have moved it down.
    const row: unknown = Reflect.get(Object(edited[0]), "$$row") ?? placement.row;
    const isInGrid = typeof row === "number";
    const arrange = (children: Child[], copies: Child[]): void =>
      arrangeRows(children, [...edited, ...copies]);
    const make = (inner: InnerWiring): qx.core.Object => {
      const scene = this.create(node, inner);
      this.made.push({ scene, blamed });
      const { object } = scene.elements.get(node.key)!;
      if (object instanceof qx.ui.core.LayoutItem) {
        object.setLayoutProperties({ ...placement, ...(isInGrid && { row }) });
      }
      return object;
    };
    const roots = new qx.data.Array();
    parent.belongings.push(roots);
    const options = { node: describeNode(world.layout, node), roots, parent: parent.object, after };
    blamed.attempt("copies", () =>
      repeat(wiring, path, { ...options, ...(isInGrid && { arrange }) }, make),
    );
    return roots;
  }
}

/** A Grid's rows as the layout counts them: a repeated row spans the rows of all its copies. */
export function foldRows(rows: readonly Span[], children: readonly object[]): Span[] {
  const added = new Map<number, number>();
  for (const child of children) {
    const { $$row: row, $$offset: offset }: { $$row?: number; $$offset?: number } = child;
    if (row !== undefined && offset) added.set(row, Math.max(offset, added.get(row) ?? 0));
  }
  const folded: Span[] = [];
  for (let at = 0; at < rows.length; at++) {
    const { start } = rows[at]!;
    at = Math.min(rows.length - 1, at + (added.get(folded.length) ?? 0));
    folded.push({ start, size: rows[at]!.start + rows[at]!.size - start });
  }
  return folded;
}
