/** The container's layout manager, a Grid's rows and columns, and the node's place in its parent. */
import { RefusedEdit, updateNode } from "../../../document/edit";
import type { Axis } from "../../../document/grid";
import type { GridTrack, Layout, LayoutNode, NodeKey } from "../../../document/layout";
import { shortName } from "../../../document/names";
import { childIndex, placeOf } from "../../../document/tree";
import type { PropertyType } from "../../../stage/api";
import type { Catalog } from "../../catalog/catalog";
import type { Commands } from "../../commands/commands";
import { possibleEntries } from "../../commands/contextMenu";
import { takesManager } from "../../commands/structure";
import { editGrid, trackMenu } from "../../commands/gridTracks";
import { isGrid } from "../../placing/arrangements";
import { flexOf } from "../../sizing/modes";
import type { Edit } from "../../state/edit";
import type { Session } from "../../state/session";
import type { StageLink } from "../../state/stageLink";
import type { Store } from "../../state/store";
import type { WantedProperty } from "../../state/wantedProperty";
import { showMenu } from "../../widgets/menu";
import {
  reflectedProperty,
  unknownIn,
  type Property,
  type Section,
  type SectionAction,
  type SectionSource,
} from "../property";
import { ALIGNMENT, ownProperty } from "./members";
import * as grid from "../../../document/grid";

export interface LayoutSectionNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly commands: Commands;
  readonly edit: Edit;
  readonly wantedProperty: Store<WantedProperty | null>;
}

/** With more, a Grid shows the sections of its first tracks and of those that have settings. */
const MAX_TRACKS = 12;

const PLACEMENT_DOCS: Readonly<Record<string, string>> = {
  flex: "Its share of the spare room.",
  flexShrink: "Whether a flexible widget may also shrink below its size.",
  rowSpan: "How many rows it covers.",
  colSpan: "How many columns it covers.",
  edge: "The edge that it is docked to, or its distance from all four edges.",
  width: "A percentage of the container's width.",
  height: "A percentage of the container's height.",
  lineBreak: "Starts a new line after it.",
  stretch: "Fills the rest of its line.",
  row: "Its row, from 0.",
  column: "Its column, from 0.",
};

function trackSection(
  needs: LayoutSectionNeeds,
  owner: LayoutNode,
  axis: Axis,
  index: number,
): Section {
  const noun = grid.START[axis];
  const pixels: PropertyType = { kind: "number", integer: true, min: 0 };
  const sizes =
    axis === "rows"
      ? (["height", "minHeight", "maxHeight"] as const)
      : (["width", "minWidth", "maxWidth"] as const);
  const fields: [keyof GridTrack, PropertyType][] = [
    ["flex", { kind: "number", integer: false, min: 0 }],
    ...sizes.map((name): [keyof GridTrack, PropertyType] => [name, pixels]),
    ["alignX", { kind: "choice", choices: ["left", "center", "right"] }],
    ["alignY", { kind: "choice", choices: ["top", "middle", "bottom"] }],
  ];
  return {
    id: `${axis}.${index}`,
    title: `${axis === "rows" ? "Row" : "Column"} ${index}`,
    startsClosed: true,
    properties: fields.map(([name, type]) => ({
      name,
      type,
      doc:
        name === "flex"
          ? `The ${noun}'s share of the spare room.`
          : `The ${name} of the whole ${noun}.`,
      read: () => owner.layout?.[axis]?.[index]?.[name],
      write: (layout, _, value) =>
        updateNode(layout, owner.key, (it) => grid.setTrack(it, axis, index, { [name]: value })),
    })),
    actions: [
      {
        icon: "ellipsis",
        title: `Actions for this ${noun}`,
        run: (anchor) => showMenu([trackMenu(needs, owner, axis, index)], anchor),
      },
    ],
  };
}

