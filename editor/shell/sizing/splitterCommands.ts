/** Moving a split pane's splitter by keyboard. */
import { updateNode } from "../../document/edit";
import type { LayoutNode } from "../../document/layout";
import { placeOf } from "../../document/tree";
import type { Command } from "../commands/commands";
import { DIRECTIONS } from "../commands/navigation";
import type { SizeNeeds } from "./sizeCommands";
import { sidesOf, splitDimension, withSplitterMoved } from "./splitter";

const STEP = 10;

/** They move the splitter of the selected pane, or else the one beside the selected side. */
export function splitterCommands(needs: SizeNeeds): Command[] {
  const { session, link, edit } = needs;
  return DIRECTIONS.map(({ name, icon, dx, dy }) => {
    const dimension = dx ? "width" : "height";
    const selectedPane = (): LayoutNode | null | undefined => {
      const node = link.preview.value ? null : session.selectedNode;
      const candidates = node ? [node, placeOf(session.layout, node.key).parent] : [];
      return candidates.find((it) => it && splitDimension(needs, it) === dimension);
    };
    return {
      id: `splitter.${name}`,
      title: `Move the splitter ${name.toLowerCase()}`,
      icon,
      keys: [`Shift+Arrow${name}`],
      enabled: () => !!selectedPane(),
      run() {
        const pane = selectedPane()!;
        const sides = sidesOf(link.stage.value!, pane, dimension);
        if (!sides) return;
        const moved = withSplitterMoved(pane, dimension, sides, (dx + dy) * STEP);
        edit("move splitter", (layout) => ({
          layout: updateNode(layout, pane.key, () => moved),
          gesture: "move splitter",
        }));
      },
    };
  });
}
