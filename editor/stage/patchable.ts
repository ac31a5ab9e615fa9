/** Decides whether a live object can follow an edit, or would then differ from one built afresh. */
import { nodeKeysWhere, type NODE, type NodeKeyName } from "../document/format/keys";
import type { Handled } from "../document/format/shapes";
import { isScalar, type LayoutNode } from "../document/layout";
import type { Element } from "./element";

const REBUILT = nodeKeysWhere(({ stage }) => stage === "rebuild");

type PatchedKey = {
  [Name in NodeKeyName]: (typeof NODE.keys)[Name]["stage"] extends "patch" ? Name : never;
}[NodeKeyName];

/** Where each key with `stage: "patch"` is followed. A new one does not compile until it is here. */
export type PatchedKeys = Handled<
  PatchedKey,
  {
    id: "identities.ts";
    designOnly: "scene.ts";
    properties: "scene.ts";
    layoutProperties: "children.ts";
    layout: "scene.ts";
    events: "nowhere: the canvas has no handlers";
    children: "children.ts";
  }
>;

/** Setting one of these changes other properties, and setting it back does not restore them. */
const ONE_WAY = /^(minimum|maximum|selection|modelSelection|selectionMode|model|tableModel|rich)$/;

export function changedProperties(before: LayoutNode, after: LayoutNode): string[] {
  if (before.properties === after.properties) return [];
  const names = new Set(Object.keys({ ...before.properties, ...after.properties }));
  return [...names].filter((name) => before.properties?.[name] !== after.properties?.[name]);
}

export function canPatch(element: Element, node: LayoutNode): boolean {
  const before = element.node;
  if (REBUILT.some((field) => before[field] !== node[field])) return false;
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
