import { isSuggestion, isWarning, problemsOf } from "../../checks/problems";
import { sampleFaults } from "../../checks/samplePaths";
import type { Finding } from "../../stage/api";
import type { Drawer } from "../panels/drawer";
import { nextIdle, whenIdle } from "../state/idle";
import { includesOf, type Library } from "../state/library";
import { Store } from "../state/store";
import { iconSource } from "../theme/icons";
import type { PoFiles } from "../translations/poFiles";
import { describeAs } from "../widgets/dom";
import { createProblemList, type ProblemListNeeds } from "./panel";
import { createFix, fixCommands, withRemedy } from "./remedies/remedies";
import type { FixNeeds, ListedProblem } from "./remedies/remedies";
import { suggestionsFor } from "./suggestions";

export interface ProblemNeeds extends ProblemListNeeds, FixNeeds {
  readonly library: Library;
  readonly poFiles: PoFiles;
}

/** Longer than the pauses within a run of edits. */
const QUIET_MS = 400;
/** How long the work goes on before it lets an edit in. */
const SLICE_MS = 8;

/** An edit only restarts a timer: the layout is looked over once things are quiet. */
function watchProblems(needs: ProblemNeeds): Store<readonly ListedProblem[] | null> {
  const { session, link, library } = needs;
  const { translations } = needs.poFiles;
  const problems = new Store<readonly ListedProblem[] | null>(null);

  async function look(isStale: () => boolean): Promise<void> {
    const { layout } = session;
    // An include that is still on its way is not missing.
    await library.require(includesOf(layout));
    const stage = link.stage.value;
    // Trying out the widgets in the preview does not change the layout.
    if (isStale() || !stage || link.isLent || (link.preview.value && problems.value)) return;

    let until = performance.now() + SLICE_MS;
    const pause = async (): Promise<boolean> => {
      await nextIdle();
      until = performance.now() + SLICE_MS;
      return isStale();
    };
    const findings: Finding[] = [];
    for (const step of stage.audit()) {
      findings.push(...step);
      if (performance.now() > until && (await pause())) return;
    }
    const { check, name } = link.linksOf(layout);
    const links = check.faultsOf(name);
    if (performance.now() > until && (await pause())) return;
    const samplePaths = sampleFaults(layout, library.included.value);
    const evidence = { findings, links, samplePaths, translations: translations.value };
    const found = problemsOf(layout, evidence);
    if (performance.now() > until && (await pause())) return;
    const listed: ListedProblem[] = [];
    for (const problem of [...found, ...suggestionsFor(needs, layout)]) {
      listed.push(withRemedy(needs, layout, problem));
      if (performance.now() > until && (await pause())) return;
    }
    problems.set(listed);
  }

  const lookSoon = whenIdle(look, QUIET_MS);
  for (const store of [link.shown, link.moved, library.names, translations]) store.watch(lookSoon);
  return problems;
}

export function installProblems(needs: ProblemNeeds, drawer: Drawer): void {
  const problems = watchProblems(needs);
  const fix = createFix(needs);
  needs.commands.add(...fixCommands(needs, problems, fix));
  const tab = drawer.add({
    id: "problems",
    title: "Problems",
    icon: "circle-check",
    keys: ["Alt+P"],
    create: () => createProblemList(needs, problems, fix),
  });
  problems.watch((listed) => {
    const found = listed?.filter((it) => !isSuggestion(it));
    const title = found?.length ? `Problems (${found.length})` : "Problems";
    const [icon, color] = !found?.length
      ? ([listed?.length ? "lightbulb" : "circle-check", null] as const)
      : found.every(isWarning)
        ? (["triangle-alert", "warning"] as const)
        : (["circle-x", "danger"] as const);
    tab.set({ label: title, icon: iconSource(icon, 14) });
    tab.getChildControl("icon").setTextColor(color);
    describeAs(tab, title);
  });
}
