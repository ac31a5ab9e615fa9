/** A node's repeat, scope and bindings, and the action that adds one of them. */
import { RefusedEdit, updateNode } from "../../../document/edit";
import { isScalar, type Binding, type Layout, type LayoutNode } from "../../../document/layout";
import type { NodeKey, Value } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import { childIndex, nodeOf, placeOf } from "../../../document/tree";
import { BUILT_IN_CONVERTERS } from "../../../plan/data";
import { fullPath } from "../../../plan/sample";
import type { Catalog } from "../../catalog/catalog";
import type { Edit } from "../../state/edit";
import type { Session } from "../../state/session";
import type { Store } from "../../state/store";
import type { WantedProperty } from "../../state/wantedProperty";
import { pick, type Choice } from "../../widgets/picker";
import { bindingOf, bindingValue } from "../bindingValue";
import { bindingSources, pathsFor, pickSource } from "../pathChoices";
import type { FieldType, Property, SectionSource } from "../property";
import { checkedData } from "./dataEdit";
import { setEntry } from "./setEntry";

export interface BindingSectionNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly edit: Edit;
  readonly wantedProperty: Store<WantedProperty | null>;
}

type PathKey = "repeat" | "scope";

const PATH_KEYS: Readonly<Record<PathKey, { readonly brief: string; readonly doc: string }>> = {
  repeat: {
    brief: "once for each item of a list",
    doc: "A list. The widget is built once for each item, and its paths start at that item.",
  },
  scope: {
    brief: "where its paths start",
    doc: "The paths in and under the widget start here. One that begins with / does not.",
  },
};

/** Offered first, in this order. */
const OFTEN_BOUND = "rows value label modelSelection model selection enabled visibility".split(" ");

const COMPARED = {
  type: { kind: "data", orText: true },
  doc: "The value to compare with.",
} as const;
export const ARGUMENTS: Readonly<
  Record<string, { readonly type: FieldType; readonly doc: string }>
> = {
  equals: COMPARED,
  notEquals: COMPARED,
  number: {
    type: { kind: "number", integer: true, min: 0, max: 19 },
    doc: "The count of decimals.",
  },
  date: {
    type: { kind: "name", placeholder: "medium" },
    doc: "short, medium, long, full, or a pattern such as yyyy-MM-dd.",
  },
};

function pathKeysOf(layout: Layout, node: LayoutNode): PathKey[] {
  const isChild = childIndex(placeOf(layout, node.key)) !== null;
  return isChild || node.repeat !== undefined ? ["repeat", "scope"] : ["scope"];
}

function setPath(layout: Layout, key: NodeKey, name: PathKey, path: Value | undefined): Layout {
  const changes = { [name]: path === undefined ? path : String(path) };
  return updateNode(layout, key, (node) => withFields(node, changes));
}

function setBinding(layout: Layout, key: NodeKey, name: string, binding?: Binding): Layout {
  return checkedData(layout, setEntry(layout, key, "bindings", name, binding), key);
}

function bindableIn(catalog: Catalog, node: LayoutNode): Choice<string>[] {
  const className = catalog.classOf(node);
  const kinds = new Map<string, string>(
    catalog.membersOf(className).properties.map(({ name, type }) => [name, type.kind]),
  );
  if (catalog.isA(className, "qx.ui.table.Table"))
    kinds.set("rows", "list").set("selection", "item");
  const names = new Set([...OFTEN_BOUND.filter((name) => kinds.has(name)), ...kinds.keys()]);
  return [...names]
    .filter((name) => !node.bindings?.[name])
    .map((name) => ({ value: name, label: name, detail: kinds.get(name) }));
}

/** What the user of the application changes is written back, unless the designer says otherwise. */
function isEdited(catalog: Catalog, node: LayoutNode, name: string): boolean {
  const isField = catalog.isA(catalog.classOf(node), "qx.ui.form.IForm", "qx.ui.form.ToggleButton");
  return name === "selection" || name === "modelSelection" || (name === "value" && isField);
}

