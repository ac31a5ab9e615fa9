/** The live objects of one layout, kept in step with it by patching. */
import { isNode, isRef, type Layout, type LayoutNode, type NodeKey } from "../document/layout";
import { splitRef } from "../document/rewrite";
import { managerIn } from "../document/rules";
import { indexOf, isWithin, nodeOf, nodesById, placesIn } from "../document/tree";
import {
  enter,
  itemsChanged,
  quietly,
  release,
  type InnerWiring,
  type Wiring,
} from "../embedded/instance";
import { keepTabOrder } from "../embedded/tabOrder";
import { columnSteps, makesTableModel } from "../plan/columns";
import { bindingSteps, ruleSteps } from "../plan/data";
import * as parts from "../plan/parts";
import { planLayout } from "../plan/plan";
import { scopeOf } from "../plan/scopes";
import { run, targetOf, WIRING, type Slot, type Step } from "../plan/steps";
import { resolveClass } from "../runtime/kinds";
import { runStep, type Scope } from "../runtime/run";
import type { Showing } from "./api";
import { helpWhileBlank } from "./blank";
import { arrange, detach, helpWhileEmpty } from "./children";
import { Copies } from "./copies";
import { disposeAll, Element } from "./element";
import { replaceManager, runSteps } from "./elementSteps";
import { emptyTracksDiffer, helpEmptyTracks } from "./emptyTracks";
import type { Guests } from "./guests/guests";
import { Identities } from "./identities";
import { checkLoaded } from "./loadErrors";
import { canPatch, changedProperties } from "./patchable";
import { Placeholder } from "./placeholder";
import { checkPropertyNames, restoreValue, UnknownProperty } from "./properties";
import { SampleModel } from "./sampleModel";
import { runnable, SampleScope } from "./sampleScope";
import { showSample } from "./samples";
import { Wires } from "./wires";

export interface SceneOptions extends Omit<Showing, "layout"> {
  /** Why an include cannot be built: a cycle, a missing layout, a limit. */
  includeFault(name: string): string | null;
  readonly guests: Guests;
  /** In an included layout, the node of the open layout that it lies in. */
  readonly hostKey?: NodeKey;
  /** Where the model comes from. Without it, the scene uses its layout's own sample, if any. */
  readonly sample?: SampleScope;
}

/** Makes a scene one copy of a repeated node, and not a whole layout. */
interface CopyOf {
  readonly node: LayoutNode;
  readonly outer: Scene;
}

export class Scene {
  readonly elements = new Map<NodeKey, Element>();
  private layout!: Layout;
  private readonly identities = new Identities();
  private scope: Scope;
  private sample: SampleScope | undefined;
  private model: SampleModel | undefined;
  readonly copies: Copies = new Copies(this.elements, (node, wiring) =>
    this.createCopy(node, wiring),
  );
  /** Replaced during a pass, and disposed after it, once their children have moved out. */
  private retired: Element[] = [];
  private touched = new Set<NodeKey>();
  private readonly building = new Set<NodeKey>();
  private included: Scene | null = null;

  private readonly resolver: parts.Resolver = {
    layout: () => this.layout,
    // A repeated node that is an element of this scene stands for the first item.
    scopeOf: (node) => scopeOf(this.layout, node, !this.copyOf),
    node: (node) =>
      this.isShown(node) && !this.sync(node).placeholder ? targetOf(node.key) : null,
    ref: (target) => {
      const [id, inner] = splitRef(target);
      const node = nodesById(this.layout).get(id);
      if (!node || !this.isShown(node)) return null;
      const { copyOf } = this;
      if (copyOf && !isWithin(this.layout, node.key, copyOf.node.key)) {
        return copyOf.outer.resolver.ref(target);
      }
      const element = this.building.has(node.key) ? this.elements.get(node.key) : this.sync(node);
      return element && !element.placeholder ? targetOf(node.key, inner) : null;
    },
  };

