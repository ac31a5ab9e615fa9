/** The page for the layout that you make yourself. Until it exists, the page says how. */
qx.Class.define("example.page.Registration", {
  extend: qx.ui.container.Composite,

  construct() {
    this.base(arguments, new qx.ui.layout.Grow());
    const loader = qxlayout.Loader.getInstance();
    this.__state = qx.data.marshal.Json.createModel({ result: "", fault: "" });

    const page = qxlayout.Live.mount("registration", {
      model: this.__state,
      setUp: (root) => loader.getElement(root, "form").add(this.__mountForm()),
    });
    this.add(page);
  },

  members: {
    __mountForm() {
      const loader = qxlayout.Loader.getInstance();
      return qxlayout.Live.mount("registration_user", {
        setUp: (root) => {
          const name = loader.getElement(root, "textfield_name");
          const surname = loader.getElement(root, "textfield_surname");
          const email = loader.getElement(root, "textfield_email");
          loader.getElement(root, "btn_submit").addListener("execute", () => {
            const values = [name, surname, email].map((field) => field.getValue() ?? "");
            this.__state.setResult(this.tr("Registered %1 %2 (%3).", ...values));
          });
        },
        fallback: (error) => {
          this.__state.setFault(loader.hasLayout("registration_user") ? error.message : "");
          return loader.getLayout("registration_steps", { model: this.__state });
        },
      });
    },
  },
});
