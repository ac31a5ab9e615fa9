import type { Node } from "@babel/types";
import { entriesOf, stringOf, type Entry } from "../../fileservice/files/classSource";
import { translateType, type ClassLookup, type Direction } from "./docTypes";

/** A member's name, and what follows the name in its declaration. */
export type Signature = readonly [name: string, text: string];

/** Parameters that the comments often call required although they are not. */
const USUALLY_OMITTED = new Set(["self", "context", "options", "capture", "msg", "mode"]);

function parametersOf(node: Node): Node[] | null {
  return node.type === "ObjectMethod" || node.type === "FunctionExpression" ? node.params : null;
}

function documentedParameters(doc: string): Map<string, string> {
  const matches = doc.matchAll(/@param\s+(?:(\w+)\s+\{([^}]*)\}|\{([^}]*)\}\s+(\w+))/g);
  return new Map([...matches].map((m) => [m[1] ?? m[4] ?? "", m[2] ?? m[3] ?? ""]));
}

export function parameterList(entry: Entry, lookup: ClassLookup, allOptional = false): string {
  const documented = documentedParameters(entry.doc);
  const declared = parametersOf(entry.value)?.map((node, index) => {
    if (node.type === "RestElement") return "varargs";
    const target = node.type === "AssignmentPattern" ? node.left : node;
    return target.type === "Identifier" ? target.name : `argument${index}`;
  });
  const names = declared?.length ? declared : [...documented.keys()];
  let optional = allOptional;
  const parameters = names.map((name, index) => {
    if (name === "varargs" && index === names.length - 1) return "...rest: unknown[]";
    const [written = "", fallback] = (documented.get(name) ?? "?").split("?");
    optional ||= fallback !== undefined || USUALLY_OMITTED.has(name) || /\bnull\b/.test(written);
    const type = translateType(written, "in", lookup);
    return optional ? `${name}_?: ${type} | null` : `${name}_: ${type}`;
  });
  return parameters.join(", ");
}

/** A member or a static. Null if an override says nothing that it does not inherit. */
export function memberSignature(
  entry: Entry,
  lookup: ClassLookup,
  inherited: boolean,
): string | null {
  const documented = /@(param|return)/.test(entry.doc);
  if (inherited && !documented) return null;
  if (!parametersOf(entry.value) && !documented) {
    const literal = /^(String|Numeric|Boolean)Literal$/.exec(entry.value.type)?.[1];
    return `: ${literal?.replace("Numeric", "number").toLowerCase() ?? "unknown"}`;
  }
  const returned = /@returns?\s+\{([^}]*)\}/.exec(entry.doc)?.[1]?.replace(/\?.*/, "|null");
  const fallback = entry.doc ? "void" : "unknown";
  const type = returned ? translateType(returned, "out", lookup) : fallback;
  return `(${parameterList(entry, lookup)}): ${type}`;
}

/** The accessors that qooxdoo generates for a property. */
export function propertySignatures({ name, value }: Entry, lookup: ClassLookup): Signature[] {
  const keys = new Map(entriesOf(value).map((entry) => [entry.name, entry.value]));
  if (keys.has("refine")) return [];
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  const reset: Signature = [`reset${suffix}`, "(): void"];
  if (keys.has("group")) return [[`set${suffix}`, "(...values: unknown[]): void"], reset];

  const check = keys.get("check");
  const nullable = keys.get("nullable");
  const typeFor = (direction: Direction): string => {
    const type =
      check?.type === "ArrayExpression"
        ? check.elements.map((item) =>
            stringOf(item) ? JSON.stringify(stringOf(item)) : "unknown",
          )
        : [translateType(stringOf(check) ?? "", direction, lookup)];
    if (nullable?.type === "BooleanLiteral" && nullable.value) type.push("null");
    return type.join(" | ");
  };
  const signatures: Signature[] = [
    [`get${suffix}`, `(): ${typeFor("out")}`],
    [`set${suffix}`, `(value: ${keys.has("transform") ? "unknown" : typeFor("in")}): void`],
    reset,
  ];
  if (stringOf(check) !== "Boolean") return signatures;
  return [...signatures, [`is${suffix}`, "(): boolean"], [`toggle${suffix}`, "(): boolean"]];
}
