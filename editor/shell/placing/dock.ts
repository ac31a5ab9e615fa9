import type { LayoutNode, NodeKey } from "../../document/layout";
import type { Point, Rect } from "../../stage/api";
import { mapChildren, withPlacement, type Arrangement } from "./arrangement";

type Edge = "north" | "south" | "west" | "east" | "center";

/** The share of the width or height that counts as an edge. */
const BAND = 0.25;

function edgeAt({ x, y }: Point, area: Rect, centerIsFree: boolean): Edge {
  const [across, down] = [(x - area.left) / area.width, (y - area.top) / area.height];
  const distances: [Edge, number][] = [
    ["north", down],
    ["south", 1 - down],
    ["west", across],
    ["east", 1 - across],
  ];
  const [edge, distance] = distances.sort((a, b) => a[1] - b[1])[0]!;
  return centerIsFree && distance > BAND ? "center" : edge;
}

function zoneOf(edge: Edge, { left, top, width, height }: Rect): Rect {
  const [wide, tall] = [width * BAND, height * BAND];
  return {
    north: { left, top, width, height: tall },
    south: { left, top: top + height - tall, width, height: tall },
    west: { left, top, width: wide, height },
    east: { left: left + width - wide, top, width: wide, height },
    center: {
      left: left + wide,
      top: top + tall,
      width: width - 2 * wide,
      height: height - 2 * tall,
    },
  }[edge];
}

/** A child without an edge is in the centre, and qooxdoo allows only one there. */
const isCentered = (node: LayoutNode): boolean =>
  (node.layoutProperties?.edge ?? "center") === "center";

function centerIsFree(parent: LayoutNode, keys: readonly NodeKey[]): boolean {
  return !parent.children?.some((child) => !keys.includes(child.key) && isCentered(child));
}

function docking(
  parent: LayoutNode,
  keys: readonly NodeKey[],
  wanted: (child: LayoutNode) => Edge,
): LayoutNode {
  let isFree = centerIsFree(parent, keys);
  return mapChildren(parent, (child) => {
    if (!keys.includes(child.key)) return child;
    const edge = wanted(child) === "center" && !isFree ? "north" : wanted(child);
    isFree &&= edge !== "center";
    return withPlacement(child, { edge });
  });
}

export const dock: Arrangement = {
  keeps: ["flex", "width", "height"],
  planDrop({ parent, content, point, nodes }) {
    const keys = nodes.map(({ key }) => key);
    const edge = edgeAt(point, content, centerIsFree(parent, keys));
    return {
      index: parent.children?.length ?? 0,
      marks: [{ kind: "area", ...zoneOf(edge, content) }],
      position: (it) => docking(it, keys, () => edge),
    };
  },
  position: (parent, keys) =>
    docking(parent, keys, (child) => (child.layoutProperties?.edge ?? "center") as Edge),
  /** The largest child takes the centre, and the others the edge on whose side of it they are. */
  convert(parent, rects, content) {
    const rectOf = ({ key }: LayoutNode): Rect =>
      rects.get(key) ?? { ...content, width: 0, height: 0 };
    const area = (node: LayoutNode): number => rectOf(node).width * rectOf(node).height;
    const children = parent.children ?? [];
    const center = children.toSorted((a, b) => area(b) - area(a))[0];
    const docked = docking(
      parent,
      children.map(({ key }) => key),
      (child) => {
        if (child === center) return "center";
        const [rect, middle] = [rectOf(child), rectOf(center!)];
        if (rect.top + rect.height <= middle.top) return "north";
        if (rect.top >= middle.top + middle.height) return "south";
        return rect.left < middle.left ? "west" : "east";
      },
    );
    // Dock fills each edge from the outside in.
    const isFar = (node: LayoutNode): boolean =>
      ["south", "east"].includes(String(node.layoutProperties?.edge));
    const all = docked.children ?? [];
    return {
      ...docked,
      children: [...all.filter((it) => !isFar(it)), ...all.filter(isFar).reverse()],
    };
  },
};
