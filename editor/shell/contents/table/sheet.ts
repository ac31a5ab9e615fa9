/** A Table's columns and rows as one value, wherever in the file its rows are kept. */
import { dropLostRefs, RefusedEdit, updateNode } from "../../../document/edit";
import type { JsonPath } from "../../../document/fault";
import type { Json, Layout, LayoutNode, NodeKey, TableColumn } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { isSampleList, isSampleObject, pathOfSteps, sampleAt } from "../../../document/sample";
import { stepsOf, withValueAt } from "../../../document/sample";
import { indexOf, nodeOf } from "../../../document/tree";
import { fullPath } from "../../../plan/sample";
import { stepsIn } from "../../data/datum";
import { setSampleValue } from "../../data/sampleEdits";
import { checkedData } from "../../properties/sections/dataEdit";
import { shownText } from "../captions";

export interface Sheet {
  readonly columns: readonly TableColumn[];
  /** The items of a `list`, or else an array of cells for each row. */
  readonly rows: readonly Json[];
  /** Where the rows are in the layout's sample. Null if the table keeps them itself. */
  readonly list: JsonPath | null;
  /** The keys that code or a binding may rely on. They never change. */
  readonly settledKeys: readonly (string | undefined)[];
  /** Why the rows cannot be changed here, if they cannot. */
  readonly rowsFault?: string;
}

/** The row of the headings. */
export const HEADINGS = -1;

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** As on the canvas, a table shows its own rows where the sample has no list for it. */
function rowsOf(layout: Layout, node: LayoutNode): Pick<Sheet, "rows" | "list" | "rowsFault"> {
  const own = { rows: node.sample ?? [], list: null };
  const binding = node.bindings?.rows;
  if (!binding) return own;
  const refusing = (rowsFault: string): ReturnType<typeof rowsOf> => ({ ...own, rowsFault });
  if (binding.ref) return refusing(`The rows come from ${binding.ref}, and cannot be typed here.`);
  const path = fullPath(layout, node, binding.path);
  const value = sampleAt(layout.sample, path);
  if (binding.convert || (value === undefined && (node.sample || !layout.sample))) return own;
  if (value != null && !isSampleList(value)) return refusing(`The sample's ${path} is no list.`);
  return { rows: value ?? [], list: stepsIn(path) };
}

/** `stored` is the layout as it was last saved. */
export function sheetOf(layout: Layout, key: NodeKey, stored?: Layout): Sheet {
  const node = nodeOf(layout, key);
  const settled = node.bindings?.rows ? node : stored && indexOf(stored).get(key)?.node;
  return {
    columns: node.columns ?? [],
    settledKeys: settled?.columns?.map((column) => column.key) ?? [],
    ...rowsOf(layout, node),
  };
}

/** `sheet` is a changed `sheetOf` the same table. May throw `RefusedEdit`. */
export function withSheet(layout: Layout, key: NodeKey, sheet: Sheet): Layout {
  const { columns, rows, list } = sheet;
  const filled =
    list && rows !== sheetOf(layout, key).rows ? setSampleValue(layout, list, rows) : layout;
  const edited = updateNode(filled, key, (node) =>
    withFields(node, {
      columns: columns.length ? columns : undefined,
      ...(!list && { sample: rows.length && columns.length ? rows : undefined }),
    }),
  );
  return checkedData(layout, dropLostRefs(layout, edited), key);
}

export function headingOf({ label, key = "" }: TableColumn): string {
  return label === undefined ? key : shownText(label);
}

/** Of a row that the table keeps itself. A plain value there is its first cell. */
export function cellsIn(row: Json, count: number): Json[] {
  const cells = isSampleList(row) ? row : [row];
  return Array.from({ length: Math.max(count, cells.length) }, (_, at) => cells[at] ?? null);
}

export function valueIn({ columns, rows, list }: Sheet, { row, column }: Cell): Json {
  const [item = null, key] = [rows[row], columns[column]?.key];
  return (list ? key && sampleAt(item, key) : cellsIn(item, 0)[column]) ?? null;
}

/** The row with one value changed. Throws `RefusedEdit` if an item has no place for it. */
export function rowWith({ columns, list }: Sheet, row: Json, column: number, value: Json): Json {
  if (!list) return cellsIn(row, columns.length).with(column, value);
  const { key } = columns[column]!;
  if (!key) throw new RefusedEdit(`Column ${column + 1} has no key, so it shows no value.`);
  const steps = stepsOf(key);
  const fits = steps.every((step, at) => {
    const owner = sampleAt(row, pathOfSteps(steps.slice(0, at)));
    return owner == null || (step.startsWith("[") ? isSampleList(owner) : isSampleObject(owner));
  });
  if (!fits) throw new RefusedEdit(`The items have no place for a value at “${key}”.`);
  return withValueAt(row, key, value);
}
