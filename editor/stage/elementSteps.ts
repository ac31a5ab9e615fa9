/** Runs a node's steps on its live object, and keeps each error as a fault of that element. */
import { managerSteps, type Resolver } from "../plan/parts";
import type { Slot, Step } from "../plan/steps";
import { runStep, type Scope } from "../runtime/run";
import { setOnChildControl } from "./childControls";
import type { Element } from "./element";
import { rememberValue } from "./properties";

function subjectOf(step: Step): string {
  if (step.op === "set") return `${step.target.slot}.${step.name}`;
  return step.op === "run" ? String(step.path[0]) : step.op;
}

export function runSteps(element: Element, steps: readonly Step[], scope: Scope): void {
  for (const step of steps) {
    if (step.op === "set" && step.target.childControl) {
      setOnChildControl(element, step, () => runStep(step, scope));
      continue;
    }
    if (step.op === "set" && step.target.slot === element.node.key && !step.target.inner) {
      rememberValue(element, step.name);
    }
    element.attempt(subjectOf(step), () => runStep(step, scope));
  }
}

/** Gives the element a new layout manager. Returns false if that cannot be constructed. */
export function replaceManager(element: Element, resolver: Resolver, scope: Scope): boolean {
  const { node, container, object } = element;
  const slot: Slot = `${node.key}:layout`;
  const [creation, ...rest] = managerSteps(node, resolver);
  if (!element.attempt("layout", () => runStep(creation!, scope))) return false;
  scope.objects.set(node.key, container);
  runSteps(element, rest, scope);
  scope.objects.set(node.key, object);
  element.manager?.dispose();
  element.manager = scope.objects.get(slot)!;
  return true;
}
