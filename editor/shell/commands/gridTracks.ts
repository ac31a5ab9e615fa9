/** Edits of a Grid's tracks. A track is a row or a column. */
import { dropLostRefs, updateNode } from "../../document/edit";
import * as grid from "../../document/grid";
import type { Axis } from "../../document/grid";
import type { LayoutNode } from "../../document/layout";
import { indexOf } from "../../document/tree";
import type { Catalog } from "../catalog/catalog";
import { isGrid } from "../placing/arrangements";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { MenuEntry } from "../widgets/menu";
import type { Command } from "./commands";
import { commonParent } from "./selection";

export interface GridEditNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

export interface TrackNeeds extends GridEditNeeds {
  readonly catalog: Catalog;
}

/** The selected Grid, or else the one that holds the selection. */
export function gridInFocus({ session, catalog }: Omit<TrackNeeds, "edit">): LayoutNode | null {
  return [session.selectedNode, commonParent(session)].find((it) => isGrid(catalog, it)) ?? null;
}

export function editGrid(
  { edit, session }: GridEditNeeds,
  node: LayoutNode,
  label: string,
  change: (node: LayoutNode) => LayoutNode,
): void {
  edit(label, (before) => {
    const layout = dropLostRefs(before, updateNode(before, node.key, change));
    const kept = session.selection.filter((key) => indexOf(layout).has(key));
    return { layout, selection: kept.length ? kept : [node.key] };
  });
}

const WORDS = {
  rows: { before: "above", after: "below", back: "up", forth: "down" },
  columns: { before: "left", after: "right", back: "left", forth: "right" },
} as const;

interface TrackAction extends Pick<Command, "id" | "title" | "icon"> {
  possible?(node: LayoutNode, index: number): boolean;
  change(node: LayoutNode, index: number): LayoutNode;
}

function trackActions(axis: Axis): TrackAction[] {
  const [noun, { before, after, back, forth }] = [grid.START[axis], WORDS[axis]];
  const isRows = axis === "rows";
  return [
    {
      id: `grid.${axis}.insertBefore`,
      title: `Insert ${noun} ${before}`,
      icon: isRows ? "between-horizontal-start" : "between-vertical-start",
      change: (node, index) => grid.insertTrack(node, axis, index),
    },
    {
      id: `grid.${axis}.insertAfter`,
      title: `Insert ${noun} ${after}`,
      icon: isRows ? "between-horizontal-end" : "between-vertical-end",
      // An empty Grid shows one cell that it does not list yet.
      change: (node, index) =>
        grid.insertTrack(grid.setTrack(node, axis, index, {}), axis, index + 1),
    },
    {
      id: `grid.${axis}.moveBack`,
      title: `Move ${noun} ${back}`,
      icon: `arrow-${back}`,
      possible: (_, index) => index > 0,
      change: (node, index) => grid.moveTrack(node, axis, index, index - 1),
    },
    {
      id: `grid.${axis}.moveForth`,
      title: `Move ${noun} ${forth}`,
      icon: `arrow-${forth}`,
      possible: (node, index) => index + 1 < grid.trackCount(node, axis),
      change: (node, index) => grid.moveTrack(node, axis, index, index + 1),
    },
    {
      id: `grid.${axis}.delete`,
      title: `Delete ${noun}`,
      icon: "trash-2",
      change: (node, index) => grid.deleteTrack(node, axis, index),
    },
  ];
}

export function trackMenu(
  needs: GridEditNeeds,
  node: LayoutNode,
  axis: Axis,
  index: number,
): MenuEntry[] {
  return trackActions(axis).map(({ title, icon, possible, change }) => ({
    title,
    icon,
    enabled: possible?.(node, index),
    run: () => editGrid(needs, node, title.toLowerCase(), (it) => change(it, index)),
  }));
}

/** The same actions for the row and the column of the selected widget. */
export function trackCommands(needs: TrackNeeds): Command[] {
  const { session, catalog } = needs;
  return (["rows", "columns"] as const).flatMap((axis) =>
    trackActions(axis).map(({ id, title, icon }, position): Command => {
      const entry = (): MenuEntry | undefined => {
        const [parent, node] = [commonParent(session), session.selectedNode];
        if (!node || !isGrid(catalog, parent)) return undefined;
        return trackMenu(needs, parent, axis, grid.cellOf(node)[grid.START[axis]])[position];
      };
      const enabled = (): boolean => entry()?.enabled ?? entry() !== undefined;
      return { id, title, icon, enabled, run: () => entry()?.run() };
    }),
  );
}
