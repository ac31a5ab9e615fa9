/** Buttons and fields get the size and alignment that they usually have. */
import { cellOf } from "../../../document/grid";
import type { Layout, LayoutNode } from "../../../document/layout";
import { childIndex, placeOf } from "../../../document/tree";
import { hasRole, type Role } from "../../catalog/roles";
import { managerKind } from "../neighbours";
import { hasAny, withDefaults } from "./defaults";
import { withFlex } from "./fillRoom";
import type { Arrival, CompletingStep } from "./step";

const BUTTON_WIDTH = 80;
const SHORT_FIELD_WIDTH = 160;

/** A row stretches a button, and leaves everything else that is low at its top. */
function alignInRow(layout: Layout, { catalog, key }: Arrival, row: LayoutNode): Layout {
  const isTall = row.children!.some((it) => hasRole(catalog, it, "filler"));
  const isAligned = row.layout?.properties?.alignY !== undefined;
  return isTall || isAligned ? layout : withDefaults(layout, key, { alignY: "middle" });
}

/** Only the first field of a Grid decides which column is the wide one. */
function isFirstField({ catalog, key }: Arrival, grid: LayoutNode): boolean {
  const hasOther = grid.children!.some((it) => it.key !== key && hasRole(catalog, it, "field"));
  return !hasOther && !grid.layout!.columns?.some(({ flex }) => flex);
}

export const fitControl: CompletingStep = (layout, arrival) => {
  const { catalog, key } = arrival;
  const place = placeOf(layout, key);
  const { node, parent } = place;
  const is = (...roles: Role[]): boolean => hasRole(catalog, node, ...roles);
  if (!parent || childIndex(place) === null || is("filler", "barButton")) return layout;
  const kind = managerKind(arrival, parent);
  const stretchesAcross = kind === "VBox" || kind === "Grid";
  let result = layout;
  if (is("button") && !is("toggle") && parent.layout) {
    result = withDefaults(result, key, {
      minWidth: BUTTON_WIDTH,
      ...(stretchesAcross && { allowGrowX: false }),
      ...((kind === "HBox" || kind === "Grid") && { allowGrowY: false }),
    });
  } else if (is("panel")) {
    if (stretchesAcross) result = withDefaults(result, key, { allowGrowX: false });
  } else if (is("shortField")) {
    const hugs = stretchesAcross && { allowGrowX: false };
    result = withDefaults(result, key, { width: SHORT_FIELD_WIDTH, ...hugs });
  } else if (is("field") && parent.layout && !hasAny(node, "width")) {
    const isWide = kind === "HBox" || (kind === "Grid" && isFirstField(arrival, parent));
    if (isWide) result = withFlex(arrival, result, key, "columns");
  }
  if (!is("label", "field", "toggle", "button") || is("panel")) return result;
  if (kind === "HBox" || kind === "Flow") return alignInRow(result, arrival, parent);
  if (kind !== "Grid" || is("label")) return result;
  const { row, column } = cellOf(node);
  const tracks = [parent.layout?.rows?.[row], parent.layout?.columns?.[column]];
  if (tracks.some((it) => it?.alignY)) return result;
  const children = parent.children!.filter((it) => cellOf(it).row === row);
  return children.length > 1 && !is("field")
    ? alignInRow(result, arrival, { ...parent, children })
    : result;
};
