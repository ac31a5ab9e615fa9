/** A constructor's parameters: their order from its code, and the rest from its doc comment. */
import type { Function as FunctionNode, Node } from "@babel/types";
import type { ConstructorDocs, ParameterDocs } from "../../editor/providers/project";
import { dottedName, type Definition } from "../files/classSource";
import { plainText } from "./docText";

/** Braces, with one more level inside. */
const TYPE = String.raw`\{((?:[^{}]|\{[^{}]*\})*)\}`;
const NAME = String.raw`(\[(?:[^[\]]|\[[^\]]*\])*\]|[\w$.]+)`;
/** JSDoc puts the type before the name, and qooxdoo after it. */
const PARAM = new RegExp(
  String.raw`^@param\s+(?:${TYPE}\s*)?${NAME}(?:\s*${TYPE})?(?:\s+-\s)?([^]*)`,
);

function readTag(tag: string): ParameterDocs | null {
  const [, before, written, after, text = ""] = PARAM.exec(tag) ?? [];
  if (!written) return null;
  const [, name = "", assigned] = /^\[?\s*([\w$.]*)\s*(?:=(.*?))?\]?$/s.exec(written) ?? [];
  // `options.size` describes a part of a parameter.
  if (!name || name.includes(".")) return null;
  const full = (before ?? after ?? "").trim();
  const [, type = "", mark, given] = /^[?!]?(.*?)\s*(?:(\?|=$)\s*(.*))?$/s.exec(full)!;
  const isNullable = /^\?|(^|\|)\s*(null|undefined)\s*(\||$)/.test(full);
  return {
    name,
    type,
    optional: written.startsWith("[") || !!mark || isNullable,
    fallback: (assigned ?? given ?? "").trim(),
    text: plainText(text),
  };
}

function codeOf(value: Node): string {
  const isPlain = /^(String|Numeric|Boolean)Literal$/.test(value.type) && "value" in value;
  return isPlain ? JSON.stringify(value.value) : "";
}

function fromCode(parameter: Node, index: number): ParameterDocs {
  const hasDefault = parameter.type === "AssignmentPattern";
  const target = hasDefault ? parameter.left : parameter;
  return {
    name: dottedName(target) ?? `argument ${index + 1}`,
    type: target.type === "ObjectPattern" ? "Map" : "",
    optional: hasDefault,
    fallback: hasDefault ? codeOf(parameter.right) : "",
    text: "",
  };
}

function readsArguments(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return false;
  if (Reflect.get(node, "type") === "Identifier") return Reflect.get(node, "name") === "arguments";
  return Object.entries(node).some(([key, part]) => key !== "loc" && readsArguments(part));
}

/** Null if it names none, and hands on whatever it gets. */
function ownParameters(construct: FunctionNode, doc: string): ParameterDocs[] | null {
  const tags = doc.split(/(?=@[a-z]+\s)(?<!\{)/).flatMap((tag) => readTag(tag) ?? []);
  const named = construct.params.filter(({ type }) => type !== "RestElement").map(fromCode);
  const spare = tags.filter((tag) => !named.some(({ name }) => name === tag.name));
  const parameters = named.map((own, index) => {
    // Tags are copied from class to class, so only a parameter with no name goes by its position.
    const isNameless = own.name.includes(" ");
    const tag = isNameless
      ? spare.find((it) => it === tags[index])
      : tags.find(({ name }) => name === own.name);
    if (!tag) return own;
    return {
      name: tag.name,
      type: tag.type || own.type,
      optional: tag.optional || own.optional,
      fallback: own.fallback || tag.fallback,
      text: tag.text,
    };
  });
  // A compiler for older browsers turns the parameters that have defaults into `arguments`.
  const takesMore = named.length < construct.params.length || readsArguments(construct.body);
  if (!takesMore) return parameters;
  const more = spare
    .filter((tag) => tags.indexOf(tag) >= named.length && !tag.type.startsWith("..."))
    .map((tag) => ({ ...tag, optional: true }));
  return parameters.length + more.length ? [...parameters, ...more] : null;
}

export function constructorDocs(
  definition: Definition,
  definitionOf: (className: string) => Definition | null,
): ConstructorDocs {
  const seen = new Set<string>();
  for (let at: Definition | null = definition; at && !seen.has(at.name);) {
    seen.add(at.name);
    const { value, doc = "" } = at.sections.get("construct") ?? {};
    const isFunction = value?.type === "ObjectMethod" || value?.type === "FunctionExpression";
    const parameters = isFunction ? ownParameters(value, doc) : null;
    if (parameters) return { declaredIn: at.name, parameters };
    const base: string | null = dottedName(at.sections.get("extend")?.value);
    at = base === null ? null : definitionOf(base);
  }
  return { declaredIn: definition.name, parameters: [] };
}
