import { updateNode } from "../../../document/edit";
import type { Layout, LayoutNode, NodeKey, Properties } from "../../../document/layout";

/** Whether any property starts like this, as `paddingTop` does with `padding`. */
export function hasAny({ properties = {} }: LayoutNode, ...starts: readonly string[]): boolean {
  return Object.keys(properties).some((name) => starts.some((start) => name.startsWith(start)));
}

/** Sets those of the properties that the node does not have yet. */
export function withDefaults(layout: Layout, key: NodeKey, defaults: Properties): Layout {
  return updateNode(layout, key, (node) => ({
    ...node,
    properties: { ...defaults, ...node.properties },
  }));
}
