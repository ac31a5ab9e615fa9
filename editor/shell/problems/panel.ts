import { indexOf } from "../../document/tree";
import { captionOf, kindOf } from "../catalog/catalog";
import type { Editor } from "../editor";
import type { Store } from "../state/store";
import { RowList } from "../widgets/rowList";
import "./panel.css";
import { isWarning, type Problem } from "../../checks/problems";

const PAGE = 8;

function isSame(a: Problem, b: Problem | undefined): boolean {
  return a.key === b?.key && a.message === b.message && a.path.join() === b.path.join();
}

/** `problems` is null until the layout has first been looked over. */
export function createProblemList(
  editor: Editor,
  problems: Store<readonly Problem[] | null>,
): qx.ui.core.Widget {
  const { session } = editor;
  let current: Problem | undefined;

  const choose = (problem: Problem): void => {
    current = problem;
    session.select([problem.key]);
    list.draw();
  };
  const goToCause = (problem: Problem): void => {
    choose(problem);
    if (problem.kind === "translation") editor.commands.run("drawer.translations");
    else editor.focusCanvas();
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
      else if (event.key === "Escape") editor.focusCanvas();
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
  editor.link.shown.watch(() => current && list.draw());
  list.widget.addListener("appear", () => list.widget.focus());
  return list.widget;
}
