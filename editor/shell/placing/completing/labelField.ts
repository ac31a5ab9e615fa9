/** A label and the field next to it are linked and lined up, whichever came first. */
import { cellOf } from "../../../document/grid";
import type { Layout, LayoutNode, NodeKey } from "../../../document/layout";
import { nodeOf, placeOf } from "../../../document/tree";
import { hasRole } from "../../catalog/roles";
import { labelFor, linkLabel } from "../buddies";
import { managerKind, neighbourOf } from "../neighbours";
import { hasAny, withDefaults } from "./defaults";
import type { Arrival, CompletingStep } from "./step";

/** Level with the first line of a tall field. */
const AT_THE_TOP = { alignY: "top", paddingTop: 6 };

function lineUp(layout: Layout, arrival: Arrival, label: LayoutNode, field: LayoutNode): Layout {
  const parent = placeOf(layout, label.key).parent!;
  const kind = managerKind(arrival, parent);
  if (kind !== "Grid" && kind !== "HBox" && kind !== "Flow") return layout;
  if (hasRole(arrival.catalog, field, "filler", "panel")) {
    return hasAny(label, "alignY", "padding")
      ? layout
      : withDefaults(layout, label.key, AT_THE_TOP);
  }
  const { rows, columns, properties } = parent.layout ?? {};
  const { row, column } = cellOf(label);
  if (properties?.alignY ?? rows?.[row]?.alignY ?? columns?.[column]?.alignY) return layout;
  // A box may be taller than the field, and a Grid's row is not.
  const centred = kind === "Grid" ? [label] : [label, field];
  return centred.reduce((it, { key }) => withDefaults(it, key, { alignY: "middle" }), layout);
}

function pair(layout: Layout, arrival: Arrival, key: NodeKey): Layout {
  const { catalog } = arrival;
  const field = nodeOf(layout, key);
  if (!hasRole(catalog, field, "field", "toggle")) return layout;
  const isOfPair = (it?: LayoutNode): it is LayoutNode =>
    !!it && hasRole(catalog, it, "label") && [key, it.key].includes(arrival.key);
  const left = neighbourOf(arrival, layout, key, "left");
  const lined = isOfPair(left) ? lineUp(layout, arrival, left, field) : layout;
  const label = labelFor(arrival, lined, key);
  return isOfPair(label) ? linkLabel(lined, label.key, key) : lined;
}

export const labelField: CompletingStep = (layout, arrival) => {
  const { catalog, key } = arrival;
  if (!hasRole(catalog, nodeOf(layout, key), "label")) return pair(layout, arrival, key);
  return (["right", "below"] as const)
    .flatMap((side) => neighbourOf(arrival, layout, key, side) ?? [])
    .reduce((result, field) => pair(result, arrival, field.key), layout);
};
