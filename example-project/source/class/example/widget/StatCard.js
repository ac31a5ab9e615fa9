/**
 * One key figure with a caption, a trend and a bar.
 *
 * @childControl icon {qx.ui.basic.Image} stands before the caption
 * @childControl caption {qx.ui.basic.Label} says what is counted
 * @childControl figure {qx.ui.basic.Label} the value with its unit
 * @childControl trend {qx.ui.basic.Label} the arrow, and the day of the last update
 * @childControl bar {qx.ui.container.Composite} shows the progress
 */
qx.Class.define("example.widget.StatCard", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    this._setLayout(new qx.ui.layout.Grid(8, 8).setColumnFlex(1, 1));
    this.__update();
    this.__localeListener = qx.locale.Manager.getInstance().addListener(
      "changeLocale",
      this.__update,
      this,
    );
  },

  properties: {
    appearance: { refine: true, init: "stat-card" },

    /** What the figure counts. */
    caption: { check: "String", init: "", apply: "_applyCaption", event: "changeCaption" },

    /** The figure itself. */
    value: { check: "Number", init: 0, apply: "__update", event: "changeValue" },

    /** How many digits follow the decimal mark. */
    decimals: { check: "PositiveInteger", init: 0, apply: "__update" },

    /** Follows the figure, such as "%". */
    unit: { check: "String", init: "", apply: "__update" },

    /** The image before the caption. */
    icon: { check: "String", nullable: true, init: null, apply: "__update" },

    /** Which way the figure has moved. */
    trend: { check: ["up", "flat", "down"], init: "flat", apply: "__update" },

    /** How much of the bar is filled, from 0 to 100. */
    progress: {
      check: "typeof value === 'number' && value >= 0 && value <= 100",
      init: 0,
      apply: "__update",
    },

    /** Whether the bar is shown. */
    showBar: { check: "Boolean", init: true, apply: "__update" },

    /** The colour of the bar. */
    barColor: { check: "Color", nullable: true, init: null, themeable: true, apply: "__update" },

    /** The font of the figure. */
    figureFont: { check: "Font", nullable: true, init: null, themeable: true, apply: "__update" },

    /** The day on which the figure was last counted. */
    updated: { check: "Date", nullable: true, init: null, apply: "__update" },

    /** Writes the day of the last update. Without one, the locale's short format does. */
    dateFormat: {
      check: "qx.util.format.DateFormat",
      nullable: true,
      init: null,
      apply: "__update",
    },
  },

  members: {
    _createChildControlImpl(id, hash) {
      const place = (control, cell) => {
        this._add(control, cell);
        return control;
      };
      switch (id) {
        case "icon":
          return place(new qx.ui.basic.Image(), { row: 0, column: 0 });
        case "caption":
          return place(new qx.ui.basic.Label(), { row: 0, column: 1 });
        case "figure":
          return place(new qx.ui.basic.Label(), { row: 1, column: 0, colSpan: 2 });
        case "bar": {
          const bar = new qx.ui.container.Composite(new qx.ui.layout.Canvas());
          return place(bar, { row: 2, column: 0, colSpan: 2 });
        }
        case "fill": {
          const fill = new qx.ui.core.Widget().set({ width: 0, height: 0 });
          this.getChildControl("bar").add(fill, { top: 0, bottom: 0, left: 0 });
          return fill;
        }
        case "trend":
          return place(new qx.ui.basic.Label(), { row: 3, column: 0, colSpan: 2 });
        default:
          return super._createChildControlImpl(id, hash);
      }
    },

    _applyCaption(caption) {
      this.getChildControl("caption").setValue(caption);
    },

    __update() {
      const control = (id) => this.getChildControl(id);
      const figure = this.getValue().toLocaleString(
        qx.locale.Manager.getInstance().getLanguage().replace(/^C$/, "en"),
        {
          minimumFractionDigits: this.getDecimals(),
          maximumFractionDigits: this.getDecimals(),
        },
      );
      const format = this.getDateFormat() ?? qx.util.format.DateFormat.getDateInstance();
      const day = this.getUpdated() ? format.format(this.getUpdated()) : "";
      const arrow = { up: "↗", flat: "→", down: "↘" }[this.getTrend()];

      control("icon").set({
        source: this.getIcon(),
        visibility: this.getIcon() ? "visible" : "excluded",
      });
      control("figure").set({
        value: `${figure} ${this.getUnit()}`.trim(),
        font: this.getFigureFont(),
      });
      control("bar").setVisibility(this.getShowBar() ? "visible" : "excluded");
      control("fill").setBackgroundColor(this.getBarColor());
      control("fill").setLayoutProperties({ width: `${Math.round(this.getProgress())}%` });
      control("trend").setValue(`${arrow} ${day}`.trim());
    },
  },

  destruct() {
    qx.locale.Manager.getInstance().removeListenerById(this.__localeListener);
  },
});
