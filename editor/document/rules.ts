/** The validation manager that a layout's fields with `rules` join. */
import { freeId } from "./edit";
import { createNode, VALIDATION_MANAGER, type Layout, type LayoutNode } from "./layout";
import { indexOf, nodesById } from "./tree";

export function hasRules(layout: Layout): boolean {
  return [...indexOf(layout).values()].some(({ node }) => node.rules);
}

export function managerIn(layout: Layout): LayoutNode | undefined {
  return layout.objects?.find((node) => node.class === VALIDATION_MANAGER);
}

/** Adds a manager with the code ID `form`, unless the layout has one. */
export function withManager(layout: Layout): Layout {
  if (managerIn(layout)) return layout;
  const manager = createNode({ class: VALIDATION_MANAGER, id: freeId("form", nodesById(layout)) });
  return { ...layout, objects: [...(layout.objects ?? []), manager] };
}
