import type { NodeKey } from "../document/layout";
import type { StageFault } from "./api";
import type { Element } from "./element";

export type Finding = StageFault;

/** What is wrong with widgets that were built without a fault. */
export function audit(elements: ReadonlyMap<NodeKey, Element>): Finding[] {
  void elements;
  return [];
}
