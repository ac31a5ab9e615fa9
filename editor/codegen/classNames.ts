/**
 * Baking has no classes to ask, so it refuses what a name alone shows to be the wrong kind.
 * `runtime/kinds.ts` is the exact rule.
 */
import type { PathFault } from "../document/fault";
import type { Layout, LayoutNode } from "../document/layout";
import { pathOf } from "../document/tree";
import { isReserved } from "./syntax";

const QOOXDOO_KINDS = [
  /^qx\.ui\.(?!mobile\.|website\.|core\.queue\.)([a-z]+\.)+[A-Z]\w*$/,
  /^qx\.bom\.(Font|webfonts\.WebFont)$/,
  /^qx\.util\.format\.(Date|Number)Format$/,
  /^qx\.data\.(Array|controller\.(List|CheckedList|Tree|Object|Form))$/,
];

/** Names that lead to the platform, to qooxdoo, or into the printed function. */
const FOREIGN_ROOTS = new Set(
  `qx qxWeb qxlayout wiring dispose window self globalThis global top parent frames opener document
  location navigator history console crypto process require module Object Function Reflect Intl
  WebAssembly Temporal CSS`.split(/\s+/),
);
const PLATFORM_CLASS = /\.(Function|(Shared)?Worker|WebSocket|EventSource|XMLHttpRequest)$/;
/** Packages, then a class. `$$` marks qooxdoo's internals, and its compiler renames `__`. */
const PROJECT_CLASS = /^((?!__|\$\$)[\w$]+\.)+[A-Z][\w$]*$/;

/** `allow` holds the class names and `prefix.*` patterns that a project opted in. */
function mayName(name: string, allow: readonly string[]): boolean {
  if (QOOXDOO_KINDS.some((kind) => kind.test(name))) return true;
  const root = name.slice(0, name.indexOf("."));
  if (isReserved(root)) return false;
  if (allow.some((it) => (it.endsWith(".*") ? name.startsWith(it.slice(0, -1)) : it === name))) {
    return true;
  }
  return !FOREIGN_ROOTS.has(root) && !PLATFORM_CLASS.test(name) && PROJECT_CLASS.test(name);
}

/** What `faultOf` says of each class that `nodes` name, at its place in `layout`. */
export function namedClassFaults(
  layout: Layout,
  nodes: readonly LayoutNode[],
  faultOf: (className: string) => string | null,
): PathFault[] {
  const faults: PathFault[] = [];
  const accepted = new Set<string>();
  const check = (name: string | undefined, node: LayoutNode, path: string[]): void => {
    if (name === undefined || accepted.has(name)) return;
    const message = faultOf(name);
    if (message) faults.push({ path: [...pathOf(layout, node.key), ...path], message });
    else accepted.add(name);
  };
  for (const node of nodes) {
    check(node.class, node, ["class"]);
    check(node.layout?.class, node, ["layout", "class"]);
  }
  return faults;
}

/** The refused classes among `nodes`, which are those of `layout` that get built. */
export function classFaults(
  layout: Layout,
  nodes: readonly LayoutNode[],
  allow: readonly string[],
): PathFault[] {
  return namedClassFaults(layout, nodes, (name) =>
    mayName(name, allow)
      ? null
      : `The class ${name} is not of a kind that a layout may name, nor in "allow".`,
  );
}
