import { InvalidLayout, messageOf, type JsonPath } from "../document/fault";
import type { Layout } from "../document/layout";
import { readLayout } from "../document/read";
import { locateFaults } from "../document/syntax";
import { pathOf } from "../document/tree";
import { build, enter } from "../embedded/instance";
import { buildInto, type IntoWiring } from "../embedded/into";
import { keepTabOrder } from "../embedded/tabOrder";
import { LinkCheck } from "../plan/links";
import { planLayout, type Plan } from "../plan/plan";
import type { Slot, Step } from "../plan/steps";
import { resolveClass, type Constructor } from "./kinds";
import type { Origins } from "./live/openInEditor";
import type { Catalog, Loader } from "./loader";
import { evaluate, runStep, type Scope } from "./run";

interface Planned {
  readonly layout: Layout;
  readonly plan: Plan;
}

interface Entry {
  readonly text: string;
  /** Filled in on first use. */
  read?: Planned | InvalidLayout;
}

type MakingStep = Extract<Step, { op: "create" | "include" }>;

function fileOf(name: string): string {
  return `${name}.json`;
}

/** Layout files in memory. A fault in one is thrown when it is built, and spares the others. */
export class JsonLayouts implements Catalog {
  private readonly entries = new Map<string, Entry>();
  private readonly classes = new Map<string, Constructor>();
  private readonly building: string[] = [];
  private links: LinkCheck | undefined;

  constructor(
    private readonly loader: Pick<Loader, "_build" | "hasLayout" | "getLayoutNames">,
    private readonly allow: readonly string[],
    /** Under `Live`, this learns the node of each object that is built. */
    private readonly origins?: Origins,
  ) {}

  names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Without `text`, removes the layout. Returns whether anything changed. */
  set(name: string, text: string | undefined): boolean {
    if (this.entries.get(name)?.text === text) return false;
    if (text === undefined) this.entries.delete(name);
    else this.entries.set(name, { text });
    this.links = undefined;
    return true;
  }

  includesOf(name: string): string[] {
    return this.planned(name)?.plan.nodes.flatMap(({ include }) => include ?? []) ?? [];
  }

  /** These layouts, and all that include one of them. */
  withUsers(names: readonly string[]): Set<string> {
    const users = new Map<string, string[]>();
    for (const user of this.names()) {
      for (const name of this.includesOf(user)) {
        if (!users.get(name)?.push(user)) users.set(name, [user]);
      }
    }
    const found = new Set(names);
    found.forEach((name) => users.get(name)?.forEach((user) => found.add(user)));
    return found;
  }

  build(name: string, wiring: IntoWiring, into?: qx.ui.core.Widget): qx.core.Object {
    if (wiring.into !== undefined) {
      return buildInto(name, wiring, (inner, widget) => this.build(name, inner, widget));
    }
    const { layout, plan } = this.checked(name);
    const scope: Scope = {
      objects: new Map(),
      wiring: enter(name, wiring),
      resolveClass: (className) => this.classNamed(className),
      include: (included, inner) => this.loader._build(included, inner),
      onCreate: this.origins && noteOriginsIn(this.origins, name, layout),
    };
    let step: Step | undefined;
    this.building.push(name);
    try {
      return build(scope.wiring, () => {
        for (step of plan.steps) {
          if (into && makes(step, plan.root)) this.standIn(into, step, scope);
          else runStep(step, scope);
        }
        step = undefined;
        const root = scope.objects.get(plan.root)!;
        if (plan.hasTabOrder) keepTabOrder(scope.wiring, root);
        return root;
      });
    } catch (error) {
      if (into) discardWith(into, scope);
      else discard(scope);
      // A missing handler or model reads as it does from the baked class.
      if (!step || step.op === "require" || step.op === "include") throw error;
      const path = [...pathOf(layout, parseInt(String(slotOf(step)))), ...keyOf(step)];
      const faults = locateFaults(this.textOf(name), [{ path, message: messageOf(error) }]);
      throw Object.assign(new InvalidLayout(fileOf(name), faults), { cause: error });
    } finally {
      this.building.pop();
    }
  }

