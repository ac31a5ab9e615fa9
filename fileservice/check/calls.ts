/** Reads the parts of a call. */
import type { CallExpression, Node, OptionalCallExpression } from "@babel/types";
import { dottedName, stringOf } from "../files/classSource";
import { unwrap } from "./bindings";

export type Call = CallExpression | OptionalCallExpression;

export function isCall(node: Node): node is Call {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression";
}

/** The text of a string literal, or of a template with nothing in it to fill in. */
export function textOf(given: Node | undefined): string | null {
  const node = given && unwrap(given);
  const isPlainTemplate = node?.type === "TemplateLiteral" && !node.expressions.length;
  return isPlainTemplate ? (node.quasis[0]!.value.cooked ?? null) : stringOf(node);
}

export function methodOf({ callee }: Call): { receiver: Node; method: string; key: Node } | null {
  if (callee.type !== "MemberExpression" && callee.type !== "OptionalMemberExpression") return null;
  const method = callee.computed ? textOf(callee.property) : dottedName(callee.property);
  return method === null ? null : { receiver: unwrap(callee.object), method, key: callee.property };
}

export function isMount({ callee }: Call): boolean {
  return /(^|\.)Live\.mount$/.test(dottedName(callee) ?? "");
}
