/** One built layout or one copy of a repeated node, from its building to its disposal. */
import { runAll, type Task } from "./objects";

/** What the application supplies to a layout, and through it to the layouts it includes. */
export interface Wiring {
  readonly handlers?: Readonly<Record<string, unknown>>;
  readonly model?: qx.core.Object;
  /** By the code ID of the table. */
  readonly tableModels?: Readonly<Record<string, qx.core.Object>>;
  /** By the names in `convert`: a function, or `{ to, from }`. */
  readonly converters?: Readonly<Record<string, unknown>>;
  /** By the names in a rule's `validator`. */
  readonly validators?: Readonly<Record<string, unknown>>;
}

/** The wiring inside a layout. It is handed on to includes, which so learn where they are. */
export interface InnerWiring extends Wiring {
  readonly $$instance: Instance;
  /** Where paths start. Without it, they start at the model. */
  readonly $$scope?: { readonly source: unknown; readonly keys: readonly string[] };
}

export interface Instance {
  readonly layout: string;
  readonly parent?: Instance;
  /** Shared by all instances under one outermost layout. */
  readonly screen: {
    /** Set while they are quiet. */
    due?: Set<Task>;
    /** The faults that were logged, so that a thousand copies log one once. */
    readonly logged: Set<string>;
  };
  /** These let go of the model. */
  readonly stops: Set<Task>;
  /** These run when the items of a list or a repeat have changed, here or further in. */
  readonly onItems: Set<Task>;
  root?: qx.core.Object;
  /** A validation manager that has no code ID to be found by. */
  manager?: qx.core.Object;
}

export function withFields(wiring: Wiring, fields: Partial<InnerWiring>): InnerWiring {
  // These may be inherited, as from a class.
  const { handlers, model, tableModels, converters, validators } = wiring;
  const named = { handlers, model, tableModels, converters, validators };
  return Object.assign(named, wiring as InnerWiring, fields);
}

/** The wiring for a new instance, inside the one that `outer` comes from, if any. */
export function enter(layout: string, outer: Partial<InnerWiring>): InnerWiring {
  const parent = outer.$$instance;
  const screen = parent ? parent.screen : { logged: new Set<string>() };
  return withFields(outer, {
    $$instance: { layout, parent, screen, stops: new Set(), onItems: new Set() },
  });
}

/** Runs the tasks that are due. Tasks that keep calling for each other get three turns each. */
function runDue(due: Set<Task>): void {
  const turns = new Map<Task, number>();
  due.forEach((task) => {
    const turn = turns.get(task) || 0;
    due.delete(task);
    turns.set(task, turn + 1);
    if (turn < 3) task();
  });
}

/** While `work` runs, no change of a widget counts as an edit, so nothing writes to the model. */
export function quietly({ screen }: Instance, work: Task): void {
  if (screen.due) return work();
  try {
    screen.due = new Set();
    work();
    runDue(screen.due);
  } finally {
    screen.due = undefined;
  }
}

/** Runs `task` quietly, once the quiet work that is under way has ended. */
export function afterwards(instance: Instance, task: Task): void {
  quietly(instance, () => instance.screen.due!.add(task));
}

export function itemsChanged(instance: Instance | undefined): void {
  if (!instance) return;
  instance.onItems.forEach((task) => afterwards(instance, task));
  itemsChanged(instance.parent);
}

/** Finishes the building ahead of the handlers, so that they see none of it. */
export function settle({ $$instance: instance }: InnerWiring, root: qx.core.Object): void {
  instance.root = root;
  if (!instance.parent) runDue(instance.screen.due!);
}

export function release(instance: Instance): void {
  instance.onItems.clear();
  quietly(instance, () => runAll(instance.stops));
}

/** Builds quietly, and lets go of the model when the root is disposed or the building fails. */
export function build(
  wiring: InnerWiring,
  make: (wiring: InnerWiring) => qx.core.Object,
): qx.core.Object {
  const instance = wiring.$$instance;
  const { parent } = instance;
  const stop = (): void => {
    if (parent) parent.stops.delete(stop);
    release(instance);
  };
  try {
    quietly(instance, () => (instance.root = make(wiring)));
  } catch (error) {
    stop();
    throw error;
  }
  const root = instance.root!;
  if (instance.stops.size) {
    const { dispose } = root;
    if (parent) parent.stops.add(stop);
    root.dispose = () => {
      stop();
      dispose.call(root);
    };
  }
  return root;
}

export function failNeeding(wiring: InnerWiring, needed: string): never {
  throw new Error(`The layout "${wiring.$$instance.layout}" needs ${needed}.`);
}
