/**
 * The blocks that come with the editor: ready-made groups of ordinary widgets. They name only
 * those fonts, decorators and icons that all of qooxdoo's themes have.
 */
import { createNode, type LayoutNode, type Properties } from "../../document/layout";
import type { NodeFields } from "../data/nodes/fields";
import { COMPOSITE, formOf, LABEL, labelledRow } from "../data/nodes/forms";
import { codeIdFor } from "../data/naming";
import type { Icon } from "../theme/icons";

interface StockBlock {
  readonly label: string;
  readonly icon: Icon;
  readonly detail: string;
  create(): LayoutNode;
}

/** A line along the top. */
export const STATUS_BAR_DECORATOR = "separator-vertical";

function widget(name: string, properties?: Properties, fields: NodeFields = {}): LayoutNode {
  return createNode({ class: `qx.ui.${name}`, ...(properties && { properties }), ...fields });
}

function box(manager: "HBox" | "VBox", properties: Properties, fields: NodeFields): LayoutNode {
  const layout = { class: `qx.ui.layout.${manager}`, properties };
  return createNode({ class: COMPOSITE, layout, ...fields });
}

export function formBlock(): LayoutNode {
  return formOf([labelledRow("Name", widget("form.TextField", undefined, { id: "name" }))]);
}

export function buttonRow(labels: readonly string[] = ["OK", "Cancel"]): LayoutNode {
  const children = labels.map((label) =>
    widget("form.Button", { label, minWidth: 80 }, { id: codeIdFor(label) }),
  );
  return box("HBox", { alignX: "right", spacing: 8 }, { children });
}

export function toolBar(): LayoutNode {
  const children = ["New", "Open", "Save"].map((label) =>
    widget("toolbar.Button", {
      icon: `icon/22/actions/document-${label.toLowerCase()}.png`,
      label,
    }),
  );
  return widget("toolbar.ToolBar", undefined, { children });
}

export function menuBar(): LayoutNode {
  const menus = { File: ["New", "Open…", "Save"], Edit: ["Cut", "Copy", "Paste"] };
  const children = Object.entries(menus).map(([label, texts]) => {
    const items = texts.map((text) => widget("menu.Button", { label: text }));
    const menu = widget("menu.Menu", undefined, { children: items });
    return widget("menubar.Button", { label, menu });
  });
  return widget("menubar.MenuBar", undefined, { children });
}

export function statusBar(): LayoutNode {
  const properties = {
    decorator: STATUS_BAR_DECORATOR,
    paddingBottom: 4,
    paddingLeft: 8,
    paddingRight: 8,
    paddingTop: 4,
  };
  const children = [createNode({ class: LABEL, id: "status", properties: { value: "Ready" } })];
  return box("HBox", { alignY: "middle", spacing: 12 }, { properties, children });
}

export function card(): LayoutNode {
  const children = [
    widget("basic.Label", { font: "bold", value: "Title" }),
    widget("basic.Label", { rich: true, value: "A few words about it." }),
  ];
  return box("VBox", { spacing: 8 }, { properties: { decorator: "main", padding: 16 }, children });
}

/** The tooltip names the field for a screen reader, in place of a label. */
export function searchField(): LayoutNode {
  const children = [
    widget("basic.Image", { source: "icon/16/actions/system-search.png" }),
    widget(
      "form.TextField",
      { liveUpdate: true, placeholder: "Search", toolTipText: "Search", width: 180 },
      { id: "search", layoutProperties: { flex: 1 } },
    ),
  ];
  return box("HBox", { alignY: "middle", spacing: 6 }, { children });
}

/** qooxdoo names a separator for the direction of the box that it parts. */
export function dividerLine(direction: "level" | "upright"): Properties {
  return direction === "level"
    ? { allowGrowY: false, decorator: "separator-vertical", height: 1 }
    : { allowGrowX: false, decorator: "separator-horizontal", height: 16, width: 1 };
}

export function isDivider(node: LayoutNode): boolean {
  return node.class === "qx.ui.core.Widget" && node.properties?.decorator === "separator-vertical";
}

const divider = (): LayoutNode => widget("core.Widget", dividerLine("level"));

export const STOCK_BLOCKS: readonly StockBlock[] = [
  { label: "Form", icon: "clipboard-list", detail: "Labelled rows", create: formBlock },
  { label: "Button row", icon: "rectangle-horizontal", detail: "OK, Cancel", create: buttonRow },
  { label: "Card", icon: "id-card", detail: "A box with a title", create: card },
  { label: "Search field", icon: "search", detail: "With an icon", create: searchField },
  { label: "Menu bar", icon: "menu", detail: "File, Edit", create: menuBar },
  { label: "Toolbar", icon: "panel-top", detail: "Buttons with icons", create: toolBar },
  { label: "Status bar", icon: "panel-bottom", detail: "A line of text", create: statusBar },
  { label: "Divider", icon: "minus", detail: "A thin line", create: divider },
];
