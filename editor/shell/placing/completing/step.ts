/** One thing that a new widget gets by itself. Add a file here, and a line in `steps.ts`. */
import type { Layout, NodeKey } from "../../../document/layout";
import type { PlacingNeeds } from "../arrangements";
import type { Destination } from "../place";

/** A widget from the palette that has just been placed. The stage does not show it yet. */
export interface Arrival extends PlacingNeeds {
  readonly key: NodeKey;
  /** The layout without it. */
  readonly before: Layout;
  readonly to: Destination;
}

/** Writes ordinary values, and leaves alone those that are set already. */
export type CompletingStep = (layout: Layout, arrival: Arrival) => Layout;
