/** Keeps the fields of an include or a copy together when their tab indexes occur elsewhere too. */
import { afterwards, type InnerWiring } from "./instance";
import { ask, itemsOf, type Task } from "./objects";

interface Tabbed extends qx.ui.core.Widget {
  /** The `tabIndex` that the layout gave. */
  $$tabIndex?: number;
  /** This is the root of a part with a tab order of its own. */
  $$isPart?: boolean;
}

/** Widgets that share a place in the tab order, and go by their position among themselves. */
type Step = Tabbed[];

/** The tab order under `root`. `owners` collects, for each index, the parts that use it. */
function stepsIn(root: Tabbed, owners: Map<number, Set<unknown>>): Step[] {
  const units: { index: number; steps: Step[]; isPart?: boolean }[] = [];
  const visit = (widget: Tabbed): void => {
    if (widget !== root && widget.$$isPart) {
      const steps = stepsIn(widget, owners);
      const first = steps.flat().find((it) => it.$$tabIndex);
      return void units.push({ index: first ? first.$$tabIndex! : 0, steps, isPart: true });
    }
    if (ask(widget, "getFocusable")) {
      const index = (widget.$$tabIndex = widget.$$tabIndex ?? (widget.getTabIndex() || 0));
      if (index) owners.set(index, (owners.get(index) || new Set()).add(root));
      units.push({ index, steps: [[widget]] });
    }
    (itemsOf(ask(widget, "_getChildren")) as Tabbed[]).forEach(visit);
  };
  visit(root);
  // Among widgets without indexes, a part takes its place in the tree.
  if (units.some((unit) => unit.index && !unit.isPart)) units.sort((a, b) => a.index - b.index);
  const steps: Step[] = [];
  units.forEach((unit, at) => {
    const before = units[at - 1];
    const isTied = before && !before.isPart && !unit.isPart && before.index === unit.index;
    unit.steps.forEach((step) =>
      isTied ? steps[steps.length - 1]!.push(step[0]!) : steps.push(step),
    );
  });
  return steps;
}

export function renumberTabs(root: qx.core.Object): void {
  const owners = new Map<number, Set<unknown>>();
  const steps = stepsIn(root as Tabbed, owners);
  if (!Array.from(owners.values()).some((parts) => parts.size > 1)) return;
  steps.forEach((step, at) =>
    step.forEach((widget) => widget.setTabIndex(Math.min(at + 1, 32000))),
  );
}

/** Marks `root` as a part with a tab order of its own. */
export function keepTabOrder(wiring: InnerWiring, root: qx.core.Object): void {
  let top: InnerWiring["$$instance"] & { renumber?: Task } = wiring.$$instance;
  if (!top.parent) return;
  while (top.parent) top = top.parent;
  (root as Tabbed).$$isPart = true;
  top.renumber ||= () => top.root && renumberTabs(top.root);
  top.onItems.add(top.renumber);
  afterwards(top, top.renumber);
}
