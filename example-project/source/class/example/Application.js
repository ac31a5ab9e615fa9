/** A small supplier directory. Every screen is a layout; this code only wires them. */
qx.Class.define("example.Application", {
  extend: qx.application.Standalone,

  members: {
    main() {
      super.main();
      // While you develop, a save in the editor shows here at once. A build uses the baked class.
      qxlayout.Live.connect()
        .catch((error) => console.info(`Using the baked layouts. ${error.message}`))
        .then(() => this.getRoot().add(new example.page.Frame(), { edge: 0 }));
    },
  },
});
