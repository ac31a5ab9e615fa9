import { parse } from "@babel/parser";
import type { CallExpression, Node } from "@babel/types";

/** One entry of a map in a class's definition: a property, an event, a member or a static. */
export interface Entry {
  readonly name: string;
  /** Its doc comment without the stars, or "". */
  readonly doc: string;
  readonly value: Node;
}

/** A call of `qx.Class.define` or one of its siblings, read without running it. */
export interface Definition {
  readonly name: string;
  /** `Class`, `Bootstrap`, `Mixin`, `Interface` or `Theme`. */
  readonly kind: string;
  readonly doc: string;
  /** `extend`, `properties`, `members` and so on. */
  readonly sections: ReadonlyMap<string, Entry>;
}

/** Reads a class's source, as written or as compiled. Throws if it is not valid code. */
export function readDefinition(source: string): Definition | null {
  const file = parse(source, { plugins: ["typescript", "jsx"], errorRecovery: true });
  return findDefinition(file.program.body);
}

/** The entries of an object literal; none for anything else. */
export function entriesOf(node: Node | undefined): Entry[] {
  if (node?.type !== "ObjectExpression") return [];
  return node.properties.flatMap((property) => {
    if (property.type === "SpreadElement" || property.computed) return [];
    const name = stringOf(property.key) ?? dottedName(property.key);
    const value = property.type === "ObjectMethod" ? property : property.value;
    return name === null ? [] : [{ name, doc: docOf(property), value }];
  });
}

export function stringOf(node: Node | null | undefined): string | null {
  return node?.type === "StringLiteral" ? node.value : null;
}

/** `a.b.c` as a string, or null for any other expression. */
export function dottedName(node: Node | null | undefined): string | null {
  if (node?.type === "Identifier") return node.name;
  if (node?.type !== "MemberExpression" || node.computed) return null;
  const [object, property] = [dottedName(node.object), dottedName(node.property)];
  return object && property && `${object}.${property}`;
}

function findDefinition(statements: readonly Node[]): Definition | null {
  for (const statement of statements) {
    if (statement.type !== "ExpressionStatement") continue;
    const call = statement.expression;
    if (call.type !== "CallExpression") continue;
    const found =
      call.callee.type === "FunctionExpression"
        ? findDefinition(call.callee.body.body)
        : definitionOf(call, docOf(statement));
    if (found) return found;
  }
  return null;
}

export function definitionOf(call: CallExpression, doc: string): Definition | null {
  const kind = /^qx\.(\w+)\.define$/.exec(dottedName(call.callee) ?? "")?.[1];
  const name = stringOf(call.arguments[0]);
  if (!kind || !name) return null;
  const sections = new Map(entriesOf(call.arguments[1]).map((entry) => [entry.name, entry]));
  return { name, kind, doc, sections };
}

function docOf(node: Node): string {
  const comment = node.leadingComments?.findLast(
    ({ type, value }) => type === "CommentBlock" && /^\*(?!\*)/.test(value),
  );
  return comment?.value.replace(/^[ \t]*\*[ \t]?/gm, "").trim() ?? "";
}
