/** The page for the layout that you make yourself. Until it exists, the page says how. */
qx.Class.define("example.page.Registration", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    example.Layouts.registration({ into: this });
    this.getQxObject("form").add(this.__mountForm());
  },

  properties: {
    result: { init: "", event: "changeResult" },
    fault: { init: "", event: "changeFault" },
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
            this.setResult(this.tr("Registered %1 %2 (%3).", ...values));
          });
        },
        fallback: (error) => {
          this.setFault(loader.hasLayout("registration_user") ? error.message : "");
          return loader.getLayout("registration_steps", { model: this });
        },
      });
    },
  },
});
