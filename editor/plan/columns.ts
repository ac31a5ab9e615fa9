/** The steps for a table's `columns`. */
import type { LayoutNode, TableColumn } from "../document/layout";
import { BUILT_IN_CONVERTERS, describeNode } from "./data";
import { operandOf, type Resolver } from "./parts";
import { call, data, record, run, targetOf, type Operand, type Slot, type Step } from "./steps";

/** Columns with neither keys nor labels are for a model that comes from elsewhere. */
export function makesTableModel({ columns, properties }: LayoutNode): boolean {
  const named = columns?.some(({ key, label }) => (key ?? label) !== undefined) ?? false;
  return named && properties?.tableModel === undefined;
}

function stylesCells({ align, format, renderer, editable }: TableColumn): boolean {
  return (align ?? format ?? renderer ?? editable) !== undefined;
}

function columnOperand(column: TableColumn, resolver: Resolver): Operand {
  const { label, format, argument, renderer } = column;
  const given = (value: string | number | boolean | undefined): Operand | false =>
    value !== undefined && data(value);
  const usualAlign = format === "number" ? "right" : format === "checkBox" ? "center" : undefined;
  return record({
    key: given(column.key),
    label: label !== undefined && operandOf(label, resolver),
    width: given(column.width && Math.round(column.width)),
    flex: given(column.flex),
    align: given(column.align ?? usualAlign),
    convert: format && BUILT_IN_CONVERTERS.get(format)?.make(argument),
    checkBox: format === "checkBox" && data(true),
    renderer: renderer !== undefined && operandOf(renderer, resolver),
    sortable: given(column.sortable),
    editable: given(column.editable),
    hidden: given(column.hidden),
  });
}

/** A model that can only be the layout's own needs no embedded code for keys, labels and widths. */
function plainSteps({ key, columns = [] }: LayoutNode, resolver: Resolver): Step[] {
  const slot: Slot = `${key}:model`;
  const labels = columns.map((it) => operandOf(it.label ?? { literal: it.key ?? "" }, resolver)!);
  const keys = columns.map((it, index) => it.key ?? String(index));
  return [
    { op: "tableModel", slot },
    call(slot, "setColumns", { kind: "list", items: labels }, data(keys)),
    call(key, "setTableModel", targetOf(slot)),
    ...columns.flatMap(({ width }, index) =>
      width === undefined ? [] : call(key, "setColumnWidth", data(index), data(Math.round(width))),
    ),
  ];
}

export function columnSteps(node: LayoutNode, resolver: Resolver): Step[] {
  const { key, id, columns, properties, bindings } = node;
  if (!columns) return [];
  const makes = makesTableModel(node);
  const follows = !makes || !!bindings?.tableModel;
  const isPlain = (it: TableColumn): boolean =>
    !stylesCells(it) && (it.flex ?? it.sortable ?? it.hidden) === undefined;
  const isSimple = !follows && columns.every(isPlain);
  if (isSimple && id === undefined) return plainSteps(node, resolver);

  const slot: Slot = `${key}:model`;
  const table = targetOf(key);
  const hasSlot = makes || (id !== undefined && properties?.tableModel === undefined);
  const items = columns.map((column) =>
    columnOperand(makes && !column.key ? { label: "", ...column } : column, resolver),
  );
  const options = record({
    layout: { kind: "layoutName" },
    node: data(describeNode(resolver.layout(), node)),
    model: hasSlot && !isSimple && targetOf(slot),
    follows: follows && data(true),
  });
  const name = isSimple ? "matchColumns" : "setColumns";
  const steps = [run(key, ["columns"], name, table, { kind: "list", items }, options)];
  if (isSimple) steps.unshift(call(key, "setTableModel", targetOf(slot)));
  if (hasSlot) steps.unshift({ op: "tableModel", slot, id, ...(!makes && { otherwiseOf: key }) });
  if (columns.some(stylesCells)) steps.push(run(key, ["columns"], "styleCells", table));
  if (columns.some(({ flex }) => flex)) steps.push(run(key, ["columns"], "flexColumns", table));
  return steps;
}
