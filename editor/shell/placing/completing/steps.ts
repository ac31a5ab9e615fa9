import type { Layout, LayoutNode } from "../../../document/layout";
import { formRow } from "../../blocks/formRow";
import { turnDivider } from "../../blocks/turnDivider";
import type { PlacingNeeds } from "../arrangements";
import type { Destination } from "../place";
import { fillRoom } from "./fillRoom";
import { fitControl } from "./fitControl";
import { joinRadios } from "./joinRadios";
import { labelField } from "./labelField";
import { padEdges } from "./padEdges";
import type { CompletingStep } from "./step";

/** Those that add or move nodes come first, so that the others see the final places. */
const STEPS: readonly CompletingStep[] = [
  formRow,
  turnDivider,
  padEdges,
  fillRoom,
  fitControl,
  labelField,
  joinRadios,
];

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
