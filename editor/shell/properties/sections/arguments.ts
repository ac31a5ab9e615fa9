/** The constructor's arguments, each in a field of its own. */
import type { Catalog } from "../../catalog/catalog";
import type { Constructors } from "../../catalog/constructors";
import type { Session } from "../../state/session";
import { argumentProperties } from "../arguments/parameters";
import type { SectionSource } from "../property";

export interface ArgumentSectionNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly constructors: Constructors;
}

export const argumentSection: SectionSource<ArgumentSectionNeeds> = (needs, node) => {
  const { session, catalog, constructors } = needs;
  const className = node.class;
  if (!className || session.selectedNodes.some((it) => it.class !== className)) return [];
  // A stock widget's arguments only repeat its properties, so they show only where they are used.
  const isPlain = (name: string): boolean =>
    name.startsWith("qx.") && !node.args && catalog.info(className)?.kind === "widget";
  const docs = isPlain(className) ? undefined : constructors.of(className);
  if (!docs) return [];
  const properties = argumentProperties(catalog, docs.parameters);
  const startsClosed = docs.declaredIn.startsWith("qx.");
  return [{ id: "arguments", title: "Arguments", startsClosed, properties }];
};
