/** Fill, hug and fixed: three ways to size a widget, in the terms of each layout manager. */
import { withValue } from "../../document/edit";
import { cellOf, setTrack, SPAN, START } from "../../document/grid";
import { isList, type LayoutNode } from "../../document/layout";
import type { Dimension, Extent } from "../../stage/api";
import { mapChildren, withPlacement } from "../placing/arrangement";
import { anchorsOf } from "../placing/free";

export type SizeMode = "fill" | "hug" | "fixed";

export const DIMENSIONS = {
  width: { letter: "X", axis: "columns", near: "left", far: "right" },
  height: { letter: "Y", axis: "rows", near: "top", far: "bottom" },
} as const;

/** One dimension of a child, with what the canvas knows of it and of its siblings. */
export interface Sized {
  readonly parent: LayoutNode;
  readonly node: LayoutNode;
  readonly dimension: Dimension;
  extentOf(node: LayoutNode): Extent | undefined;
}

/** How a manager hands out room in one dimension. */
export interface Room {
  readonly modes: readonly SizeMode[];
  /** A widget gets the room unasked, and must refuse to grow to keep its size. */
  readonly stretches?: boolean;
  /** Whether the widget would get more than it wants, if it may grow. */
  isOffered(sized: Sized): boolean;
  /** Gives the parent with the room asked for, or given back. */
  ask(sized: Sized, fills: boolean): LayoutNode;
}

const ALL: readonly SizeMode[] = ["fill", "hug", "fixed"];

function replacing(parent: LayoutNode, node: LayoutNode): LayoutNode {
  if (parent.children!.includes(node)) return parent;
  return mapChildren(parent, (child) => (child.key === node.key ? node : child));
}

export function flexOf(node: LayoutNode, byDefault = 0): number {
  return Number(node.layoutProperties?.flex ?? byDefault);
}

const hasPercentage = ({ node, dimension }: Sized): boolean =>
  typeof node.layoutProperties?.[dimension] === "string";

/** Along a box, or from a Dock's edge inward. */
const along: Room = {
  modes: ALL,
  isOffered: (sized) => flexOf(sized.node) > 0 || hasPercentage(sized),
  ask: ({ parent, node, dimension }, fills) =>
    replacing(
      parent,
      withPlacement(node, { flex: fills ? flexOf(node) || 1 : undefined, [dimension]: undefined }),
    ),
};

const across: Room = {
  modes: ALL,
  stretches: true,
  isOffered: () => true,
  ask: ({ parent, node, dimension }) =>
    replacing(parent, withPlacement(node, { [dimension]: undefined })),
};

const alongSplit: Room = {
  modes: ALL,
  isOffered: ({ node }) => flexOf(node, 1) > 0,
  ask({ parent, node }, fills) {
    const other = parent.children!.find(({ key }) => key !== node.key);
    const share = other ? flexOf(other, 1) : 1;
    const flex = fills ? flexOf(node, 1) || share || 1 : 0;
    const placed = replacing(parent, withPlacement(node, { flex }));
    // Two sides without flex would leave a gap.
    return other && !flex && !share ? replacing(placed, withPlacement(other, { flex: 1 })) : placed;
  },
};

/** A split pane gives both sides its whole breadth, whatever they ask for. */
const acrossSplit: Room = { modes: ["fill"], isOffered: () => true, ask: ({ parent }) => parent };

function tracksOf(node: LayoutNode, dimension: Dimension): number[] {
  const [cell, { axis }] = [cellOf(node), DIMENSIONS[dimension]];
  return Array.from({ length: cell[SPAN[axis]] }, (_, index) => cell[START[axis]] + index);
}

function flexibleTracks({ parent, node, dimension }: Sized): number[] {
  const tracks = parent.layout?.[DIMENSIONS[dimension].axis];
  return tracksOf(node, dimension).filter((index) => tracks?.[index]?.flex);
}

