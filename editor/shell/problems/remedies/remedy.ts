/** The plain way out of one kind of problem. Add a file here, and a line in `remedies.ts`. */
import type { Problem } from "../../../checks/problems";
import type { Layout } from "../../../document/layout";
import type { PlacingNeeds } from "../../placing/arrangements";

export interface Remedy {
  /** On its button, and in lower case after "Undo". */
  readonly title: string;
  /** Only a problem with one obvious answer gets a button. */
  suits(needs: PlacingNeeds, layout: Layout, problem: Problem): boolean;
  /** The stage may show another layout when this is called, and after it. */
  apply(needs: PlacingNeeds, layout: Layout, problems: readonly Problem[]): Layout;
}
