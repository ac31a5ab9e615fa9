/** The names of the handlers for a node's events. */
import { RefusedEdit } from "../../../document/edit";
import { identifierFault } from "../../../document/names";
import type { Catalog } from "../../catalog/catalog";
import type { Property, SectionSource } from "../property";
import { setEntry } from "./setEntry";

export interface EventSectionNeeds {
  readonly catalog: Catalog;
}

export const eventSection: SectionSource<EventSectionNeeds> = ({ catalog }, node) => {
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