async function addBinding(
  { session, catalog, edit, wantedProperty }: BindingSectionNeeds,
  node: LayoutNode,
  anchor: qx.ui.core.Widget,
): Promise<void> {
  const { layout } = session;
  const keys = pathKeysOf(layout, node)
    .filter((name) => node[name] === undefined)
    .map((name) => ({ value: name, label: name, detail: PATH_KEYS[name].brief }));
  const properties = bindableIn(catalog, node);
  const common = properties.filter(({ value }) => OFTEN_BOUND.includes(value)).length;
  const chosen = await pick<{ key: PathKey } | string>({
    name: "Property to bind",
    placeholder: "Property to bind",
    anchor,
    width: 300,
    choices: [
      ...properties.slice(0, common),
      ...keys.map((it) => ({ ...it, value: { key: it.value } })),
      ...properties.slice(common),
    ],
  });
  if (!chosen) return;
  const choices =
    typeof chosen === "string"
      ? bindingSources(catalog, layout, node, chosen, fullPath(layout, node))
      : pathsFor(layout, node, chosen.key);
  const source = await pickSource(catalog, layout, anchor, choices);
  if (!source || session.selectedNode?.key !== node.key) return;
  edit("binding", (now) => {
    if (typeof chosen !== "string") return setPath(now, node.key, chosen.key, source.path);
    const twoWay = source.ref === undefined && isEdited(catalog, node, chosen);
    return setBinding(now, node.key, chosen, { ...source, ...(twoWay && { twoWay }) });
  });
  const property = typeof chosen === "string" ? chosen : chosen.key;
  wantedProperty.set({ section: "bindings", property });
}

/** The binding's own row, then one for its converter's argument and one for its pattern, if it has them. */
function bindingRows(name: string, { convert, argument, text }: Binding): Property[] {
  const partRow = (key: "argument" | "text", type: FieldType, doc: string): Property => ({
    name: `${name} ${key}`,
    type,
    doc,
    read: (it) => it.bindings?.[name]?.[key],
    write(layout, nodeKey, given) {
      if (key === "argument" && given !== undefined && !isScalar(given)) {
        throw new RefusedEdit("Enter a text, a number, true or false.");
      }
      const binding = nodeOf(layout, nodeKey).bindings![name]!;
      return setBinding(layout, nodeKey, name, withFields(binding, { [key]: given }));
    },
  });
  const own: Property = {
    name,
    type: { kind: "binding" },
    doc: `Where ${name} comes from: a path in the application's model, or in another element.`,
    read: (it) => it.bindings?.[name] && bindingValue(it.bindings[name]),
    write: (layout, key, value) => setBinding(layout, key, name, bindingOf(value)),
  };
  const isOwn = convert !== undefined && !BUILT_IN_CONVERTERS.has(convert);
  const free = { ...COMPARED, doc: "The converter gets it after the value." };
  const second = isOwn ? free : (ARGUMENTS[convert ?? ""] ?? (argument !== undefined && free));
  return [
    own,
    ...(second ? [partRow("argument", second.type, second.doc)] : []),
    ...(text === undefined ? [] : [partRow("text", { kind: "text" }, "%1 stands for the value.")]),
  ];
}

export const bindingSection: SectionSource<BindingSectionNeeds> = (needs, node) => {
  const { session } = needs;
  if (!session.selectedNode) return [];
  const paths = pathKeysOf(session.layout, node).map((name): Property => ({
    name,
    type: { kind: "path" },
    doc: PATH_KEYS[name].doc,
    minor: true,
    read: (it) => it[name],
    write: (layout, key, value) => setPath(layout, key, name, value),
  }));
  const bindings = Object.entries(node.bindings ?? {}).flatMap(([name, it]) =>
    bindingRows(name, it),
  );
  const actions = [
    {
      icon: "plus",
      title: "Add a binding",
      run: (anchor: qx.ui.core.Widget) => addBinding(needs, node, anchor),
    } as const,
  ];
  return [{ id: "bindings", title: "Bindings", properties: [...paths, ...bindings], actions }];
};
