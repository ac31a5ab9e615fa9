/** What a capture keeps of containers, tables, data and custom widgets. */
import { roundTrip } from "./support/capture";
import { captured, shareCapturePage } from "./support/capturePage";
import { expect, test } from "./support/service";

let page;
shareCapturePage((opened) => (page = opened));

test("brings back each kind of container, with what is selected in it", async () => {
  const { report, text } = await captured(page, () => {
    const fill = (container, make, selected?) => {
      const items = ["One", "Two", "Three"].map(make);
      items.forEach((item) => container.add(item));
      if (selected) container.setSelection([items[selected]]);
      return container;
    };
    const button = (label) => new qx.ui.form.Button(label);
    const pageOf = (label) => {
      const made = new qx.ui.tabview.Page(label).set({ layout: new qx.ui.layout.HBox() });
      made.add(button(label));
      return made;
    };
    const split = new qx.ui.splitpane.Pane("horizontal");
    split.add(button("Fixed").set({ width: 90 }), 0);
    split.add(new qx.ui.container.Scroll(button("Scrolled")), 2);
    const folder = fill(new qx.ui.tree.TreeFolder("All"), (it) => new qx.ui.tree.TreeFile(it));
    const desktop = new qx.ui.window.Desktop().set({ minHeight: 90 });
    const dialog = new qx.ui.window.Window("Note").set({ layout: new qx.ui.layout.HBox() });
    desktop.add(fill(dialog, button), { left: 30, top: 5 });
    dialog.open();
    return box(
      fill(new qx.ui.tabview.TabView("left"), pageOf, 2),
      fill(new qx.ui.container.Stack(), button, 1),
      fill(new qx.ui.form.SelectBox(), (it) => new qx.ui.form.ListItem(it), 2),
      fill(new qx.ui.form.RadioButtonGroup(), (it) => new qx.ui.form.RadioButton(it), 1),
      fill(new qx.ui.container.SlideBar().set({ layout: new qx.ui.layout.HBox(9) }), button),
      new qx.ui.tree.Tree().set({ root: folder.set({ open: true }), height: 90 }),
      split,
      desktop,
    );
  });
  const selected = await page.evaluate(() =>
    loaded
      .getChildren()
      .slice(0, 4)
      .map((it) => it.getSelection()[0].getLabel()),
  );
  expect(selected).toEqual(["Three", "Two", "Three", "Two"]);
  expect(text).not.toMatch(/zIndex|active|RadioGroup/);
  expect(report).toEqual([]);
});

test("keeps a table's columns, and reports its rows and what a column cannot hold", async () => {
  const { root, report } = await captured(page, () => {
    const model = new qx.ui.table.model.Simple();
    model.setColumns(
      [qx.locale.Manager.tr("Name"), "Paid", "Sum", "Note"],
      ["name", "paid", "sum", "note"],
    );
    model.setData([["Bolts", true, 2, ""]]);
    model.setColumnEditable(0, true);
    model.setColumnSortable(1, false);
    const table = new qx.ui.table.Table(model).set({ height: 150, statusBarVisible: false });
    table.setColumnWidth(0, 240);
    table.getTableColumnModel().setDataCellRenderer(1, new qx.ui.table.cellrenderer.Boolean());
    const numberFormat = new qx.util.format.NumberFormat().set({ postfix: " kg" });
    const columns = table.getTableColumnModel();
    columns.setDataCellRenderer(
      2,
      new qx.ui.table.cellrenderer.Number("center").set({ numberFormat }),
    );
    columns.setDataCellRenderer(3, new qx.ui.table.cellrenderer.String("", "red"));
    columns.setColumnVisible(3, false);
    return box(table, new qx.ui.treevirtual.TreeVirtual(["Folder", "Size"]).set({ height: 150 }));
  });
  expect(root.children[0]).toEqual({
    class: "qx.ui.table.Table",
    properties: { height: 150, statusBarVisible: false },
    columns: [
      { key: "name", label: "trn:Name", width: 240, editable: true },
      {
        key: "paid",
        label: "Paid",
        renderer: { class: "qx.ui.table.cellrenderer.Boolean" },
        sortable: false,
      },
      {
        key: "sum",
        label: "Sum",
        align: "center",
        renderer: {
          class: "qx.ui.table.cellrenderer.Number",
          properties: {
            numberFormat: { class: "qx.util.format.NumberFormat", properties: { postfix: " kg" } },
          },
        },
      },
      { key: "note", label: "Note", hidden: true },
    ],
  });
  expect(root.children[1].args).toEqual([["Folder", "Size"]]);
  expect(report).toEqual([
    "Composite › Table 1: The table's rows (1) are left out.",
    'Composite › Table 1: Left out of the column "Note": its cell renderer qx.ui.table.cellrenderer.String.',
  ]);
});

