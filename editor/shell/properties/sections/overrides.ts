/** The properties that an include sets on the elements inside it: one section for each. */
import type { Catalog } from "../../catalog/catalog";
import type { Library } from "../../state/library";
import type { StageLink } from "../../state/stageLink";
import { innerElements } from "../innerElements";
import { reflectedProperty, unknownIn, type SectionSource } from "../property";

export interface OverrideSectionNeeds {
  readonly library: Library;
  readonly catalog: Catalog;
  readonly link: StageLink;
}

export const overrideSections: SectionSource<OverrideSectionNeeds> = (
  { library, catalog, link },
  node,
) => {
  const stage = link.stage.value;
  if (!node.include || stage?.isPlaceholder(node.key) === undefined) return [];
  const elements = new Map(
    stage.isPlaceholder(node.key) ? [] : innerElements(library.included.value, node.include),
  );
  return [...new Set([...elements.keys(), ...Object.keys(node.overrides ?? {})])].map((id) => {
    const inner = elements.get(id);
    const known = inner ? catalog.membersOf(catalog.classOf(inner)).properties : [];
    const properties = [...known, ...unknownIn(node.overrides?.[id], known)].map((info) => ({
      ...reflectedProperty(link, info, ["overrides", id, info.name]),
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
