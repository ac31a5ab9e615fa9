/** An outline as text: one item on each line, under the nearest line above that is indented less. */
import type { NodeKey } from "../../../document/layout";

export interface Line {
  readonly text: string;
  /** Counts from 0, empty lines too. */
  readonly index: number;
  /** The item that the line stood for when the editing began, if that is known. */
  readonly origin?: NodeKey;
  readonly children: Line[];
}

interface Outlined {
  readonly text: string;
  readonly children: readonly Outlined[];
}

export const SEPARATOR = "---";
const TAB_WIDTH = 4;

export function isSeparator(text: string): boolean {
  return /^[-–—]+$/.test(text);
}

/** Parents come first. */
export function flattened<T extends { readonly children: readonly T[] }>(items: readonly T[]): T[] {
  return items.flatMap((item) => [item, ...flattened(item.children)]);
}

export function writeLines(items: readonly Outlined[], indent = ""): string[] {
  return items.flatMap(({ text, children }) => [
    indent + text,
    ...writeLines(children, `${indent}\t`),
  ]);
}

/** Empty lines are left out. Unless the outline `nests`, indentation means nothing. */
export function readLines(
  texts: readonly string[],
  nests: boolean,
  origins: readonly (NodeKey | undefined)[] = [],
): Line[] {
  const top: Line[] = [];
  const open = [{ indent: -1, children: top }];
  texts.forEach((raw, index) => {
    const line: Line = { text: raw.trim(), index, origin: origins[index], children: [] };
    if (!line.text) return;
    const indent = nests ? raw.replaceAll("\t", " ".repeat(TAB_WIDTH)).search(/\S/) : 0;
    while (open.at(-1)!.indent >= indent) open.pop();
    open.at(-1)!.children.push(line);
    open.push({ indent, children: line.children });
  });
  return top;
}
