/** Turns a datum into widgets, at the place that a stand-in node holds for them. */
import { freeId, RefusedEdit, updateNode, withChildren } from "../../../document/edit";
import { cellOf } from "../../../document/grid";
import { createNode, type Layout, type LayoutNode, type NodeKey } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { withManager } from "../../../document/rules";
import { childIndex, indexOf, nodesById, placeOf, subtree } from "../../../document/tree";
import { fullPath, relativePath } from "../../../plan/sample";
import { datumAt, isValue, itemOf, pathAt, type Datum } from "../datum";
import { codeIdFor } from "../naming";
import { formsBeside, managerOf, spaced, withChildAs, withRow } from "./fitting";
import { cardsFor, COMPOSITE, fieldRow, formFor, formOf, isField, scrolling } from "./forms";
import { GROUP_BOX, stackOf, type TakeId } from "./forms";
import { isForm } from "./formShape";
import { columnsFor, listFor, tableFor } from "./lists";
import { locate, withSelection } from "./paths";

export type ListLook = "table" | "tableAndForm" | "list" | "cards";

/** A detail form of more pixels than this scrolls, so that its table keeps some room. */
const TALL_FORM = 300;
const ROW_HEIGHT = 40;

/** Each field and each legend takes a row, unless it has a height of its own. */
function roughHeight(form: LayoutNode): number {
  const rows = subtree(form).filter((it) => it.class === GROUP_BOX || (it.id && it !== form));
  return rows.reduce((sum, it) => sum + Number(it.properties?.height ?? ROW_HEIGHT), 0);
}

/** The ways in which a datum can be shown, if there is a choice. */
export function looksFor(datum: Datum): ListLook[] {
  if (datum.kind !== "list" || isField(datum)) return [];
  return isValue(itemOf(datum))
    ? ["list", "table", "cards"]
    : ["table", "tableAndForm", "list", "cards"];
}

/** Takes the place of the widgets until it is known where they go. */
export function createStandIn(): LayoutNode {
  return createNode({ class: COMPOSITE, layoutProperties: { flex: 1 } });
}

function idTaker(layout: Layout): TakeId {
  const taken = new Set(nodesById(layout).keys());
  return (wanted) => {
    const id = freeId(wanted, taken);
    taken.add(id);
    return id;
  };
}

const growing = (node: LayoutNode): LayoutNode => ({ ...node, layoutProperties: { flex: 1 } });

/** A table or list of objects also gives the sample a selection. */
function listAs(
  layout: Layout,
  parent: LayoutNode,
  [list, items]: [Datum, string],
  look: ListLook,
  takeId: TakeId,
): [Layout, LayoutNode] {
  if (!columnsFor(list).length) throw new RefusedEdit(`The items of ${list.name} hold no values.`);
  if (look === "cards") return [layout, cardsFor(list, items, takeId)];
  const create = look === "list" ? listFor : tableFor;
  const id = takeId(codeIdFor(list.name));
  if (isValue(itemOf(list))) return [layout, growing(create(list, { items }, id))];
  const [result, steps] = withSelection(layout, list);
  const selection = relativePath(fullPath(layout, parent), pathAt(steps));
  const master = growing(create(list, { items, selection }, id));
  if (look !== "tableAndForm") return [result, master];
  // Only a layout that has the table knows its selection as one.
  const withTable = updateNode(result, parent.key, (it) => withChildren(it, [master]));
  const form = formFor(datumAt(withTable, steps), selection, takeId);
  const detail = roughHeight(form) > TALL_FORM ? scrolling(form) : form;
  return [result, growing(stackOf([master, detail]))];
}

interface Inserted {
  readonly layout: Layout;
  readonly selection: readonly NodeKey[];
}

/** `holder` is a container with `added` somewhere in it. */
function finished(layout: Layout, holder: LayoutNode, added: LayoutNode): Inserted {
  const result = updateNode(layout, holder.key, () => holder);
  const hasRules = subtree(added).some(({ rules }) => rules);
  return { layout: hasRules ? withManager(result) : result, selection: [added.key] };
}

/** `placed` is `layout` with the stand-in where the user dropped. */
export function insertData(
  layout: Layout,
  placed: Layout,
  standIn: NodeKey,
  datum: Datum,
  look: ListLook = "table",
): Inserted {
  const place = placeOf(placed, standIn);
  const index = childIndex(place);
  const original = place.parent && indexOf(layout).get(place.parent.key)?.node;
  if (index === null || !original) throw new RefusedEdit("Data goes into a container.");
  const parent = spaced(original, original === layout.root);
  const opened = original.children ? place.parent! : { ...parent, children: [place.node] };
  const cell = cellOf(place.node);
  const takeId = idTaker(layout);

  if (isField(datum)) {
    const beside = formsBeside(parent, index).find(
      ([form]) => !locate(layout, form, datum)[1].startsWith("/"),
    );
    const [found, path] = locate(layout, beside?.[0] ?? parent, datum);
    const row = fieldRow(found, path, takeId(codeIdFor(found.name)));
    if (beside) return finished(layout, withRow(beside[0], row, beside[1]), row.field);
    const holder =
      managerOf(parent) === "Grid"
        ? withRow(parent, row, cell.row, cell.column)
        : withChildAs(opened, index, formOf([row]));
    return finished(layout, holder, row.field);
  }

  const located = locate(layout, parent, datum);
  const [result, node] =
    datum.kind === "list"
      ? listAs(layout, parent, located, look, takeId)
      : [layout, formFor(...located, takeId)];
  if (!node.children && !node.columns) throw new RefusedEdit(`${datum.name} holds no values.`);
  const field = withFields(node, { layoutProperties: undefined });
  const holder = isForm(parent)
    ? withRow(parent, { field, isWide: true }, cell.row)
    : withChildAs(opened, index, node);
  return finished(result, holder, node);
}
