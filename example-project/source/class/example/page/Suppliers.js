/** Master and detail: the form edits a draft of the selected row, and Save copies it back. */
qx.Class.define("example.page.Suppliers", {
  extend: qx.ui.container.Composite,

  construct() {
    this.base(arguments, new qx.ui.layout.Grow());
    const loader = qxlayout.Loader.getInstance();
    const { BLANK, ROWS } = example.SupplierData;
    this.__suppliers = ROWS.map((row) => ({ ...BLANK, ...row }));
    this.__selected = this.__suppliers[0];
    this.__draft = qx.data.marshal.Json.createModel({ ...this.__selected, message: "" });

    const page = qxlayout.Live.mount("suppliers", {
      model: this.__draft,
      handlers: {
        add: () => this.__add(),
        save: () => this.__save(),
        revert: () => this.__edit(this.__selected),
        chooseChannel: (event) => this.__draft.setChannel(event.getData()[0].getModel()),
      },
      setUp: (root) => {
        this.__table = loader.getElement(root, "table");
        this.__channel = loader.getElement(root, "channel");
        this.__validation = loader.getElement(root, "validation");
        const isEmail = qx.util.Validate.email(this.tr("Enter a valid email address."));
        this.__validation.add(loader.getElement(root, "name"));
        this.__validation.add(loader.getElement(root, "email"), isEmail);
        this.__validation.add(loader.getElement(root, "address/city"));
        this.__channel.setModelSelection([this.__draft.getChannel()]);
        this.__fillTable();
        this.__table.getSelectionModel().addListener("changeSelection", this.__onSelect, this);
      },
    });
    this.add(page);
  },

  members: {
    __fillTable() {
      const rows = this.__table.getTableModel();
      rows.setDataAsMapArray(this.__suppliers, true);
      const index = this.__suppliers.indexOf(this.__selected);
      this.__table.getSelectionModel().setSelectionInterval(index, index);
    },

    __onSelect() {
      const [range] = this.__table.getSelectionModel().getSelectedRanges();
      // The user may have sorted the table, so a row's index is not its place in the list.
      const supplier = range && this.__table.getTableModel().getRowData(range.minIndex);
      if (supplier && supplier !== this.__selected) this.__edit(supplier);
    },

    __edit(supplier) {
      this.__selected = supplier;
      this.__draft.set({ ...supplier, message: "" });
      this.__channel.setModelSelection([supplier.channel]);
      this.__validation.reset();
    },

    __add() {
      const supplier = { ...example.SupplierData.BLANK, name: String(this.tr("New supplier")) };
      this.__suppliers.push(supplier);
      this.__edit(supplier);
      this.__fillTable();
    },

    __save() {
      if (!this.isSeeable()) return;
      if (!this.__validation.validate()) {
        this.__draft.setMessage(this.__validation.getInvalidMessages()[0]);
        return;
      }
      for (const key of Object.keys(this.__selected)) this.__selected[key] = this.__draft.get(key);
      this.__fillTable();
      this.__draft.setMessage(this.tr("Saved."));
    },
  },
});
