/** Tiny builders for layouts in tests. */
import { createNode } from "../layout";
import { nodesById } from "../tree";

export const doc = (root, objects?) => ({ format: 1, root, ...(objects && { objects }) });
export const widget = (className, fields = {}) => createNode({ class: className, ...fields });
export const label = (id, value?) =>
  widget("qx.ui.basic.Label", { id, ...(value !== undefined && { properties: { value } }) });
export const container = (manager, id, ...children) =>
  widget("qx.ui.container.Composite", {
    ...(id && { id }),
    layout: { class: `qx.ui.layout.${manager}` },
    ...(children.length && { children }),
  });
export const vbox = (id, ...children) => container("VBox", id, ...children);
export const include = (name, fields = {}) => createNode({ include: name, ...fields });
export const keyOf = (layout, id) => nodesById(layout).get(id).key;

/** The tree of IDs, such as `root(a box(b))`. */
export const outline = (node) =>
  (node.id ?? "?") + (node.children ? `(${node.children.map(outline).join(" ")})` : "");
