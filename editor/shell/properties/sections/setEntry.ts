import { updateNode } from "../../../document/edit";
import type { Binding, Layout, NodeKey } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";

/** Sets one of a node's events or bindings. Undefined removes it. */
export function setEntry(
  layout: Layout,
  key: NodeKey,
  map: "events" | "bindings",
  name: string,
  entry: string | Binding | undefined,
): Layout {
  return updateNode(layout, key, (node) => {
    const entries = withFields<Record<string, unknown>>(node[map] ?? {}, { [name]: entry });
    return withFields(node, { [map]: Object.keys(entries).length ? entries : undefined });
  });
}
