/** The sidebar and the pages that it leads to. */
qx.Class.define("example.page.Frame", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    example.Layouts.frame({ into: this });
    this.__pages = {};
    this.__stack = new qx.ui.container.Stack();
    this.getQxObject("content").add(this.__stack);

    const language = qx.locale.Manager.getInstance().getLanguage();
    this.getQxObject("language").setModelSelection([language === "de" ? "de" : "en"]);
    if (qxlayout.Loader.getInstance().hasLayout("registration_user")) {
      this.getQxObject("nav_registration").setValue(true);
    }
    this.navigate();
  },

  members: {
    navigate() {
      const id = this.getQxObject("navigation").getSelection()[0].getQxObjectId();
      const Page = {
        nav_overview: example.page.Overview,
        nav_suppliers: example.page.Suppliers,
        nav_login: example.page.Login,
        nav_registration: example.page.Registration,
      }[id];
      if (!Page) return;
      if (!this.__pages[id]) this.__stack.add((this.__pages[id] = new Page()));
      this.__stack.setSelection([this.__pages[id]]);
    },

    switchLanguage(event) {
      qx.locale.Manager.getInstance().setLocale(event.getData()[0].getModel());
    },

    switchTheme(event) {
      const theme = event.getData() ? example.theme.Dark : example.theme.Light;
      qx.theme.manager.Meta.getInstance().setTheme(theme);
    },
  },
});
