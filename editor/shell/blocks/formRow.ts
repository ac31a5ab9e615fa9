/** Makes a labelled row of a new field that has landed in a form, or beside one. */
import { detachNodes, updateNode, withChildren } from "../../document/edit";
import { cellOf, isFree } from "../../document/grid";
import { createNode, TRANSLATED } from "../../document/layout";
import type { Layout, LayoutNode, Properties } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { childIndex, nodeOf, placeOf } from "../../document/tree";
import { captionOf, kindOf, WINDOW, type Catalog } from "../catalog/catalog";
import { hasRole } from "../catalog/roles";
import { SHORT_FIELD, TALL_FIELD } from "../data/nodes/fields";
import { formsBeside, managerOf, withRow } from "../data/nodes/fitting";
import { formOf, GROUP_BOX, labelledRow, RADIO_BUTTON_GROUP } from "../data/nodes/forms";
import type { FormRow } from "../data/nodes/forms";
import { isForm, labelColumnAt, rowLabelsOf } from "../data/nodes/formShape";
import { captionFor } from "../data/naming";
import type { CompletingStep } from "../placing/completing/step";
import { takesRow } from "./formArrangement";
import { idFromText } from "./labelIds";

const RADIO_BUTTON = "qx.ui.form.RadioButton";
const TALL_FIELDS = ["qx.ui.form.TextArea", "qx.ui.form.List", "qx.ui.list.List"];

/** What a row says until its label is typed, by the class of its field. */
const FIRST_TEXTS: Readonly<Record<string, string>> = {
  CheckBox: "Option",
  ComboBox: "Choice",
  DateField: "Date",
  PasswordField: "Password",
  RadioButtonGroup: "Choice",
  SelectBox: "Choice",
  Spinner: "Number",
  TextArea: "Notes",
  TextField: "Text",
};

const isA = (catalog: Catalog, node: LayoutNode | null, ...bases: readonly string[]): boolean =>
  !!node && catalog.isA(catalog.classOf(node), ...bases);

/** One radio button is no choice, so the row gets a group of two in its place. */
function asGroup({ key, id }: LayoutNode, mark: string): LayoutNode {
  const children = ["First", "Second"].map((text) =>
    createNode({ class: RADIO_BUTTON, properties: { label: mark + text } }),
  );
  return { key, class: RADIO_BUTTON_GROUP, ...(id && { id }), children };
}

function sizeOf(catalog: Catalog, field: LayoutNode): Properties | undefined {
  if (isA(catalog, field, ...TALL_FIELDS)) return { ...TALL_FIELD, ...field.properties };
  const isShort = isA(catalog, field, "qx.ui.form.Spinner", "qx.ui.form.DateField");
  return isShort ? { ...SHORT_FIELD, ...field.properties } : undefined;
}

function rowFor(catalog: Catalog, layout: Layout, node: LayoutNode, form?: LayoutNode): FormRow {
  const texts = (form ? rowLabelsOf(form) : []).map((it) => it.properties?.value);
  const isTranslated = texts.some((it) => typeof it === "string" && it.startsWith(TRANSLATED));
  const mark = isTranslated ? TRANSLATED : "";
  const loose = withFields(node, { layoutProperties: undefined });
  const field = node.class === RADIO_BUTTON ? asGroup(loose, mark) : loose;
  const isToggle = hasRole(catalog, field, "toggle");
  const own = isToggle && captionOf(field) !== kindOf(field) && captionOf(field);
  const text = own || (FIRST_TEXTS[kindOf(field)] ?? captionFor(kindOf(field)));
  const id = field.id ?? idFromText(layout, text) ?? idFromText(layout, "field");
  const added = isToggle ? { label: mark + text } : sizeOf(catalog, field);
  const named = { ...field, id, ...(added && { properties: { ...field.properties, ...added } }) };
  return isToggle ? { field: named } : labelledRow(mark + text, named);
}

/** A field of one line starts a form if it is the first thing on a page, in a group box or dialog. */
function startsForm(catalog: Catalog, layout: Layout, parent: LayoutNode): boolean {
  const [field, ...others] = parent.children!;
  const isSheet =
    isA(catalog, parent, "qx.ui.tabview.Page", GROUP_BOX, WINDOW) ||
    isA(catalog, placeOf(layout, parent.key).parent, WINDOW);
  const isLine = hasRole(catalog, field!, "field") && !isA(catalog, field!, ...TALL_FIELDS);
  return isSheet && isLine && !others.length && managerOf(parent) === "VBox";
}

export const formRow: CompletingStep = (layout, { catalog, key }) => {
  const place = placeOf(layout, key);
  const { node, parent } = place;
  const index = childIndex(place);
  if (index === null || !parent || !takesRow(catalog, node)) return layout;
  const rest = detachNodes(layout, [key]);
  const holder = nodeOf(rest, parent.key);
  const add = (form: LayoutNode, row: number, column?: number): Layout =>
    updateNode(rest, form.key, () =>
      withRow(form, rowFor(catalog, layout, node, form), row, column),
    );

  if (isForm(holder)) {
    const { row, column } = cellOf(node);
    const first = labelColumnAt(holder, column) ?? 0;
    const pair = { row, column: first, rowSpan: 1, colSpan: 2 };
    return column === first + 1 && isFree(holder, pair) ? add(holder, row, column) : layout;
  }
  const [beside] = formsBeside(holder, index);
  if (beside && !isA(catalog, node, ...TALL_FIELDS)) return add(...beside);
  if (!startsForm(catalog, layout, parent)) return layout;
  const form = formOf([rowFor(catalog, layout, node)]);
  return updateNode(rest, parent.key, (it) => withChildren(it, [form]));
};
