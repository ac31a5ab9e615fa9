/** The properties of the selected child control. They take the place of all other sections. */
import type { LayoutNode } from "../../../document/layout";
import type { PropertyInfo } from "../../../stage/api";
import { childControlAt } from "../../panels/childControlRows";
import { reflectedProperty, type Property, type Section } from "../property";
import { propertySections, type MemberSectionNeeds } from "./members";

export function childControlSections(
  { catalog, link }: MemberSectionNeeds,
  node: LayoutNode,
  path: string,
): Section[] {
  const info = childControlAt((it) => link.stage.value?.childControlsOf(node.key, it) ?? [], path);
  const propertyOf = (it: PropertyInfo): Property =>
    reflectedProperty(link, it, ["childControls", path, it.name]);
  const holder = {
    className: info?.className ?? "",
    given: node.childControls?.[path],
    propertyOf,
  };
  const name = path.slice(path.lastIndexOf("/") + 1);
  return propertySections(catalog, holder, [])
    .filter(({ properties }) => properties.length)
    .map((section) => ({
      ...section,
      id: `childControl.${section.id}`,
      title: `${section.title} of ${name}`,
    }));
}
