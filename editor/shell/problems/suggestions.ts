/** What is probably an oversight, but may be meant: code can group radio buttons, and a name needs no translation. */
import type { Problem } from "../../checks/problems";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { textsOf } from "../../document/texts";
import { indexOf, isDesignOnly } from "../../document/tree";
import { hasRole } from "../catalog/roles";
import type { PlacingNeeds } from "../placing/arrangements";
import { groupOf, radiosBeside } from "../placing/radioGroups";
import { plainTextsIn } from "./plainTexts";

/** One entry stands for all the buttons that are side by side. */
function ungrouped(needs: PlacingNeeds, layout: Layout): Problem[] {
  const isLoose = (node: LayoutNode): boolean =>
    !node.properties?.group && !node.bindings?.group && !groupOf(layout, node);
  const seen = new Set<NodeKey>();
  return [...indexOf(layout).values()].flatMap(({ node }): Problem[] => {
    const { key } = node;
    if (!hasRole(needs.catalog, node, "radio") || seen.has(key) || !isLoose(node)) return [];
    const buttons = radiosBeside(needs, layout, key);
    for (const button of buttons) seen.add(button);
    if (buttons.length < 2 || isDesignOnly(layout, key)) return [];
    const message = `These ${buttons.length} radio buttons do not exclude each other.`;
    return [{ key, kind: "ungrouped", path: [], message }];
  });
}

/** A layout with no translatable text at all is taken to be in one language. */
function untranslatable({ catalog }: PlacingNeeds, layout: Layout): Problem[] {
  if (!textsOf(layout).length) return [];
  return plainTextsIn(catalog, layout).map(({ key, path, text }) => {
    const message = `"${text}" is not translatable, unlike other texts here.`;
    return { key, kind: "plainText", path, message };
  });
}

export function suggestionsFor(needs: PlacingNeeds, layout: Layout): Problem[] {
  return [...ungrouped(needs, layout), ...untranslatable(needs, layout)];
}
