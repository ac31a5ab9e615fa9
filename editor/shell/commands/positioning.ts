/** Aligning, distributing, nudging and anchoring the children of a Canvas or Basic layout. */
import { updateNode, withValue } from "../../document/edit";
import type { LayoutNode } from "../../document/layout";
import type { Rect } from "../../stage/api";
import { mapChildren, withPlacement } from "../placing/arrangement";
import { arrangementOf, type PlacingNeeds } from "../placing/arrangements";
import { anchorsOf, AXES, withRect } from "../placing/free";
import { relativeTo, unionOf } from "../placing/rects";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { Icon } from "../theme/icons";
import type { Command } from "./commands";
import { DIRECTIONS } from "./navigation";
import { commonParent } from "./selection";

interface PositioningNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

type Axis = (typeof AXES)[number];
const [X, Y] = AXES;

interface Item {
  readonly node: LayoutNode;
  readonly rect: Rect;
}

/** Gives one selected child in its new position. The rectangles are relative to the parent's content. */
type Reposition = (item: Item, all: readonly Item[], content: Rect) => LayoutNode;

function reposition(
  { session, link, edit }: PositioningNeeds,
  label: string,
  change: Reposition,
  gesture?: string,
): void {
  const parent = commonParent(session)!;
  const content = link.stage.value?.boxOf(parent.key)?.content;
  if (!content) return;
  const items = session.selectedNodes.flatMap((node) => {
    const rect = link.stage.value!.boundsOf(node.key);
    return rect ? { node, rect: relativeTo(content, rect) } : [];
  });
  const changed = mapChildren(parent, (child) => {
    const item = items.find(({ node }) => node === child);
    return item ? change(item, items, content) : child;
  });
  edit(label, (layout) => ({
    layout: updateNode(layout, parent.key, () => changed),
    gesture,
  }));
}

/** One widget aligns with its container, several with each other. */
function aligning({ near, size }: Axis, fraction: number): Reposition {
  return ({ node, rect }, all, content) => {
    const area = all.length > 1 ? unionOf(all.map((it) => it.rect)) : relativeTo(content, content);
    return withRect(
      node,
      { ...rect, [near]: area[near] + (area[size] - rect[size]) * fraction },
      content,
    );
  };
}

function distributing({ near, size }: Axis): Reposition {
  return (item, all, content) => {
    const sorted = all.toSorted((a, b) => a.rect[near] - b.rect[near]);
    const total = (items: readonly Item[]): number =>
      items.reduce((sum, it) => sum + it.rect[size], 0);
    const area = unionOf(all.map((it) => it.rect));
    const gap = (area[size] - total(all)) / (all.length - 1);
    const index = sorted.indexOf(item);
    const start = area[near] + total(sorted.slice(0, index)) + gap * index;
    return withRect(item.node, { ...item.rect, [near]: start }, content);
  };
}

function anchoring({ near, far, size }: Axis, sides: readonly string[]): Reposition {
  return ({ node, rect }, _, content) => {
    const anchors = anchorsOf(node);
    const unit = typeof (anchors[near] ?? anchors[far]) === "string" ? "0%" : 0;
    const wasStretched = anchors[near] !== undefined && anchors[far] !== undefined;
    const isStretched = sides.length === 2;
    const placed = withPlacement(node, {
      ...anchors,
      [near]: sides.includes(near) ? unit : undefined,
      [far]: sides.includes(far) ? unit : undefined,
      ...(isStretched && { [size]: undefined }),
    });
    const sized = isStretched ? withValue(placed, ["properties", size], undefined) : placed;
    return withRect(sized, rect, content, wasStretched ? { ...rect, [size]: -1 } : rect);
  };
}

function inUnit(unit: "0%" | 0): Reposition {
  return ({ node, rect }, _, content) => {
    const anchors = anchorsOf(node);
    const sides = AXES.flatMap(({ near, far }) => [near, far]).filter(
      (side) => anchors[side] !== undefined,
    );
    return withRect(
      withPlacement(node, { ...anchors, ...Object.fromEntries(sides.map((it) => [it, unit])) }),
      rect,
      content,
    );
  };
}

export function positioningCommands(needs: PositioningNeeds): Command[] {
  const { session } = needs;
  const keeps = (name: string): boolean => {
    const parent = commonParent(session);
    return !!parent && arrangementOf(needs, parent).keeps.includes(name);
  };
  const isFree = (): boolean => keeps("left");
  const command = (
    id: string,
    title: string,
    icon: Icon,
    change: Reposition,
    enabled = isFree,
  ): Command => ({
    id,
    title,
    icon,
    enabled,
    run: () => reposition(needs, title.toLowerCase(), change),
  });
  const canDistribute = (): boolean => isFree() && session.selection.length > 2;
  const hasAnchors = (): boolean => keeps("right");

  const nudges = DIRECTIONS.flatMap(({ name, icon, dx, dy }) =>
    [1, 10].map((step): Command => {
      const nudge: Reposition = ({ node, rect }, _, content) =>
        withRect(
          node,
          { ...rect, left: rect.left + dx * step, top: rect.top + dy * step },
          content,
        );
      return {
        id: `nudge.${name}.${step}`,
        title: "Nudge",
        icon,
        keys: [`${step > 1 ? "Shift+" : ""}Arrow${name}`],
        unlisted: true,
        enabled: isFree,
        run: () => reposition(needs, "nudge", nudge, "nudge"),
      };
    }),
  );
  return [
    ...nudges,
    command("align.left", "Align left", "align-start-vertical", aligning(X, 0)),
    command("align.center", "Align centres", "align-center-vertical", aligning(X, 0.5)),
    command("align.right", "Align right", "align-end-vertical", aligning(X, 1)),
    command("align.top", "Align top", "align-start-horizontal", aligning(Y, 0)),
    command("align.middle", "Align middles", "align-center-horizontal", aligning(Y, 0.5)),
    command("align.bottom", "Align bottom", "align-end-horizontal", aligning(Y, 1)),
    command(
      "align.across",
      "Distribute across",
      "align-horizontal-space-between",
      distributing(X),
      canDistribute,
    ),
    command(
      "align.down",
      "Distribute down",
      "align-vertical-space-between",
      distributing(Y),
      canDistribute,
    ),
    command("anchor.left", "Anchor left", "arrow-left-to-line", anchoring(X, ["left"]), hasAnchors),
    command(
      "anchor.right",
      "Anchor right",
      "arrow-right-to-line",
      anchoring(X, ["right"]),
      hasAnchors,
    ),
    command(
      "anchor.across",
      "Anchor left and right",
      "move-horizontal",
      anchoring(X, ["left", "right"]),
      hasAnchors,
    ),
    command("anchor.top", "Anchor top", "arrow-up-to-line", anchoring(Y, ["top"]), hasAnchors),
    command(
      "anchor.bottom",
      "Anchor bottom",
      "arrow-down-to-line",
      anchoring(Y, ["bottom"]),
      hasAnchors,
    ),
    command(
      "anchor.down",
      "Anchor top and bottom",
      "move-vertical",
      anchoring(Y, ["top", "bottom"]),
      hasAnchors,
    ),
    command("anchor.percent", "Anchors in percent", "percent", inUnit("0%"), hasAnchors),
    command("anchor.pixels", "Anchors in pixels", "ruler", inUnit(0), hasAnchors),
  ];
}
