/** A constructor's parameters as properties: the kind of field for each, and its place in `args`. */
import { updateNode } from "../../../document/edit";
import { isScalar, type Json, type Scalar, type Value } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import type { ParameterDocs } from "../../../providers/project";
import type { Catalog } from "../../catalog/catalog";
import type { FieldType, Property } from "../property";

const BY_NAME: ReadonlyMap<string, FieldType> = new Map<string, FieldType>([
  ["string", { kind: "text" }],
  ["boolean", { kind: "boolean" }],
  ["bool", { kind: "boolean" }],
  ["integer", { kind: "number", integer: true }],
  ["int", { kind: "number", integer: true }],
  ["positiveinteger", { kind: "number", integer: true, min: 0 }],
  ["number", { kind: "number", integer: false }],
  ["float", { kind: "number", integer: false }],
  ["double", { kind: "number", integer: false }],
  ["positivenumber", { kind: "number", integer: false, min: 0 }],
  ["color", { kind: "color" }],
  ["font", { kind: "font" }],
  ["decorator", { kind: "decorator" }],
  ["date", { kind: "date" }],
  ["string[]", { kind: "names" }],
  ["array<string>", { kind: "names" }],
]);

function scalarIn(code: string): Scalar | undefined {
  try {
    const value = JSON.parse(code.replace(/^'(.*)'$/, '"$1"')) as Json;
    return isScalar(value) ? value : undefined;
  } catch {
    // An expression, or no default at all.
    return undefined;
  }
}

/** The types that a parameter may have, without those that only mean "none". */
export function alternativesOf({ type }: ParameterDocs): string[] {
  const all = type.split("|").map((it) => it.trim());
  return all.filter((it) => it && !/^(null|undefined|qx\.locale\.LocalizedString)$/.test(it));
}

export function fieldTypeOf(catalog: Catalog, parameter: ParameterDocs): FieldType {
  const written = alternativesOf(parameter);
  const choices = written.map(scalarIn);
  if (choices.length > 1 && choices.every((it) => it !== undefined))
    return { kind: "choice", choices };
  if (written.length > 1)
    return { kind: "data", orText: written.some((it) => /^string$/i.test(it)) };
  const name = written[0] ?? typeof (scalarIn(parameter.fallback) ?? undefined);
  const plain = BY_NAME.get(name.toLowerCase().replace(".<", "<"));
  if (plain?.kind === "text" && /(^icon|Icon|^image|Image|^source)$/.test(parameter.name))
    return { kind: "image" };
  if (plain) return plain;
  if (catalog.classes.some(({ ancestors }) => ancestors.includes(name)))
    return { kind: "object", className: name };
  return { kind: "data", orText: /^(undefined|var|any|\*)$/.test(name) };
}

/** A null before a later argument only keeps that one in its position. */
export function argumentAt(args: readonly Value[] = [], index: number): Value | undefined {
  return args[index] === null && index < args.length - 1 ? undefined : args[index];
}

/** JSON cannot leave an argument out, so one that is skipped gets its default, or else null. */
export function withArgument(
  parameters: readonly ParameterDocs[],
  args: readonly Value[] = [],
  index: number,
  value: Value | undefined,
): Value[] | undefined {
  const given = Array.from({ length: Math.max(args.length, index + 1) }, (_, at) =>
    at === index ? value : argumentAt(args, at),
  );
  const kept = given
    .slice(0, given.findLastIndex((it) => it !== undefined) + 1)
    .map((it, at) => (it === undefined ? (scalarIn(parameters[at]?.fallback ?? "") ?? null) : it));
  return kept.length ? kept : undefined;
}

/** The parameters that are not optional and have no argument. */
export function missingIn(
  parameters: readonly ParameterDocs[],
  args: readonly Value[] | undefined,
): ParameterDocs[] {
  return parameters.filter((it, index) => !it.optional && argumentAt(args, index) === undefined);
}

export function argumentProperties(
  catalog: Catalog,
  parameters: readonly ParameterDocs[],
): Property[] {
  return parameters.map((parameter, index) => {
    const { name, type, optional, fallback, text } = parameter;
    const value = scalarIn(fallback) ?? null;
    return {
      name,
      type: fieldTypeOf(catalog, parameter),
      doc: [[type, optional && "optional"].filter(Boolean).join(", "), text].join("\n").trim(),
      holdsValues: true,
      read: (node) => argumentAt(node.args, index),
      write: (layout, key, given) =>
        updateNode(layout, key, (node) =>
          withFields(node, { args: withArgument(parameters, node.args, index, given) }),
        ),
      live: (_, other) => (value === null || other ? null : { value, themed: false }),
    };
  });
}
