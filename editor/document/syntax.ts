/** JSON as people save it (comments, trailing commas), and positions in it. */
import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  visit,
  type Node as SyntaxNode,
} from "jsonc-parser";
import { InvalidLayout, type Fault, type PathFault, type Position } from "./fault";
import { MAX_DEPTH, TOO_DEEP } from "./limits";

/** A node takes up to four levels of JSON; this only protects the parsers' stacks. */
const MAX_NESTING = MAX_DEPTH * 6;
const OPTIONS = { allowTrailingComma: true };

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Gives each fault the position of its path, or of the longest part of it that exists. */
export function locateFaults(text: string, faults: readonly PathFault[]): Fault[] {
  const tree = parseTree(text, [], OPTIONS);
  return faults.map(({ path, message, atKey }) => {
    let found: SyntaxNode | undefined;
    for (let length = path.length; tree && !found && length >= 0; length--) {
      found = findNodeAtLocation(tree, path.slice(0, length));
    }
    const offset = (atKey && found?.parent?.type === "property" ? found.parent : found)?.offset;
    return { ...positionAt(text, offset ?? 0), message };
  });
}

export function hasComments(text: string): boolean {
  let found = false;
  visit(text, { onComment: () => void (found = true) }, OPTIONS);
  return found;
}

type Refuse = (offset: number, message: string) => never;

/** Counts the keys in the text, and refuses nesting that would overflow a parser. */
function scan(text: string, refuse: Refuse): number {
  let keys = 0;
  let nesting = 0;
  const tokens = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)|[[\]{}:]/g;
  while (tokens.test(text)) {
    const last = text[tokens.lastIndex - 1];
    if (last === ":") keys++;
    else if (last === "}" || last === "]") nesting = Math.max(0, nesting - 1);
    else if ((last === "{" || last === "[") && ++nesting > MAX_NESTING) {
      refuse(tokens.lastIndex - 1, TOO_DEEP);
    }
  }
  return keys;
}

function countKeys(data: unknown): number {
  if (typeof data !== "object" || data === null) return 0;
  const values = Object.values(data);
  let count = Array.isArray(data) ? 0 : values.length;
  for (const value of values) count += countKeys(value);
  return count;
}

/** The slow path: says what is wrong, or turns lenient JSON into strict JSON. */
function parseLeniently(text: string, refuse: Refuse): unknown {
  const conflict = /^(<{7}|={7}|>{7})( |\r?$)/m.exec(text);
  if (conflict) refuse(conflict.index, "The file has git conflict markers. Resolve the conflict.");

  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: unknown[] | Record<string, unknown>): void => {
    add(container);
    open.push(container);
  };
  visit(
    text,
    {
      onObjectBegin: () => begin(Object.create(null)),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty: (name, offset) => {
        if (name in open.at(-1)!) refuse(offset, `The key ${JSON.stringify(name)} appears twice.`);
        key = name;
      },
      onError: (code, offset) => {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
        refuse(offset, `This is not valid JSON: ${words.toLowerCase()}.`);
      },
    },
    OPTIONS,
  );
  return top[0];
}

/** Throws `InvalidLayout` for bad syntax and for a key that appears twice. */
export function parseJson(text: string, file: string): unknown {
  const refuse: Refuse = (offset, message) => {
    throw new InvalidLayout(file, [{ ...positionAt(text, offset), message }]);
  };
  const keys = scan(text, refuse);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return parseLeniently(text, refuse);
  }
  return countKeys(data) === keys ? data : parseLeniently(text, refuse);
}
