import type { Operand, Slot, Step } from "../plan/steps";

/** How often the steps name each object after its making, in the copies of repeated nodes too. */
export function countUses(steps: readonly Step[]): Map<Slot, number> {
  const uses = new Map<Slot, number>();
  const count = (slot: Slot): void => void uses.set(slot, (uses.get(slot) ?? 0) + 1);
  const inOperand = (operand: Operand): void => {
    if (operand.kind === "object") count(operand.slot);
    else if (operand.kind === "list") operand.items.forEach(inOperand);
    else if (operand.kind === "record") Object.values(operand.fields).forEach(inOperand);
    else if (operand.kind === "part") operand.args?.forEach(inOperand);
    else if (operand.kind === "builder") operand.steps.forEach(inStep);
  };
  const inStep = (step: Step): void => {
    if ("target" in step) count(step.target.slot);
    if ("args" in step) step.args.forEach(inOperand);
    if (step.op === "set") inOperand(step.value);
    else if (step.op === "run") inOperand(step.part);
    else if (step.op === "tableModel" && step.otherwiseOf) count(step.otherwiseOf);
    else if (step.op === "cleanUp") step.objects.forEach(count);
  };
  steps.forEach(inStep);
  return uses;
}
