/** A generated qooxdoo project of the size and shape of a grown application. */
import type { Files } from "../../fileservice/testing/workspace";

export const CLASS_COUNT = 600;
/** The widget that the application and the layout `screen` both show. */
const SHOWN_CLASS = "large.ui.area0.Panel0";

const WIDGET_COUNT = 450;
const STOCK_PARTS =
  `form.TextField form.SelectBox form.Spinner form.DateField form.CheckBox form.List
  table.Table tree.Tree tabview.TabView toolbar.ToolBar splitpane.Pane list.List groupbox.GroupBox
  container.Scroll embed.Html`.split(/\s+/);

const widgetName = (index: number) => `large.ui.area${index % 15}.Panel${index}`;
const modelName = (index: number) =>
  `large.model.Record${index % (CLASS_COUNT - WIDGET_COUNT - 1)}`;
const fileOf = (className: string) => `source/class/${className.replaceAll(".", "/")}.js`;
const repeated = (count: number, print: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => print(index)).join("\n");

const properties = repeated(
  4,
  (index) => `    /** One of the values that it shows. */
    field${index}: { check: "String", nullable: true, init: null, event: "changeField${index}" },`,
);
const methods = repeated(
  4,
  (index) => `    /**
     * Totals the rows that match.
     * @param rows {Array} the rows to look at
     * @return {Number} their sum
     */
    total${index}(rows) {
      const wanted = this.getField${index}();
      let sum = 0;
      for (const { name, amount } of rows) {
        if (wanted === null || name.startsWith(wanted)) sum += amount;
      }
      return sum;
    },`,
);

function widgetSource(index: number, title: string) {
  return `/**
 * A panel with a title, and a body that it makes when asked.
 * @asset(large/icon${index % 100}.svg)
 */
qx.Class.define("${widgetName(index)}", {
  extend: qx.ui.core.Widget,
  construct() {
    super();
    this._setLayout(new qx.ui.layout.VBox(4));
    this._createChildControl("title");
  },
  properties: {
${properties}
  },
  members: {
    _createChildControlImpl(id) {
      let control;
      if (id === "title") control = new qx.ui.basic.Label(${JSON.stringify(title)});
      if (id === "body") control = new qx.ui.${STOCK_PARTS[index % STOCK_PARTS.length]}();
      if (id === "next") control = new ${widgetName((index + 1) % WIDGET_COUNT)}();
      if (control) this._add(control);
      return control || super._createChildControlImpl(id);
    },
    createRecord() {
      return new ${modelName(index)}().set({ field0: this.tr("Record ${index}").toString() });
    },
${methods}
  },
});
`;
}

function modelSource(index: number) {
  return `/** A record. */
qx.Class.define("${modelName(index)}", {
  extend: qx.core.Object,
  properties: {
${properties}
  },
  members: {
${methods}
  },
});
`;
}

/** The one changed file that makes `SHOWN_CLASS` show `title`. */
export function withTitle(title: string): Files {
  return { [fileOf(SHOWN_CLASS)]: widgetSource(0, title) };
}

/** The application depends on every class, so a plain compile leaves none out. */
export function largeProject(): Files {
  const files: Files = {
    "Manifest.json": {
      info: { name: "large", version: "1.0.0" },
      provides: { namespace: "large", class: "source/class", resource: "source/resource" },
    },
    "compile.json": {
      targets: [{ type: "source", outputPath: "compiled/source" }],
      defaultTarget: "source",
      locales: ["en", "de"],
      babel: { options: { targets: { chrome: "100", firefox: "100", safari: "16" } } },
      applications: [{ class: "large.Application", theme: "qx.theme.Indigo", name: "large" }],
    },
    "layouts/screen.json": { format: 1, root: { class: SHOWN_CLASS } },
    [fileOf("large.Application")]: `qx.Class.define("large.Application", {
  extend: qx.application.Standalone,
  members: {
    main() {
      super.main();
      this.getRoot().add(new ${SHOWN_CLASS}());
    },
  },
});
`,
  };
  for (let index = 0; index < WIDGET_COUNT; index++) {
    files[fileOf(widgetName(index))] = widgetSource(index, `Panel ${index}`);
    files[fileOf(modelName(index))] = modelSource(index);
    files[`source/resource/large/icon${index % 100}.svg`] =
      '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"></svg>';
  }
  return files;
}
