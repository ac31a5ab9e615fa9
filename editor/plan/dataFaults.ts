/** What is wrong with a node's `bindings`, `rules` or `repeat`, though each key has the right shape. */
import { messageOf, type JsonPath } from "../document/fault";
import type { Binding, Layout, LayoutNode } from "../document/layout";
import { childIndex, placeOf } from "../document/tree";
import { BUILT_IN_CONVERTERS } from "./data";

function bindingFault({ twoWay, convert, argument, text }: Binding): [string, string] | null {
  if (text !== undefined) {
    const marks = String(typeof text === "string" ? text : text.literal).match(/%\d+/g) ?? [""];
    if (marks.some((mark) => mark !== "%1")) {
      return ["text", "The pattern needs %1 for the value, and takes no other number after a %."];
    }
    if (twoWay) return ["twoWay", 'A binding with "text" cannot write back.'];
  }
  if (twoWay && BUILT_IN_CONVERTERS.get(convert!)?.isOneWay) {
    return ["twoWay", `The converter "${convert}" cannot write back.`];
  }
  if (argument === undefined) return null;
  if (!convert) return ["argument", '"argument" needs a converter in "convert".'];
  if (convert === "number" && !(typeof argument === "number" && /^1?\d$/.test(`${argument}`))) {
    return ["argument", '"number" takes the count of decimals, from 0 to 19.'];
  }
  return convert === "date" && !(typeof argument === "string" && argument)
    ? ["argument", '"date" takes short, medium, long, full, or a pattern such as "yyyy-MM-dd".']
    : null;
}

export function checkData(
  layout: Layout,
  node: LayoutNode,
  report: (path: JsonPath, message: string) => void,
): void {
  for (const property in node.bindings) {
    const fault = bindingFault(node.bindings[property]!);
    if (fault) report(["bindings", property, fault[0]], fault[1]);
  }
  if (node.repeat !== undefined && childIndex(placeOf(layout, node.key)) === null) {
    report(["repeat"], 'Only a node in "children" can be repeated.');
  }
  if (!node.rules) return;
  const { pattern = "", min, max, minLength, maxLength } = node.rules;
  try {
    new RegExp(pattern, "u");
  } catch (error) {
    report(["rules", "pattern"], `${messageOf(error)}.`);
  }
  if (min! > max!) report(["rules", "min"], '"min" is above "max".');
  if (minLength! > maxLength!) report(["rules", "minLength"], '"minLength" is above "maxLength".');
}