/** In a Grid, the flex is the track's. It goes again with the last widget that has a use for it. */
const cell: Room = {
  modes: ALL,
  stretches: true,
  isOffered(sized) {
    const extent = sized.extentOf(sized.node);
    return flexibleTracks(sized).length > 0 || (!!extent && extent.actual > extent.wanted);
  },
  ask(sized, fills) {
    const { parent, node, dimension } = sized;
    const { axis, letter } = DIMENSIONS[dimension];
    const [tracks, flexible] = [tracksOf(node, dimension), flexibleTracks(sized)];
    if (fills)
      return flexible.length ? parent : setTrack(parent, axis, tracks.at(-1)!, { flex: 1 });
    const [track] = flexible;
    if (track === undefined || !sized.extentOf(node)?.grows) return parent;
    const align = `align${letter}` as const;
    const usesTrack = (child: LayoutNode): boolean =>
      tracksOf(child, dimension).includes(track) &&
      (/right|bottom|center/.test(String(child.properties?.[align])) ||
        (child.key !== node.key && !!sized.extentOf(child)?.grows));
    const isUsed = parent.children!.some(usesTrack) || parent.layout?.[axis]?.[track]?.[align];
    return isUsed ? parent : setTrack(parent, axis, track, { flex: undefined });
  },
};

function isAnchoredTwice({ node, dimension }: Sized): boolean {
  const [anchors, { near, far }] = [anchorsOf(node), DIMENSIONS[dimension]];
  return (anchors[near] ?? null) !== null && (anchors[far] ?? null) !== null;
}

const anchored: Room = {
  modes: ALL,
  isOffered: (sized) => isAnchoredTwice(sized) || hasPercentage(sized),
  ask(sized, fills) {
    const { parent, node, dimension } = sized;
    const { near, far } = DIMENSIONS[dimension];
    const isStretched = isAnchoredTwice(sized);
    const sides = fills ? { [near]: 0, [far]: 0 } : { [far]: undefined };
    const anchors = isStretched === fills ? {} : { ...anchorsOf(node), ...sides };
    return replacing(parent, withPlacement(node, { ...anchors, [dimension]: undefined }));
  },
};

const restOfLine: Room = {
  modes: ALL,
  isOffered: ({ node }) => node.layoutProperties?.stretch === true,
  ask: ({ parent, node }, fills) =>
    replacing(
      parent,
      withPlacement(node, fills ? { stretch: true, lineBreak: true } : { stretch: undefined }),
    ),
};

const none: Room = { modes: ["hug", "fixed"], isOffered: () => false, ask: ({ parent }) => parent };

type Rooms = (node: LayoutNode) => Readonly<Record<Dimension, Room>>;

/** By the class of the layout manager. */
export const ROOMS: Readonly<Record<string, Rooms>> = {
  "qx.ui.layout.HBox": () => ({ width: along, height: across }),
  "qx.ui.layout.VBox": () => ({ width: across, height: along }),
  "qx.ui.layout.Grid": () => ({ width: cell, height: cell }),
  "qx.ui.layout.Canvas": () => ({ width: anchored, height: anchored }),
  "qx.ui.layout.Basic": () => ({ width: none, height: none }),
  "qx.ui.layout.Flow": () => ({ width: restOfLine, height: none }),
  "qx.ui.layout.Grow": () => ({ width: across, height: across }),
  "qx.ui.layout.Dock": ({ layoutProperties: at }) => ({
    width: at?.edge === "west" || at?.edge === "east" ? along : across,
    height: at?.edge === "north" || at?.edge === "south" ? along : across,
  }),
  "qx.ui.splitpane.HLayout": () => ({ width: alongSplit, height: acrossSplit }),
  "qx.ui.splitpane.VLayout": () => ({ width: acrossSplit, height: alongSplit }),
};

export function modeIn(room: Room, sized: Sized): SizeMode {
  const { node, dimension } = sized;
  if (room === acrossSplit || (room.isOffered(sized) && sized.extentOf(node)?.grows)) return "fill";
  return typeof node.properties?.[dimension] === "number" ? "fixed" : "hug";
}

/** Leaves it to the class and the theme whether the widget may grow. */
export function withoutGrowth(node: LayoutNode, dimension: Dimension): LayoutNode {
  const { letter } = DIMENSIONS[dimension];
  const { [`allowStretch${letter}`]: both, [`allowShrink${letter}`]: own } = node.properties ?? {};
  const shrinks = both === undefined ? own : isList(both) ? both.at(-1) : both;
  const changes = { allowGrow: undefined, allowStretch: undefined, allowShrink: shrinks };
  return Object.entries(changes).reduce(
    (it, [name, value]) => withValue(it, ["properties", name + letter], value),
    node,
  );
}
