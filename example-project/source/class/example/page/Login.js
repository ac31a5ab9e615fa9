/** A form with validation. It has no server behind it, so any valid entry signs in. */
qx.Class.define("example.page.Login", {
  extend: qx.ui.container.Composite,

  construct() {
    this.base(arguments, new qx.ui.layout.Grow());
    const loader = qxlayout.Loader.getInstance();
    this.__model = qx.data.marshal.Json.createModel({ email: "", password: "", message: "" });
    const page = qxlayout.Live.mount("login", {
      model: this.__model,
      handlers: {
        signIn: () => this.__signIn(),
        signInOnEnter: (event) => event.getKeyIdentifier() === "Enter" && this.__signIn(),
      },
      setUp: (root) => {
        this.__validation = loader.getElement(root, "validation");
        const isEmail = qx.util.Validate.email(this.tr("Enter a valid email address."));
        this.__validation.add(loader.getElement(root, "email"), isEmail);
        this.__validation.add(loader.getElement(root, "password"));
      },
    });
    this.add(page);
  },

  members: {
    __signIn() {
      this.__model.setMessage(
        this.__validation.validate()
          ? this.tr("Signed in as %1.", this.__model.getEmail())
          : this.__validation.getInvalidMessages()[0],
      );
    },
  },
});
