/** The node's own properties: the special ones, the visual groups, then class by class. */
import { setId, updateNode } from "../../../document/edit";
import type { LayoutNode } from "../../../document/layout";
import { withFields } from "../../../document/rewrite";
import type { PropertyInfo } from "../../../stage/api";
import { shortName, type Catalog } from "../../catalog/catalog";
import { describeUses, type IdUses } from "../../state/idUses";
import type { Session } from "../../state/session";
import type { StageLink } from "../../state/stageLink";
import type { Store } from "../../state/store";
import {
  reflectedProperty,
  unknownIn,
  type Property,
  type Section,
  type SectionSource,
} from "../property";
import { themeEntryActions } from "../themeEntry";
import { listProperty } from "./listProperty";

export interface MemberSectionNeeds {
  readonly catalog: Catalog;
  readonly link: StageLink;
}

export interface SpecialSectionNeeds extends MemberSectionNeeds {
  readonly session: Session;
  readonly uses: Store<IdUses>;
}

const SIDES = ["Top", "Right", "Bottom", "Left"];

/** In each group, what comes after `shown` is minor. */
const GROUPS = [
  {
    title: "Size",
    shown: 2,
    names:
      "width height minWidth maxWidth minHeight maxHeight allowGrowX allowGrowY allowShrinkX allowShrinkY allowStretchX allowStretchY".split(
        " ",
      ),
  },
  { title: "Margin", shown: 1, names: ["margin", ...SIDES.map((side) => `margin${side}`)] },
  { title: "Padding", shown: 1, names: ["padding", ...SIDES.map((side) => `padding${side}`)] },
  {
    title: "Decoration",
    shown: 5,
    names: "appearance decorator backgroundColor textColor font opacity cursor zIndex".split(" "),
  },
];
export const ALIGNMENT = ["alignX", "alignY"];
const EVERYDAY = ["enabled", "visibility", "toolTipText", "toolTip", "contextMenu", "tabIndex"];

/** Shown first. A decorator's mixins are sorted by name, which puts rare ones before it. */
const PLAIN_BORDER = "qx.ui.decoration.MSingleBorder";

export function ownProperty(link: StageLink, info: PropertyInfo): Property {
  return reflectedProperty(link, info, ["properties", info.name]);
}

/** The text and the icon: what a designer sets first. */
function textAndIconOf(catalog: Catalog, className: string): PropertyInfo[] {
  const { properties } = catalog.membersOf(className);
  const text = catalog.textProperty(className);
  return [
    ...properties.filter(({ name }) => name === text),
    ...properties.filter(({ name, type }) => name === "icon" && type.kind === "image"),
  ];
}

export const specialSection: SectionSource<SpecialSectionNeeds> = (needs, node) => {
  const { session, catalog, link, uses } = needs;
  const className = catalog.classOf(node);
  const kind: Property = {
    name: node.include ? "include" : "class",
    type: { kind: "command", command: node.include ? "reuse.open" : "structure.morph" },
    doc: node.include
      ? "Click to open the included layout."
      : `${className}\nClick to morph it into another class.`,
    required: true,
    read: (it) => it.include ?? shortName(it.class!),
    write: (layout) => layout,
  };
  const id: Property = {
    name: "code ID",
    type: { kind: "name", placeholder: "for getElement" },
    doc: `The name by which code gets this element. ${node.id ? describeUses(uses.value, node.id) : ""}`,
    read: (it) => it.id,
    write: (layout, key, value) => setId(layout, key, value === undefined ? value : String(value)),
  };
  const designOnly: Property = {
    name: "design-only",
    type: { kind: "boolean" },
    doc: "Dummy content: shown here, and left out of the application.",
    minor: true,
    read: (it) => it.designOnly,
    write: (layout, key, value) =>
      updateNode(layout, key, (it) => withFields(it, { designOnly: value === true || undefined })),
  };
  const properties = [
    kind,
    ...(session.selectedNode ? [id] : []),
    ...textAndIconOf(catalog, className).map((info) => ownProperty(link, info)),
    ...(node === session.layout.root ? [] : [designOnly]),
    ...(node.class
      ? [{ ...listProperty("args", "The constructor's arguments, as a JSON list."), minor: true }]
      : []),
  ];
  return [
    { id: "special", title: "Special", properties, actions: themeEntryActions(catalog, node) },
  ];
};

function classSections(
  { catalog, link }: MemberSectionNeeds,
  node: LayoutNode,
  infos: readonly PropertyInfo[],
): Section[] {
  const sources = [...new Set(infos.map(({ declaredIn }) => declaredIn))].sort(
    (a, b) => Number(b === PLAIN_BORDER) - Number(a === PLAIN_BORDER),
  );
  return sources.map((source, index) => {
    const isBase = source.startsWith("qx.ui.core.") && index > 0;
    const properties = infos
      .filter(({ declaredIn }) => declaredIn === source)
      .map((info) => ({
        ...ownProperty(link, info),
        ...(info.name === "selection" && node.children && { type: { kind: "child" as const } }),
        minor: source === "qx.ui.core.Widget" && !EVERYDAY.includes(info.name),
      }));
    return {
      id: source || "unknown",
      title:
        shortName(source).replace(/^(M|Abstract)(?=[A-Z])/, "") ||
        (catalog.info(catalog.classOf(node)) ? "Not declared" : "Properties"),
      startsClosed: isBase && source !== "qx.ui.core.Widget",
      properties,
    };
  });
}

export const memberSections: SectionSource<MemberSectionNeeds> = (needs, node) => {
  const { catalog, link } = needs;
  const className = catalog.classOf(node);
  const all = catalog.membersOf(className).properties;
  const groups = catalog.info(className)?.kind === "widget" ? GROUPS : [];
  const grouped = groups.map(({ title, shown, names }) => ({
    id: title,
    title,
    properties: names.flatMap((name, index) => {
      const info = all.find((it) => it.name === name);
      return info ? { ...ownProperty(link, info), minor: index >= shown } : [];
    }),
  }));
  const placed = [
    ...textAndIconOf(catalog, className).map(({ name }) => name),
    ...groups.flatMap(({ names }) => [...names, ...ALIGNMENT]),
  ];
  const rest = all.filter(({ name }) => !placed.includes(name));
  return [...grouped, ...classSections(needs, node, [...unknownIn(node.properties, all), ...rest])];
};
