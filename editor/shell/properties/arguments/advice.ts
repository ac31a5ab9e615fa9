/** What to do about a class whose constructor throws on the canvas. */
import type { LayoutNode } from "../../../document/layout";
import type { ParameterDocs } from "../../../providers/project";
import type { Catalog } from "../../catalog/catalog";
import { alternativesOf, fieldTypeOf, missingIn } from "./parameters";

const SET_UP = `name a class that provides it under "setUp" in qxlayout.json`;

/** A function, a class, or an instance of a class that a layout may not name. */
function needsCode(catalog: Catalog, parameter: ParameterDocs): boolean {
  const types = alternativesOf(parameter);
  const isCode = (type: string): boolean => /^(function|class)\b|^\w+(\.\w+)+$/i.test(type);
  return fieldTypeOf(catalog, parameter).kind === "data" && !!types.length && types.every(isCode);
}

export function constructionAdvice(
  catalog: Catalog,
  parameters: readonly ParameterDocs[],
  { args }: LayoutNode,
): string {
  const missing = missingIn(parameters, args);
  const fillable = missing.filter((it) => !needsCode(catalog, it));
  if (fillable.length) {
    const names = fillable.map(({ name }) => `"${name}"`).join(", ");
    return `Fill in ${names} under Arguments. If it also needs start-up code, ${SET_UP}.`;
  }
  const [coded] = missing;
  if (coded) {
    const remedy = /^(function|(qx\.)?class)\b/i.test(coded.type)
      ? "Make it optional, or place a subclass that passes it."
      : `Make it optional, place a subclass that passes it, or add its class to "allow" in qxlayout.json.`;
    return `A layout cannot supply "${coded.name}" (${coded.type}). ${remedy}`;
  }
  const start = args ? "Check its arguments. " : "";
  return `${start}If it needs what the application prepares at its start, ${SET_UP}.`;
}
