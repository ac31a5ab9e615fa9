/** Master and detail: the form edits a draft of the selected row, and Save copies it back. */
qx.Class.define("example.page.Suppliers", {
  extend: qx.ui.core.Widget,

  construct() {
    this.base(arguments);
    const { BLANK, ROWS } = example.SupplierData;
    this.__suppliers = ROWS.map((row) => ({ ...BLANK, ...row }));
    this.__selected = this.__suppliers[0];
    this.__draft = qx.data.marshal.Json.createModel({ ...this.__selected, message: "" });
    qxlayout.Live.mount("suppliers", {
      into: this,
      model: this.__draft,
      setUp: () => this.__wire(),
    });
  },

  members: {
    add() {
      const supplier = { ...example.SupplierData.BLANK, name: String(this.tr("New supplier")) };
      this.__suppliers.push(supplier);
      this.__edit(supplier);
      this.__fillTable();
    },

    save() {
      if (!this.isSeeable()) return;
      const validation = this.getQxObject("validation");
      if (!validation.validate()) {
        this.__draft.setMessage(validation.getInvalidMessages()[0]);
        return;
      }
      for (const key of Object.keys(this.__selected)) this.__selected[key] = this.__draft.get(key);
      this.__fillTable();
      this.__draft.setMessage(this.tr("Saved."));
    },

    revert() {
      this.__edit(this.__selected);
    },

    chooseChannel(event) {
      this.__draft.setChannel(event.getData()[0].getModel());
    },

    __wire() {
      const validation = this.getQxObject("validation");
      const isEmail = qx.util.Validate.email(this.tr("Enter a valid email address."));
      validation.add(this.getQxObject("name"));
      validation.add(this.getQxObject("email"), isEmail);
      validation.add(this.getQxObject("address/city"));
      this.getQxObject("channel").setModelSelection([this.__draft.getChannel()]);
      this.__fillTable();
      const rows = this.getQxObject("table").getSelectionModel();
      rows.addListener("changeSelection", this.__onSelect, this);
    },

    __fillTable() {
      const table = this.getQxObject("table");
      table.getTableModel().setDataAsMapArray(this.__suppliers, true);
      const index = this.__suppliers.indexOf(this.__selected);
      table.getSelectionModel().setSelectionInterval(index, index);
    },

    __onSelect() {
      const table = this.getQxObject("table");
      const [range] = table.getSelectionModel().getSelectedRanges();
      // The user may have sorted the table, so a row's index is not its place in the list.
      const supplier = range && table.getTableModel().getRowData(range.minIndex);
      if (supplier && supplier !== this.__selected) this.__edit(supplier);
    },

    __edit(supplier) {
      this.__selected = supplier;
      this.__draft.set({ ...supplier, message: "" });
      this.getQxObject("channel").setModelSelection([supplier.channel]);
      this.getQxObject("validation").reset();
    },
  },
});
