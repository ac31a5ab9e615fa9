/** The first of a table's, list's or tree's data, as the sample that only the editor shows. */
import { messageOf } from "../../document/fault";
import { isScalar, type Json } from "../../document/layout";
import { invoke } from "../run";
import type { CaptureRun, Subject } from "./captureRun";
import { can, isA, shownItem } from "./internals";
import { dataValue } from "./values";

const MAX_ITEMS = 30;
const MAX_LEVELS = 3;

function cell(value: unknown): Json {
  if (value instanceof Date) return value.toLocaleDateString();
  const data = dataValue(value instanceof String ? String(value) : (value ?? null));
  return isScalar(data) ? data : String(value);
}

function firstOf<T>(count: number, at: (index: number) => T): T[] {
  return Array.from({ length: Math.min(count, MAX_ITEMS) }, (_, index) => at(index));
}

function branch(label: unknown, children: () => Json[] | null, level: number, open: boolean): Json {
  const inner = level < MAX_LEVELS ? children() : null;
  return inner ? { label: String(label), children: inner, ...(!open && { open }) } : String(label);
}

function tableRows(table: qx.ui.table.Table): Json[] {
  const model = table.getTableModel();
  const columns = Array.from({ length: model.getColumnCount() }, (_, column) => column);
  return firstOf(model.getRowCount(), (row) => columns.map((at) => cell(model.getValue(at, row))));
}

function treeVirtualItems(table: qx.ui.table.Table): Json[] {
  const model = table.getTableModel() as qx.ui.treevirtual.SimpleTreeDataModel;
  const nodes = model.getData() as { label: unknown; children: number[]; bOpened: boolean }[];
  const below = (id: number, level: number): Json[] =>
    firstOf(nodes[id]!.children.length, (index) => {
      const child = nodes[id]!.children[index]!;
      const { label, children, bOpened } = nodes[child]!;
      const inner = (): Json[] | null => (children.length ? below(child, level + 1) : null);
      return branch(label, inner, level, bOpened);
    });
  return below(0, 0);
}

function modelItems(widget: qx.core.Object): Json[] | null {
  const follow = (item: unknown, path: unknown): unknown => {
    if (!(item instanceof qx.core.Object) || typeof path !== "string") return item;
    const getter = `get${qx.Bootstrap.firstUp(path.split(/[.[]/)[0]!)}`;
    return can(item, getter) ? qx.data.SingleValueBinding.resolvePropertyChain(item, path) : null;
  };
  const labelOf = (item: unknown): unknown => {
    const label = follow(item, widget.get("labelPath"));
    const { converter } = Object(widget.get("labelOptions"));
    const isConverted = typeof converter === "function" && item instanceof qx.core.Object;
    return isConverted ? converter(label, item) : label;
  };
  if (isA(widget, "qx.ui.list.List")) {
    const list = widget as qx.ui.list.List;
    const count = list.getPane().getRowConfig().getItemCount();
    return firstOf(count, (row) => String(labelOf(shownItem(list, row))));
  }
  const childPath = can(widget, "getChildProperty") ? widget.get("childProperty") : null;
  const itemsIn = (list: unknown, level: number): Json[] | null => {
    if (!(list instanceof qx.core.Object) || !can(list, "getItem", "getLength")) return null;
    return firstOf(Number(invoke(list, "getLength")), (index) => {
      const item = invoke(list, "getItem", index);
      const children = (): Json[] | null =>
        childPath ? itemsIn(follow(item, childPath), level + 1) : null;
      return branch(
        labelOf(item),
        children,
        level,
        !childPath || !!invoke(widget, "isNodeOpen", item),
      );
    });
  };
  return itemsIn(follow(widget.get("model"), childPath), 0);
}

function sampleOf({ object, node }: Subject): Json[] | null {
  const table = object as qx.ui.table.Table;
  if (isA(object, "qx.ui.treevirtual.TreeVirtual")) return treeVirtualItems(table);
  if (node.columns) return tableRows(table);
  const hasOwnData = can(object, "getLabelPath", "getModel") && node.properties.model === undefined;
  return hasOwnData ? modelItems(object) : null;
}

export function readSample(run: CaptureRun, subject: Subject): void {
  try {
    const sample = sampleOf(subject);
    if (sample?.length) subject.node.sample = sample;
  } catch (error) {
    // Models and converters are the application's code.
    run.report(subject, `No sample was taken of its data: ${messageOf(error)}`);
  }
}
