/** The sidebar and the pages that it leads to. */
qx.Class.define("example.page.Frame", {
  extend: qx.ui.container.Composite,

  construct() {
    this.base(arguments, new qx.ui.layout.Grow());
    this.__stack = new qx.ui.container.Stack();
    this.__pages = {};
    const loader = qxlayout.Loader.getInstance();
    this.__show(loader.hasLayout("registration_user") ? "nav_registration" : "nav_overview");

    const frame = qxlayout.Live.mount("frame", {
      handlers: {
        navigate: (event) => this.__show(event.getData()[0].getQxObjectId()),
        switchLanguage: (event) => {
          qx.locale.Manager.getInstance().setLocale(event.getData()[0].getModel());
        },
        switchTheme: (event) => {
          const theme = event.getData() ? example.theme.Dark : example.theme.Light;
          qx.theme.manager.Meta.getInstance().setTheme(theme);
        },
      },
      setUp: (root) => {
        const language = qx.locale.Manager.getInstance().getLanguage();
        const theme = qx.theme.manager.Meta.getInstance().getTheme();
        loader.getElement(root, "language").setModelSelection([language === "de" ? "de" : "en"]);
        loader.getElement(root, "dark").setValue(theme === example.theme.Dark);
        loader
          .getElement(root, "navigation")
          .setSelection([loader.getElement(root, this.__current)]);
        loader.getElement(root, "content").add(this.__stack);
      },
    });
    this.add(frame);
  },

  members: {
    /** @param {String} id the code ID of the page's button in the sidebar */
    __show(id) {
      const Page = {
        nav_overview: example.page.Overview,
        nav_suppliers: example.page.Suppliers,
        nav_login: example.page.Login,
        nav_registration: example.page.Registration,
      }[id];
      if (!Page) return;
      if (!this.__pages[id]) this.__stack.add((this.__pages[id] = new Page()));
      this.__stack.setSelection([this.__pages[id]]);
      this.__current = id;
    },
  },
});
