/**
 * The baked class, in pieces: each layout's function depends on that layout alone, so a bake
 * prints only what changed.
 */
import type { Plan } from "../plan/plan";
import { assetsOf, fontsOf } from "./assets";
import { printStatements } from "./statements";
import { key, member, quote } from "./syntax";
import { namespaceOf } from "./variables";

export const BAKED_NOTICE =
  "Baked by qxlayout. Do not edit: change the layout files and bake again.";

/** qooxdoo writes or reads these on every class, and its compiler renames what starts with `__`. */
function needsAlias(name: string, bakedClass: string): boolean {
  return (
    /^(name|classname|basename|superclass|qx|__.*)$/.test(name) ||
    name in Object.prototype ||
    name === namespaceOf(bakedClass)
  );
}

/** No layout's name has a `$`. */
function staticName(name: string, bakedClass: string): string {
  return needsAlias(name, bakedClass) ? `$${name}` : name;
}

/** One layout as an entry of `statics`, with the hints that the compiler needs for it. */
export function printFunction(name: string, plan: Plan, bakedClass: string, indent = ""): string {
  const lines = printStatements(name, plan, bakedClass);
  const hints = [
    ...assetsOf(plan.steps).map((asset) => ` * @asset(${asset})`),
    ...fontsOf(plan.steps).map((font) => ` * @usefont(${font})`),
  ];
  let text = hints.length ? ["/**", ...hints, " */"].map((it) => `${indent}${it}\n`).join("") : "";
  text += `${indent}${key(staticName(name, bakedClass))}(wiring, into) {\n`;
  for (const line of lines) text += line ? `${indent}  ${line}\n` : "\n";
  return `${text}${indent}},\n`;
}

/** A layout's piece of the class. */
export function printClassEntry(name: string, plan: Plan, bakedClass: string): string {
  return `\n${printFunction(name, plan, bakedClass, "    ")}`;
}

/** What stands before and after the entries of `names`. `embedded` is from `printEmbedded`. */
export function printClassFrame(
  names: readonly string[],
  bakedClass: string,
  embedded = "",
): [string, string] {
  const head = `/**
 * ${BAKED_NOTICE}
 * Each function builds one layout and returns its root widget. With wiring.into, that widget
 * is the root; the functions get it as their second argument.
 */
qx.Class.define(${quote(bakedClass)}, {
  type: "static",

  statics: {
    /** qxlayout.Loader finds the class by this list. */
    $$layouts: [${names.map((name) => `\n      ${quote(name)},`).join("")}
    ],
`;
  const aliases = names
    .filter((name) => needsAlias(name, bakedClass))
    .map((name) => {
      const value = bakedClass + member(staticName(name, bakedClass));
      return `Object.defineProperty(${bakedClass}, ${quote(name)}, { value: ${value}, writable: true });\n`;
    });
  const note = aliases.length ? "\n// A class definition cannot hold these names.\n" : "";
  return [head, `  },\n});\n${note}${aliases.join("")}${embedded}`];
}
