import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  type JSONPath,
  type Node,
} from "jsonc-parser";

/**
 * Adds items to the list at `path`, creating the list if need be. Only insertions are made, in the
 * style of what is around them; jsonc-parser's own `modify` reformats the neighbouring lines.
 */
export function withItems(text: string, path: JSONPath, items: readonly string[]): string {
  const list = nodeAt(text, path);
  if (!list) return withKey(text, path, items);
  if (list.type !== "array") throw new Error(`"${path.join(".")}" is not a list.`);
  const item = items.find((each) => !getNodeValue(list).includes(each));
  return item ? withItems(append(text, list, JSON.stringify(item)), path, items) : text;
}

/** Adds the last key of `path` to its object, unless that has it. */
export function withKey(text: string, path: JSONPath, value: unknown): string {
  if (nodeAt(text, path)) return text;
  const object = nodeAt(text, path.slice(0, -1));
  if (object?.type !== "object") throw new Error(`There is no object to add "${path.at(-1)}" to.`);
  const printed = Array.isArray(value)
    ? `[${value.map((item) => JSON.stringify(item)).join(", ")}]`
    : JSON.stringify(value);
  return append(text, object, `${JSON.stringify(path.at(-1))}: ${printed}`);
}

function nodeAt(text: string, path: JSONPath): Node | undefined {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return tree && findNodeAtLocation(tree, path);
}

function append(text: string, container: Node, addition: string): string {
  const last = container.children?.at(-1);
  if (!last) return splice(text, container.offset + 1, addition);
  const end = last.offset + last.length;
  const lead = /\r?\n[ \t]*$/.exec(text.slice(container.offset, last.offset))?.[0];
  // A comment at the end of the line stays with the entry that it is about.
  const rest = /^[ \t]*(,?)[ \t]*(\/\/[^\r\n]*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/.exec(text.slice(end));
  if (!lead || !rest) return splice(text, end, `,${lead ?? " "}${addition}`);
  const added = splice(text, end + rest[0].length, lead + addition + rest[1]);
  return rest[1] ? added : splice(added, end, ",");
}

function splice(text: string, offset: number, addition: string): string {
  return text.slice(0, offset) + addition + text.slice(offset);
}
