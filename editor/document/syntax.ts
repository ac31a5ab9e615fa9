/** JSON as people save it (comments, trailing commas), and positions in it. */
import { InvalidLayout, type Fault, type PathFault, type Position } from "./fault";
import { MAX_DEPTH, TOO_DEEP } from "./limits";
import { walkJson, type Enter, type Refuse } from "./walkJson";

export { hasComments } from "./walkJson";

/** A node takes up to four levels of JSON; this only protects the parsers' stacks. */
const MAX_NESTING = MAX_DEPTH * 6;

/** Reads the text once, however many offsets there are. */
function positionsAt(text: string, offsets: readonly number[]): Map<number, Position> {
  const positions = new Map<number, Position>();
  const breaks = /\r\n?|\n/g;
  const nextLine = (): number => (breaks.test(text) ? breaks.lastIndex : Infinity);
  let [line, start, end] = [1, 0, nextLine()];
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    for (; end <= offset; line++) {
      start = end;
      end = nextLine();
    }
    positions.set(offset, { line, column: offset - start + 1 });
  }
  return positions;
}

export function positionAt(text: string, offset: number): Position {
  return positionsAt(text, [offset]).get(offset)!;
}

/** A step of a path that is looked for, and where it was found. */
interface Wanted {
  readonly inner: Map<string | number, Wanted>;
  found?: { readonly offset: number; readonly keyOffset: number };
}

/** Gives each fault the position of its path, or of the longest part of it that exists. */
export function locateFaults(source: string, faults: readonly PathFault[]): Fault[] {
  const text = source.replace(/^\ufeff/, "");
  const top: Wanted = { inner: new Map() };
  const trails = faults.map(({ path }) => {
    let wanted = top;
    return [0, ...path].map((step) => {
      if (!wanted.inner.has(step)) wanted.inner.set(step, { inner: new Map() });
      return (wanted = wanted.inner.get(step)!);
    });
  });
  const enter: Enter<Wanted | undefined> = (parent, key, _token, offset, keyOffset) => {
    const wanted = parent?.inner.get(key);
    if (wanted) wanted.found ??= { offset, keyOffset };
    return wanted;
  };
  try {
    walkJson(text, top, enter, () => {
      throw new SyntaxError();
    });
  } catch (error) {
    // Nothing exists past a break in the text.
    if (!(error instanceof SyntaxError)) throw error;
  }
  const offsets = trails.map((trail, index) => {
    const found = trail.reverse().find((wanted) => wanted.found)?.found;
    return (faults[index]!.atKey ? found?.keyOffset : found?.offset) ?? 0;
  });
  const positions = positionsAt(text, offsets);
  return faults.map(({ message }, index) => ({ ...positions.get(offsets[index]!)!, message }));
}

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
  const enter: Enter<object> = (parent, key, token, _offset, keyOffset) => {
    if (key in parent) refuse(keyOffset, `The key ${JSON.stringify(key)} appears twice.`);
    const value = token === "{" ? Object.create(null) : token === "[" ? [] : JSON.parse(token);
    Reflect.set(parent, key, value);
    return value;
  };
  walkJson(text, top, enter, refuse);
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
