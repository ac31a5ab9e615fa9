/** A table's columns, and the sample data of tables, virtual lists and trees. */
import { updateNode } from "../../../document/edit";
import type { Json, Layout, LayoutNode, TableColumn } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import type { Catalog } from "../../catalog/catalog";
import type { Edit } from "../../state/edit";
import type { Session } from "../../state/session";
import type { FieldType, Section, SectionAction, SectionSource } from "../property";
import { listProperty } from "./listProperty";

export interface DataSectionNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly edit: Edit;
}

const FIELDS: readonly (readonly [keyof TableColumn, FieldType, string])[] = [
  ["label", { kind: "text" }, "The text of the column's header."],
  ["key", { kind: "name" }, "The column's ID in the table model."],
  ["width", { kind: "number", integer: true, min: 0 }, "The column's width in pixels."],
];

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
  const columns = change<TableColumn>(node.columns ?? [], { label: `Column ${count + 1}` });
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
    properties: FIELDS.map(([name, type, doc]) => ({
      name,
      type,
      doc,
      read: (it) => it.columns?.[index]?.[name],
      write: (layout, key, value): Layout =>
        updateNode(layout, key, (it) => ({
          ...it,
          columns: it.columns!.with(index, withFields(it.columns![index]!, { [name]: value })),
        })),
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