  constructor(
    private readonly options: SceneOptions,
    wiring: Wiring = {},
    private readonly copyOf?: CopyOf,
  ) {
    this.sample = options.sample;
    this.scope = {
      outer: copyOf?.outer.scope,
      objects: new Map<Slot, qx.core.Object>(),
      wiring: enter("", wiring),
      resolveClass: (name) => {
        checkLoaded(name);
        return resolveClass(name, options.allow);
      },
      include: (name, inner) => {
        const fault = options.includeFault(name);
        if (fault) throw new Error(fault);
        const key = [...this.building].at(-1)!;
        const sample = this.sample?.inside(this.layout, nodeOf(this.layout, key));
        const scene = new Scene({ ...options, hostKey: options.hostKey ?? key, sample }, inner);
        const layout = options.included.get(name)!;
        const { object } = scene.show(layout);
        if (options.preview && planLayout(layout).hasTabOrder)
          keepTabOrder(scene.scope.wiring, object);
        this.included = scene;
        return object;
      },
    };
  }

  /** Returns the root. The layout's sample must be the same each time. */
  show(layout: Layout): Element {
    if (layout.sample && !this.sample) {
      this.model = new SampleModel(layout.sample);
      const wiring = { ...this.scope.wiring, model: this.model.root, $$scope: undefined };
      this.scope = { ...this.scope, wiring };
    }
    if (this.model) this.sample = new SampleScope(layout);
    let root: Element | undefined;
    try {
      // Fields in includes look for their validation manager once all is built.
      quietly(this.scope.wiring.$$instance, () => (root = this.update(layout)));
    } catch (error) {
      if (!root) throw error;
      root.fail("data", error);
    }
    return root!;
  }

  dispose(): void {
    this.clear();
    this.model?.dispose();
  }

  private update(layout: Layout): Element {
    const isFirst = !this.layout;
    const wires = new Wires(layout, this.layout);
    this.layout = layout;
    const movesData = wires.movesData();
    if (movesData) this.clear();
    this.pass();
    const isBroken = !movesData && wires.brokenBy(this.retired);
    if (isBroken) {
      this.clear();
      this.pass();
    }
    const root = this.elements.get((this.copyOf?.node ?? layout.root).key)!;
    const instance = this.scope.wiring.$$instance;
    instance.root = root.object;
    const changed = [...this.touched, ...this.retired.map(({ node }) => node.key)];
    this.identities.update(root, this.elements, changed);
    this.retired.forEach(detach);
    disposeAll(this.retired.splice(0));
    if (isFirst || wires.concern(this.touched)) this.link(wires.holders);
    // The tab order of the includes waits for the root.
    if (this.options.preview) itemsChanged(instance);
    return root;
  }

  private clear(): void {
    release(this.scope.wiring.$$instance);
    this.scope.wiring.$$instance.manager = undefined;
    this.copies.dispose();
    this.identities.clear();
    disposeAll([...this.retired.splice(0), ...this.elements.values()]);
    this.elements.clear();
    this.scope.objects.clear();
  }

  private isShown(node: LayoutNode): boolean {
    return !(node.designOnly && this.options.preview);
  }

  /** Whether all of the node's widgets are copies, so that it is no element of this scene. */
  private isOnlyCopied(node: LayoutNode): boolean {
    const isEdited = !this.options.preview && !this.copyOf;
    return node.repeat !== undefined && !isEdited && !!this.sample?.hasList(this.layout, node);
  }

  private runnable(node: LayoutNode): LayoutNode {
    const lacksItem =
      !this.copyOf && !this.options.preview && this.sample?.lacksItem(this.layout, node);
    return runnable(this.layout, node, lacksItem ? undefined : this.sample);
  }

