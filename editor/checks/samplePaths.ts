/** Finds the paths that a layout uses and its sample lacks. A layout with no sample has none. */
import type { JsonPath } from "../document/fault";
import type { Layout, NodeKey } from "../document/layout";
import { didYouMean } from "../document/didYouMean";
import { pathOfSteps, stepsOf, typeAfter, type DataType } from "../document/sample";
import { ancestry } from "../document/tree";
import { dataUses, type DataUse, type Includable } from "../plan/dataUses";
import { modelType } from "../plan/sample";

export interface SampleFault {
  readonly key: NodeKey;
  /** From the node to the key that names the path. */
  readonly path: JsonPath;
  readonly message: string;
}

/** `cause` is the part of the path up to the step that fails. */
function mismatch(model: DataType, use: DataUse): { cause: string; message: string } | null {
  const steps = stepsOf(use.path);
  const user = use.at[0] === "include" ? `, which "${use.node.include}" uses` : "";
  let type = model;
  for (const [index, step] of steps.entries()) {
    const next = typeAfter(type, step);
    if (!next) {
      const cause = pathOfSteps(steps.slice(0, index + 1));
      const hint = didYouMean(step, type.fields.keys());
      return { cause, message: `The sample has no "${cause}"${user}.${hint}` };
    }
    type = next;
  }
  if (!use.needsList || type.kind === "list" || type.kind === "unknown") return null;
  const path = pathOfSteps(steps);
  return {
    cause: pathOfSteps([...steps, "[0]"]),
    message: `The sample has no list at "${path}"${user}.`,
  };
}

export function sampleFaults(layout: Layout, included: Includable): SampleFault[] {
  if (!layout.sample) return [];
  const model = modelType(layout);
  const faults: SampleFault[] = [];
  /** A wrong scope or list is reported once, and not again for each path under it. */
  const reported = new Set<string>();
  for (const use of dataUses(layout, included)) {
    const found = mismatch(model, use);
    if (!found) continue;
    const { key } = use.node;
    if (ancestry(layout, key).some(({ node }) => reported.has(`${node.key} ${found.cause}`)))
      continue;
    reported.add(`${key} ${found.cause}`);
    faults.push({ key, path: use.at, message: found.message });
  }
  return faults;
}
