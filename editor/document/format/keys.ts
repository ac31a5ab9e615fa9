/**
 * Every key of a layout file, in the order in which it is written. The types, the reader, the
 * writer, the schema, the walks, diff and merge all follow from this. `shapes.ts` defines the terms.
 */
import {
  boolean,
  caption,
  children,
  choice,
  flag,
  json,
  list,
  map,
  model,
  node,
  number,
  record,
} from "./shapes";
import { reference, scalar, size, text, value, version, type KeyOfNode, type Keys } from "./shapes";

const args = list(value, { keepsPositions: true });
const properties = map("property", value);

export const REF = record({
  ref: {
    since: 1,
    shape: reference,
    required: true,
    about: "A code ID, or IDs joined by / to reach into includes.",
  },
});

export const DATE = record({
  date: {
    since: 1,
    shape: text("date"),
    required: true,
    about: "A day such as 2026-12-31, or an ISO time.",
  },
});

export const LITERAL = record({
  literal: { since: 1, shape: json, required: true, about: "Any JSON, taken as it is." },
});

const TRACK_KEYS = {
  alignX: {
    since: 1,
    shape: choice("left", "center", "right"),
    about: "Where a widget sits across its cell.",
  },
  alignY: {
    since: 1,
    shape: choice("top", "middle", "bottom"),
    about: "Where a widget sits down its cell.",
  },
  flex: { since: 1, shape: size, about: "Its share of the spare room." },
} as const satisfies Keys;

const GRID_COLUMN_KEYS = {
  ...TRACK_KEYS,
  maxWidth: { since: 1, shape: size, about: "The largest width, in pixels." },
  minWidth: { since: 1, shape: size, about: "The smallest width, in pixels." },
  width: { since: 1, shape: size, about: "The preferred width, in pixels." },
} as const satisfies Keys;

const GRID_ROW_KEYS = {
  ...TRACK_KEYS,
  height: { since: 1, shape: size, about: "The preferred height, in pixels." },
  maxHeight: { since: 1, shape: size, about: "The largest height, in pixels." },
  minHeight: { since: 1, shape: size, about: "The smallest height, in pixels." },
} as const satisfies Keys;

/** Rows and columns share one type, so that the same code can work on either axis. */
export type TrackKeys = typeof GRID_COLUMN_KEYS & typeof GRID_ROW_KEYS;

export const MANAGER = record(
  {
    class: {
      since: 1,
      shape: text("className"),
      required: true,
      words: "layout manager",
      about: "The class of the layout manager.",
    },
    args: { since: 1, shape: args, about: "The constructor's arguments." },
    properties: {
      since: 1,
      shape: properties,
      words: "layout manager's %1",
      about: "The layout manager's properties.",
    },
    columns: {
      since: 1,
      shape: list(record(GRID_COLUMN_KEYS as TrackKeys)),
      about: "The columns of a Grid.",
    },
    rows: {
      since: 1,
      shape: list(record(GRID_ROW_KEYS as TrackKeys)),
      about: "The rows of a Grid.",
    },
  },
  { mergesByKey: true },
);

export const TABLE_COLUMN = record({
  key: {
    since: 1,
    shape: text(),
    about:
      "The column's ID in the table's model. With bound `rows`, the path to its value in an item.",
  },
  label: { since: 1, shape: caption, about: "The column's heading." },
  width: { since: 1, shape: size, about: "The width, in pixels. With flex, the least width." },
  flex: { since: 2, shape: size, about: "Its share of the room that the other columns leave." },
  align: {
    since: 2,
    shape: choice("left", "center", "right"),
    about: "Where the content sits in a cell.",
  },
  format: {
    since: 2,
    shape: choice("number", "date", "checkBox"),
    about: "How a cell shows and edits its value.",
  },
  argument: {
    since: 2,
    shape: scalar,
    about: "For the format: the number of decimals, or a date's size or pattern.",
  },
  renderer: { since: 2, shape: value, about: "A cell renderer, as a node or a reference." },
  sortable: { since: 2, shape: boolean, about: "Whether a click on the heading sorts by it." },
  editable: { since: 2, shape: flag, about: "Its cells can be edited." },
  hidden: { since: 2, shape: flag, about: "Hidden until it is chosen in the table's menu." },
});

export const BINDING = record({
  ref: {
    since: 1,
    shape: reference,
    about: "The element to read from. The default is the application's model.",
  },
  path: {
    since: 1,
    shape: text("bindingPath"),
    required: true,
    laterTexts: { since: 2, pattern: /^[./]/ },
    about: "Such as `customer.name`. `/busy` starts at the model, and `.` is the scope itself.",
  },
  twoWay: { since: 1, shape: flag, about: "Also writes changes back." },
  convert: {
    since: 2,
    shape: text("handler"),
    about: "not, empty, notEmpty, equals, notEquals, number, date, or the application's converter.",
  },
  argument: {
    since: 2,
    shape: scalar,
    about:
      "For the converter: the value to compare with, the number of decimals, or a date pattern.",
  },
  text: { since: 2, shape: caption, about: "A pattern with %1 for the value." },
});

