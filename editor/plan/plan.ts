import { isRef, VALIDATION_MANAGER } from "../document/layout";
import type { Layout, LayoutNode, NodeKey } from "../document/layout";
import { splitRef } from "../document/rewrite";
import { nodesById } from "../document/tree";
import { columnSteps, makesTableModel } from "./columns";
import {
  bindingSteps,
  hasTicks,
  modelProperties,
  namedFunctions,
  repeatStep,
  ruleSteps,
} from "./data";
import * as parts from "./parts";
import { scopeOf } from "./scopes";
import { call, data, run, targetOf, WIRING, type Slot, type Step } from "./steps";

export interface Plan {
  readonly layout: Layout;
  /** A repeated node's steps are inside its `repeat` step. `everyStep` gives those too. */
  readonly steps: readonly Step[];
  readonly root: NodeKey;
  /** The nodes that get built: all but the design-only ones. */
  readonly nodes: readonly LayoutNode[];
  /** Those of `nodes` that are built once for each item of a list. */
  readonly copied: ReadonlySet<NodeKey>;
  /** It sets a `tabIndex`. Where it is included, its fields then stay together in the tab order. */
  readonly hasTabOrder: boolean;
}

function setsTabIndex({ properties, overrides }: LayoutNode): boolean {
  const hasOne = (it: typeof properties): boolean => typeof it?.tabIndex === "number";
  return hasOne(properties) || (!!overrides && Object.values(overrides).some(hasOne));
}

/** Makes `root` the owner of the code IDs. A repeated node's ID names the list of its copies. */
function idSteps(root: NodeKey, { key, id }: LayoutNode, slot: Slot = key): Step[] {
  if (id === undefined) return [];
  return slot === root
    ? [call(root, "setQxObjectId", data(id))]
    : [call(root, "addOwnedQxObject", targetOf(slot), data(id))];
}

/** Fields find a manager with a code ID by themselves, but it must be valid before one joins. */
function validationSteps(own: readonly LayoutNode[], all: readonly LayoutNode[]): Step[] {
  const manager = own.find((node) => node.class === VALIDATION_MANAGER);
  const mayJoin = ({ rules, repeat, include }: LayoutNode): unknown =>
    rules ?? repeat ?? (manager!.id === undefined && include);
  return manager && all.some(mayJoin)
    ? [run(manager.key, [], "useManager", WIRING, targetOf(manager.key))]
    : [];
}

/** What a layout means in an application. Its links must be sound: see `LinkCheck`. */
export function planLayout(layout: Layout): Plan {
  const all: LayoutNode[] = [];
  const copied = new Set<NodeKey>();
  const created = new Set<NodeKey>();

  /** The steps for the layout itself, or for one copy of the repeated node `top`. */
  function planInstance(top: LayoutNode): Step[] {
    const isCopy = top !== layout.root;
    const steps: Step[] = [];
    const nodes: LayoutNode[] = [];
    const repeats: [parent: LayoutNode, child: LayoutNode][] = [];
    /** What the root's widget tree would not dispose. */
    const loose: Slot[] = [];
    const emit = (more: readonly Step[]): void => more.forEach((step) => steps.push(step));

    const resolver: parts.Resolver = {
      layout: () => layout,
      scopeOf: (node) => scopeOf(layout, node),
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
      all.push(node);
      if (isCopy) copied.add(node.key);
      create(node);
      emit(parts.managerSteps(node, resolver));
      emit(parts.propertySteps(node, "early", resolver));
      emit(columnSteps(node, resolver));
      if (makesTableModel(node)) loose.push(`${node.key}:model`);
      for (const child of node.children ?? []) {
        if (child.designOnly) continue;
        if (child.repeat === undefined) {
          build(child);
          emit(parts.attachSteps(node, child));
        } else repeats.push([node, child]);
      }
      emit(parts.propertySteps(node, "late", resolver));
    }

    const root = top.key;
    build(top);
    if (isCopy) emit(parts.layoutPropertySteps(top));
    else layout.objects?.forEach(resolver.node);
    // A list may hold a node beside a reference, so `nodes` can grow here.
    for (const node of nodes) emit(parts.propertySteps(node, "linked", resolver));
    for (const [, { key }] of repeats) {
      steps.push({ op: "create", slot: `${key}:copies`, className: "qx.data.Array", args: [] });
      loose.push(`${key}:copies`);
    }
    for (const node of nodes) if (node !== top || !isCopy) emit(idSteps(root, node));
    for (const [, node] of repeats) emit(idSteps(root, node, `${node.key}:copies`));

    for (const [parent, node] of repeats) {
      steps.push(repeatStep(layout, parent, node, planInstance(node)));
    }
    for (const node of nodes) if (node.bindings) emit(bindingSteps(node, resolver));
    for (const node of nodes) emit(parts.propertySteps(node, "last", resolver));
    if (!isCopy) emit(validationSteps(nodes, all));
    for (const node of nodes) if (node.rules) emit(ruleSteps(node, resolver));
    if (isCopy) {
      for (const { key, properties } of nodes) {
        if (!isRef(properties?.group)) continue;
        steps.push(run(key, ["properties", "group"], "stayInGroup", WIRING, targetOf(key)));
      }
      if (nodes.some(setsTabIndex))
        steps.push(run(root, [], "keepTabOrder", WIRING, targetOf(root)));
    }

    // Last, so that no handler sees the layout being built.
    const listening = nodes.filter((node) => node.events);
    const hasData = repeats.length || nodes.some(({ bindings, rules }) => bindings ?? rules);
    if (listening.length && hasData && !isCopy) {
      steps.push(run(root, [], "settle", WIRING, targetOf(root)));
    }
    for (const node of listening) emit(parts.eventSteps(node));
    if (loose.length) steps.push({ op: "cleanUp", root, objects: loose });
    return steps;
  }

  const steps = planInstance(layout.root);
  const ticked = all.find(hasTicks);
  if (ticked) steps.unshift(run(ticked.key, [], "mendCheckedList"));
  const events = all.flatMap((node) => (node.events ? Object.values(node.events) : []));
  const handlers = [...new Set(events)].sort();
  const model = modelProperties(layout, all);
  const functions = namedFunctions(layout, all);
  if (handlers.length || model.length || functions.length) {
    steps.unshift({ op: "require", handlers, model, functions });
  }
  const hasTabOrder = all.some((node) => setsTabIndex(node) && !copied.has(node.key));
  return { layout, steps, root: layout.root.key, nodes: all, copied, hasTabOrder };
}
