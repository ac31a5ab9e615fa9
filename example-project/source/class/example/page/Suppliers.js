/** Master and detail. The layout's form edits the selected supplier, and Revert goes back to the last Save. */
qx.Class.define("example.page.Suppliers", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    const { BLANK, ROWS } = example.SupplierData;
    this.__saved = ROWS.map((row) => ({ ...BLANK, ...row }));
    this.revert();
    example.Layouts.suppliers({ into: this });
    this.addListener("changeSelected", () => this.resetMessage());
  },

  properties: {
    suppliers: { init: null, event: "changeSuppliers" },
    selected: { init: null, nullable: true, event: "changeSelected" },
    message: { init: "", event: "changeMessage" },
  },

  members: {
    add() {
      const blank = { ...example.SupplierData.BLANK, name: String(this.tr("New supplier")) };
      const supplier = qx.data.marshal.Json.createModel(blank);
      this.getSuppliers().push(supplier);
      this.setSelected(supplier);
    },

    save() {
      if (!this.isSeeable()) return;
      const validation = this.getQxObject("validation");
      if (!validation.validate()) return this.setMessage(validation.getInvalidMessages()[0]);
      this.__saved = qx.util.Serializer.toNativeObject(this.getSuppliers());
      this.setMessage(this.tr("Saved."));
    },

    revert() {
      const index = this.getSuppliers()?.indexOf(this.getSelected());
      const suppliers = qx.data.marshal.Json.createModel(this.__saved);
      this.set({ suppliers, selected: suppliers.getItem(index) ?? suppliers.getItem(0) });
    },
  },
});
