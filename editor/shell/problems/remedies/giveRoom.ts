/** Lifts the limit that cuts a text off. */
import type { Problem } from "../../../checks/problems";
import { updateNode, withValue } from "../../../document/edit";
import { cellOf, setTrack, SPAN, START } from "../../../document/grid";
import type { Layout, LayoutNode } from "../../../document/layout";
import { ancestry, childIndex, type Place } from "../../../document/tree";
import type { Dimension } from "../../../stage/api";
import { isGrid, type PlacingNeeds } from "../../placing/arrangements";
import type { Remedy } from "./remedy";

type Clipping = Pick<Problem, "key" | "lacks">;
type Step = (layout: Layout) => Layout;

const NAMES = {
  width: { limits: ["width", "maxWidth"], least: "minWidth", axis: "columns" },
  height: { limits: ["height", "maxHeight"], least: "minHeight", axis: "rows" },
} as const;

/** A widget that has grown may be too large for the next container, and so on outward. */
const MAX_ROUNDS = 8;

function isBelow(value: unknown, size: number): boolean {
  return typeof value === "number" && value < size;
}

/** A text's own widget loses its limits, which suits every language. A container gets larger ones. */
function raiseOwn(node: LayoutNode, lacks: Dimension, size: number): Step | undefined {
  const low = NAMES[lacks].limits.filter((name) => isBelow(node.properties?.[name], size));
  if (!low.length) return undefined;
  const raised = node.children ? size : undefined;
  return (layout) =>
    updateNode(layout, node.key, (now) =>
      low.reduce((result, name) => withValue(result, ["properties", name], raised), now),
    );
}

function raiseTrack(
  grid: LayoutNode,
  node: LayoutNode,
  lacks: Dimension,
  size: number,
): Step | undefined {
  const { axis, limits } = NAMES[lacks];
  const cell = cellOf(node);
  const index = cell[START[axis]];
  const low = limits.filter((name) => isBelow(grid.layout?.[axis]?.[index]?.[name], size));
  if (!low.length || cell[SPAN[axis]] > 1) return undefined;
  const lifted = Object.fromEntries(low.map((name) => [name, undefined]));
  return (layout) => updateNode(layout, grid.key, (now) => setTrack(now, axis, index, lifted));
}

/** Measures the stage, which must show `layout`. Undefined where only a larger window would help. */
function nextStep(needs: PlacingNeeds, layout: Layout, { key, lacks }: Clipping): Step | undefined {
  const { catalog, link } = needs;
  const stage = link.stage.value;
  if (!stage || !lacks) return undefined;
  let squeezed: [Place, number] | undefined;
  for (const place of ancestry(layout, key).reverse()) {
    const { node, parent } = place;
    const scrolls = catalog.isA(catalog.classOf(node), "qx.ui.core.scroll.AbstractScrollArea");
    if (scrolls && node.key !== key) break;
    const [has, size] = [stage.boundsOf(node.key)?.[lacks], stage.naturalSizeOf(node.key)?.[lacks]];
    if (has === undefined || size === undefined) break;
    if (has >= size) {
      // Its siblings took room that the container has enough of.
      if (squeezed) break;
      continue;
    }
    const step =
      raiseOwn(node, lacks, size) ??
      (isGrid(catalog, parent) ? raiseTrack(parent, node, lacks, size) : undefined);
    if (step) return step;
    squeezed = [place, size];
  }
  if (!squeezed || childIndex(squeezed[0]) === null) return undefined;
  const [{ node }, size] = squeezed;
  return (now) =>
    updateNode(now, node.key, (it) => withValue(it, ["properties", NAMES[lacks].least], size));
}

export const giveRoom: Remedy = {
  title: "Give room",
  suits: (needs, layout, problem) => !!nextStep(needs, layout, problem),
  apply(needs, layout, problems) {
    const keys = new Set(problems.map(({ key }) => key));
    let result = layout;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      needs.link.showTemporarily(result);
      const before = result;
      result = [...needs.link.stage.value!.audit()]
        .flat()
        .filter(({ key }) => keys.has(key))
        .flatMap((clipping) => nextStep(needs, before, clipping) ?? [])
        .reduce((it, step) => step(it), before);
      if (result === before) break;
    }
    return result;
  },
};
