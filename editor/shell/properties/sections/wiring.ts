/** Events, bindings, and the overrides of an include. */
import { RefusedEdit, updateNode } from "../../../document/edit";
import type { Binding, Layout, LayoutNode, NodeKey } from "../../../document/layout";
import { identifierFault } from "../../../document/names";
import { withFields } from "../../../document/rewrite";
import { isDesignOnly, nodesById } from "../../../document/tree";
import type { Editor } from "../../editor";
import { pick } from "../../widgets/picker";
import { bindingOf, bindingValue } from "../fields/binding";
import { reflected, unknownIn, type Property, type SectionSource } from "../property";

function setEntry(
  layout: Layout,
  key: NodeKey,
  map: "events" | "bindings",
  name: string,
  entry: string | Binding | undefined,
): Layout {
  return updateNode(layout, key, (node) => {
    const entries = withFields<Record<string, unknown>>(node[map] ?? {}, { [name]: entry });
    return withFields(node, { [map]: Object.keys(entries).length ? entries : undefined });
  });
}

export const eventSection: SectionSource = ({ catalog }, node) => {
  const known = catalog.membersOf(catalog.classOf(node)).events;
  const unknown = Object.keys(node.events ?? {}).filter(
    (name) => !known.some((it) => it.name === name),
  );
  const properties = [...known, ...unknown.map((name) => ({ name, declaredIn: "" }))].map(
    ({ name, declaredIn }): Property => ({
      name,
      type: { kind: "name", placeholder: "handler name" },
      doc: { declaredIn, as: "events" },
      minor: /^qx\.(core\.|ui\.core\.(Widget|LayoutItem))/.test(declaredIn),
      read: (it) => it.events?.[name],
      write(layout, key, value) {
        const fault = value === undefined ? null : identifierFault(String(value));
        if (fault) throw new RefusedEdit(fault);
        return setEntry(layout, key, "events", name, value === undefined ? value : String(value));
      },
    }),
  );
  return [{ id: "events", title: "Events", startsClosed: true, properties }];
};

async function addBinding(
  editor: Editor,
  node: LayoutNode,
  anchor: qx.ui.core.Widget,
): Promise<void> {
  const choices = editor.catalog
    .membersOf(editor.catalog.classOf(node))
    .properties.filter(({ name }) => !node.bindings?.[name])
    .map(({ name, type }) => ({ value: name, label: name, detail: type.kind }));
  const name = await pick({
    name: "Property to bind",
    placeholder: "Property to bind",
    anchor,
    choices,
  });
  if (!name) return;
  editor.edit("binding", (layout) =>
    setEntry(layout, node.key, "bindings", name, {
      path: node.id?.match(/^[a-z]\w*$/i)?.[0] ?? name,
    }),
  );
  editor.wantedProperty.set({ section: "bindings", property: name });
}

export const bindingSection: SectionSource = (editor, node) => {
  if (!editor.session.selectedNode) return [];
  const properties = Object.keys(node.bindings ?? {}).map((name): Property => ({
    name,
    type: { kind: "binding" },
    doc: `Where ${name} comes from: a property path in the application's model, or in another element.`,
    read: (it) => it.bindings?.[name] && bindingValue(it.bindings[name]),
    write: (layout, key, value) => setEntry(layout, key, "bindings", name, bindingOf(value)),
  }));
  const actions = [
    {
      icon: "plus",
      title: "Add a binding",
      run: (anchor: qx.ui.core.Widget) => addBinding(editor, node, anchor),
    } as const,
  ];
  return [{ id: "bindings", title: "Bindings", properties, actions }];
};

/** The elements of an included layout by their ID paths, those of its own includes too. */
export function innerElements(
  included: ReadonlyMap<string, Layout>,
  name: string,
  seen: readonly string[] = [],
): [string, LayoutNode][] {
  const layout = seen.includes(name) ? undefined : included.get(name);
  return [...(layout ? nodesById(layout) : [])]
    .filter(([, node]) => node !== layout!.root && !isDesignOnly(layout!, node.key))
    .flatMap(([id, node]): [string, LayoutNode][] => {
      const deeper = node.include ? innerElements(included, node.include, [...seen, name]) : [];
      return [
        [id, node],
        ...deeper.map(([path, it]): [string, LayoutNode] => [`${id}/${path}`, it]),
      ];
    });
}

export const overrideSections: SectionSource = (editor, node) => {
  if (!node.include || editor.stage?.isPlaceholder(node.key) === undefined) return [];
  const elements = new Map(
    editor.stage.isPlaceholder(node.key)
      ? []
      : innerElements(editor.library.included.value, node.include),
  );
  return [...new Set([...elements.keys(), ...Object.keys(node.overrides ?? {})])].map((id) => {
    const inner = elements.get(id);
    const known = inner ? editor.catalog.membersOf(editor.catalog.classOf(inner)).properties : [];
    const properties = [...known, ...unknownIn(node.overrides?.[id], known)].map((info) => ({
      ...reflected(editor, info, ["overrides", id, info.name]),
      minor:
        info.declaredIn.startsWith("qx.ui.core.") && !["enabled", "visibility"].includes(info.name),
    }));
    return {
      id: `override.${id}`,
      title: `Override ${id}`,
      startsClosed: true,
      properties,
    };
  });
};