test("takes a sample of the data only when asked", async () => {
  const build = () => {
    const model = new qx.ui.table.model.Simple();
    model.setColumns(["Number"]);
    model.setData(Array.from({ length: 500 }, (_, row) => [row]));
    const data = (value) => qx.data.marshal.Json.createModel(value);
    const list = new qx.ui.list.List(data([{ name: "b" }, { name: "a" }])).set({
      labelPath: "name",
      labelOptions: { converter: (name) => name?.toUpperCase() },
      delegate: { sorter: (a, b) => a.getName().localeCompare(b.getName()) },
    });
    const folders = data({ name: "/", kids: [{ name: "etc", kids: [{ name: "hosts" }] }] });
    const old = new qx.ui.treevirtual.TreeVirtual("Mail");
    old.getDataModel().addLeaf(old.getDataModel().addBranch(null, "Inbox", true), "Hello");
    old.getDataModel().setData();
    const tree = new qx.ui.tree.VirtualTree(folders, "name", "kids");
    return box(new qx.ui.table.Table(model), list, tree, old);
  };
  expect((await roundTrip(page, build)).text).not.toContain("sample");
  const { root, report } = await roundTrip(page, build, { sample: true });
  expect(root.children.map((it) => it.sample)).toEqual([
    Array.from({ length: 30 }, (_, row) => [row]),
    ["A", "B"],
    [{ label: "etc", children: ["hosts"], open: false }],
    [{ label: "Inbox", children: ["Hello"] }],
  ]);
  expect(report.join()).not.toContain("binding");
});

test("a custom widget stays one node, with only the children that it was given", async () => {
  const { root, report } = await captured(page, () => {
    qx.Class.define("shop.Search", {
      extend: qx.ui.container.Composite,
      construct: function () {
        qx.ui.container.Composite.call(this, new qx.ui.layout.HBox());
        this.setPadding(5);
        this.add(new qx.ui.form.TextField());
        this.addListener("keydown", () => {});
      },
    });
    const section = new example.widget.Collapsible().set({ title: "Filters" });
    section.add(new shop.Search().set({ paddingLeft: 20 }));
    return box(section);
  });
  expect(root.children).toEqual([
    {
      class: "example.widget.Collapsible",
      properties: { title: "Filters" },
      children: [{ class: "shop.Search", properties: { paddingLeft: 20 } }],
    },
  ]);
  expect(report).toEqual([]);
});

test("a custom root gives its content, child controls too", async () => {
  const { root, report } = await captured(page, () =>
    new example.widget.Collapsible().set({ title: "Filters" }),
  );
  expect(root.class).toBe("qx.ui.container.Composite");
  expect(root.children[0].id).toBe("header");
  expect(root.children[0].properties).toEqual({
    appearance: "collapsible/header",
    label: "Filters",
  });
  expect(report).toContain(
    'Collapsible: The property "title" is left out: qx.ui.container.Composite does not have it.',
  );
});

test("a form renderer becomes a Composite with the same fields", async () => {
  const { root, before, after, report } = await roundTrip(page, () => {
    const form = new qx.ui.form.Form();
    form.addGroupHeader("Account");
    form.add(new qx.ui.form.TextField().set({ required: true }), "User");
    form.addButton(new qx.ui.form.Button("Join"));
    return box(new qx.ui.form.renderer.Single(form));
  });
  const renamed = before.map((it) => it.replace("form.renderer.Single", "container.Composite"));
  expect(after).toEqual(renamed.sort());
  expect(root.children[0].children[1].properties.buddy).toEqual({ ref: "textfield" });
  expect(report[0]).toMatch(/^Composite › Single: The renderer is now a Composite/);
});
