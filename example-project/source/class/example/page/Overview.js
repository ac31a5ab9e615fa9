/** Key figures, bound to a model. */
qx.Class.define("example.page.Overview", {
  extend: qx.ui.container.Composite,

  construct() {
    this.base(arguments, new qx.ui.layout.Grow());
    const model = qx.data.marshal.Json.createModel({ orders: 128, spend: 48.6, punctuality: 94 });
    this.add(qxlayout.Live.mount("overview", { model }));
  },
});
