/** A form with validation. It has no server behind it, so any valid entry signs in. */
qx.Class.define("example.page.Login", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    qxlayout.Live.mount("login", { into: this, setUp: () => this.__addRules() });
  },

  properties: {
    email: { init: "", event: "changeEmail" },
    password: { init: "", event: "changePassword" },
    message: { init: "", event: "changeMessage" },
  },

  members: {
    signIn() {
      const validation = this.getQxObject("validation");
      this.setMessage(
        validation.validate()
          ? this.tr("Signed in as %1.", this.getEmail())
          : validation.getInvalidMessages()[0],
      );
    },

    signInOnEnter(event) {
      if (event.getKeyIdentifier() === "Enter") this.signIn();
    },

    __addRules() {
      const isEmail = qx.util.Validate.email(this.tr("Enter a valid email address."));
      this.getQxObject("validation").add(this.getQxObject("email"), isEmail);
      this.getQxObject("validation").add(this.getQxObject("password"));
    },
  },
});
