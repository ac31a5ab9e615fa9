/** Finds where a script asks, with literal strings, for a layout or a code ID. */
import { parse } from "@babel/parser";
import type { CallExpression, Node, OptionalCallExpression } from "@babel/types";
import type { Position } from "../../editor/document/fault";
import { dottedName, entriesOf, stringOf } from "../files/classSource";
import { Bindings, unwrap } from "./bindings";

/** Its position is that of the literal. */
export interface CodeUse extends Position {
  readonly file: string;
  /** The layout. Null if the code does not show which layout's root it searches. */
  readonly name: string | null;
  /** A code ID or a path of them. Null where the code asks for the layout itself. */
  readonly id: string | null;
  /** The file is ready for the layout to be missing: it asks `hasLayout`, or gives a `fallback`. */
  readonly optional: boolean;
}

type Call = CallExpression | OptionalCallExpression;

/** What a call asks for, and the literal that says so. */
interface Request {
  readonly name: string | null;
  readonly id: string | null;
  readonly literal: Node;
}

/** The root of a layout, or with `id` one of its elements. */
type Place = Omit<Request, "literal">;

function isCall(node: Node): node is Call {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression";
}

function textOf(given: Node | undefined): string | null {
  const node = given && unwrap(given);
  const isPlainTemplate = node?.type === "TemplateLiteral" && !node.expressions.length;
  return isPlainTemplate ? (node.quasis[0]!.value.cooked ?? null) : stringOf(node);
}

function methodOf({ callee }: Call): { receiver: Node; method: string; key: Node } | null {
  if (callee.type !== "MemberExpression" && callee.type !== "OptionalMemberExpression") return null;
  const method = callee.computed ? textOf(callee.property) : dottedName(callee.property);
  return method === null ? null : { receiver: unwrap(callee.object), method, key: callee.property };
}

/** Throws if the source is not JavaScript or TypeScript. */
export function findUses(source: string, file: string, bakedClass: string): CodeUse[] {
  const { program } = parse(source, {
    sourceType: "unambiguous",
    plugins: /\.[cm]?ts$/.test(file)
      ? ["typescript", "decorators"]
      : ["typescript", "jsx", "decorators"],
    attachComment: false,
    errorRecovery: true,
  });
  const bindings = new Bindings(program);
  const calls = bindings.nodes.filter(isCall);
  const optional = new Set<string>();
  /** The first parameters of `setUp` functions, with their layouts. */
  const mounted = new Map<Node, string>();

  /** Other classes have a `getLayout` or a `getElement` too. */
  function isLoader(node: Node): boolean {
    const named = (it: Node | null): boolean =>
      /loader/i.test(it ? source.slice(it.start!, it.end!) : "");
    return named(node) || (bindings.valuesOf(node)?.some(named) ?? false);
  }

  function placeOf(given: Node, following: readonly Node[]): Place | null {
    const node = unwrap(given);
    const name = mounted.get(node);
    if (name !== undefined) return { name, id: null };
    if (following.includes(node)) return null;
    const seen = [...following, node];
    if (node.type === "AssignmentExpression") return placeOf(node.right, seen);
    if (isCall(node)) {
      const called = methodOf(node);
      if (called?.method === "set") return placeOf(called.receiver, seen);
      return called?.method === "mount" ? null : requestOf(node, seen);
    }
    const places = bindings.valuesOf(node)?.map((value) => value && placeOf(value, seen)) ?? [];
    const [first = null] = places;
    return places.every((it) => it?.name === first?.name && it?.id === first?.id) ? first : null;
  }

  function requestOf(call: Call, following: readonly Node[] = []): Request | null {
    const called = methodOf(call);
    if (!called) return null;
    const { receiver, method, key } = called;
    const [first, second] = call.arguments;
    if (dottedName(receiver) === bakedClass) return { name: method, id: null, literal: key };
    if ((method === "getLayout" && isLoader(receiver)) || isMount(call)) {
      const name = textOf(first);
      return name === null ? null : { name, id: null, literal: first! };
    }
    const viaLoader = method === "getElement" && isLoader(receiver);
    const [root, literal] = viaLoader ? [first, second] : [receiver, first];
    const id = viaLoader || method === "getQxObject" ? textOf(literal) : null;
    const place = id === null ? null : placeOf(root!, following);
    if (id === null || (!viaLoader && !place?.name)) return null;
    return {
      name: place?.name ?? null,
      id: place?.id ? `${place.id}/${id}` : id,
      literal: literal!,
    };
  }

  for (const call of calls) {
    const name = textOf(call.arguments[0]);
    if (name === null) continue;
    if (methodOf(call)?.method === "hasLayout") optional.add(name);
    for (const option of isMount(call) ? entriesOf(call.arguments[1]) : []) {
      const root = "params" in option.value ? option.value.params[0] : undefined;
      if (option.name === "setUp" && root) mounted.set(root, name);
      if (option.name === "fallback") optional.add(name);
    }
  }

  return calls
    .flatMap((call) => requestOf(call) ?? [])
    .sort((a, b) => a.literal.start! - b.literal.start!)
    .map(({ name, id, literal }) => {
      const { line, column } = literal.loc!.start;
      return {
        name,
        id,
        file,
        line,
        column: column + 1,
        optional: name !== null && optional.has(name),
      };
    });
}

function isMount({ callee }: Call): boolean {
  return /(^|\.)Live\.mount$/.test(dottedName(callee) ?? "");
}
