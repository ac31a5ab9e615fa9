/** Key figures. The layout binds to the page's own properties. */
qx.Class.define("example.page.Overview", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    example.Layouts.overview({ into: this });
  },

  properties: {
    orders: { init: 128, event: "changeOrders" },
    spend: { init: 48.6, event: "changeSpend" },
    punctuality: { init: 94, event: "changePunctuality" },
  },
});
