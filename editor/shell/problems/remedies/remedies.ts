/** Which problems can be fixed for the designer, and the edit that fixes them. */
import type { Problem } from "../../../checks/problems";
import { RefusedEdit } from "../../../document/edit";
import type { Layout } from "../../../document/layout";
import { indexOf, isWithin } from "../../../document/tree";
import type { Command } from "../../commands/commands";
import type { PlacingNeeds } from "../../placing/arrangements";
import type { Edit } from "../../state/edit";
import type { Session } from "../../state/session";
import type { Store } from "../../state/store";
import { plainTextsIn, type PlainText } from "../plainTexts";
import { giveRoom } from "./giveRoom";
import { groupButtons } from "./groupButtons";
import { linkToLabel } from "./linkToLabel";
import { markTexts, markTranslatable } from "./markTranslatable";
import type { Remedy } from "./remedy";

/** In the order in which they are applied. Room comes last, since it measures the result. */
const REMEDIES = new Map<Problem["kind"], Remedy>([
  ["unnamed", linkToLabel],
  ["ungrouped", groupButtons],
  ["plainText", markTranslatable],
  ["clipped", giveRoom],
]);

export interface FixNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

export interface ListedProblem extends Problem {
  readonly remedy?: Remedy;
}

/** Fixes those of the problems that have a remedy, as one undo step. */
export type Fix = (problems: readonly ListedProblem[]) => void;

export function withRemedy(needs: PlacingNeeds, layout: Layout, problem: Problem): ListedProblem {
  const remedy = REMEDIES.get(problem.kind);
  return remedy?.suits(needs, layout, problem) ? { ...problem, remedy } : problem;
}

export function createFix(needs: FixNeeds): Fix {
  const { link, edit } = needs;
  return (problems) => {
    const remedies = [...REMEDIES.values()].filter((it) => problems.some((p) => p.remedy === it));
    if (!remedies.length) return;
    const label = remedies.length === 1 ? remedies[0]!.title.toLowerCase() : "fix all";
    edit(label, (layout) => {
      // The list is from the last pause, so a node may be gone by now.
      const present = problems.filter(({ key }) => indexOf(layout).has(key));
      const fixed = remedies.reduce((result, remedy) => {
        const own = present.filter((it) => it.remedy === remedy);
        return remedy.apply(needs, result, own);
      }, layout);
      if (fixed === layout) throw new RefusedEdit("There is nothing left to fix here.");
      return fixed;
    });
    // A remedy may have tried a layout that the edit then refused.
    link.refresh();
  };
}

export function fixCommands(
  { session, catalog, edit }: FixNeeds,
  problems: Store<readonly ListedProblem[] | null>,
  fix: Fix,
): Command[] {
  const selectedTexts = (): PlainText[] =>
    plainTextsIn(catalog, session.layout).filter(({ key }) =>
      session.selection.some((selected) => isWithin(session.layout, key, selected)),
    );
  return [
    {
      id: "problems.fixAll",
      title: "Fix all problems",
      detail: "Those with a plain remedy",
      icon: "wand-sparkles",
      enabled: () => !!problems.value?.some(({ remedy }) => remedy),
      run: () => fix(problems.value ?? []),
    },
    {
      id: "problems.markTexts",
      title: "Mark texts as translatable",
      detail: "All in the selection",
      icon: "languages",
      enabled: () => selectedTexts().length > 0,
      run: () => edit("mark as translatable", (layout) => markTexts(layout, selectedTexts())),
    },
  ];
}
