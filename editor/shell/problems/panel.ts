import { isSuggestion, isWarning, type Problem } from "../../checks/problems";
import { indexOf } from "../../document/tree";
import { captionOf, kindOf } from "../catalog/catalog";
import type { Commands } from "../commands/commands";
import { IS_MAC } from "../commands/keys";
import { shortcutOf } from "../commands/shortcutOf";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { button, column, label, row, setShown, stretch } from "../widgets/controls";
import { showMenu } from "../widgets/menu";
import { RowList, type RowView } from "../widgets/rowList";
import "./panel.css";
import type { Fix, ListedProblem } from "./remedies/remedies";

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

function lookOf(problem: Problem): Pick<RowView, "icon" | "style"> {
  if (isSuggestion(problem)) return { icon: "lightbulb", style: "quiet" };
  return isWarning(problem) ? { icon: "triangle-alert" } : { icon: "circle-x", style: "fault" };
}

/** `problems` is null until the layout has first been looked over. */
export function createProblemList(
  needs: ProblemListNeeds,
  problems: Store<readonly ListedProblem[] | null>,
  fix: Fix,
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

  const allLike = ({ remedy }: ListedProblem): ListedProblem[] =>
    list.items.filter((it) => it.remedy === remedy);

  const list: RowList<ListedProblem> = new RowList<ListedProblem>({
    name: "Problems",
    view(problem) {
      const node = indexOf(session.layout).get(problem.key)?.node;
      return {
        label: problem.message,
        tip: problem.message,
        ...lookOf(problem),
        action: problem.remedy?.title,
        aside: node && (node.id ?? `${kindOf(node)} ${captionOf(node).slice(0, 24)}`.trim()),
      };
    },
    isSelected: (problem) => isSame(problem, current) && session.selection.includes(problem.key),
    press: choose,
    doubleClick: goToCause,
    act: (problem) => fix([problem]),
    menu(problem, event) {
      if (!problem.remedy) return;
      choose(problem);
      const alike = allLike(problem);
      const one = { title: problem.remedy.title, keys: "F", run: () => fix([problem]) };
      const all = { title: `Fix all ${alike.length} like this`, keys: "Shift+F" };
      showMenu([[one], alike.length > 1 ? [{ ...all, run: () => fix(alike) }] : []], event);
    },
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
      else if (/^(Shift\+)?F$/.test(shortcutOf(event, IS_MAC, false) ?? "") && index >= 0)
        fix(event.shiftKey ? allLike(list.items[index]!) : [list.items[index]!]);
      else if (event.key === "Escape") focusCanvas();
      else return event.key === "Enter" || event.key.startsWith("Arrow");
      return true;
    },
  });

  list.scroller.classList.add("problems");
  const summary = label("", "note");
  const fixAll = button("Fix all", () => commands.run("problems.fixAll"));
  const header = row(8, stretch(), summary, fixAll).set({ padding: [6, 14, 0, 8], minWidth: 0 });
  problems.follow((found) => {
    list.setItems(
      found ?? [],
      found ? ["circle-check", "No problems in this layout."] : ["hourglass", "Checking…"],
    );
    const fixable = list.items.filter(({ remedy }) => remedy).length;
    summary.setValue(`${fixable} of these can be fixed for you`);
    setShown(header, fixable > 1);
  });
  link.shown.watch(() => current && list.draw());
  list.widget.addListener("appear", () => list.widget.focus());
  return column(0, header, [list.widget, 1]);
}
