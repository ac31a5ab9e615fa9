/** The types that the `.d.ts` takes from a layout's sample. */
import type { Layout, LayoutNode } from "../document/layout";
import { identifierFault } from "../document/names";
import type { DataType } from "../document/sample";
import { typeFor } from "../plan/sample";
import { key } from "./syntax";

const PLAIN = { text: "string", number: "number", boolean: "boolean", date: "string | Date" };

/** What a validator gets, by the stock class of its field. */
const FIELD_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^qx\.ui\.form\.(TextField|TextArea|PasswordField|ComboBox)$/, "string | null"],
  [/^qx\.ui\.form\.(Spinner|Slider)$/, "number | null"],
  [/^qx\.ui\.form\.DateField$/, "Date | null"],
  [/^qx\.ui\.form\.(CheckBox|RadioButton)$/, "boolean | null"],
];

/** As plain data. `qxlayout.ModelOf` turns that into getters and setters. */
export function printDataType({ kind, fields, item, isNullable }: DataType): string {
  if (kind === "unknown") return "any";
  const orNull = isNullable ? " | null" : "";
  if (kind === "list") return `Array<${printDataType(item!)}>${orNull}`;
  if (kind !== "object") return PLAIN[kind] + orNull;
  const entries = [...fields]
    .filter(([name]) => !identifierFault(name))
    .map(([name, type]) => `${key(name)}: ${printDataType(type)}`);
  return `{ ${entries.join("; ")} }${orNull}`;
}

function union(types: readonly string[]): string {
  return types.includes("any") ? "any" : [...new Set(types)].join(" | ");
}

/** Of all the values that these nodes give to the converter. */
export function converterInput(layout: Layout, nodes: readonly LayoutNode[], name: string): string {
  const types = nodes.flatMap((node) =>
    Object.values(node.bindings ?? {})
      .filter(({ convert }) => convert === name)
      .map(({ ref, path }) => (ref === undefined ? typeFor(layout, node, path) : undefined)),
  );
  const printed = union(types.map((type) => (type ? printDataType(type) : "any")));
  return printed === "any" ? printed : `ModelOf<${printed}>`;
}

export function validatorInput(nodes: readonly LayoutNode[], name: string): string {
  const fields = nodes.filter(({ rules }) => rules?.validator === name);
  return union(
    fields.map((node) => FIELD_VALUES.find(([rule]) => rule.test(node.class ?? ""))?.[1] ?? "any"),
  );
}
