/** Decides whether a live object can follow an edit, or would then differ from one built afresh. */
import { isScalar, type LayoutNode } from "../document/layout";
import type { Element } from "./element";

const FIXED = ["class", "include", "args", "overrides", "columns", "sample", "bindings"] as const;

/** Setting one of these moves other properties, and setting it back does not return them. */
const ONE_WAY = /^(minimum|maximum|selection|modelSelection|selectionMode|model|tableModel|rich)$/;

export function changedProperties(before: LayoutNode, after: LayoutNode): string[] {
  if (before.properties === after.properties) return [];
  const names = new Set(Object.keys({ ...before.properties, ...after.properties }));
  return [...names].filter((name) => before.properties?.[name] !== after.properties?.[name]);
}

export function canPatch(element: Element, node: LayoutNode): boolean {
  const before = element.node;
  if (FIXED.some((field) => before[field] !== node[field])) return false;
  if (!before.layout !== !node.layout || before.layout?.class !== node.layout?.class) return false;
  const hasOwnFault = [...element.faults.keys()].some(
    (subject) => !["cell", "layoutProperties", "add"].includes(subject),
  );
  if (element.placeholder || hasOwnFault) return false;
  return changedProperties(before, node).every((name) => {
    if (ONE_WAY.test(name)) return false;
    if (node.properties?.[name] !== undefined) return true;
    // A leaf is cheap to build again, and that is the one sure way back to its defaults.
    return (
      !!node.children && isScalar(before.properties?.[name]) && element.earlierValues.has(name)
    );
  });
}
