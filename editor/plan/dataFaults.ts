/** What is wrong with a node's `bindings`, `columns`, `rules` or `repeat`, though each key has the right shape. */
import { messageOf, type JsonPath } from "../document/fault";
import { isNode, isRef, TABLE } from "../document/layout";
import type { Binding, Layout, LayoutNode, TableColumn } from "../document/layout";
import { bindingPathFault } from "../document/names";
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

function columnFault(column: TableColumn, hasRows: boolean): [string, string] | null {
  const { key, format, argument, renderer } = column;
  if (renderer !== undefined) {
    if (!isNode(renderer) && !isRef(renderer)) {
      return ["renderer", '"renderer" takes a node with a "class", or a reference.'];
    }
    if (format) return ["format", 'A column takes a "format" or a "renderer", not both.'];
  }
  if (hasRows) {
    if (!key || key[0] === "/" || bindingPathFault(key)) {
      const example = 'such as "name" or "address.city"';
      return ["key", `With "rows", a column needs a "key" that is a path in the item, ${example}.`];
    }
    if (column.editable && /(^\.|\])$/.test(key)) {
      return ["editable", 'An editable column needs a "key" that ends in a property\'s name.'];
    }
  }
  if (argument !== undefined && format !== "number" && format !== "date") {
    return ["argument", '"argument" needs the "format" number or date.'];
  }
  return bindingFault({ path: ".", convert: format, argument });
}

function checkTable(node: LayoutNode, report: (path: JsonPath, message: string) => void): void {
  const { columns, bindings, properties } = node;
  // A subclass may have `rows` of its own.
  const rows = node.class === TABLE ? bindings?.rows : undefined;
  columns?.forEach((column, index) => {
    const fault = columnFault(column, !!rows);
    if (fault) report(["columns", index, fault[0]], fault[1]);
  });
  if (!rows) return;
  const path = ["bindings", "rows"];
  if (!columns) report(path, '"rows" needs "columns", whose keys name what to show of an item.');
  if (properties?.tableModel !== undefined || bindings!.tableModel) {
    report(path, 'A table takes "rows" or a "tableModel", not both.');
  }
  if (rows.twoWay) report(path, '"rows" is not bound both ways. Make a column "editable".');
}

/** Whether the node has any of the keys that `checkData` looks at. */
export function hasDataKeys({ bindings, columns, rules, repeat }: LayoutNode): boolean {
  return !!(bindings ?? columns ?? rules ?? repeat);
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
  checkTable(node, report);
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
