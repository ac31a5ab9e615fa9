/** A form is a Grid in which a field that has no cell yet gets a row of its own. */
import { withChildren } from "../../document/edit";
import { cellOf, isFree } from "../../document/grid";
import type { LayoutNode } from "../../document/layout";
import type { Span } from "../../stage/api";
import type { Catalog } from "../catalog/catalog";
import { hasRole } from "../catalog/roles";
import { withRow } from "../data/nodes/fitting";
import { RADIO_BUTTON_GROUP } from "../data/nodes/forms";
import { labelColumnAt } from "../data/nodes/formShape";
import type { Arrangement } from "../placing/arrangement";
import { gridArrangement, tracksOf, trackAt } from "../placing/grid";

export function takesRow(catalog: Catalog, node: LayoutNode): boolean {
  const isGroup = catalog.isA(catalog.classOf(node), RADIO_BUTTON_GROUP);
  return isGroup || hasRole(catalog, node, "field", "toggle");
}

/** Whether the cell is free, and has a label to its left that waits for a field. */
function isAwaited(catalog: Catalog, form: LayoutNode, row: number, column: number): boolean {
  const isWaiting = (it: LayoutNode): boolean =>
    cellOf(it).row === row && cellOf(it).column === column - 1 && hasRole(catalog, it, "label");
  return (
    labelColumnAt(form, column) === column - 1 &&
    isFree(form, { row, column, rowSpan: 1, colSpan: 1 }) &&
    !!form.children?.some(isWaiting)
  );
}

export function formArrangement(catalog: Catalog): Arrangement {
  const isNewField = (nodes: readonly LayoutNode[]): boolean =>
    nodes.length === 1 &&
    nodes[0]!.layoutProperties?.row === undefined &&
    takesRow(catalog, nodes[0]!);
  const inRow = (parent: LayoutNode, field: LayoutNode, row: number, column = 0): LayoutNode => {
    const others = parent.children!.filter(({ key }) => key !== field.key);
    const placed = parent.children!.find(({ key }) => key === field.key)!;
    return withRow(withChildren(parent, others), { field: placed }, row, column);
  };
  return {
    ...gridArrangement,
    planDrop(drag) {
      const { stage, parent, content, point, nodes } = drag;
      if (!isNewField(nodes)) return gridArrangement.planDrop(drag);
      const { rows, columns } = tracksOf(stage, parent, content);
      const column = Math.min(trackAt(columns, point.x), columns.length - 1);
      const under = trackAt(rows, point.y);
      const cell = { row: under, column, rowSpan: 1, colSpan: 1 };
      const first = labelColumnAt(parent, column) ?? 0;
      const isShared = parent.children?.some((it) => cellOf(it).row === under);
      if (isShared && column > first && isFree(parent, cell)) return gridArrangement.planDrop(drag);

      const isEmpty = under < rows.length && isFree(parent, { ...cell, column: first, colSpan: 2 });
      const isAbove = ({ start, size }: Span): boolean => start + size / 2 < point.y;
      const row = isEmpty ? under : rows.filter(isAbove).length;
      const [above, below] = [rows[row - 1], rows[row]];
      const end = above && above.start + above.size;
      const line = ((end ?? below!.start) + (below?.start ?? end!)) / 2;
      const mark = isEmpty
        ? ({ kind: "area", ...content, top: below!.start, height: below!.size } as const)
        : ({ kind: "line", ...content, top: line, height: 0 } as const);
      return {
        index: parent.children?.length ?? 0,
        marks: [mark],
        position: (it) => inRow(it, nodes[0]!, parent.children ? row : 0, column),
      };
    },
    position(parent, keys) {
      const children = parent.children ?? [];
      const arriving = children.filter(({ key }) => keys.includes(key));
      if (!isNewField(arriving)) return gridArrangement.position!(parent, keys);
      const previous = children[children.indexOf(arriving[0]!) - 1];
      if (!previous) return inRow(parent, arriving[0]!, 0);
      const { row, rowSpan, column } = cellOf(previous);
      const form = withChildren(parent, children.toSpliced(children.indexOf(arriving[0]!), 1));
      return isAwaited(catalog, form, row, column + 1)
        ? gridArrangement.position!(parent, keys)
        : inRow(parent, arriving[0]!, row + rowSpan, column);
    },
  };
}
