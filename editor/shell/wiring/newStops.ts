/** Gives new widgets their places in a layout's tab order. A stop is a widget that Tab reaches. */
import { setValue } from "../../document/edit";
import { cellOf } from "../../document/grid";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { indexOf, placesIn } from "../../document/tree";
import type { StageLink } from "../state/stageLink";

function tabIndexOf({ properties }: LayoutNode): number | undefined {
  return typeof properties?.tabIndex === "number" ? properties.tabIndex : undefined;
}

function hasTabOrder(layout: Layout): boolean {
  for (const { node } of indexOf(layout).values()) if (tabIndexOf(node)) return true;
  return false;
}

/** Line and column in a Grid, a Canvas or a Basic. Elsewhere all children are equal. */
function positionOf(node: LayoutNode): [number, number] {
  const { top, left } = node.layoutProperties ?? {};
  const { row, column } = cellOf(node);
  return [row || Number(top) || 0, column || Number(left) || 0];
}

/** It goes by the file, since a widget on a hidden page has no bounds. */
function inReadingOrder(node: LayoutNode): LayoutNode[] {
  const inside = placesIn(node).map((place) => place.node);
  inside.sort((a, b) => {
    const [from, to] = [positionOf(a), positionOf(b)];
    return from[0] - to[0] || from[1] - to[1];
  });
  return [node, ...inside.flatMap(inReadingOrder)];
}

/** Frees the number, by moving up only the stops that are in the way. */
function makeRoom(numbers: Map<NodeKey, number>, wanted: number): void {
  const used = new Set(numbers.values());
  let free = wanted;
  while (used.has(free)) free++;
  for (const [key, number] of numbers) {
    if (number >= wanted && number < free) numbers.set(key, number + 1);
  }
}

/** Each stop that `before` lacks comes right after the one that a reader sees before it. */
export function withNewStops(
  before: Layout,
  after: Layout,
  isStop: (key: NodeKey) => boolean,
): Layout {
  const isNew = ({ key }: LayoutNode): boolean => !indexOf(before).has(key);
  const stops = inReadingOrder(after.root).filter(({ key }) => isStop(key));
  const [added, old] = [stops.filter(isNew), stops.filter((it) => !isNew(it))];
  const taken = new Set(old.map(tabIndexOf));
  // What was cut and is pasted back keeps its numbers.
  if (added.every((it) => tabIndexOf(it) && !taken.has(tabIndexOf(it)))) return after;

  const numbers = new Map<NodeKey, number>();
  for (const node of old) if (tabIndexOf(node)) numbers.set(node.key, tabIndexOf(node)!);
  // A pasted form keeps its own order within itself.
  const waiting = added.toSorted((a, b) => (tabIndexOf(a) ?? 1) - (tabIndexOf(b) ?? 1));
  let previous: LayoutNode | undefined;
  for (const stop of stops) {
    const node = isNew(stop) ? waiting.shift()! : stop;
    const neighbour = isNew(stop) && numbers.get((previous ?? old[0] ?? node).key);
    if (neighbour) {
      const number = previous ? neighbour + 1 : neighbour;
      makeRoom(numbers, number);
      numbers.set(node.key, number);
    }
    previous = node;
  }
  return stops.reduce(
    (layout, node) =>
      numbers.get(node.key) === tabIndexOf(node)
        ? layout
        : setValue(layout, node.key, ["properties", "tabIndex"], numbers.get(node.key)),
    after,
  );
}

/** Completes any edit. Only a live widget says whether it takes the focus, so the stage tries it. */
export function completeTabOrder(link: StageLink, before: Layout, after: Layout): Layout {
  const stage = link.stage.value;
  if (!stage || !hasTabOrder(before)) return after;
  if ([...indexOf(after).keys()].every((key) => indexOf(before).has(key))) return after;
  link.showTemporarily(after);
  const isStop = (key: NodeKey): boolean =>
    stage.valueOf(key, { of: "self" }, "focusable")?.value === true;
  return withNewStops(before, after, isStop);
}
