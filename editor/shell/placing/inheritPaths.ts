import { RefusedEdit } from "../../document/edit";
import type { LayoutNode } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { subtree } from "../../document/tree";
import { joinPaths } from "../../plan/scopes";

function hasPaths({ bindings, include, repeat, scope }: LayoutNode): boolean {
  return !!(bindings ?? include ?? repeat ?? scope);
}

/** The children, with the container's scope and repeat, so that they show the same without it. */
export function childrenWithPaths({ children = [], scope, repeat }: LayoutNode): LayoutNode[] {
  if (repeat !== undefined && (children.length > 1 || children[0]?.repeat !== undefined)) {
    throw new RefusedEdit("This container is repeated. Reset its repeat first.");
  }
  return children.map((child) => {
    const start = child.repeat === undefined ? "scope" : "repeat";
    const isScoped = scope !== undefined && subtree(child).some(hasPaths);
    const scoped = isScoped ? { ...child, [start]: joinPaths(scope, child[start]) } : child;
    return withFields(scoped, { repeat: repeat ?? scoped.repeat });
  });
}
