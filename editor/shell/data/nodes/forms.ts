/** Labels and fields in the rows of a Grid. */
import { withCell } from "../../../document/grid";
import { createNode, isRef } from "../../../document/layout";
import type { LayoutManager, LayoutNode, Literal } from "../../../document/layout";
import { ITSELF } from "../../../plan/scopes";
import { captionOf, isBindable, isSelection, isValue, itemOf, partsOf, type Datum } from "../datum";
import { codeIdFor } from "../naming";
import { choicesOf, fieldFor, plain, type NodeFields } from "./fields";
import { columnsFor, listFor, tableFor, titlePath } from "./lists";

/** Gives a code ID that is free, and takes it. */
export type TakeId = (wanted: string) => string;

/** A line of a form. Without a label, a wide one takes both columns. */
export interface FormRow {
  readonly label?: LayoutNode;
  readonly field: LayoutNode;
  readonly isWide?: boolean;
}

export const COMPOSITE = "qx.ui.container.Composite";
export const GROUP_BOX = "qx.ui.groupbox.GroupBox";
export const LABEL = "qx.ui.basic.Label";
export const RADIO_BUTTON_GROUP = "qx.ui.form.RadioButtonGroup";
export const GAP = 12;

const FORM_GRID: LayoutManager = {
  class: "qx.ui.layout.Grid",
  properties: { spacingX: GAP, spacingY: 8 },
  columns: [{ alignY: "middle", minWidth: 80 }, { flex: 1 }],
};

export function isField(datum: Datum): boolean {
  return isValue(datum) || (datum.kind === "list" && choicesOf(datum).length > 0);
}

export function isBuddyLabel(node: LayoutNode): boolean {
  return isRef(node.properties?.buddy);
}

/** The field must have a code ID. The label of a tall one stands beside its first line. */
export function labelledRow(text: string | Literal, field: LayoutNode): FormRow {
  const isTall = field.properties?.height !== undefined;
  const label = createNode({
    class: LABEL,
    properties: {
      buddy: { ref: field.id! },
      value: text,
      ...(isTall && { alignY: "top", paddingTop: 6 }),
      ...(field.class === RADIO_BUTTON_GROUP && { alignY: "top" }),
    },
  });
  return { label, field };
}

function labelled(datum: Datum, field: LayoutNode): FormRow {
  return labelledRow(plain(captionOf(datum)), field);
}

/** A check box is its own label. */
export function fieldRow(datum: Datum, path: string, id: string): FormRow {
  const field = fieldFor(datum, path, id);
  return datum.kind === "boolean" ? { field } : labelled(datum, field);
}

/** The row's nodes in their cells. A wide row takes `width` columns. */
export function cellsOf(it: FormRow, row: number, column = 0, width = 2): LayoutNode[] {
  const cell = { row, column, rowSpan: 1, colSpan: 1 };
  if (it.isWide) return [withCell(it.field, { ...cell, colSpan: width })];
  const field = withCell(it.field, { ...cell, column: column + 1 });
  return it.label ? [withCell(it.label, cell), field] : [field];
}

export function formOf(rows: readonly FormRow[], fields: NodeFields = {}): LayoutNode {
  const children = rows.flatMap((it, row) => cellsOf(it, row));
  return createNode({
    class: COMPOSITE,
    layout: FORM_GRID,
    ...fields,
    ...(children.length > 0 && { children }),
  });
}

/** The fields of an object come first, and then its lists and inner objects. */
function rowsFor(object: Datum, takeId: TakeId, prefix = ""): FormRow[] {
  const parts = partsOf(object).filter((it) => isBindable(it) && !isSelection(it));
  const ordered = [...parts.filter(isField), ...parts.filter((it) => !isField(it))];
  return ordered.flatMap((part): FormRow | [] => {
    const { name, kind } = part;
    const id = prefix + codeIdFor(name);
    if (isField(part)) return fieldRow(part, name, takeId(id));
    if (kind === "list") {
      if (isValue(itemOf(part))) return labelled(part, listFor(part, { items: name }, takeId(id)));
      if (!columnsFor(part).length) return [];
      return labelled(part, tableFor(part, { items: name }, takeId(id)));
    }
    const rows = rowsFor(part, takeId, `${id}_`);
    const group = { class: GROUP_BOX, scope: name };
    const properties = { legend: plain(captionOf(part)) };
    return rows.length ? { field: formOf(rows, { ...group, properties }), isWide: true } : [];
  });
}

/** The form of a selection is disabled while nothing is selected. */
export function formFor(object: Datum, path: string, takeId: TakeId): LayoutNode {
  const id = takeId(`${codeIdFor(object.name).replace(/^selected_/, "")}_form`);
  return formOf(rowsFor(object, takeId), {
    id,
    ...(path !== ITSELF && { scope: path }),
    ...(isSelection(object) && { bindings: { enabled: { path: ITSELF, convert: "notEmpty" } } }),
  });
}

export function stackOf(children: readonly LayoutNode[], fields: NodeFields = {}): LayoutNode {
  const layout = { class: "qx.ui.layout.VBox", properties: { spacing: GAP } };
  return createNode({ class: COMPOSITE, layout, children, ...fields });
}

export function scrolling(content: LayoutNode): LayoutNode {
  return createNode({
    class: "qx.ui.container.Scroll",
    properties: { height: 240 },
    layoutProperties: { flex: 1 },
    children: [content],
  });
}

/** One small form for each item. */
export function cardsFor(list: Datum, path: string, takeId: TakeId): LayoutNode {
  const item = itemOf(list);
  const id = takeId(codeIdFor(list.name));
  const title = !isValue(item) && titlePath(item);
  const card = isValue(item)
    ? formOf([fieldRow(item, ITSELF, takeId(codeIdFor(item.name)))], { id, repeat: path })
    : formOf(rowsFor(item, takeId), {
        class: GROUP_BOX,
        id,
        repeat: path,
        ...(title && { bindings: { legend: { path: title } } }),
      });
  return scrolling(stackOf([card]));
}
