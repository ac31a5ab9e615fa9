/** Brings what the palette offers into the layout, as one undo step. */
import { copiesFor } from "../../document/copy";
import { RefusedEdit, updateNode } from "../../document/edit";
import type { Layout, LayoutNode } from "../../document/layout";
import type { PaletteEntry } from "../catalog/entries";
import { managerOf } from "../data/nodes/fitting";
import type { PlacingNeeds } from "../placing/arrangements";
import { completing } from "../placing/completing/steps";
import type { Insert } from "../placing/insert";
import { childFault } from "../placing/opening";
import type { Destination } from "../placing/place";
import { completeArguments, type ArgumentNeeds } from "../properties/arguments/askArguments";
import type { Edit } from "../state/edit";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import { toast } from "../widgets/toast";
import { bandOf, contentRange, withBar } from "./bars";
import { destinationFor, homeOfBar, isScreen } from "./destinations";
import { newRowOf, type NewRow } from "./newRow";
import { copyOfBlock, type BlockCopy } from "./teamBlock";

export interface PlaceEntryNeeds extends ArgumentNeeds, PlacingNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly edit: Edit;
  readonly insert: Insert;
  readonly focusCanvas: () => void;
  readonly newRow: Store<NewRow | null>;
}

export interface Drop {
  /** What was dragged. The destination knows it by its key. */
  readonly node: LayoutNode;
  readonly to: Destination;
}

/** Starts to load the layout that the entry needs, if it needs one. */
export async function loadEntry(library: Library, entry: PaletteEntry): Promise<void> {
  const name = entry.include ?? entry.stored;
  if (name) await library.require([name]);
}

/** For a team's block that has not loaded yet, a stand-in. */
export function nodeToDrag({ session, library }: PlaceEntryNeeds, entry: PaletteEntry): LayoutNode {
  const block = entry.stored && library.included.value.get(entry.stored);
  return block ? copiesFor(session.layout, [block.root])[0]! : entry.create();
}

/** Undefined if the designer cancels, or the block cannot be read. */
async function copyOf(
  needs: PlaceEntryNeeds,
  entry: PaletteEntry,
  dragged?: LayoutNode,
): Promise<BlockCopy | undefined> {
  const { session, library } = needs;
  if (entry.include ?? entry.stored) await loadEntry(library, entry);
  if (!entry.isBlock) {
    const node = await completeArguments(needs, dragged ?? entry.create());
    return node && { node, finish: (placed) => placed };
  }
  const included = library.included.value;
  const block = entry.stored
    ? included.get(entry.stored)
    : { format: 1 as const, root: entry.create() };
  if (block) return copyOfBlock(session.layout, block, included, dragged?.key);
  toast("warning", `The block "${entry.label}" was not placed: "${entry.stored}" cannot be read.`);
  return undefined;
}

/** The screen, if the drop is above or below all its content. */
function screenAtEdge(
  needs: PlaceEntryNeeds,
  bar: LayoutNode,
  to: Destination,
): LayoutNode | undefined {
  const { catalog, session } = needs;
  const parent = to.opening.kind === "children" ? to.opening.parent : undefined;
  if (!parent || managerOf(parent) !== "VBox" || !isScreen(catalog, session.layout, parent))
    return undefined;
  const { start, end } = contentRange(catalog, parent);
  const index = to.index ?? parent.children?.length ?? 0;
  const band = bandOf(catalog, bar);
  const isAtEdge = band === "status" ? index >= end : index <= start;
  return band !== "content" && band !== "buttons" && isAtEdge ? parent : undefined;
}

/** Without a drop, it goes where it belongs near the selection. Gives whether it was placed. */
export async function placeEntry(
  needs: PlaceEntryNeeds,
  entry: PaletteEntry,
  drop?: Drop,
): Promise<boolean> {
  const { catalog, session } = needs;
  session.commitPendingEdit();
  const copy = await copyOf(needs, entry, drop?.node);
  if (!copy) return false;
  const { node, finish } = copy;
  const before = session.layout;
  const home =
    entry.isBlock &&
    (drop ? screenAtEdge(needs, node, drop.to) : homeOfBar(catalog, session, node));
  const atEdge = (layout: Layout, { key }: LayoutNode): Layout =>
    updateNode(layout, key, (it) => withBar(catalog, it, node, isScreen(catalog, layout, it)));
  const destination = (): Destination => {
    if (!drop) return destinationFor(needs, node);
    const { opening } = drop.to;
    const fault = opening.kind === "children" && childFault(catalog, opening.parent, [node]);
    if (fault) throw new RefusedEdit(fault);
    return drop.to;
  };
  const complete = completing(needs, [node]);
  const isPlaced = home
    ? needs.edit("insert", (it) => ({ layout: finish(atEdge(it, home)), selection: [node.key] }))
    : needs.insert("insert", [node], destination, (it, ...rest) => complete(finish(it), ...rest));
  if (!isPlaced) return false;
  needs.focusCanvas();
  if (!entry.stored) needs.newRow.set(newRowOf(catalog, before, session.layout, node.key));
  return true;
}
