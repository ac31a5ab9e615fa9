/** A form with validation. It has no server behind it, so any valid entry signs in. */
qx.Class.define("example.page.Login", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    example.Layouts.login({ into: this });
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
  },
});
