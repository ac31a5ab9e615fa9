/** Recognises a form by its shape, whoever made it: a Grid with labels to the left of fields. */
import { cellOf } from "../../../document/grid";
import type { LayoutNode } from "../../../document/layout";
import { isBuddyLabel, LABEL } from "./forms";

const STOCK_FIELD = /^qx\.ui\.form\.\w*(Field|Area|SelectBox|ComboBox|Spinner|Slider)$/;

const isGrid = ({ layout }: LayoutNode): boolean => layout?.class === "qx.ui.layout.Grid";

/** The labels that have their field in the next cell. */
export function rowLabelsOf(form: LayoutNode): LayoutNode[] {
  const children = isGrid(form) ? (form.children ?? []) : [];
  const byCell = new Map(children.map((it) => [`${cellOf(it).row} ${cellOf(it).column}`, it]));
  return children.filter((it) => {
    const { row, column, colSpan } = cellOf(it);
    const next = colSpan === 1 && byCell.get(`${row} ${column + 1}`);
    if (!next || isBuddyLabel(next)) return false;
    return isBuddyLabel(it) || (it.class === LABEL && STOCK_FIELD.test(next.class ?? ""));
  });
}

/** A form that has no label at the moment is known by the columns that forms start with. */
export function isForm(node: LayoutNode): boolean {
  const [labels, fields, ...others] = node.layout?.columns ?? [];
  const hasColumns = labels?.alignY === "middle" && !!labels.minWidth && !!fields?.flex;
  return (isGrid(node) && hasColumns && !others.length) || rowLabelsOf(node).length > 0;
}

/** The column of the labels that `column` belongs to. A form may have several side by side. */
export function labelColumnAt(form: LayoutNode, column: number): number | undefined {
  const columns = rowLabelsOf(form).map((it) => cellOf(it).column);
  const before = columns.filter((it) => it <= column);
  if (!columns.length) return undefined;
  return before.length ? Math.max(...before) : Math.min(...columns);
}