  /** Takes the place of the step that would make the root. */
  private standIn(widget: qx.ui.core.Widget, step: MakingStep, scope: Scope): void {
    if (step.op === "include") {
      this.loader._build(step.name, evaluate(step.wiring, scope) as IntoWiring, widget);
    }
    scope.objects.set(step.slot, widget);
    scope.onCreate?.(step.slot, widget);
  }

  private checked(name: string): Planned {
    const read = this.read(name)!;
    if (read instanceof InvalidLayout) throw read;
    this.links ??= new LinkCheck({
      get: (other) => this.planned(other)?.layout,
      has: (other) => this.loader.hasLayout(other),
      keys: () => this.loader.getLayoutNames(),
    });
    const faults = this.links.faultsOf(name);
    if (faults.length) {
      // What is missing may yet come from another source.
      this.links = undefined;
      throw new InvalidLayout(fileOf(name), locateFaults(this.textOf(name), faults));
    }
    // The check cannot see a cycle that leads through another source.
    if (this.building.includes(name)) {
      throw new Error(`The includes form a cycle. (${[...this.building, name].join(" → ")})`);
    }
    return read;
  }

  private textOf(name: string): string {
    return this.entries.get(name)!.text;
  }

  private planned(name: string): Planned | undefined {
    const read = this.read(name);
    return read instanceof InvalidLayout ? undefined : read;
  }

  private read(name: string): Planned | InvalidLayout | undefined {
    const entry = this.entries.get(name);
    if (!entry || entry.read) return entry?.read;
    try {
      const layout = readLayout(entry.text, fileOf(name));
      return (entry.read = { layout, plan: planLayout(layout) });
    } catch (error) {
      if (!(error instanceof InvalidLayout)) throw error;
      return (entry.read = error);
    }
  }

  private classNamed(name: string): Constructor {
    let found = this.classes.get(name);
    if (!found) this.classes.set(name, (found = resolveClass(name, this.allow)));
    return found;
  }
}

function makes(step: Step, slot: Slot): step is MakingStep {
  return (step.op === "create" || step.op === "include") && step.slot === slot;
}

function slotOf(step: Exclude<Step, { op: "require" }>): Slot {
  return "slot" in step ? step.slot : "target" in step ? step.target.slot : step.root;
}

/** Where in its node a step comes from, as far as that is known. */
function keyOf(step: Exclude<Step, { op: "require" }>): JsonPath {
  const part = String(slotOf(step)).endsWith(":layout") ? ["layout"] : [];
  if (step.op === "create") return /copies/.test(`${step.slot}`) ? ["repeat"] : [...part, "class"];
  if (step.op === "run") return step.path;
  if (step.op !== "set") return part;
  const { inner, childControl } = step.target;
  if (childControl) return ["childControls", childControl, step.name];
  return inner ? ["overrides", inner, step.name] : [...part, "properties", step.name];
}

/** Frees what a failed build has made so far. */
function discard({ objects, wiring }: Scope): void {
  const supplied = Object.values(wiring.tableModels ?? {});
  const made = [...objects.values()].filter((object) => !supplied.includes(object));
  for (const object of made) object.dispose();
}

/** The widget already holds part of a failed build, so that stays for as long as the widget does. */
function discardWith(widget: qx.ui.core.Widget, scope: Scope): void {
  const { dispose } = widget;
  for (const [slot, object] of scope.objects) if (object === widget) scope.objects.delete(slot);
  widget.dispose = () => {
    dispose.call(widget);
    discard(scope);
  };
}

function noteOriginsIn(origins: Origins, name: string, layout: Layout): Scope["onCreate"] {
  return (slot, object) => {
    if (typeof slot !== "number") return;
    origins.set(object, () => ({ name, node: `/${pathOf(layout, slot).join("/")}` }));
  };
}
