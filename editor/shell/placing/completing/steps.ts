import type { Layout, LayoutNode } from "../../../document/layout";
import type { PlacingNeeds } from "../arrangements";
import type { Destination } from "../place";
import type { CompletingStep } from "./step";

/** Those that add or move nodes come first, so that the others see the final places. */
const STEPS: readonly CompletingStep[] = [];

/** The `finish` of an insert of new widgets. What is pasted or moved keeps its values instead. */
export function completing(
  { catalog, link }: PlacingNeeds,
  nodes: readonly LayoutNode[],
): (placed: Layout, before: Layout, to: Destination) => Layout {
  return (placed, before, to) =>
    nodes.reduce(
      (layout, { key }) =>
        STEPS.reduce((result, step) => step(result, { catalog, link, key, before, to }), layout),
      placed,
    );
}
