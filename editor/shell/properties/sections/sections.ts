import type { Editor } from "../../editor";
import type { Property, Section, SectionSource } from "../property";
import { managerSections, placementSections } from "./layout";
import { memberSections, specialSection } from "./members";
import { dataSections } from "./table";
import { bindingSection, eventSection, overrideSections } from "./wiring";

/** In the order in which they are shown. */
const SOURCES: readonly SectionSource[] = [
  specialSection,
  overrideSections,
  dataSections,
  managerSections,
  placementSections,
  memberSections,
  eventSection,
  bindingSection,
];

const signatureOf = ({ name, type }: Property): string => `${name} ${type.kind}`;

/** The sections of the first selected node, with only the properties that all the others have too. */
export function sectionsOf(editor: Editor): Section[] {
  const { selectedNodes } = editor.session;
  const kinds = new Map(
    selectedNodes.map((it) => [
      [
        it.class,
        it.include,
        it.layout?.class,
        editor.stage?.layoutPropertiesOf(it.key)[0]?.declaredIn,
      ].join(),
      it,
    ]),
  );
  const [first = [], ...others] = [...kinds.values()].map((node) =>
    SOURCES.flatMap((source) => source(editor, node)),
  );
  // A class's own section has another name in another class, so only some must match by name.
  const scopeOf = ({ id }: Section): string =>
    /^(layout|placement|events|override\..*)$/.test(id) ? id : "";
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
