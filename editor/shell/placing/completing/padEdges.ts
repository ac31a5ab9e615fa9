/** Keeps the first widget of a new layout, or of a pane, away from its edges. */
import { updateNode } from "../../../document/edit";
import { placeOf } from "../../../document/tree";
import { COMPOSITE } from "../../catalog/catalog";
import { hasRole } from "../../catalog/roles";
import { PADDING, spacedManager } from "../../catalog/spacing";
import { managerKind } from "../neighbours";
import { hasAny, withDefaults } from "./defaults";
import type { CompletingStep } from "./step";

export const padEdges: CompletingStep = (layout, arrival) => {
  const { catalog, key } = arrival;
  const { node, parent } = placeOf(layout, key);
  if (parent?.class !== COMPOSITE || !parent.layout || parent.children?.length !== 1) return layout;
  const kind = managerKind(arrival, parent);
  const linesUp = kind === "VBox" || kind === "HBox" || kind === "Grid" || kind === "Flow";
  // Bars and split panes frame a screen, and reach its edges.
  if (!linesUp || hasAny(parent, "padding") || hasRole(catalog, node, "bar", "split"))
    return layout;
  const outer = placeOf(layout, parent.key).parent;
  const isBlankRoot = !outer && !parent.id && !parent.properties;
  const isPane = outer && hasRole(catalog, outer, "split") && !hasRole(catalog, node, "filler");
  if (!isBlankRoot && !isPane) return layout;
  const padded = withDefaults(layout, parent.key, { padding: PADDING });
  if (!isBlankRoot || parent.layout.args) return padded;
  const manager = { ...spacedManager(parent.layout.class), ...parent.layout };
  return updateNode(padded, parent.key, (it) => ({ ...it, layout: manager }));
};
