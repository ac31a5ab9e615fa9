/** A widget's child controls as rows of the hierarchy. */
import type { LayoutNode } from "../../document/layout";
import type { ChildControlInfo } from "../../stage/api";

export interface ChildControlRow {
  /** Its ID, after those of the child controls around it. */
  readonly path: string;
  readonly label: string;
  /** Undefined if the widget has no such child control. */
  readonly info: ChildControlInfo | undefined;
  /** Below the widget's other direct rows. */
  readonly depth: number;
  readonly expanded: boolean | undefined;
}

export interface ChildControlSource {
  /** Those of the widget, or of the one at `path`. */
  inside(path?: string): readonly ChildControlInfo[];
  /** Undefined unless the user has opened or closed it. */
  isOpen(path: string): boolean | undefined;
}

export function childControlAt(
  inside: ChildControlSource["inside"],
  path: string,
): ChildControlInfo | undefined {
  const steps = path.split("/");
  return inside(steps.slice(0, -1).join("/")).find(({ id }) => id === steps.at(-1));
}

/** Without `all`, only those that the layout sets something on. */
export function childControlRows(
  node: LayoutNode,
  { inside, isOpen }: ChildControlSource,
  all: boolean,
): ChildControlRow[] {
  const set = Object.keys(node.childControls ?? {}).sort();
  const alone = (path: string): ChildControlRow => {
    const info = childControlAt(inside, path);
    return { path, label: path, info, depth: 0, expanded: undefined };
  };
  if (!all) return set.map(alone);
  const rowsIn = (owner: string, depth: number): ChildControlRow[] =>
    inside(owner).flatMap((info) => {
      const path = owner ? `${owner}/${info.id}` : info.id;
      const holdsSet = set.some((it) => it.startsWith(`${path}/`));
      const expanded = info.hasOwn ? (isOpen(path) ?? holdsSet) : undefined;
      const row = { path, label: info.id, info, depth, expanded };
      return [row, ...(expanded ? rowsIn(path, depth + 1) : [])];
    });
  return [...rowsIn("", 0), ...set.map(alone).filter(({ info }) => !info)];
}
