/** A table's columns, and the sample data of tables, virtual lists and trees. */
import { updateNode } from "../../../document/edit";
import { TABLE_COLUMN } from "../../../document/format/keys";
import type { Json, Layout, LayoutNode, TableColumn, Value } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import type { Catalog } from "../../catalog/catalog";
import type { Edit } from "../../state/edit";
import type { Session } from "../../state/session";
import type { FieldType, Section, SectionAction, SectionSource } from "../property";
import { ARGUMENTS } from "./bindings";
import { checkedData } from "./dataEdit";
import { listProperty } from "./listProperty";

export interface DataSectionNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly edit: Edit;
}

interface ColumnField {
  readonly name: keyof TableColumn;
  readonly type: FieldType;
  readonly doc: string;
  /** What a check box means while the key is left out. */
  readonly usual?: boolean;
}

function fieldsOf({ format, argument }: TableColumn): ColumnField[] {
  const { keys } = TABLE_COLUMN;
  const flag = { kind: "boolean" } as const;
  const stray =
    argument !== undefined && ({ type: { kind: "json" }, doc: "It needs a format." } as const);
  const forFormat = ARGUMENTS[format ?? ""] ?? stray;
  return [
    { name: "label", type: { kind: "text" }, doc: "The text of the column's header." },
    {
      name: "key",
      type: { kind: "name" },
      doc: "The column's ID in the table model. With rows, the path to its value in an item.",
    },
    {
      name: "width",
      type: { kind: "number", integer: true, min: 0 },
      doc: "The column's width in pixels. With flex, its least width.",
    },
    {
      name: "flex",
      type: { kind: "number", integer: false, min: 0 },
      doc: "Its share of the room that the other columns leave.",
    },
    {
      name: "align",
      type: { kind: "choice", choices: keys.align.shape.choices },
      doc: "Where the content sits in a cell.",
    },
    {
      name: "format",
      type: { kind: "choice", choices: keys.format.shape.choices },
      doc: "How a cell shows and edits its value.",
    },
    ...(forFormat ? [{ name: "argument" as const, ...forFormat }] : []),
    {
      name: "renderer",
      type: { kind: "object", className: "qx.ui.table.cellrenderer.Abstract" },
      doc: "A cell renderer, in place of a format.",
    },
    { name: "sortable", type: flag, usual: true, doc: "A click on the header sorts by it." },
    { name: "editable", type: flag, usual: false, doc: "Its cells can be edited." },
    {
      name: "hidden",
      type: flag,
      usual: false,
      doc: "Hidden until it is chosen in the table's menu.",
    },
  ];
}

/** A format and a renderer replace each other, and an argument belongs to its format. */
function changed(
  column: TableColumn,
  { name, usual }: ColumnField,
  value: Value | undefined,
): TableColumn {
  if (value === column[name]) return column;
  const isLook = name === "format" || (name === "renderer" && value !== undefined);
  return withFields(column, {
    ...(isLook && { format: undefined, argument: undefined }),
    ...(name === "format" && value !== undefined && { renderer: undefined }),
    [name]: value === usual ? undefined : value,
  });
}

/** Rearranges the columns, and the cells of the sample rows with them. */
function rearranging(
  edit: Edit,
  node: LayoutNode,
  label: string,
  change: <T>(items: readonly T[], blank: T) => T[],
): () => void {
  const count = node.columns?.length ?? 0;
  const cells = (row: Json): Json[] =>
    Array.from({ length: count }, (_, index) => (Array.isArray(row) ? row[index] : null) ?? null);
  // With rows, a column without a key would be a fault.
  const key = node.bindings?.rows && { key: `column${count + 1}` };
  const columns = change<TableColumn>(node.columns ?? [], { ...key, label: `Column ${count + 1}` });
  const changes = {
    columns: columns.length ? columns : undefined,
    sample: node.sample?.map((row) => change<Json>(cells(row), null)),
  };
  return () =>
    edit(label, (layout) => updateNode(layout, node.key, (it) => withFields(it, changes)));
}

function columnSection(edit: Edit, node: LayoutNode, index: number): Section {
  const action = (
    icon: SectionAction["icon"],
    title: string,
    change: <T>(items: readonly T[]) => T[],
  ): SectionAction => ({
    icon,
    title: `${title} ${index + 1}`,
    run: () => rearranging(edit, node, title.toLowerCase(), change)(),
  });
  const earlier = action("arrow-up", "Move up column", (items) =>
    items.toSpliced(index - 1, 2, items[index]!, items[index - 1]!),
  );
  return {
    id: `table.${index}`,
    title: `Table column ${index + 1}`,
    properties: fieldsOf(node.columns![index]!).map((field) => ({
      ...field,
      live: () => (field.usual === undefined ? null : { value: field.usual, themed: false }),
      read: (it) => it.columns?.[index]?.[field.name],
      write(layout, key, value): Layout {
        const after = updateNode(layout, key, (it) => ({
          ...it,
          columns: it.columns!.with(index, changed(it.columns![index]!, field, value)),
        }));
        return checkedData(layout, after, key);
      },
    })),
    actions: [
      ...(index ? [earlier] : []),
      action("trash-2", "Delete column", (items) => items.toSpliced(index, 1)),
    ],
  };
}

export const dataSections: SectionSource<DataSectionNeeds> = ({ session, catalog, edit }, node) => {
  if (!node.class || !session.selectedNode) return [];
  const isTable = catalog.isA(node.class, "qx.ui.table.Table");
  const isVirtual = catalog
    .membersOf(node.class)
    .properties.some(({ name }) => name === "labelPath");
  if (!isTable && !(isVirtual && catalog.info(node.class)?.kind === "widget")) return [];
  const isTree = catalog.isA(node.class, "qx.ui.treevirtual.TreeVirtual");
  const shape =
    isTable && !isTree
      ? 'rows such as [["Ada", 36]]'
      : 'items such as ["One", {"label": "Two", "children": ["Three"]}]';
  const add: SectionAction = {
    icon: "plus",
    title: "Add a table column",
    run: () => rearranging(edit, node, "add column", (items, blank) => [...items, blank])(),
  };
  return [
    {
      id: "data",
      title: "Data",
      properties: [listProperty("sample", `What only the editor shows: ${shape}.`)],
      actions: isTable && !isTree ? [add] : [],
    },
    ...(node.columns ?? []).map((_, index) => columnSection(edit, node, index)),
  ];
};