  private pass(): void {
    const { root, objects = [] } = this.layout;
    this.touched = new Set();
    const tops = this.copyOf ? [this.copyOf.node] : [root, ...objects];
    for (const node of tops) if (this.isShown(node)) this.sync(node);
    const index = indexOf(this.layout);
    for (const [key, element] of this.elements) {
      if (index.has(key)) continue;
      this.retired.push(element);
      this.elements.delete(key);
      for (const slot of [key, `${key}:layout`, `${key}:model`] as const)
        this.scope.objects.delete(slot);
    }
  }

  private sync(node: LayoutNode, afresh = false): Element {
    const existing = this.elements.get(node.key);
    if (existing?.node === node && !afresh) return existing;
    this.touched.add(node.key);
    this.building.add(node.key);
    const isPatched = existing && !afresh && canPatch(existing, node) && this.patch(existing, node);
    const element = isPatched ? existing : this.build(node, existing);
    this.building.delete(node.key);
    return element;
  }

  private syncChildren(parent: Element): Element[] {
    const shown = (parent.node.children ?? []).filter(
      (child) => this.isShown(child) && !this.isOnlyCopied(child),
    );
    return shown.map((child) => {
      const existing = this.elements.get(child.key);
      return this.sync(child, !!existing?.isMarked && existing.holder !== parent);
    });
  }

  private run(element: Element, steps: readonly Step[]): void {
    runSteps(element, steps, this.scope);
  }

  private create(node: LayoutNode): Element {
    const { guests, hostKey } = this.options;
    const guest = guests.admit(node, hostKey ?? node.key);
    let object: qx.core.Object | undefined;
    try {
      const failure = guests.failureOf(node);
      if (failure) throw new Error(failure);
      const step = parts.creationStep(node, this.resolver);
      this.included = null;
      guest.run(() => runStep(step, this.scope));
      object = this.scope.objects.get(node.key)!;
      checkPropertyNames(object, node);
      const element = new Element(guest, object);
      if (node.include) this.adoptIncluded(element);
      else guests.register(object, guest);
      return element;
    } catch (error) {
      guest.isGone = true;
      if (object && node.include) this.included?.dispose();
      else if (object) new Element(guest, object).dispose();
      const placeholder = new Placeholder(node.class ?? node.include!);
      const element = new Element(guests.admit(node, guest.key), placeholder.widget);
      guests.register(placeholder.widget, element.guest);
      element.placeholder = placeholder;
      element.belongings.push(placeholder.content);
      element.fail(error instanceof UnknownProperty ? `create.${error.property}` : "create", error);
      this.scope.objects.set(node.key, placeholder.widget);
      return element;
    }
  }

  private adoptIncluded(element: Element): void {
    const scene = this.included!;
    element.belongings.push(scene);
    const fault = [...scene.elements.values()].flatMap((inner) => [...inner.faults.values()])[0];
    if (fault) element.faults.set("include", `In "${element.node.include}": ${fault}`);
  }

  private build(node: LayoutNode, existing: Element | undefined): Element {
    if (existing) {
      this.retired.push(existing);
      // Menus, models and formats belong to one object only.
      for (const { node: inner, path } of placesIn(node)) {
        if (path[0] !== "children" && this.elements.has(inner.key)) this.sync(inner, true);
      }
    }
    const element = this.create(node);
    const { object, placeholder } = element;
    this.elements.set(node.key, element);
    this.setManager(element);
    if (!placeholder) {
      this.run(element, parts.propertySteps(node, "early", this.resolver));
      this.run(element, columnSteps(node, this.resolver));
      const model = makesTableModel(node) && this.scope.objects.get(`${node.key}:model`);
      if (model) element.belongings.push(model);
      if (!this.options.preview && !node.include) helpWhileEmpty(element);
      if (!this.options.preview) helpWhileBlank(element);
    }
    this.arrange(element, this.syncChildren(element));
    if (placeholder) return element;
    this.run(element, parts.propertySteps(node, "late", this.resolver));
    const bound = node.bindings && this.runnable(node).bindings;
    if ([bound?.rows, bound?.model].some((it) => it && it.ref === undefined)) return element;
    element.attempt("sample", () => {
      const model = showSample(object, node);
      if (model) element.belongings.push(model);
    });
    return element;
  }

