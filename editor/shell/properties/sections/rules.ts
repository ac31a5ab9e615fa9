/** The rules of a form field. The layout's first rule brings the validation manager. */
import { RefusedEdit, updateNode } from "../../../document/edit";
import type { Layout, NodeKey, Rules, Value } from "../../../document/layout";
import { identifierFault } from "../../../document/names";
import { withFields } from "../../../document/rewrite";
import { hasRules, withManager } from "../../../document/rules";
import type { Catalog } from "../../catalog/catalog";
import type { FieldType, Property, SectionSource } from "../property";
import { checkedData } from "./dataEdit";

export interface RuleSectionNeeds {
  readonly catalog: Catalog;
}

interface Row {
  readonly type: FieldType;
  readonly doc: string;
  /** The fields that it is shown for without being asked for. The default is all. */
  readonly on?: string;
}

const TEXT = "qx.ui.form.IStringForm";
const NUMBER = "qx.ui.form.INumberForm";
const COUNT: FieldType = { kind: "number", integer: true, min: 0 };
const LIMIT: FieldType = { kind: "number", integer: false };

const ROWS: Readonly<Record<keyof Rules, Row>> = {
  required: { type: { kind: "boolean" }, doc: "It must be filled in, chosen or ticked." },
  email: { type: { kind: "boolean" }, doc: "It must be an email address.", on: TEXT },
  minLength: { type: COUNT, doc: "The fewest characters.", on: TEXT },
  maxLength: { type: COUNT, doc: "The most characters.", on: TEXT },
  pattern: {
    type: { kind: "name", placeholder: "such as ^\\d{5}$" },
    doc: "A regular expression that the text must match.",
    on: TEXT,
  },
  min: { type: LIMIT, doc: "The smallest number.", on: NUMBER },
  max: { type: LIMIT, doc: "The largest number.", on: NUMBER },
  validator: {
    type: { kind: "name", placeholder: "validator name" },
    doc: "A function that the application supplies. The canvas accepts every value for it.",
  },
  message: { type: { kind: "text" }, doc: "Shown in place of each rule's own message." },
};

function setRule(layout: Layout, key: NodeKey, name: string, value: Value | undefined): Layout {
  const fault = name === "validator" && value !== undefined && identifierFault(String(value));
  if (fault) throw new RefusedEdit(fault);
  const isFirst = !hasRules(layout);
  const result = updateNode(layout, key, (node) => {
    const rules = withFields(node.rules ?? {}, { [name]: value === false ? undefined : value });
    return withFields(node, { rules: Object.keys(rules).length ? rules : undefined });
  });
  return checkedData(layout, isFirst && result !== layout ? withManager(result) : result, key);
}

export const ruleSection: SectionSource<RuleSectionNeeds> = ({ catalog }, node) => {
  const className = catalog.classOf(node);
  if (!node.rules && !catalog.isA(className, "qx.ui.form.IForm")) return [];
  const properties = Object.entries(ROWS).map(([name, { type, doc, on }]): Property => ({
    name,
    type,
    doc,
    minor: !!on && !catalog.isA(className, on),
    read: (it) => it.rules?.[name as keyof Rules],
    write: (layout, key, value) => setRule(layout, key, name, value),
  }));
  return [{ id: "rules", title: "Rules", startsClosed: true, properties }];
};
