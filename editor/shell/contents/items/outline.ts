/** What the box of items edits: the items of a widget, or the samples that a virtual one shows. */
import { updateNode } from "../../../document/edit";
import type { Json, Layout, LayoutNode, NodeKey } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { fieldOf, isSampleList, isSampleObject } from "../../../document/sample";
import { subtree } from "../../../document/tree";
import { counted } from "../../../document/wording";
import type { Catalog } from "../../catalog/catalog";
import { itemsOf, nests, type Family } from "./holders";
import { flattened, writeLines, type Line } from "./lines";
import { listItems, type Item } from "./listing";
import { retypeItems, type RetypeNeeds } from "./retypeItems";

export interface Outcome {
  readonly layout: Layout;
  /** The code ID that each line keeps, by the line's index. */
  readonly ids: ReadonlyMap<number, string>;
  /** What goes that the lines do not show, such as `“Advanced” with 3 widgets`. Empty for nothing. */
  readonly loss: string;
}

export interface Outline {
  readonly nests: boolean;
  /** Says how to type this kind of item. */
  readonly help: string;
  readonly lines: readonly string[];
  /** The node of each line. */
  readonly keys: readonly NodeKey[];
  /** May throw `RefusedEdit`. */
  retype(layout: Layout, lines: readonly Line[]): Outcome;
}

const MENU_HELP = "Tab indents, --- is a separator.";
const TREE_HELP = "One item per line. Tab indents.";
const HELP: Partial<Record<Family, string>> = {
  tabs: "One tab per line.",
  menu: MENU_HELP,
  menuBar: MENU_HELP,
  toolBar: "--- is a separator, Mine [home] picks an icon.",
  tree: TREE_HELP,
};
const USUAL_HELP = "One item per line.";
const MAX_NAMED = 3;

function describeLoss(lost: readonly Item[]): string {
  const named = lost.flatMap(({ node, kind, text, children }) => {
    const widgets = children.length ? 0 : (node.children ?? []).flatMap((it) => subtree(it)).length;
    if (widgets) return `“${text}” with ${counted(widgets, "widget")}`;
    const isWired = node.id ?? node.events ?? node.bindings ?? node.properties?.command;
    return isWired || kind === "fixed" ? `“${text}”` : [];
  });
  const more = named.length > MAX_NAMED ? ` and ${named.length - MAX_NAMED} more` : "";
  return named.slice(0, MAX_NAMED).join(", ") + more;
}

interface SampleItem {
  readonly text: string;
  readonly value: Json;
  readonly children: readonly SampleItem[];
}

function sampleItems(values: Json | undefined): SampleItem[] {
  return (isSampleList(values) ? values : []).map((value) => ({
    text: String(fieldOf(value, "label") ?? value).trim(),
    value,
    children: sampleItems(fieldOf(value, "children")),
  }));
}

/** A virtual list or tree gets its items from the application. Only the editor shows these. */
function sampleOutline(catalog: Catalog, node: LayoutNode): Outline | null {
  const className = node.class ?? "";
  const has = (name: string): boolean =>
    catalog.membersOf(className).properties.some((it) => it.name === name);
  const isTreeTable = catalog.isA(className, "qx.ui.treevirtual.TreeVirtual");
  const isVirtual = catalog.info(className)?.kind === "widget" && has("labelPath");
  if (!(isTreeTable || isVirtual) || (node.bindings?.model ?? node.properties?.model)) return null;
  const items = sampleItems(node.sample);
  const known = new Map(flattened(items).map(({ text, value }) => [text, value]));
  const valueOf = ({ text, children }: Line): Json => {
    const before = known.get(text);
    if (!children.length && !isSampleObject(before)) return text;
    return { ...(isSampleObject(before) && before), label: text, children: children.map(valueOf) };
  };
  const isTree = isTreeTable || has("childProperty");
  return {
    nests: isTree,
    help: `${isTree ? TREE_HELP : USUAL_HELP} Only the editor shows them.`,
    lines: writeLines(items),
    keys: [],
    retype(layout, lines) {
      const sample = lines.length ? lines.map(valueOf) : undefined;
      const edited = updateNode(layout, node.key, (it) => withFields(it, { sample }));
      return { layout: edited, ids: new Map(), loss: "" };
    },
  };
}

export function hasOutline(catalog: Catalog, node: LayoutNode): boolean {
  return !!(itemsOf(catalog, node) ?? sampleOutline(catalog, node));
}

/** Null for a widget without items. */
export function outlineOf(needs: RetypeNeeds, node: LayoutNode): Outline | null {
  const held = itemsOf(needs.catalog, node);
  if (!held) return sampleOutline(needs.catalog, node);
  const items = listItems(needs.catalog, held);
  return {
    nests: nests(held.family),
    help: HELP[held.family] ?? USUAL_HELP,
    lines: writeLines(items),
    keys: flattened(items).map((item) => item.node.key),
    retype(layout, lines) {
      const { lost, ...outcome } = retypeItems(needs, layout, node.key, lines);
      return { ...outcome, loss: describeLoss(lost) };
    },
  };
}