export const RULES = record(
  {
    required: { since: 2, shape: flag, about: "It must be filled in, chosen or ticked." },
    email: { since: 2, shape: flag, about: "It must be an email address." },
    minLength: { since: 2, shape: size, about: "The fewest characters." },
    maxLength: { since: 2, shape: size, about: "The most characters." },
    pattern: { since: 2, shape: text(), about: "A regular expression that the text must match." },
    min: { since: 2, shape: number, about: "The smallest number." },
    max: { since: 2, shape: number, about: "The largest number." },
    validator: {
      since: 2,
      shape: text("handler"),
      about: "The name of the application's validator.",
    },
    message: { since: 2, shape: caption, about: "Shown in place of each rule's own message." },
  },
  { mergesByKey: true },
);

export const NODE = record({
  class: {
    since: 1,
    shape: text("className"),
    on: "class",
    stage: "rebuild",
    about: "A qooxdoo class.",
  },
  include: {
    since: 1,
    shape: text("layoutName"),
    on: "include",
    stage: "rebuild",
    words: "included layout",
    about: "The name of another layout, in place of a class.",
  },
  id: {
    since: 1,
    shape: text("id"),
    on: "both",
    stage: "patch",
    words: "code ID",
    about: "The code ID, unique in the file.",
  },
  designOnly: {
    since: 1,
    shape: flag,
    on: "both",
    stage: "patch",
    staysInHost: true,
    words: "design-only mark",
    about: "Shown in the editor, left out when loaded or baked.",
  },
  repeat: {
    since: 2,
    shape: text("bindingPath"),
    on: "both",
    stage: "rebuild",
    staysInHost: true,
    words: "repeated list",
    about: "A path to a list. The node is built once for each item, which is its scope.",
  },
  scope: {
    since: 2,
    shape: text("bindingPath"),
    on: "both",
    stage: "rebuild",
    staysInHost: true,
    about: "A path at which the bindings in and under this node start.",
  },
  args: {
    since: 1,
    shape: args,
    on: "class",
    stage: "rebuild",
    words: "constructor arguments",
    about: "The constructor's arguments.",
  },
  properties: {
    since: 1,
    shape: properties,
    on: "both",
    stage: "patch",
    words: "%1",
    about: "Values by property. Text that starts with `trn:` is translated.",
  },
  layoutProperties: {
    since: 1,
    shape: map("layoutProperty", scalar),
    on: "both",
    stage: "patch",
    staysInHost: true,
    words: "layout property %1",
    about: "What the parent's layout manager reads.",
  },
  layout: {
    since: 1,
    shape: MANAGER,
    on: "class",
    stage: "patch",
    words: "layout manager's %1",
    about: "The layout manager.",
  },
  overrides: {
    since: 1,
    shape: map("idPath", properties),
    on: "include",
    stage: "rebuild",
    words: "%2 of inner %1",
    about: "On an include: properties by inner ID.",
  },
  childControls: {
    since: 2,
    shape: map("childControl", properties),
    on: "both",
    stage: "rebuild",
    words: "%2 of child control %1",
    about: "Properties by child control ID, with a/b for a nested one.",
  },
  columns: {
    since: 1,
    shape: list(TABLE_COLUMN, { mergeBy: ["key", "label"] }),
    on: "class",
    stage: "rebuild",
    about: "The columns of a Table.",
  },
  sample: {
    since: 1,
    shape: list(json),
    on: "class",
    stage: "rebuild",
    words: "sample data",
    about: "Rows or items that only the editor shows.",
  },
  events: {
    since: 1,
    shape: map("event", text("handler")),
    on: "both",
    stage: "patch",
    words: "handler for %1",
    about: "Handler names by event.",
  },
  bindings: {
    since: 1,
    shape: map("property", BINDING),
    on: "both",
    stage: "rebuild",
    words: "binding of %1",
    about: "By property: the value that it follows, in the model or in another element.",
  },
  rules: {
    since: 2,
    shape: RULES,
    on: "both",
    stage: "rebuild",
    words: "rule %1",
    about: "On a field: what makes its value valid.",
  },
  children: {
    since: 1,
    shape: children,
    on: "class",
    stage: "patch",
    about: "The nodes that are added to this one, in order.",
  },
} as const satisfies Record<string, KeyOfNode>);

export const FILE = record({
  $schema: { since: 1, shape: text(), about: "Where other tools find this schema." },
  format: {
    since: 1,
    shape: version,
    required: true,
    about: "The oldest format that has every key in this file.",
  },
  root: { since: 1, shape: node, required: true, about: "The root widget." },
  objects: {
    since: 1,
    shape: children,
    about: "What is not a widget in the tree: radio groups, commands, formats, models.",
  },
  sample: {
    since: 2,
    shape: model,
    about: "An example of the application's model, for the editor and the types. It never ships.",
  },
  sampleSchema: {
    since: 2,
    shape: model,
    about: "A JSON Schema of the sample, from which the editor makes fields. It never ships.",
  },
});

export type NodeKeyName = keyof typeof NODE.keys;

/** The names of a node's keys that pass the test, in their written order. */
export function nodeKeysWhere(test: (key: KeyOfNode) => boolean): NodeKeyName[] {
  return (Object.keys(NODE.keys) as NodeKeyName[]).filter((name) => test(NODE.keys[name]));
}
