import type { Property, Section, SectionSource } from "../property";
import { argumentSection, type ArgumentSectionNeeds } from "./arguments";
import { bindingSection, type BindingSectionNeeds } from "./bindings";
import { childControlSections } from "./childControl";
import { eventSection } from "./events";
import { managerSections, placementSections, type LayoutSectionNeeds } from "./layout";
import { memberSections, specialSection, type SpecialSectionNeeds } from "./members";
import { overrideSections, type OverrideSectionNeeds } from "./overrides";
import { ruleSection } from "./rules";
import { dataSections, type DataSectionNeeds } from "./table";

/** Each source states what it uses. This list only hands that on. */
type SourceNeeds = SpecialSectionNeeds &
  ArgumentSectionNeeds &
  OverrideSectionNeeds &
  DataSectionNeeds &
  LayoutSectionNeeds &
  BindingSectionNeeds;

/** In the order in which they are shown. */
const SOURCES: readonly SectionSource<SourceNeeds>[] = [
  specialSection,
  argumentSection,
  overrideSections,
  bindingSection,
  ruleSection,
  dataSections,
  managerSections,
  placementSections,
  memberSections,
  eventSection,
];

const signatureOf = ({ name, type }: Property): string => `${name} ${type.kind}`;

/** The sections of the first selected node, with only the properties that all the others have too. */
function sectionsOf(needs: SourceNeeds): Section[] {
  const { selectedNodes, selectedNode, childControl } = needs.session;
  if (selectedNode && childControl.value)
    return childControlSections(needs, selectedNode, childControl.value);
  const kinds = new Map(
    selectedNodes.map((it) => [
      [
        it.class,
        it.include,
        it.layout?.class,
        needs.link.stage.value?.layoutPropertiesOf(it.key)[0]?.declaredIn,
      ].join(),
      it,
    ]),
  );
  const [first = [], ...others] = [...kinds.values()].map((node) =>
    SOURCES.flatMap((source) => source(needs, node)),
  );
  // A class's own section has another name in another class, so only some must match by name.
  const scopeOf = ({ id }: Section): string =>
    /^(layout|placement|events|rules|override\..*)$/.test(id) ? id : "";
  const shared = others.map(
    (sections) =>
      new Set(
        sections.flatMap((it) =>
          it.properties.map((property) => scopeOf(it) + signatureOf(property)),
        ),
      ),
  );
  return first
    .map((section) => ({
      ...section,
      properties: section.properties.filter((it) =>
        shared.every((set) => set.has(scopeOf(section) + signatureOf(it))),
      ),
    }))
    .filter(({ properties, actions }) => properties.length || actions?.length);
}

/** What the property grid shows for the selection. */
export interface SelectionSections {
  current(): Section[];
  /** Calls `listener` whenever the sections or their values may have changed. */
  watch(listener: () => void): void;
}

export function selectionSections(needs: SourceNeeds): SelectionSections {
  return {
    current: () => sectionsOf(needs),
    watch(listener) {
      needs.link.shown.watch(listener);
      needs.uses.watch(listener);
      needs.constructors.learned.watch(listener);
    },
  };
}
