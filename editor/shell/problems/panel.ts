import { indexOf } from "../../document/tree";
import { captionOf, kindOf } from "../catalog/catalog";
import type { Commands } from "../commands/commands";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { RowList } from "../widgets/rowList";
import "./panel.css";
import { isWarning, type Problem } from "../../checks/problems";

export interface ProblemListNeeds {
  readonly session: Session;
  readonly commands: Commands;
  readonly link: StageLink;
  readonly focusCanvas: () => void;
}

const PAGE = 8;

function isSame(a: Problem, b: Problem | undefined): boolean {
  return a.key === b?.key && a.message === b.message && a.path.join() === b.path.join();
}

/** `problems` is null until the layout has first been looked over. */
export function createProblemList(
  needs: ProblemListNeeds,
  problems: Store<readonly Problem[] | null>,
): qx.ui.core.Widget {
  const { session, commands, focusCanvas, link } = needs;
  let current: Problem | undefined;

  const choose = (problem: Problem): void => {
    current = problem;
    session.select([problem.key]);
    list.draw();
  };
  const goToCause = (problem: Problem): void => {
    choose(problem);
    if (problem.kind === "translation") commands.run("drawer.translations");
    else focusCanvas();
  };

  const list: RowList<Problem> = new RowList({
    name: "Problems",
    view(problem) {
      const node = indexOf(session.layout).get(problem.key)?.node;
      return {
        label: problem.message,
        tip: problem.message,
        icon: isWarning(problem) ? "triangle-alert" : "circle-x",
        style: isWarning(problem) ? undefined : "fault",
        aside: node && (node.id ?? `${kindOf(node)} ${captionOf(node).slice(0, 24)}`.trim()),
      };
    },
    isSelected: (problem) => isSame(problem, current) && session.selection.includes(problem.key),
    press: choose,
    doubleClick: goToCause,
    key(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return false;
      const index = list.items.findIndex((problem) => isSame(problem, current));
      const last = list.items.length - 1;
      const next = {
        ArrowUp: index - 1,
        ArrowDown: index + 1,
        PageUp: index - PAGE,
        PageDown: index + PAGE,
        Home: 0,
        End: last,
      }[event.key];
      if (next !== undefined && last >= 0) {
        const to = Math.max(0, Math.min(last, next));
        choose(list.items[to]!);
        list.scrollTo(to);
      } else if (event.key === "Enter" && index >= 0) goToCause(list.items[index]!);
      else if (event.key === "Escape") focusCanvas();
      else return event.key === "Enter" || event.key.startsWith("Arrow");
      return true;
    },
  });

  list.scroller.classList.add("problems");
  problems.follow((found) =>
    list.setItems(
      found ?? [],
      found ? ["circle-check", "No problems in this layout."] : ["hourglass", "Checking…"],
    ),
  );
  link.shown.watch(() => current && list.draw());
  list.widget.addListener("appear", () => list.widget.focus());
  return list.widget;
}
