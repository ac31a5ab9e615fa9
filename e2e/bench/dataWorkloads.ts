/** Each workload with data twice: as a layout file, and as one would write it by hand. */
import { ui, within } from "../support/nodes";

export const FIELDS = 200;
export const ROWS = 1000;
const COLUMNS = ["name", "note", "amount"];

const editing = (path) => ({ bindings: { value: { path, twoWay: true } } });
const scrolling = (content) => ({
  format: 2,
  root: ui("container.Scroll", null, { children: [content] }),
});

export const DATA_LAYOUTS = {
  boundForm: scrolling(
    within(
      "Grid",
      null,
      Array.from({ length: FIELDS }, (_, row) => [
        ui("basic.Label", null, {
          properties: { value: `Field ${row}` },
          layoutProperties: { column: 0, row },
        }),
        ui("form.TextField", null, {
          ...editing(`field${row}`),
          layoutProperties: { column: 1, row },
        }),
      ]).flat(),
    ),
  ),
  table: {
    format: 2,
    root: ui("table.Table", null, {
      columns: COLUMNS.map((key) => ({ key })),
      bindings: { rows: { path: "lines" } },
    }),
  },
  repeatedRows: scrolling(
    within("VBox", null, [
      {
        ...within("HBox", null, [
          ui("basic.Label", null, { bindings: { value: { path: "name" } } }),
          ui("form.TextField", null, editing("note")),
        ]),
        repeat: "lines",
      },
    ]),
  ),
};

/** Runs in a page with qooxdoo. Gives a builder for each workload, which takes the model. */
export function handBound() {
  const scrolling = (content) => new qx.ui.container.Scroll(content);
  return {
    boundForm(model) {
      const grid = new qx.ui.container.Composite(new qx.ui.layout.Grid());
      const controller = new qx.data.controller.Object(model);
      for (let row = 0; row < FIELDS; row++) {
        const field = new qx.ui.form.TextField();
        grid.add(new qx.ui.basic.Label(`Field ${row}`), { column: 0, row });
        grid.add(field, { column: 1, row });
        controller.addTarget(field, "value", `field${row}`, true);
      }
      return scrolling(grid);
    },
    table() {
      const model = new qx.ui.table.model.Simple();
      model.setColumns(COLUMNS, COLUMNS);
      return new qx.ui.table.Table(model);
    },
    repeatedRows(model) {
      const box = new qx.ui.container.Composite(new qx.ui.layout.VBox());
      const rowOf = (line) => {
        const row = new qx.ui.container.Composite(new qx.ui.layout.HBox());
        const label = new qx.ui.basic.Label();
        const field = new qx.ui.form.TextField();
        row.add(label);
        row.add(field);
        line.bind("name", label, "value");
        line.bind("note", field, "value");
        field.bind("value", line, "note");
        return row;
      };
      model.getLines().forEach((line) => box.add(rowOf(line)));
      // Only insertions, which is all that is measured.
      model.getLines().addListener("change", (event) => {
        const { added, start } = event.getData();
        added.forEach((line, offset) => box.addAt(rowOf(line), start + offset));
      });
      return scrolling(box);
    },
  };
}
