import type { Layout, LayoutNode, NodeKey } from "../document/layout";
import { splitRef } from "../document/rewrite";
import { nodesById } from "../document/tree";
import * as parts from "./parts";
import { call, data, targetOf, type Slot, type Step } from "./steps";

export interface Plan {
  readonly steps: readonly Step[];
  readonly root: NodeKey;
  /** The nodes that get built: all but the design-only ones. */
  readonly nodes: readonly LayoutNode[];
}

/** What a layout means in an application. Its links must be sound: see `LinkCheck`. */
export function planLayout(layout: Layout): Plan {
  const steps: Step[] = [];
  const nodes: LayoutNode[] = [];
  const created = new Set<NodeKey>();
  /** What the root's widget tree would not dispose. */
  const loose: Slot[] = [];
  const emit = (more: readonly Step[]): void => more.forEach((step) => steps.push(step));

  const resolver: parts.Resolver = {
    node(node) {
      if (node.designOnly) return null;
      build(node);
      loose.push(node.key);
      return targetOf(node.key);
    },
    ref(target) {
      const [id, inner] = splitRef(target);
      const node = nodesById(layout).get(id);
      if (!node) return null;
      // A constructor argument may point forward.
      create(node);
      return targetOf(node.key, inner);
    },
  };

  function create(node: LayoutNode): void {
    if (created.has(node.key)) return;
    created.add(node.key);
    const step = parts.creationStep(node, resolver);
    steps.push(step);
  }

  function build(node: LayoutNode): void {
    nodes.push(node);
    create(node);
    emit(parts.managerSteps(node, resolver));
    emit(parts.propertySteps(node, "early", resolver));
    emit(parts.columnSteps(node, resolver));
    if (parts.makesTableModel(node)) loose.push(`${node.key}:model`);
    for (const child of node.children ?? []) {
      if (child.designOnly) continue;
      build(child);
      emit(parts.attachSteps(node, child));
    }
    emit(parts.propertySteps(node, "late", resolver));
  }

  const root = layout.root.key;
  build(layout.root);
  layout.objects?.forEach(resolver.node);
  // A list may hold a node beside a reference, so `nodes` can grow here.
  for (const node of nodes) emit(parts.propertySteps(node, "linked", resolver));
  for (const { key, id } of nodes) {
    if (id === undefined) continue;
    if (key === root) steps.push(call(root, "setQxObjectId", data(id)));
    else steps.push(call(root, "addOwnedQxObject", targetOf(key), data(id)));
  }
  const bound = nodes.filter((node) => node.bindings);
  for (const node of bound) emit(parts.bindingSteps(node, resolver));
  // Last, so that no handler sees the layout being built.
  const listening = nodes.filter((node) => node.events);
  for (const node of listening) emit(parts.eventSteps(node));
  if (loose.length || bound.length) {
    steps.push({ op: "cleanUp", root, bound: bound.map(({ key }) => key), objects: loose });
  }

  const handlers = [...new Set(listening.flatMap(({ events }) => Object.values(events!)))].sort();
  const paths = bound.flatMap(({ bindings }) =>
    Object.values(bindings!).flatMap(({ ref, path }) => (ref === undefined ? path : [])),
  );
  const model = [...new Set(paths.map((path) => path.split(/[.[]/)[0]!))].sort();
  if (handlers.length || model.length) steps.unshift({ op: "require", handlers, model });
  return { steps, root, nodes };
}
