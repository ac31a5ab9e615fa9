/** Layouts that are hard on the compiler. The shared release build has them. */
import { box, form } from "./application";

export const NAMES =
  `name classname basename superclass toString constructor hasOwnProperty __proto__ __x
  prototype statics defer qx example class a/b 1-x 7`.split(/\s+/);
export const TEXTS = [
  '"); window.ran = true; ("',
  "*/ @asset(*) /*",
  "</script><!--",
  "__x",
  "`${1}`\\",
  "a\nb",
  "%{Foo} $&",
  "qx.io.remote.Rpc",
];
export const IDS = ["class", "root", "qx", "example", "wiring", "__x", "1", "é", "a-b", "a_b"];
export const DATA = '{"__proto__":{"a":1},"__x":"__x"}';

const item = (id, properties) => form("ListItem", id, { properties });
export const LAYOUTS = [
  ...NAMES.map((name) => [name, item("it", { label: name })]),
  ["every_name", box(...NAMES.map((include) => ({ include })))],
  [
    "texts",
    box(...TEXTS.map((text) => item(undefined, { label: text, toolTipText: `trn:${text}` }))),
  ],
  ["ids", box(...IDS.map((id) => item(id, { label: id, model: { literal: JSON.parse(DATA) } })))],
  [
    "only_here",
    box(
      { class: "qx.ui.form.Slider" },
      item("new", { label: "trn:Only in a layout", icon: "icon/22/apps/utilities-calculator.png" }),
    ),
  ],
];
