/** Takes in a layout that was read again after an edit of its text, at a cost that suits typing. */
import { withChildren } from "../edit";
import type { Layout, LayoutNode } from "../layout";
import { withFields } from "../rewrite";
import { indexOf } from "../tree";
import { adoptKeys } from "./adopt";

type Holder = Readonly<Record<string, unknown>>;
type Comparison = (previous: unknown, next: unknown) => boolean;

/** Compares a part of `layout` with one of another layout, whatever keys their nodes have. */
function comparisonWith(layout: Layout): Comparison {
  const places = indexOf(layout);
  // Each level on the way down to a change asks about it again.
  const differing = new Map<object, object>();
  const isSame: Comparison = (previous, next) => {
    if (previous === next) return true;
    if (typeof previous !== "object" || typeof next !== "object" || !previous || !next)
      return false;
    if (differing.get(previous) !== next && holdSame(previous as Holder, next as Holder))
      return true;
    differing.set(previous, next);
    return false;
  };
  const holdSame = (previous: Holder, next: Holder): boolean => {
    if (Array.isArray(previous) !== Array.isArray(next)) return false;
    const names = Object.keys(previous);
    const isNode = places.get(previous.key as number)?.node === (previous as object);
    return (
      names.length === Object.keys(next).length &&
      names.every((name) =>
        isNode && name === "key"
          ? true
          : Object.hasOwn(next, name) && isSame(previous[name], next[name]),
      )
    );
  };
  return isSame;
}

/** Two versions of a node, without the children that both start and end with. */
interface Narrowed {
  readonly previous: LayoutNode;
  readonly next: LayoutNode;
  /** Gives those children back to what has become of `next`. */
  widen(node: LayoutNode): LayoutNode;
}

function narrow(previous: LayoutNode, next: LayoutNode, isSame: Comparison): Narrowed {
  const [old, now] = [previous.children ?? [], next.children ?? []];
  const most = Math.min(old.length, now.length);
  let [start, end] = [0, 0];
  while (start < most && isSame(old[start], now[start])) start++;
  while (end < most - start && isSame(old.at(-1 - end), now.at(-1 - end))) end++;
  const [lost, gained] = [old.slice(start, old.length - end), now.slice(start, now.length - end)];
  const inner = lost.length === 1 && gained.length === 1 && narrow(lost[0]!, gained[0]!, isSame);

  const keepsChildren = !lost.length && !gained.length;
  // Without the neighbours and the children, nothing else might show that it is the same node.
  const isEdited = keepsChildren && (old.length > 0 || previous.class === next.class);
  const rest = withChildren(previous, inner ? [inner.previous] : lost);
  return {
    previous: rest,
    next: withChildren(
      isEdited ? { ...next, key: previous.key } : next,
      inner ? [inner.next] : gained,
    ),
    widen(node) {
      if (node === rest) return previous;
      const changed = (node.children ?? []).map((child) => (inner ? inner.widen(child) : child));
      const around = [...old.slice(0, start), ...changed, ...old.slice(old.length - end)];
      return withChildren(node, keepsChildren ? old : around);
    },
  };
}

/** The two roots with only what differs between them. */
export function narrowRoots(previous: Layout, next: Layout): Narrowed {
  return narrow(previous.root, next.root, comparisonWith(previous));
}

/** `adoptKeys` for a layout in which what was read again has new keys. It matches only what differs. */
export function adoptReread(previous: Layout, next: Layout): Layout {
  const roots = narrowRoots(previous, next);
  const rest = withFields(previous, { root: roots.previous });
  const adopted = adoptKeys(rest, withFields(next, { root: roots.next }));
  return adopted === rest ? previous : withFields(adopted, { root: roots.widen(adopted.root) });
}
