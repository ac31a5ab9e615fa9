/** The node's own properties: the special ones, the visual groups, then class by class. */
import { setId, updateNode } from "../../../document/edit";
import type { Properties } from "../../../document/layout";
import { shortName } from "../../../document/names";
import { withFields } from "../../../document/rewrite";
import type { PropertyInfo } from "../../../stage/api";
import type { Catalog } from "../../catalog/catalog";
import type { Constructors } from "../../catalog/constructors";
import type { Commands } from "../../commands/commands";
import { sizeProperty, type SizeNeeds } from "../../sizing/sizeCommands";
import { describeUses, type IdUses } from "../../state/idUses";
import type { Session } from "../../state/session";
import type { StageLink } from "../../state/stageLink";
import type { Store } from "../../state/store";
import {
  reflectedProperty,
  unknownIn,
  type Property,
  type Section,
  type SectionAction,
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
  readonly commands: Commands;
  readonly constructors: Constructors;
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

function childControlActions({ session, link, commands }: SpecialSectionNeeds): SectionAction[] {
  const key = session.selectedNode?.key;
  if (key === undefined || !link.stage.value?.childControlsOf(key).length) return [];
  const run = (): void => {
    const isListed = commands.get("childControls.list.hide").enabled!();
    commands.run(isListed ? "childControls.list.hide" : "childControls.list.show");
  };
  return [{ icon: "blocks", title: "Show or hide child controls", run }];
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
  const named = node.args && needs.constructors.of(className)?.parameters.length;
  const isNamed = (named ?? 0) >= (node.args?.length ?? 0);
  const properties = [
    kind,
    ...(session.selectedNode ? [id] : []),
    ...textAndIconOf(catalog, className).map((info) => ownProperty(link, info)),
    ...(node === session.layout.root ? [] : [designOnly]),
    ...(node.class
      ? [
          {
            ...listProperty("args", "All of the constructor's arguments, as a JSON list."),
            minor: true,
            repeats: isNamed,
          },
        ]
      : []),
  ];
  const actions = [...themeEntryActions(catalog, node), ...childControlActions(needs)];
  return [{ id: "special", title: "Special", properties, actions }];
};

/** What has properties: a node's own object, or one of its child controls. */
export interface PropertyHolder {
  readonly className: string;
  /** What the layout sets on it. */
  readonly given: Properties | undefined;
  propertyOf(info: PropertyInfo): Property;
}

function classSections(
  catalog: Catalog,
  { className, propertyOf }: PropertyHolder,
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
        ...propertyOf(info),
        minor: source === "qx.ui.core.Widget" && !EVERYDAY.includes(info.name),
      }));
    return {
      id: source || "unknown",
      title:
        shortName(source).replace(/^(M|Abstract)(?=[A-Z])/, "") ||
        (catalog.info(className) ? "Not declared" : "Properties"),
      startsClosed: isBase && source !== "qx.ui.core.Widget",
      properties,
    };
  });
}

/** The visual groups, then class by class. `elsewhere` names what other sections show. */
export function propertySections(
  catalog: Catalog,
  holder: PropertyHolder,
  elsewhere: readonly string[],
): Section[] {
  const all = catalog.membersOf(holder.className).properties;
  const groups = catalog.info(holder.className)?.kind === "widget" ? GROUPS : [];
  const grouped = groups.map(({ title, shown, names }) => ({
    id: title,
    title,
    properties: names.flatMap((name, index) => {
      const info = all.find((it) => it.name === name);
      return info ? { ...holder.propertyOf(info), minor: index >= shown } : [];
    }),
  }));
  const placed = [...elsewhere, ...groups.flatMap(({ names }) => names)];
  const rest = all.filter(({ name }) => !placed.includes(name));
  return [
    ...grouped,
    ...classSections(catalog, holder, [...unknownIn(holder.given, all), ...rest]),
  ];
}

export const memberSections: SectionSource<SizeNeeds> = (needs, node) => {
  const { catalog, link } = needs;
  const className = catalog.classOf(node);
  const propertyOf = (info: PropertyInfo): Property => {
    const { name } = info;
    const plain = ownProperty(link, info);
    if (name === "selection" && node.children) return { ...plain, type: { kind: "child" } };
    if (name === "width" || name === "height") return sizeProperty(needs, plain, name);
    // The buttons beside the width and the height show it.
    return /^allowGrow[XY]$/.test(name) && node !== needs.session.layout.root
      ? { ...plain, repeats: true }
      : plain;
  };
  return propertySections(catalog, { className, given: node.properties, propertyOf }, [
    ...textAndIconOf(catalog, className).map(({ name }) => name),
    ...(catalog.info(className)?.kind === "widget" ? ALIGNMENT : []),
  ]);
};
