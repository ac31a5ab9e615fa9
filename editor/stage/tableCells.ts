/** Where the headings and cells of a Table are. They are no widgets, so they are worked out. */
import type { Rect, Span, TableCells } from "./api";
import { rectOf } from "./geometry";

/** A table with fixed columns at its left has a scroller for each group. */
function scrollersOf(table: qx.ui.table.Table): qx.ui.table.pane.Scroller[] {
  const counts = table.getMetaColumnCounts() as number[];
  return Array.from(counts, (_, index) => table.getPaneScroller(index));
}

export function cellsOf(table: qx.core.Object | undefined): TableCells | null {
  if (!(table instanceof qx.ui.table.Table)) return null;
  const scrollers = scrollersOf(table);
  const panes = scrollers.map((it) => rectOf(it.getPaneClipper()));
  const [first, last] = [panes[0], panes.at(-1)];
  if (!first || !last) return null;
  const spanOf = (column: number): Span | null => {
    const index = scrollers.findIndex((it) => it.getTablePaneModel().getX(column) >= 0);
    const [scroller, pane] = [scrollers[index], panes[index]];
    if (!scroller || !pane) return null;
    const left = Number(scroller.getTablePaneModel().getColumnLeft(column)) - scroller.getScrollX();
    return { start: pane.left + left, size: table.getTableColumnModel().getColumnWidth(column) };
  };
  const body: Rect = { ...first, width: last.left + last.width - first.left };
  const headings = rectOf(scrollers[0]!.getHeader());
  const [size, scrolled] = [table.getRowHeight(), scrollers[0]!.getScrollY()];
  const above = table.getKeepFirstVisibleRowComplete() ? scrolled - (scrolled % size) : scrolled;
  const count = table.getTableModel().getColumnCount();
  return {
    columns: Array.from({ length: count }, (_, column) => spanOf(column)),
    header: headings?.height ? { ...body, top: headings.top, height: headings.height } : null,
    body,
    firstRow: { start: body.top - above, size },
  };
}

export function scrollToCell(table: qx.core.Object | undefined, row: number, column: number): void {
  if (!(table instanceof qx.ui.table.Table)) return;
  for (const scroller of scrollersOf(table)) scroller.scrollCellVisible(column, row);
}