  private setManager(element: Element): void {
    const { node } = element;
    if (!node.layout) return;
    // A manager of the project's may be what failed.
    if (this.options.guests.failureOf(node) && !node.layout.class.startsWith("qx.")) return;
    if (!replaceManager(element, this.resolver, this.scope)) return;
    if (element.manager instanceof qx.ui.layout.Grid && !this.options.preview) {
      helpEmptyTracks(element.manager, node);
    }
  }

  private arrange(element: Element, children: Element[]): void {
    arrange(element, children, (step) => runStep(step, this.scope));
  }

  /** Returns false if it turns out that the object must be built again after all. */
  private patch(element: Element, node: LayoutNode): boolean {
    const before = element.node;
    const changed = changedProperties(before, node);
    if (!(element.object instanceof qx.ui.core.LayoutItem) && changed.length) return false;
    if (!element.attempt("create", () => checkPropertyNames(element.object, node))) return false;
    element.guest.node = node;

    const children =
      before.children === node.children ? element.children : this.syncChildren(element);
    const movesChildren =
      children.length !== element.children.length ||
      children.some((child, index) => child !== element.children[index]);
    if (movesChildren && !element.manager) return false;
    const isGrid = element.manager instanceof qx.ui.layout.Grid;
    if (before.layout !== node.layout || (isGrid && emptyTracksDiffer(before, node)))
      this.setManager(element);
    if (before.children !== node.children) this.arrange(element, children);

    for (const name of changed)
      if (node.properties?.[name] === undefined) restoreValue(element, name);
    // All of them, in order: a group such as `padding` overwrites its members.
    const steps = (["early", "late"] as const).flatMap((phase) =>
      changed.length ? parts.propertySteps(node, phase, this.resolver) : [],
    );
    const isDue = (step: Step): boolean =>
      step.op !== "set" || changed.includes(step.name) || !isNode(node.properties?.[step.name]);
    this.run(element, steps.filter(isDue));
    return true;
  }

  /** Sets references, then copies and bindings, then the properties that wait for those, then rules. */
  private link(nodes: readonly LayoutNode[]): void {
    const elements = nodes
      .flatMap(({ key }) => this.elements.get(key) ?? [])
      .filter((element) => !element.placeholder);
    const set = (phase: parts.Phase): void =>
      elements.forEach((it) => this.run(it, parts.propertySteps(it.node, phase, this.resolver)));
    const unbound = new Map(
      elements.filter((it) => !it.isBound).map((it) => [it, this.runnable(it.node)]),
    );
    set("linked");
    const { layout, sample, copyOf } = this;
    const world = sample && { layout, sample, wiring: this.scope.wiring, isInCopy: !!copyOf };
    for (const [parent, { children = [] }] of world ? unbound : []) {
      this.copies.add(
        world!,
        parent,
        children.filter((it) => this.isShown(it)),
      );
    }
    for (const [element, node] of unbound) this.run(element, bindingSteps(node, this.resolver));
    set("last");
    for (const [element, node] of unbound) {
      const callWithElement = (name: "useManager" | "stayInGroup"): void =>
        this.run(element, [run(node.key, ["data"], name, WIRING, targetOf(node.key))]);
      element.isBound = true;
      if (node.key === managerIn(layout)?.key) callWithElement("useManager");
      if (copyOf && isRef(node.properties?.group)) callWithElement("stayInGroup");
      this.run(element, ruleSteps(node, this.resolver));
    }
    this.copies.reportFaults();
  }

  private createCopy(node: LayoutNode, wiring: InnerWiring): Scene {
    const copy = new Scene({ ...this.options, sample: this.sample }, wiring, { node, outer: this });
    wiring.$$instance.stops.add(() => release(copy.scope.wiring.$$instance));
    copy.show(this.layout);
    return copy;
  }
}
