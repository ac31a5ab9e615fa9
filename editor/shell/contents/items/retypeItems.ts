/** The edit that gives a widget the items of an outline. */
import { dropLostRefs, RefusedEdit, updateNode } from "../../../document/edit";
import type { Layout, LayoutNode, NodeKey } from "../../../document/layout";
import { indexOf, nodeOf } from "../../../document/tree";
import { kindOf, type Catalog } from "../../catalog/catalog";
import { childFault } from "../../placing/opening";
import type { ImageChoice } from "../../properties/images/icons";
import { itemsOf, MENU, type Items } from "./holders";
import { hasTranslatedLabel, labelled } from "./labels";
import { flattened, type Line } from "./lines";
import { listItems, type Item } from "./listing";
import { fitted, gapFor, itemFor } from "./newItems";
import { isBare, pairLines } from "./pairing";

export interface RetypeNeeds {
  readonly catalog: Catalog;
  images(): readonly ImageChoice[];
}

export interface Retyped {
  readonly layout: Layout;
  /** The code ID that each line keeps, by the line's index. */
  readonly ids: ReadonlyMap<number, string>;
  /** The items that go and are more than a label. */
  readonly lost: readonly Item[];
}

function refuse(line: Line, reason: string): never {
  throw new RefusedEdit(`Line ${line.index + 1}: ${reason}`);
}

/** Throws `RefusedEdit` for a line that cannot be where it is. */
export function retypeItems(
  { catalog, images }: RetypeNeeds,
  layout: Layout,
  key: NodeKey,
  lines: readonly Line[],
): Retyped {
  const holder = nodeOf(layout, key);
  const items = listItems(catalog, itemsOf(catalog, holder)!);
  const pairs = pairLines(items, lines);
  const texts = flattened(items).filter(({ kind }) => kind === "text");
  const translates = texts.some(({ node }) => hasTranslatedLabel(node));
  const renamed = new Set(
    [...pairs].filter(([line, item]) => line.text !== item.text).map(([, item]) => item.node),
  );

  const nodeFor = (line: Line, { family }: Items, peers: readonly LayoutNode[]): LayoutNode => {
    const item = pairs.get(line);
    // An item that is typed over does not show that the others go without icons.
    const models = peers.filter((it) => it.properties?.icon || !renamed.has(it));
    const around = { family, peers: models, translates, images };
    if (!item)
      return (
        gapFor(family, line) ?? labelled(itemFor(catalog, family, line, peers), line.text, around)
      );
    const node = fitted(catalog, item, family, line);
    const isRenamed = line.text !== item.text && (item.kind === "text" || item.kind === "blank");
    return isRenamed ? labelled(node, line.text, around) : node;
  };

  const filled = (owner: LayoutNode, wanted: readonly Line[]): LayoutNode => {
    const held = itemsOf(catalog, owner);
    if (!held) return wanted[0] ? refuse(wanted[0], `A ${kindOf(owner)} takes no items.`) : owner;
    const { family } = held;
    const peers = wanted
      .flatMap((line) => pairs.get(line) ?? [])
      .filter((item) => item.kind === "text" && item.family === family)
      .map(({ node }) => node);
    const parent = family === "menu" ? { key: owner.key, class: MENU } : owner;
    const nodes = wanted.map((line) => {
      const item = pairs.get(line);
      const own = nodeFor(line, held, peers);
      // What the list had before is not for this edit to judge.
      const isNewHere = family !== "tree" && item?.family !== family;
      const fault = isNewHere && childFault(catalog, parent, [own]);
      if (fault) refuse(line, fault);
      return line.children.length || item?.children.length ? filled(own, line.children) : own;
    });
    const isSame =
      nodes.length === held.nodes.length && nodes.every((it, at) => it === held.nodes[at]);
    return isSame ? owner : held.replace(nodes);
  };

  const edited = updateNode(layout, key, () => filled(holder, lines));
  const isLost = ({ node, kind }: Item): boolean =>
    !indexOf(edited).has(node.key) && kind !== "separator" && !isBare(node);
  const ids = [...pairs].flatMap(([{ index }, { node }]) =>
    node.id ? [[index, node.id] as const] : [],
  );
  return {
    layout: dropLostRefs(layout, edited),
    ids: new Map(ids),
    lost: flattened(items).filter(isLost),
  };
}
