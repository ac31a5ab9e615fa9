/** What a datum does to a widget that is already there. */
import { removeNodes, updateNode } from "../../../document/edit";
import type { Binding, Layout, LayoutNode } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { withManager } from "../../../document/rules";
import { fullPath, relativePath } from "../../../plan/sample";
import { isValue, itemOf, pathAt, type Datum } from "../datum";
import { rangeOf } from "../schema";
import { choicesOf, editing, formatOf, itemsFor, rulesOf, selectBoxItemsFor } from "./fields";
import { isBuddyLabel } from "./forms";
import { columnsFor, repeatedItemFor } from "./lists";
import { locate, withSelection } from "./paths";

/** What the catalog knows of a widget. */
export interface Classes {
  classOf(node: LayoutNode): string;
  isA(className: string, ...bases: readonly string[]): boolean;
  textProperty(className: string): string | undefined;
}

/** `scope` and `items` are no properties: they set the node's scope, and repeat an item in it. */
export function bindableProperty(classes: Classes, node: LayoutNode, datum: Datum): string | null {
  const className = classes.classOf(node);
  const isA = (...names: string[]): boolean =>
    classes.isA(className, ...names.map((name) => `qx.ui.${name}`));
  const { kind } = datum;
  if (kind === "object") return node.include ? "scope" : null;
  const hasItems = !node.include && isA("form.List", "form.SelectBox");
  if (kind === "list") {
    if (hasItems) return choicesOf(datum).length && isA("form.List") ? "modelSelection" : "items";
    return !node.include && isA("table.Table") && columnsFor(datum).length ? "rows" : null;
  }
  if (isBuddyLabel(node)) return null;
  if (isA("form.IBooleanForm")) return kind === "boolean" ? "value" : null;
  if (node.layout && !isA("form.RadioButtonGroup")) return null;
  if (kind === "boolean")
    return isA("form.IForm", "form.Button", "toolbar.Button") ? "enabled" : null;
  if (isA("form.List", "form.SelectBox", "form.RadioButtonGroup")) return "modelSelection";
  if (isA("form.IDateForm")) return kind === "date" ? "value" : null;
  if (isA("form.INumberForm", "indicator.ProgressBar")) return kind === "number" ? "value" : null;
  if (isA("form.IStringForm")) return "value";
  if (isA("basic.Image")) return kind === "text" ? "source" : null;
  return classes.textProperty(className) ?? null;
}

/** The binding takes the place of a value that was set. */
function withBinding(node: LayoutNode, property: string, binding: Binding): LayoutNode {
  const properties = withFields(node.properties ?? {}, { [property]: undefined });
  return withFields(node, {
    properties: Object.keys(properties).length ? properties : undefined,
    bindings: { ...node.bindings, [property]: binding },
  });
}

function withItems(layout: Layout, node: LayoutNode, items: readonly LayoutNode[]): Layout {
  const old = (node.children ?? []).map(({ key }) => key);
  return updateNode(removeNodes(layout, old), node.key, (it) => ({ ...it, children: items }));
}

function bindRows(layout: Layout, table: LayoutNode, list: Datum, path: string): Layout {
  const made = columnsFor(list);
  // Columns that were set up for these items stay.
  const fits = table.columns?.every(({ key }) => made.some((it) => it.key === key));
  const columns = fits ? table.columns : made;
  let bound = withFields(withBinding(table, "rows", { path }), { columns, sample: undefined });
  let result = layout;
  if (!isValue(itemOf(list)) && !(fits && table.bindings?.selection)) {
    const [selecting, steps] = withSelection(layout, list);
    const selection = relativePath(fullPath(layout, table), pathAt(steps));
    bound = withBinding(bound, "selection", { path: selection, twoWay: true });
    result = selecting;
  }
  return updateNode(result, table.key, () => bound);
}

/** The node must have a `bindableProperty` for the datum. */
export function bindTo(classes: Classes, layout: Layout, node: LayoutNode, given: Datum): Layout {
  const property = bindableProperty(classes, node, given)!;
  const isA = (name: string): boolean => classes.isA(classes.classOf(node), `qx.ui.${name}`);
  if (property === "scope") {
    const unscoped = withFields(node, { scope: undefined });
    const [, path] = locate(
      updateNode(layout, node.key, () => unscoped),
      unscoped,
      given,
    );
    return updateNode(layout, node.key, () => (path === "." ? unscoped : { ...node, scope: path }));
  }
  const [datum, path] = locate(layout, node, given);
  if (property === "rows") return bindRows(layout, node, datum, path);
  if (property === "items") return withItems(layout, node, [repeatedItemFor(datum, path)]);

  const isSelection = property === "modelSelection";
  const isInput = isA("form.IForm") || isA("form.IBooleanForm");
  const isEdited = isSelection || (property === "value" && isInput);
  const isText = !isSelection && (property !== "value" || isA("form.IStringForm"));
  const binding = {
    ...(isEdited ? editing(datum, path) : { path }),
    ...(isText && formatOf(datum)),
  };
  let bound = withBinding(node, property, binding);
  // The rules of the value that it showed before do not hold for this one.
  const earlier = node.bindings?.[property] ? undefined : node.rules;
  const rules = { ...earlier, ...rulesOf(datum) };
  if (isEdited) bound = withFields(bound, { rules: Object.keys(rules).length ? rules : undefined });
  if (isEdited && isA("form.IRange")) {
    const { min, max } = rangeOf(datum.schema);
    const properties = withFields(bound.properties ?? {}, {
      ...(min !== undefined && { minimum: min }),
      ...(max !== undefined && { maximum: max }),
    });
    if (Object.keys(properties).length) bound = { ...bound, properties };
  }
  if (datum.kind === "list")
    bound = { ...bound, properties: { selectionMode: "additive", ...bound.properties } };
  let result = updateNode(layout, node.key, () => bound);
  if (isSelection && !node.include && choicesOf(datum).length) {
    const itemClass = isA("form.RadioButtonGroup") ? "qx.ui.form.RadioButton" : undefined;
    const items = isA("form.SelectBox") ? selectBoxItemsFor(datum) : itemsFor(datum, itemClass);
    result = withItems(result, node, items);
  }
  return bound.rules ? withManager(result) : result;
}
