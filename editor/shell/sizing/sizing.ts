/** Reads and switches a widget's size mode, with the help of the widget on the canvas. */
import { setValue, updateNode } from "../../document/edit";
import type { Layout, NodeKey } from "../../document/layout";
import { childIndex, nodeOf, placeOf } from "../../document/tree";
import type { Dimension } from "../../stage/api";
import { isGrid, type PlacingNeeds } from "../placing/arrangements";
import { DIMENSIONS, modeIn, ROOMS, withoutGrowth } from "./modes";
import type { Room, Sized, SizeMode } from "./modes";

export interface Sizing {
  readonly mode: SizeMode;
  /** Those that the parent allows. */
  readonly modes: readonly SizeMode[];
}

const GRID = "qx.ui.layout.Grid";

function roomOf(
  { catalog, link }: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
  dimension: Dimension,
): { room: Room; sized: Sized } | null {
  const place = placeOf(layout, key);
  const { node, parent } = place;
  const stage = link.stage.value;
  // Pages, menu items and the like are sized by their parents.
  if (!stage || childIndex(place) === null || catalog.hint(catalog.classOf(node), "parents"))
    return null;
  const manager = stage.measuresOf(key)?.manager ?? "";
  const known = Object.keys(ROOMS).find((name) => catalog.isA(manager, name));
  if (!known || stage.isPlaceholder(key) || (known === GRID && !isGrid(catalog, parent)))
    return null;
  const extentOf: Sized["extentOf"] = (it) => stage.measuresOf(it.key)?.[dimension];
  const sized = { parent: parent!, node, dimension, extentOf };
  return { room: ROOMS[known]!(node)[dimension], sized };
}

/** Null for a node whose parent leaves it no choice that the editor knows of. */
export function sizingOf(
  needs: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
  dimension: Dimension,
): Sizing | null {
  const found = roomOf(needs, layout, key, dimension);
  return found && { mode: modeIn(found.room, found.sized), modes: found.room.modes };
}

/** Writes `allowGrowX` or `allowGrowY` only where the class and the theme say otherwise. */
function withGrowth(
  { link }: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
  dimension: Dimension,
  grows: boolean,
): Layout {
  const isSo = (): boolean => link.stage.value!.measuresOf(key)?.[dimension].grows === grows;
  if (isSo()) return layout;
  const bare = updateNode(layout, key, (node) => withoutGrowth(node, dimension));
  const name = `allowGrow${DIMENSIONS[dimension].letter}`;
  if (bare !== layout) link.showTemporarily(bare);
  const result = isSo() ? bare : setValue(bare, key, ["properties", name], grows);
  // Its siblings in a Grid go by whether it grows.
  link.showTemporarily(result);
  return result;
}

/**
 * `size` is a mode other than fixed, or the pixels to fix. A node without modes only gets the pixels.
 * The canvas must show the node as `layout` has it, and may be left showing a trial.
 */
export function withSize(
  needs: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
  dimension: Dimension,
  size: "fill" | "hug" | number,
): Layout {
  const pixels = typeof size === "number" ? size : undefined;
  const withPixels = (it: Layout): Layout => setValue(it, key, ["properties", dimension], pixels);
  const found = roomOf(needs, layout, key, dimension);
  if (!found || found.room.modes.length < 2) return withPixels(layout);
  const { room, sized } = found;
  const fills = size === "fill";
  const placed = updateNode(layout, sized.parent.key, () => room.ask(sized, fills));
  if (fills || room.stretches) return withPixels(withGrowth(needs, placed, key, dimension, fills));
  const name = `allowGrow${DIMENSIONS[dimension].letter}`;
  const wasLetGrow = nodeOf(layout, key).properties?.[name] === true;
  return withPixels(wasLetGrow ? setValue(placed, key, ["properties", name], undefined) : placed);
}

/** Switches those of the nodes that have the mode. Fixed keeps the size that each has now. */
export function withMode(
  needs: PlacingNeeds,
  layout: Layout,
  keys: readonly NodeKey[],
  dimension: Dimension,
  mode: SizeMode,
): Layout {
  // Measured first, because each switch moves the others.
  const sizes = keys.flatMap((key) => {
    const sizing = sizingOf(needs, layout, key, dimension);
    if (!sizing?.modes.includes(mode) || (mode === "fixed" && sizing.mode === mode)) return [];
    const { actual } = needs.link.stage.value!.measuresOf(key)![dimension];
    return { key, size: mode === "fixed" ? actual : mode };
  });
  return sizes.reduce((it, { key, size }) => withSize(needs, it, key, dimension, size), layout);
}
