import codepoints from "lucide-static/font/codepoints.json";
import { classNameFault } from "../../document/names";
import { didYouMean } from "../../document/didYouMean";
import { readNodes } from "../../document/read";
import type { Catalog } from "../catalog/catalog";
import type { Hint } from "../catalog/hints";
import { messageWithoutPlace } from "../properties/fields/json";
import type { ClassHint } from "./api";
import { checkKeys, COUNT, OBJECT, optional, TEXT, type Rule } from "./checkKeys";

const CLASSES: Rule = [
  "a list of class names",
  (it) => Array.isArray(it) && it.every((name) => !classNameFault(String(name))),
];

const RULES: Record<keyof ClassHint, Rule> = {
  icon: optional(TEXT),
  group: optional(TEXT),
  hidden: optional(["true or false", (it) => typeof it === "boolean"]),
  children: optional(CLASSES),
  maxChildren: optional(COUNT),
  parents: optional(CLASSES),
  template: optional(OBJECT),
};

/** Adds to what the editor already knows about the class. */
export function addHint(catalog: Catalog, className: string, hint: ClassHint): void {
  const fault = classNameFault(className);
  if (fault) throw new Error(fault);
  checkKeys(hint, RULES);
  const { icon, template } = hint;
  if (icon && !Object.hasOwn(codepoints, icon))
    throw new Error(`There is no icon "${icon}".${didYouMean(icon, Object.keys(codepoints))}`);
  messageWithoutPlace(() => readNodes(JSON.stringify({ ...template, class: className }), ""));
  catalog.hints.set(className, { ...catalog.hints.get(className), ...(hint as Hint) });
}
