/** The rows and columns of a Grid. */
import { dropLostRefs, updateNode } from "../../document/edit";
import * as grid from "../../document/grid";
import type { Axis } from "../../document/grid";
import type { LayoutNode } from "../../document/layout";
import { indexOf } from "../../document/tree";
import type { Editor } from "../editor";
import type { MenuEntry } from "../widgets/menu";
import type { Command } from "./commands";
import { commonParent } from "./selection";

export function isGrid({ catalog }: Editor, node: LayoutNode | null): node is LayoutNode {
  return !!node?.layout && catalog.isA(node.layout.class, "qx.ui.layout.Grid");
}

/** The selected Grid, or else the one that holds the selection. */
export function gridInFocus(editor: Editor): LayoutNode | null {
  return (
    [editor.session.selectedNode, commonParent(editor)].find((it) => isGrid(editor, it)) ?? null
  );
}

export function editGrid(
  editor: Editor,
  node: LayoutNode,
  label: string,
  change: (node: LayoutNode) => LayoutNode,
): void {
  editor.edit(label, (before) => {
    const layout = dropLostRefs(before, updateNode(before, node.key, change));
    const kept = editor.session.selection.filter((key) => indexOf(layout).has(key));
    return { layout, selection: kept.length ? kept : [node.key] };
  });
}

const WORDS = {
  rows: { before: "above", after: "below", back: "up", forth: "down" },
  columns: { before: "left", after: "right", back: "left", forth: "right" },
} as const;

function trackActions(axis: Axis): (Pick<Command, "title" | "icon"> & {
  possible?(node: LayoutNode, index: number): boolean;
  change(node: LayoutNode, index: number): LayoutNode;
})[] {
  const [noun, { before, after, back, forth }] = [grid.START[axis], WORDS[axis]];
  const isRows = axis === "rows";
  return [
    {
      title: `Insert ${noun} ${before}`,
      icon: isRows ? "between-horizontal-start" : "between-vertical-start",
      change: (node, index) => grid.insertTrack(node, axis, index),
    },
    {
      title: `Insert ${noun} ${after}`,
      icon: isRows ? "between-horizontal-end" : "between-vertical-end",
      // An empty Grid shows one cell that it does not list yet.
      change: (node, index) =>
        grid.insertTrack(grid.setTrack(node, axis, index, {}), axis, index + 1),
    },
    {
      title: `Move ${noun} ${back}`,
      icon: `arrow-${back}`,
      possible: (_, index) => index > 0,
      change: (node, index) => grid.moveTrack(node, axis, index, index - 1),
    },
    {
      title: `Move ${noun} ${forth}`,
      icon: `arrow-${forth}`,
      possible: (node, index) => index + 1 < grid.trackCount(node, axis),
      change: (node, index) => grid.moveTrack(node, axis, index, index + 1),
    },
    {
      title: `Delete ${noun}`,
      icon: "trash-2",
      change: (node, index) => grid.deleteTrack(node, axis, index),
    },
  ];
}

export function trackMenu(
  editor: Editor,
  node: LayoutNode,
  axis: Axis,
  index: number,
): MenuEntry[] {
  return trackActions(axis).map(({ title, icon, possible, change }) => ({
    title,
    icon,
    enabled: possible?.(node, index),
    run: () => editGrid(editor, node, title.toLowerCase(), (it) => change(it, index)),
  }));
}

/** The same actions for the row and the column of the selected widget. */
export function trackCommands(editor: Editor): Command[] {
  return (["rows", "columns"] as const).flatMap((axis) =>
    trackActions(axis).map(({ title, icon }, position): Command => {
      const entry = (): MenuEntry | undefined => {
        const [parent, node] = [commonParent(editor), editor.session.selectedNode];
        if (!node || !isGrid(editor, parent)) return undefined;
        return trackMenu(editor, parent, axis, grid.cellOf(node)[grid.START[axis]])[position];
      };
      const enabled = (): boolean => entry()?.enabled ?? entry() !== undefined;
      return { id: `grid.${axis}.${position}`, title, icon, enabled, run: () => entry()?.run() };
    }),
  );
}
