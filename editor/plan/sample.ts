/** What the sample says about the paths of a node. A full path starts at the model. */
import type { Json, Layout, LayoutNode } from "../document/layout";
import { pathOfSteps, sampleAt, stepsOf, typeAt, typeOf } from "../document/sample";
import { withSampleAt, type DataType } from "../document/sample";
import { indexOf } from "../document/tree";
import { joinPaths, listOf, scopeOf } from "./scopes";

/** The full path of a path in the node's bindings. It leads through a repeat by the first item. */
export function fullPath(layout: Layout, node: LayoutNode, path?: string): string {
  return pathOfSteps(stepsOf(joinPaths(scopeOf(layout, node, true), path)));
}

/** How a path that starts at `scope` names `path`. Both are full paths. */
export function relativePath(scope: string, path: string): string {
  const [start, steps] = [stepsOf(scope), stepsOf(path)];
  const isSame = (step: string, at: number): boolean =>
    step === steps[at] || (step[0] === "[" && steps[at]?.[0] === "[");
  const isInside = start.every(isSame) && steps[start.length]?.[0] !== "[";
  return isInside ? pathOfSteps(steps.slice(start.length)) : `/${pathOfSteps(steps)}`;
}

/** The full path of the list whose items the node's selection holds. */
export function listSelectedIn(
  layout: Layout,
  node: LayoutNode,
  property: string,
): string | undefined {
  if (property === "modelSelection") {
    const item = node.children?.find(({ repeat, bindings }) => repeat && bindings?.model);
    return item?.bindings!.model!.path === "." ? listOf(layout, item, true) : undefined;
  }
  const items = property === "selection" && (node.bindings?.rows ?? node.bindings?.model);
  return items && !items.ref ? fullPath(layout, node, items.path) : undefined;
}

/** The sample with something in each empty selection: the items that could be selected there. */
export function withSelections(layout: Layout): Json | undefined {
  let filled = layout;
  for (const { node } of indexOf(layout).values()) {
    for (const [property, { ref, path }] of Object.entries(node.bindings ?? {})) {
      const list = ref === undefined && listSelectedIn(layout, node, property);
      const items = list && sampleAt(layout.sample, list);
      if (!Array.isArray(items) || !items.length) continue;
      const selection = fullPath(layout, node, path);
      const value = sampleAt(layout.sample, selection);
      const item = typeof items[0] === "object" ? Object.assign({}, ...items, items[0]) : items[0];
      if (value === null) filled = withSampleAt(filled, selection, item);
      else if (Array.isArray(value) && !value.length) {
        filled = withSampleAt(filled, selection, items);
      }
    }
  }
  return filled.sample;
}

const modelTypes = new WeakMap<Layout, DataType>();

/** `unknown` without a sample. A selection that is empty in the sample has the type of its items. */
export function modelType(layout: Layout): DataType {
  let type = modelTypes.get(layout);
  if (!type) {
    const samples = layout.sample ? [withSelections(layout), layout.sample] : [];
    modelTypes.set(layout, (type = typeOf(samples)));
  }
  return type;
}

/** The type at a path in the node's bindings, or of its scope. Undefined if the sample lacks it. */
export function typeFor(layout: Layout, node: LayoutNode, path?: string): DataType | undefined {
  return typeAt(modelType(layout), fullPath(layout, node, path));
}
