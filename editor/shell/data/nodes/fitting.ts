/** Fits new widgets into a container that is already there: in line, and with room around them. */
import { withChildren } from "../../../document/edit";
import * as grid from "../../../document/grid";
import type { LayoutNode, Properties } from "../../../document/layout";
import { subtree } from "../../../document/tree";
import { withPlacement } from "../../placing/arrangement";
import { cellsOf, COMPOSITE, GAP, type FormRow } from "./forms";
import { isForm, labelColumnAt, rowLabelsOf } from "./formShape";

const PADDING = 16;
const FORM_WIDTH = 320;
/** What a table needs beyond its columns' least widths: for each share of flex, and for its menu. */
const SPARE_WIDTH = 30;
const SPACING: Readonly<Record<string, Properties>> = {
  VBox: { spacing: GAP },
  HBox: { spacing: GAP },
  Grid: { spacingX: GAP, spacingY: 8 },
  Flow: { spacingX: GAP, spacingY: GAP },
  Dock: { spacingX: GAP, spacingY: GAP },
};
const LABEL_STYLE = ["alignX", "appearance", "font", "textAlign", "textColor"];
const MARGINS: Readonly<Record<string, readonly string[]>> = {
  VBox: ["marginTop", "marginBottom"],
  HBox: ["marginLeft", "marginRight"],
};

/** The short name of a stock layout manager. */
export function managerOf(node: LayoutNode): string {
  return node.layout?.class.replace("qx.ui.layout.", "") ?? "";
}

/** Its children stay where they are dropped, and get no width from it. */
const isFree = (node: LayoutNode): boolean => ["Canvas", "Basic"].includes(managerOf(node));

function roomyWidth(node: LayoutNode): number {
  const tables = subtree(node).map(({ columns = [] }) =>
    columns
      .filter(({ hidden }) => !hidden)
      .reduce((sum, { width = 0, flex = 0 }) => sum + width + flex * SPARE_WIDTH, SPARE_WIDTH),
  );
  return Math.max(FORM_WIDTH, ...tables);
}

const hasAny = (properties: Properties = {}, start: string): boolean =>
  Object.keys(properties).some((name) => name.startsWith(start));

const isSpaced = ({ layout }: LayoutNode): boolean =>
  !!layout?.args?.[0] || hasAny(layout?.properties, "spacing");

/** Only an empty container gets spacing and padding, so that nothing else moves. */
export function spaced(parent: LayoutNode, isRoot: boolean): LayoutNode {
  const { layout, children, properties } = parent;
  const spacing = SPACING[managerOf(parent)];
  if (children || !layout || isFree(parent)) return parent;
  const needsPadding = isRoot && parent.class === COMPOSITE && !hasAny(properties, "padding");
  return {
    ...parent,
    ...(spacing &&
      !isSpaced(parent) && {
        layout: { ...layout, properties: { ...layout.properties, ...spacing } },
      }),
    ...(needsPadding && { properties: { ...properties, padding: PADDING } }),
  };
}

/** The label looks like the form's other labels, and is level with its field. */
function matching(form: LayoutNode, label: LayoutNode, column: number): LayoutNode {
  const others = rowLabelsOf(form);
  const shared = Object.entries(others[0]?.properties ?? {}).filter(
    ([name, value]) =>
      LABEL_STYLE.includes(name) && others.every((it) => it.properties?.[name] === value),
  );
  const centring = !form.layout?.columns?.[column]?.alignY && { alignY: "middle" };
  return {
    ...label,
    properties: { ...Object.fromEntries(shared), ...centring, ...label.properties },
  };
}

/** Takes the row if it has room, and else opens a new one there. */
export function withRow(form: LayoutNode, it: FormRow, row: number, column = 0): LayoutNode {
  const width = Math.max(2, grid.trackCount(form, "columns"));
  const paired = Math.min(column - (column % 2), width - 2);
  const first = it.isWide ? 0 : (labelColumnAt(form, column) ?? paired);
  const label = it.label && matching(form, it.label, first);
  const colSpan = it.isWide ? width : 2;
  const hasRoom = grid.isFree(form, { row, column: first, rowSpan: 1, colSpan });
  const opened = hasRoom ? form : grid.insertTrack(form, "rows", row);
  const children = [...(opened.children ?? []), ...cellsOf({ ...it, label }, row, first, width)];
  // The Tab key follows the order of the children.
  const order = (a: LayoutNode, b: LayoutNode): number =>
    grid.cellOf(a).row - grid.cellOf(b).row || grid.cellOf(a).column - grid.cellOf(b).column;
  return withChildren(opened, children.sort(order));
}

/** The forms just before and after a place in a VBox, each with the row that touches the place. */
export function formsBeside(parent: LayoutNode, index: number): [LayoutNode, row: number][] {
  if (managerOf(parent) !== "VBox") return [];
  return [parent.children?.[index - 1], parent.children?.[index]].flatMap((it, isAfter) => {
    if (!it || !isForm(it) || it.class !== COMPOSITE || it.repeat) return [];
    return [[it, isAfter ? 0 : grid.trackCount(it, "rows")]];
  });
}

/** Puts `node` in the place of the child at `index`, with the layout properties of that child. */
export function withChildAs(parent: LayoutNode, index: number, node: LayoutNode): LayoutNode {
  const children = parent.children!;
  const { layoutProperties } = children[index]!;
  // A form is as tall as its rows, and as wide as it may be.
  const staysLow = managerOf(parent) === "VBox" && !node.layoutProperties?.flex;
  // At an edge of a Dock, flex would take the room of the centre.
  const flex = staysLow || managerOf(parent) === "Dock" ? undefined : layoutProperties?.flex;
  const sides = isSpaced(parent) ? [] : (MARGINS[managerOf(parent)] ?? []);
  const margins = sides
    .filter((_, isAfter) => children[isAfter ? index + 1 : index - 1])
    .map((side) => [side, GAP]);
  const needsWidth = isFree(parent) || ["west", "east"].includes(String(layoutProperties?.edge));
  const room = needsWidth ? [["width", roomyWidth(node)]] : margins;
  const fitted = {
    ...node,
    layoutProperties,
    ...(room.length > 0 && {
      properties: { ...node.properties, ...Object.fromEntries(room) },
    }),
  };
  return withChildren(parent, children.with(index, withPlacement(fitted, { flex })));
}
