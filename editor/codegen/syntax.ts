/** Prints data as JavaScript. Whatever the data holds, it stays data. */
import type { Json } from "../document/layout";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
);

/** qooxdoo's compiler renames identifiers that start with `__`, and then the equal strings too. */
const PLAIN_NAME = /^(?!__)[A-Za-z_$][\w$]*$/;
const PLAIN_TEXT = /^[\w ./:-]*$/;
/** These would end a line, or the script element that a build is inlined in. */
const UNSAFE = /[\u2028\u2029]|<(?=!--|\/?script)/gi;

export function isReserved(word: string): boolean {
  return RESERVED.has(word);
}

export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name);
}

export function quote(text: string): string {
  if (PLAIN_TEXT.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    UNSAFE,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The key in an object literal or a type. */
export function key(name: string): string {
  return isPlainName(name) ? name : quote(name);
}

/** `.name` or `["name"]`; with `optional`, `?.name` or `?.["name"]`. */
export function member(name: string, optional = false): string {
  const access = isPlainName(name) ? name : `[${quote(name)}]`;
  return (optional ? "?." : access === name ? "." : "") + access;
}

export function literal(value: Json): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  // In an object literal, that key would set the prototype.
  if (Object.hasOwn(value, "__proto__")) return `JSON.parse(${quote(JSON.stringify(value))})`;
  const entries = Object.entries(value).map(([name, item]) => `${key(name)}: ${literal(item)}`);
  return entries.length ? `{ ${entries.join(", ")} }` : "{}";
}
