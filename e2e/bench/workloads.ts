/** Each workload twice: as a layout file, and as one would write it by hand. */
import { ui, within } from "../support/nodes";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const file = (root) => ({ format: 1, root });
const trio = (index) => [
  ui("basic.Label", `label_${index}`, { properties: { value: `Label ${index}` } }),
  ui("form.TextField", `field_${index}`),
  ui("form.Button", `button_${index}`, { properties: { label: "Go" } }),
];

export const LAYOUTS = {
  /** Rows of a label, a text field and a button. */
  rows: (widgets) =>
    file(
      within(
        "VBox",
        null,
        times(widgets / 4, (index) => within("HBox", `row_${index}`, trio(index))),
      ),
    ),
  grid: (widgets) =>
    file(
      within(
        "Grid",
        null,
        times(Math.floor(widgets / 3), (row) =>
          trio(row).map((it, column) => ({ ...it, layoutProperties: { column, row } })),
        ).flat(),
      ),
    ),
  /** Fifty levels, each with its share of the rows. */
  nested(widgets) {
    const each = widgets / 4 / 50;
    const level = (depth) =>
      within("VBox", null, [
        ...times(each, (index) =>
          within("HBox", `row_${depth * each + index}`, trio(depth * each + index)),
        ),
        ...(depth < 49 ? [level(depth + 1)] : []),
      ]);
    return file(level(0));
  },
};

/** Runs in a page with qooxdoo. Gives a builder for each workload, and for one row. */
export function handWritten() {
  const trio = (index) => [
    new qx.ui.basic.Label(`Label ${index}`),
    new qx.ui.form.TextField(),
    new qx.ui.form.Button("Go"),
  ];
  const row = (index) => {
    const box = new qx.ui.container.Composite(new qx.ui.layout.HBox());
    for (const widget of trio(index)) box.add(widget);
    return box;
  };
  const column = (from, count) => {
    const box = new qx.ui.container.Composite(new qx.ui.layout.VBox());
    for (let index = from; index < from + count; index++) box.add(row(index));
    return box;
  };
  return {
    row,
    rows: (widgets) => column(0, widgets / 4),
    grid(widgets) {
      const box = new qx.ui.container.Composite(new qx.ui.layout.Grid());
      for (let row = 0; row < Math.floor(widgets / 3); row++) {
        trio(row).forEach((widget, column) => box.add(widget, { column, row }));
      }
      return box;
    },
    nested(widgets) {
      const each = widgets / 4 / 50;
      const level = (depth) => {
        const box = column(depth * each, each);
        if (depth < 49) box.add(level(depth + 1));
        return box;
      };
      return level(0);
    },
  };
}