export const managerSections: SectionSource<LayoutSectionNeeds> = (needs, node) => {
  if (!takesManager(needs.catalog, node)) return [];
  const className = node.layout?.class ?? needs.link.stage.value?.managerOf(node.key) ?? "";
  const known = node.layout ? needs.catalog.membersOf(className).properties : [];
  const manager: Property = {
    name: "manager",
    type: { kind: "command", command: "structure.manager" },
    doc: "How the container arranges its children.",
    required: true,
    read: () => shortName(className) || "None",
    write: (layout) => layout,
  };
  const properties = [...known, ...unknownIn(node.layout?.properties, known)]
    .map((info) => ({
      ...reflectedProperty(needs.link, info, ["layout", "properties", info.name]),
      minor: /^(separator|reversed|allow)/.test(info.name),
    }))
    .sort((a, b) => Number(b.name.startsWith("spacing")) - Number(a.name.startsWith("spacing")));
  const axes =
    isGrid(needs.catalog, node) && needs.session.selectedNode ? (["columns", "rows"] as const) : [];
  const actions = axes.map((axis): SectionAction => ({
    icon: axis === "rows" ? "between-horizontal-end" : "between-vertical-end",
    title: `Add a ${grid.START[axis]}`,
    run: () =>
      editGrid(needs, node, `add ${grid.START[axis]}`, (it) =>
        grid.setTrack(it, axis, Math.max(1, grid.trackCount(it, axis)), {}),
      ),
  }));
  const wanted = needs.wantedProperty.value?.section;
  const tracks = axes.flatMap((axis) =>
    Array.from({ length: grid.trackCount(node, axis) }, (_, index) => index)
      .filter(
        (index) =>
          index < MAX_TRACKS ||
          wanted === `${axis}.${index}` ||
          Object.keys(node.layout?.[axis]?.[index] ?? {}).length,
      )
      .map((index) => trackSection(needs, node, axis, index)),
  );
  return [
    { id: "layout", title: "Layout", properties: [manager, ...properties], actions },
    ...tracks,
  ];
};

function refuseOverlap(before: Layout, after: Layout, key: NodeKey): Layout {
  const overlaps = (layout: Layout): number =>
    grid.findOverlaps(placeOf(layout, key).parent!.children!).size;
  if (overlaps(after) > overlaps(before))
    throw new RefusedEdit("That would cover another widget's cell.");
  return after;
}

export const placementSections: SectionSource<LayoutSectionNeeds> = (needs, node) => {
  const { session, catalog, link } = needs;
  const place = placeOf(session.layout, node.key);
  if (childIndex(place) === null && !node.layoutProperties) return [];
  const inGrid = isGrid(needs.catalog, place.parent);
  const known = link.stage.value?.layoutPropertiesOf(node.key) ?? [];
  const placement = [...known, ...unknownIn(node.layoutProperties, known)].map((info): Property => {
    const property = reflectedProperty(needs.link, info, ["layoutProperties", info.name]);
    return {
      ...property,
      doc: PLACEMENT_DOCS[info.name] ?? "Its distance from that edge of the container.",
      minor:
        info.name === "flexShrink" ||
        (/^(width|height|edge)$/.test(info.name) && info.type.kind === "length"),
      // The buttons beside the width and the height show these.
      repeats: info.name === "flex" && [0, 1].includes(flexOf(node)),
      required: inGrid && (info.name === "row" || info.name === "column"),
      write: (layout, key, value) => {
        const written = property.write(layout, key, value);
        return inGrid ? refuseOverlap(layout, written, key) : written;
      },
    };
  });
  const alignment = catalog
    .membersOf(catalog.classOf(node))
    .properties.filter(({ name }) => ALIGNMENT.includes(name));
  const menus = [
    { icon: "align-start-vertical", title: "Align", prefix: "align." },
    { icon: "anchor", title: "Anchors", prefix: "anchor." },
  ] as const;
  const actions = menus
    .filter(({ prefix }) =>
      known.some(({ name }) => name === (prefix === "align." ? "left" : "right")),
    )
    .map(({ icon, title, prefix }): SectionAction => ({
      icon,
      title,
      run: (anchor) => showMenu([possibleEntries(needs.commands, prefix)], anchor),
    }));
  const section = {
    id: "placement",
    title: "Layout in parent",
    startsClosed: placement.every(({ name, minor }) => minor || name === "flex"),
    properties: [
      ...placement,
      ...alignment.map((info) => ({ ...ownProperty(needs.link, info), minor: true })),
    ],
    actions,
  };
  const showsTracks = inGrid && session.selectedNode && !isGrid(needs.catalog, node);
  const axes = showsTracks ? (["columns", "rows"] as const) : [];
  return [
    section,
    // One ID for whichever track it is in, so that the section's widgets are used again.
    ...axes.map((axis) => ({
      ...trackSection(needs, place.parent!, axis, grid.cellOf(node)[grid.START[axis]]),
      id: `own.${axis}`,
    })),
  ];
};
