import { InvalidLayout } from "./fault";
import { createGrammar, type Grammar } from "./grammar";
import type { Layout, LayoutNode, Value } from "./layout";
import { MAX_BYTES, TOO_LARGE } from "./limits";
import { JsonReader, type Parse } from "./jsonReader";
import { locateFaults, parseJson } from "./syntax";

function read<T>(
  source: string,
  file: string,
  pick: (grammar: Grammar, reader: JsonReader) => Parse<T>,
): T {
  const mayBeTooLarge = source.length > MAX_BYTES / 3;
  if (mayBeTooLarge && new TextEncoder().encode(source).length > MAX_BYTES) {
    throw new InvalidLayout(file, [{ line: 1, column: 1, message: TOO_LARGE }]);
  }
  const text = source.replace(/^\ufeff/, "");
  const reader = new JsonReader();
  const result = pick(createGrammar(reader), reader)(parseJson(text, file));
  if (reader.faults.length) throw new InvalidLayout(file, locateFaults(text, reader.faults));
  return result;
}

/** Throws `InvalidLayout`, whose message names `file`. Includes and references are not followed. */
export function readLayout(text: string, file: string): Layout {
  return read(text, file, (grammar) => grammar.layout);
}

/** Reads one node or a list of nodes, as the clipboard and the code view hold them. */
export function readNodes(text: string, file: string): LayoutNode[] {
  return read(text, file, ({ node }, reader) => {
    return (data) => (Array.isArray(data) ? (reader.list(node)(data) ?? []) : [node(data)]);
  });
}

export function readValue(text: string, file: string): Value {
  return read(text, file, (grammar) => grammar.value);
}
