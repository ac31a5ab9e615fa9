import type { LayoutNode } from "../document/layout";
import { shortName } from "../document/names";
import { capitalised } from "../document/wording";
import type { Plan } from "../plan/plan";
import { everyStep, type Slot } from "../plan/steps";
import { isReserved } from "./syntax";

/** What the printed code declares itself, or a reader would take for the browser's. */
const TAKEN = ["qx", "wiring", "into", "dispose", "window", "document"];

/** `btn_submit` as `btnSubmit`. Empty if nothing usable is left. */
export function camelCase(text: string): string {
  let joined = "";
  for (const word of text.match(/[A-Za-z0-9]+/g) ?? []) {
    joined += joined ? capitalised(word) : word.replace(/^\d+/, "");
  }
  return joined.charAt(0).toLowerCase() + joined.slice(1);
}

/** Hands out variable names: each once, none a keyword, and none that hides a namespace. */
export class Names {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(unavailable: Iterable<string>) {
    this.taken = new Set([...TAKEN, ...unavailable]);
  }

  claim(wanted: string): string {
    let name = wanted;
    let count = this.counts.get(wanted) ?? 1;
    while (this.taken.has(name) || isReserved(name)) name = `${wanted}${++count}`;
    if (count > 1) this.counts.set(wanted, count);
    this.taken.add(name);
    return name;
  }
}

export function namespaceOf(className: string): string {
  return className.split(".", 1)[0]!;
}

/** The variable for each slot, named after its code ID or else its class, and none of `taken`. */
export function nameVariables(
  plan: Plan,
  bakedClass: string,
  taken: readonly string[],
): (slot: Slot) => string {
  const classes = new Set<string>();
  for (const step of everyStep(plan.steps)) if (step.op === "create") classes.add(step.className);
  const names = new Names([...taken, ...[bakedClass, ...classes].map(namespaceOf)]);
  const stems = new Map([...classes].map((it) => [it, camelCase(shortName(it))]));

  const variables = new Map<Slot, string>([[plan.root, names.claim("root")]]);
  // Code IDs choose first.
  for (const { key, id } of plan.nodes) {
    const stem = id !== undefined && key !== plan.root && camelCase(id);
    if (stem) variables.set(key, names.claim(stem));
  }
  const nodes = new Map<Slot, LayoutNode>(plan.nodes.map((node) => [node.key, node]));
  const stemOf = (slot: Slot): string => {
    const node = nodes.get(slot);
    if (node) {
      const stem = node.include === undefined ? stems.get(node.class!) : camelCase(node.include);
      return stem || "element";
    }
    const [owner, part] = String(slot).split(":");
    return part ? camelCase(`${variable(Number(owner))} ${part}`) : "object";
  };

  // The others are named as they are printed, since not every object gets a variable.
  function variable(slot: Slot): string {
    let name = variables.get(slot);
    if (name === undefined) variables.set(slot, (name = names.claim(stemOf(slot))));
    return name;
  }
  return variable;
}
