/**
 * A section that slides open and shut. Its children and its layout belong to an inner pane.
 *
 * @childControl header {qx.ui.form.Button} opens and shuts the section
 * @childControl clip {qx.ui.container.Composite} cuts the pane off while it slides
 * @childControl pane {qx.ui.container.Composite} holds the children
 */
qx.Class.define("example.widget.Collapsible", {
  extend: qx.ui.core.Widget,
  include: [qx.ui.core.MRemoteChildrenHandling, qx.ui.core.MRemoteLayoutHandling],

  construct() {
    this.base(arguments);
    this._setLayout(new qx.ui.layout.VBox());
    this.getChildControl("header");
    this.getChildControl("pane");
  },

  properties: {
    appearance: { refine: true, init: "collapsible" },

    /** The text of the header. */
    title: { check: "String", init: "", apply: "_applyTitle", event: "changeTitle" },

    /** Whether the children are shown. */
    open: { check: "Boolean", init: true, apply: "_applyOpen", event: "changeOpen" },

    /** How long the slide takes, in milliseconds. */
    duration: { check: "PositiveInteger", init: 180 },

    /** How the speed of the slide changes. */
    easing: { check: ["linear", "ease-in", "ease-out", "ease-in-out"], init: "ease-out" },

    /** The border and background of the header. */
    headerDecorator: {
      check: "Decorator",
      nullable: true,
      init: null,
      apply: "_applyHeaderDecorator",
    },
  },

  events: {
    /** Fired when a slide has ended. */
    settled: "qx.event.type.Event",
  },

  members: {
    __slide: null,

    getChildrenContainer() {
      return this.getChildControl("pane");
    },

    _createChildControlImpl(id, hash) {
      let control;
      switch (id) {
        case "header":
          control = new qx.ui.form.Button("");
          control.addListener("execute", () => this.toggleOpen());
          this._addAt(control, 0);
          return control;
        case "clip":
          control = new qx.ui.container.Composite(new qx.ui.layout.VBox());
          this._add(control, { flex: 1 });
          return control;
        case "pane":
          control = new qx.ui.container.Composite(new qx.ui.layout.VBox());
          this.getChildControl("clip").add(control, { flex: 1 });
          return control;
        default:
          return super._createChildControlImpl(id, hash);
      }
    },

    _applyTitle(title) {
      this.getChildControl("header").setLabel(title);
    },

    _applyHeaderDecorator(decorator) {
      const header = this.getChildControl("header");
      if (decorator) header.setDecorator(decorator);
      else header.resetDecorator();
    },

    _applyOpen(open) {
      const clip = this.getChildControl("clip");
      const pane = this.getChildControl("pane");
      const settle = () => {
        clip.set({ minHeight: null, maxHeight: null, visibility: open ? "visible" : "excluded" });
        pane.resetMinHeight();
        this.fireEvent("settled");
      };
      this.getChildControl("header")[open ? "removeState" : "addState"]("shut");
      this.__stopSlide();
      if (!this.getBounds() || !this.getDuration()) return settle();

      const full = pane.getSizeHint().height;
      const from = clip.isVisible() ? (clip.getBounds()?.height ?? 0) : 0;
      const to = open ? full : 0;
      pane.setMinHeight(full);
      clip.set({ minHeight: 0, maxHeight: from, visibility: "visible" });
      const slide = (this.__slide = new qx.bom.AnimationFrame());
      slide.on("frame", (elapsed) => {
        const share = qx.bom.AnimationFrame.calculateTiming(
          this.getEasing(),
          elapsed / this.getDuration(),
        );
        clip.setMaxHeight(Math.max(0, Math.round(from + (to - from) * share)));
      });
      slide.on("end", settle);
      slide.startSequence(this.getDuration());
    },

    __stopSlide() {
      this.__slide?.cancelSequence();
      this.__slide = null;
    },
  },

  destruct() {
    this.__stopSlide();
  },
});
