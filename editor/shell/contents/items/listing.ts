/** The items of a widget as an outline. */
import type { LayoutNode } from "../../../document/layout";
import { titleOf, type Catalog } from "../../catalog/catalog";
import { LINE_BREAK, shownText } from "../captions";
import { itemsOf, nests, type Family, type Items } from "./holders";
import { SEPARATOR } from "./lines";

export interface Item {
  readonly node: LayoutNode;
  /** The kind of list that it is in. */
  readonly family: Family;
  /** `blank` has no label yet. `fixed` has none to type: it is bound, included, or has no label at all. */
  readonly kind: "text" | "separator" | "blank" | "fixed";
  readonly text: string;
  readonly children: readonly Item[];
}

function describe(catalog: Catalog, node: LayoutNode): Pick<Item, "kind" | "text"> {
  const { class: className, repeat, bindings, properties } = node;
  const named = (kind: Item["kind"], name: string): Pick<Item, "kind" | "text"> => ({
    kind,
    text: `<${name}>`,
  });
  if (repeat !== undefined) return named("fixed", `each of ${repeat}`);
  if (!className) return named("fixed", titleOf(node));
  if (catalog.isA(className, "qx.ui.menu.Separator", "qx.ui.toolbar.Separator"))
    return { kind: "separator", text: SEPARATOR };
  if (bindings?.label) return named("fixed", bindings.label.path ?? titleOf(node));
  if (catalog.textProperty(className) !== "label") return named("fixed", titleOf(node));
  const text = shownText(properties?.label).trim().replaceAll("\n", LINE_BREAK);
  return text ? { kind: "text", text } : named("blank", titleOf(node));
}

export function listItems(catalog: Catalog, { family, nodes }: Items): Item[] {
  return nodes.map((node) => {
    const inner = nests(family) && itemsOf(catalog, node);
    const children = inner ? listItems(catalog, inner) : [];
    return { node, family, ...describe(catalog, node), children };
  });
}
