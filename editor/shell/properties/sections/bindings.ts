/** A node's bindings, and the action that adds one. */
import type { LayoutNode } from "../../../document/layout";
import type { Catalog } from "../../catalog/catalog";
import type { Edit } from "../../state/edit";
import type { Session } from "../../state/session";
import type { Store } from "../../state/store";
import type { WantedProperty } from "../../state/wantedProperty";
import { pick } from "../../widgets/picker";
import { bindingOf, bindingValue } from "../bindingValue";
import type { Property, SectionSource } from "../property";
import { setEntry } from "./setEntry";

export interface BindingSectionNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly edit: Edit;
  readonly wantedProperty: Store<WantedProperty | null>;
}

async function addBinding(
  { catalog, edit, wantedProperty }: BindingSectionNeeds,
  node: LayoutNode,
  anchor: qx.ui.core.Widget,
): Promise<void> {
  const choices = catalog
    .membersOf(catalog.classOf(node))
    .properties.filter(({ name }) => !node.bindings?.[name])
    .map(({ name, type }) => ({ value: name, label: name, detail: type.kind }));
  const name = await pick({
    name: "Property to bind",
    placeholder: "Property to bind",
    anchor,
    choices,
  });
  if (!name) return;
  edit("binding", (layout) =>
    setEntry(layout, node.key, "bindings", name, {
      path: node.id?.match(/^[a-z]\w*$/i)?.[0] ?? name,
    }),
  );
  wantedProperty.set({ section: "bindings", property: name });
}

export const bindingSection: SectionSource<BindingSectionNeeds> = (needs, node) => {
  if (!needs.session.selectedNode) return [];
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
      run: (anchor: qx.ui.core.Widget) => addBinding(needs, node, anchor),
    } as const,
  ];
  return [{ id: "bindings", title: "Bindings", properties, actions }];
};
