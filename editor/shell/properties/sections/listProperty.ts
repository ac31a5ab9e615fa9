import { RefusedEdit, updateNode } from "../../../document/edit";
import { isList, isLiteral, type Json } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { valueToJson } from "../../../document/write";
import type { Property } from "../property";

/** A list that is a key of the node itself. */
export function listProperty(name: "args" | "sample", doc: string): Property {
  return {
    name,
    type: { kind: "json" },
    doc,
    read: (node) => (name === "args" ? node.args : node.sample && { literal: node.sample }),
    write(layout, key, value) {
      const list = isLiteral(value) ? value.literal : value;
      if (list !== undefined && !Array.isArray(list)) throw new RefusedEdit("This must be a list.");
      const plain = isList(value) ? value.map(valueToJson) : (list as Json[] | undefined);
      const changes =
        name === "args" ? { args: isList(value) ? value : undefined } : { sample: plain };
      return updateNode(layout, key, (node) => withFields(node, changes));
    },
  };
}
