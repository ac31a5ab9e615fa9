/** What a new layout can start from. Each is made of the palette's blocks and ordinary widgets. */
import { createNode, emptyLayout, FIRST_FORMAT } from "../../document/layout";
import type { Layout, LayoutNode, Properties } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import { buttonRow, menuBar, searchField, statusBar, toolBar } from "../blocks/stock";
import type { NodeFields } from "../data/nodes/fields";
import { COMPOSITE, formOf, labelledRow } from "../data/nodes/forms";
import type { Icon } from "../theme/icons";

export interface Starter {
  readonly title: string;
  readonly icon: Icon;
  /** A new layout at each call, because two open layouts must not share a node's key. */
  create(): Layout;
}

const FILLS = { layoutProperties: { flex: 1 } };

const layoutOf = (root: LayoutNode): Layout => ({ format: FIRST_FORMAT, root });

function widget(name: string, fields: NodeFields = {}): LayoutNode {
  return createNode({ class: `qx.ui.${name}`, ...fields });
}

function stack(spacing: number, fields: NodeFields = {}): LayoutNode {
  const layout = { class: "qx.ui.layout.VBox", ...(spacing > 0 && { properties: { spacing } }) };
  return createNode({ class: COMPOSITE, layout, ...fields });
}

/** A heading, three labelled rows, and buttons. */
function details(heading: string, fields: NodeFields = {}): LayoutNode {
  const field = (name: string, id: string, properties?: Properties): LayoutNode =>
    widget(`form.${name}`, { id, ...(properties && { properties }) });
  const children = [
    widget("basic.Label", { id: "heading", properties: { font: "bold", value: heading } }),
    formOf([
      labelledRow("Name", field("TextField", "name")),
      labelledRow("Email", field("TextField", "email")),
      labelledRow("Notes", field("TextArea", "notes", { height: 96 })),
    ]),
    buttonRow(["Save", "Cancel"]),
  ];
  return stack(12, { properties: { padding: 16 }, children, ...fields });
}

/** The side keeps its width, and the main part takes the rest. */
function split(side: LayoutNode, main: LayoutNode, fields: NodeFields = {}): LayoutNode {
  const children = [
    withFields(side, {
      layoutProperties: { flex: 0 },
      properties: { ...side.properties, width: 200 },
    }),
    withFields(main, FILLS),
  ];
  return widget("splitpane.Pane", { children, ...fields });
}

function dialog(): LayoutNode {
  return stack(12, {
    class: "qx.ui.window.Window",
    properties: {
      caption: "Dialog",
      contentPadding: 12,
      height: 380,
      showMaximize: false,
      showMinimize: false,
      width: 440,
    },
    children: [stack(8, FILLS), buttonRow()],
  });
}

function listWithDetail(): LayoutNode {
  const children = ["First", "Second", "Third"].map((label) =>
    widget("form.ListItem", { properties: { label } }),
  );
  const properties = { toolTipText: "Items" };
  const list = widget("form.List", { id: "items", properties, children, ...FILLS });
  const side = stack(8, { properties: { padding: 12 }, children: [searchField(), list] });
  return split(side, details("Details"));
}

function applicationFrame(): LayoutNode {
  const panes = split(stack(0, { id: "side" }), stack(0, { id: "main" }), FILLS);
  return stack(0, { children: [menuBar(), toolBar(), panes, statusBar()] });
}

export const BLANK: Starter = { title: "Blank", icon: "plus", create: emptyLayout };

export const STARTERS: readonly Starter[] = [
  BLANK,
  { title: "Form", icon: "text-cursor-input", create: () => layoutOf(details("Title")) },
  { title: "Dialog", icon: "app-window", create: () => layoutOf(dialog()) },
  { title: "List with detail", icon: "panel-left", create: () => layoutOf(listWithDetail()) },
  {
    title: "Application frame",
    icon: "panels-top-left",
    create: () => layoutOf(applicationFrame()),
  },
];
