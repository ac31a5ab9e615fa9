import { updateNode } from "../../document/edit";
import { placeOf } from "../../document/tree";
import { hasRole } from "../catalog/roles";
import { managerOf } from "../data/nodes/fitting";
import type { CompletingStep } from "../placing/completing/step";
import { spanRow } from "../placing/completing/fillRoom";
import { dividerLine, isDivider } from "./stock";

/** A divider runs across its container: upright in a row, and over all the columns of a Grid. */
export const turnDivider: CompletingStep = (layout, { catalog, key }) => {
  const { node, parent } = placeOf(layout, key);
  if (!parent || !isDivider(node)) return layout;
  if (managerOf(parent) === "Grid") return spanRow(layout, node, parent);
  const isRow = managerOf(parent) === "HBox" || hasRole(catalog, parent, "bar");
  if (!isRow) return layout;
  return updateNode(layout, key, (it) => ({ ...it, properties: dividerLine("upright") }));
};
