/**
 * The order in which properties are set. Neither the file's key order nor a class definition can
 * change it. Sorting already puts `padding` before `paddingTop`.
 */
import { isList, isRef, type Layout, type LayoutNode, type Value } from "../document/layout";
import { indexOf } from "../document/tree";

/** Limits, modes, and the groups that sort after their members. */
const FIRST = /^(max|min|allowStretch[XY]$|selectionMode$|shadowLength$|tableModel$|gradient)/;

/** These depend on the other properties and on the children. */
const LAST = ["show", "model", "selection", "modelSelection", "value"];

/** What is chosen among a widget's items, or within its limits. */
const CHOICE = ["selection", "modelSelection", "value"];

/** A group hands these to the members that it has at that moment. */
const GROUP_STATE = ["enabled", "valid", "invalidMessage"];

export function holdsRef(value: Value | undefined): boolean {
  return isList(value) ? value.some(holdsRef) : isRef(value);
}

function rank(name: string): number {
  return FIRST.test(name) ? -2 : LAST.indexOf(name);
}

function compare(a: string, b: string): number {
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}

export function comesAfterChildren(name: string): boolean {
  return LAST.includes(name);
}

export function orderedNames(properties: object | undefined): string[] {
  const names = properties ? Object.keys(properties) : [];
  // Files hold the names sorted, so most are in order already, and `sort` is slow to start.
  const isOrdered = names.every((name, index) => !index || compare(names[index - 1]!, name) < 0);
  if (!isOrdered) names.sort(compare);
  // A slider starts with the minimum 0, and refuses a maximum below that.
  if (properties && Reflect.get(properties, "maximum") < 0 && "minimum" in properties) {
    return ["minimum", ...names.filter((name) => name !== "minimum")];
  }
  return names;
}

const joinedIds = new WeakMap<Layout, Map<string, string>>();

/** The code IDs that a node names as its `group`, or a controller as its `target`, with which. */
function joinedIn(layout: Layout): Map<string, string> {
  let ids = joinedIds.get(layout);
  if (ids) return ids;
  joinedIds.set(layout, (ids = new Map()));
  for (const { node } of indexOf(layout).values()) {
    for (const properties of [node.properties, ...Object.values(node.overrides ?? {})]) {
      for (const name of ["group", "target"]) {
        const value = properties?.[name];
        if (isRef(value)) ids.set(value.ref, name);
      }
    }
  }
  return ids;
}

function getsModelLate({ properties, bindings }: LayoutNode): boolean {
  return !!bindings?.model || holdsRef(properties?.model);
}

/**
 * Whether the node's own property waits for the references and the bindings, because those bring
 * the items, the limits or the members that it depends on.
 */
export function comesLast(layout: Layout, node: LayoutNode, name: string): boolean {
  const { id, bindings, children } = node;
  if (GROUP_STATE.includes(name)) return !!id && joinedIn(layout).get(id) === "group";
  if (!CHOICE.includes(name)) return false;
  const value = node.properties![name];
  // The `model` of a check box or radio button is what it stands for, not its items.
  if (typeof value === "boolean") return false;
  if (getsModelLate(node) || bindings?.minimum || bindings?.maximum) return true;
  if (children?.some((child) => child.repeat !== undefined || getsModelLate(child))) return true;
  return !!id && typeof value === "object" && joinedIn(layout).has(id);
}

/** False where `comesLast` is false in every layout, as for a label's text. */
export function mayComeLast(node: LayoutNode, name: string): boolean {
  if (!CHOICE.includes(name)) return GROUP_STATE.includes(name);
  const isObject = typeof node.properties![name] === "object";
  return isObject || !!node.bindings || !!node.children || getsModelLate(node);
}
