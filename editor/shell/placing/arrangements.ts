import type { LayoutNode } from "../../document/layout";
import { formArrangement } from "../blocks/formArrangement";
import type { Catalog } from "../catalog/catalog";
import { isForm } from "../data/nodes/formShape";
import type { StageLink } from "../state/stageLink";
import type { Arrangement } from "./arrangement";
import { dock } from "./dock";
import { free } from "./free";
import { gridArrangement } from "./grid";
import { stacked, sequence } from "./sequence";

/** Placing reads classes from the catalog, and measures widgets on the link's stage. */
export interface PlacingNeeds {
  readonly catalog: Catalog;
  readonly link: StageLink;
}

const down = sequence("down", []);
const across = sequence("across", []);

/** By the class of the layout manager. A project's own manager goes with its superclass. */
const BY_MANAGER: Readonly<Record<string, Arrangement>> = {
  "qx.ui.menu.Layout": down,
  "qx.ui.layout.VBox": sequence("down", ["flex", "flexShrink", "height"]),
  "qx.ui.layout.HBox": sequence("across", ["flex", "flexShrink", "width"]),
  "qx.ui.layout.Flow": sequence("flow", ["lineBreak", "stretch"]),
  "qx.ui.layout.Grid": gridArrangement,
  "qx.ui.layout.Canvas": free(["left", "top", "right", "bottom", "width", "height"], true),
  "qx.ui.layout.Basic": free(["left", "top"], false),
  "qx.ui.layout.Dock": dock,
  "qx.ui.layout.Grow": stacked,
  "qx.ui.splitpane.HLayout": sequence("across", ["flex"]),
  "qx.ui.splitpane.VLayout": sequence("down", ["flex"]),
};

function arrangementOfManager(catalog: Catalog, manager: string): Arrangement {
  const found = Object.keys(BY_MANAGER).find((name) => catalog.isA(manager, name));
  return found ? BY_MANAGER[found]! : sequence("flow", []);
}

export function arrangementOf({ catalog, link }: PlacingNeeds, node: LayoutNode): Arrangement {
  if (isForm(node)) return formArrangement(catalog);
  if (node.layout) return arrangementOfManager(catalog, node.layout.class);
  const className = node.class ?? "";
  if (catalog.isA(className, "qx.ui.tabview.TabView")) {
    return ["left", "right"].includes(String(node.properties?.barPosition)) ? down : across;
  }
  if (catalog.isA(className, "qx.ui.tree.core.AbstractItem")) return down;
  return arrangementOfManager(catalog, link.stage.value?.managerOf(node.key) ?? "");
}

export function isGrid(catalog: Catalog, node: LayoutNode | null): node is LayoutNode {
  return !!node?.layout && catalog.isA(node.layout.class, "qx.ui.layout.Grid");
}
