import { isWarning, problemsOf, type Problem } from "../../checks/problems";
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

export interface ProblemNeeds extends ProblemListNeeds {
  readonly library: Library;
  readonly poFiles: PoFiles;
}

/** Longer than the pauses within a run of edits. */
const QUIET_MS = 400;
/** How long the work goes on before it lets an edit in. */
const SLICE_MS = 8;

/** An edit only restarts a timer: the layout is looked over once things are quiet. */
function watchProblems(needs: ProblemNeeds): Store<readonly Problem[] | null> {
  const { session, link, library } = needs;
  const { translations } = needs.poFiles;
  const problems = new Store<readonly Problem[] | null>(null);

  async function look(isStale: () => boolean): Promise<void> {
    const { layout } = session;
    // An include that is still on its way is not missing.
    await library.require(includesOf(layout));
    const stage = link.stage.value;
    // Trying out the widgets in the preview does not change the layout.
    if (isStale() || !stage || (link.preview.value && problems.value)) return;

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
    problems.set(
      problemsOf(layout, { findings, links, samplePaths, translations: translations.value }),
    );
  }

  const lookSoon = whenIdle(look, QUIET_MS);
  for (const store of [link.shown, link.moved, library.names, translations]) store.watch(lookSoon);
  return problems;
}

export function installProblems(needs: ProblemNeeds, drawer: Drawer): void {
  const problems = watchProblems(needs);
  const tab = drawer.add({
    id: "problems",
    title: "Problems",
    icon: "circle-check",
    keys: ["Alt+P"],
    create: () => createProblemList(needs, problems),
  });
  problems.watch((found) => {
    const title = found?.length ? `Problems (${found.length})` : "Problems";
    const [icon, color] = !found?.length
      ? (["circle-check", null] as const)
      : found.every(isWarning)
        ? (["triangle-alert", "warning"] as const)
        : (["circle-x", "danger"] as const);
    tab.set({ label: title, icon: iconSource(icon, 14) });
    tab.getChildControl("icon").setTextColor(color);
    describeAs(tab, title);
  });
}
