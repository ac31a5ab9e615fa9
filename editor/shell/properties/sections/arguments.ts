/** The constructor's arguments, each in a field of its own. */
import type { ParameterDocs } from "../../../providers/project";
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
  // Stock arguments that only repeat properties, as all of a widget's do, show only where used.
  const isUnusedStock = className.startsWith("qx.") && !node.args;
  if (isUnusedStock && catalog.info(className)?.kind === "widget") return [];
  const docs = constructors.of(className);
  if (!docs) return [];
  const isProperty = ({ name }: ParameterDocs): boolean =>
    catalog.membersOf(className).properties.some((it) => it.name === name);
  if (isUnusedStock && docs.parameters.every(isProperty)) return [];
  const properties = argumentProperties(catalog, docs.parameters);
  const startsClosed = docs.declaredIn.startsWith("qx.");
  return [{ id: "arguments", title: "Arguments", startsClosed, properties }];
};
