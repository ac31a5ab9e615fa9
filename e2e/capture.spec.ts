import { openWithCapture, roundTrip } from "./support/capture";
import { expect, test } from "./support/service";

let page;
let errors;

test.beforeAll(async ({ browser, service }) => {
  page = await browser.newPage();
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (it) => /Error in the/.test(it.text()) && errors.push(it.text()));
  errors = [];
  await openWithCapture(page, service.url);
});
test.afterEach(() => expect(errors.splice(0)).toEqual([]));
test.afterAll(() => page.close());

/** The widgets must come back where they were. */
async function captured(build) {
  const result = await roundTrip(page, build);
  expect(result.before.length).toBeGreaterThan(0);
  expect(result.after).toEqual(result.before);
  return result;
}

test("keeps what the code set, and nothing from the theme, a constructor or a parent", async () => {
  const { root, report } = await captured(() => {
    const tools = new qx.ui.toolbar.ToolBar();
    tools.add(new qx.ui.toolbar.Button("Cut"));
    tools.addSpacer();
    return box(
      new qx.ui.form.Button("Go").set({ padding: [2, 9], marginTop: 0, decorator: null }),
      new qx.ui.form.Spinner(0, 500, 1000),
      new qx.ui.form.Slider("vertical"),
      new qx.ui.basic.Label("trn:plain"),
      new qx.ui.form.ListItem("Oslo", null, { code: [47] }),
      tools,
      new qx.ui.form.TextField("typed"),
    );
  });
  expect(root.children.map((it) => it.properties)).toEqual([
    { decorator: null, label: "Go", marginTop: 0, padding: [2, 9] },
    { maximum: 1000, minimum: 0, value: 500 },
    { orientation: "vertical" },
    { value: { literal: "trn:plain" } },
    { label: "Oslo", model: { literal: { code: [47] } } },
    undefined,
    { value: "typed" },
  ]);
  expect(root.children[5].children).toEqual([
    { class: "qx.ui.toolbar.Button", properties: { label: "Cut" } },
    { class: "qx.ui.core.Spacer", layoutProperties: { flex: 1 } },
  ]);
  expect(report).toEqual([]);
});

test("keeps a Grid's rows and columns, translation keys, IDs and references", async () => {
  const { root, objects, report } = await captured(() => {
    const grid = new qx.ui.layout.Grid(8);
    grid.setColumnAlign(0, "right", "middle").setColumnFlex(1, 1).setRowHeight(1, 60);
    grid.setRowAlign(1, "left", "top");
    const form = new qx.ui.container.Composite(grid);
    const field = new qx.ui.form.TextField().set({ placeholder: form.tr("Email") });
    form.add(new qx.ui.basic.Label("Mail").set({ buddy: field }), { row: 0, column: 0 });
    form.add(field, { row: 0, column: 1 });
    form.addOwnedQxObject(field, "mail");
    const radios = ["Post", "Courier"].map((label) => new qx.ui.form.RadioButton(label));
    radios.forEach((radio, column) => form.add(radio, { row: 1, column }));
    new qx.ui.form.RadioGroup(...radios).setSelection([radios[1]]);
    const send = new qx.ui.form.Button("Send", null, new qx.ui.command.Command("Alt+J"));
    form.add(send, { row: 2, column: 0, colSpan: 2 });
    return form;
  });
  expect(root.layout).toEqual({
    class: "qx.ui.layout.Grid",
    properties: { spacingX: 8 },
    columns: [{ alignX: "right", alignY: "middle" }, { flex: 1 }],
    rows: [{}, { alignX: "left", alignY: "top", height: 60 }],
  });
  const group = { ref: "radiogroup" };
  expect(root.children.map((it) => it.properties)).toEqual([
    { buddy: { ref: "mail" }, value: "Mail" },
    { placeholder: "trn:Email" },
    { group, label: "Post" },
    { group, label: "Courier", value: true },
    { command: { ref: "command" }, label: "Send" },
  ]);
  expect(root.children[1].layoutProperties).toEqual({ column: 1, row: 0 });
  expect(objects).toEqual([
    { class: "qx.ui.form.RadioGroup", id: "radiogroup" },
    { class: "qx.ui.command.Command", id: "command", properties: { shortcut: "Alt+J" } },
  ]);
  expect(
    await page.evaluate(() => loaded.getQxObject("radiogroup").getSelection()[0].getLabel()),
  ).toBe("Courier");
  expect(report).toEqual([]);
});

test("keeps menus, tooltips, decorators, fonts, formats, dates and plain models", async () => {
  const { root, report } = await captured(() => {
    const [menu, more] = [new qx.ui.menu.Menu(), new qx.ui.menu.Menu()];
    more.add(new qx.ui.menu.CheckBox("Wrap"));
    menu.add(new qx.ui.menu.Button("More", null, null, more));
    return box(
      new qx.ui.form.SplitButton("File", null, menu),
      new qx.ui.basic.Label("Framed").set({
        contextMenu: menu,
        toolTip: new qx.ui.tooltip.ToolTip("Tip"),
        decorator: new qx.ui.decoration.Decorator().set({ width: 7, color: "red" }),
        font: new qx.bom.Font(31, ["serif"]),
      }),
      new qx.ui.form.DateField().set({
        dateFormat: new qx.util.format.DateFormat("dd.MM.yyyy"),
        value: new Date(2031, 1, 3),
      }),
      new qx.ui.form.VirtualSelectBox(new qx.data.Array(["North", "South"])),
    );
  });
  const [split, label, date, select] = root.children.map((it) => it.properties);
  expect(split.menu.children[0].properties.menu.children).toEqual([
    { class: "qx.ui.menu.CheckBox", properties: { label: "Wrap" } },
  ]);
  expect(label.contextMenu).toEqual({ ref: split.menu.id });
  expect(label.toolTip).toEqual({ class: "qx.ui.tooltip.ToolTip", properties: { label: "Tip" } });
  expect(label.decorator.properties).toEqual({ color: "red", width: 7 });
  expect(date).toMatchObject({
    dateFormat: { args: ["dd.MM.yyyy"] },
    value: { date: "2031-02-03" },
  });
  expect(select).toEqual({
    model: { class: "qx.data.Array", args: [["North", "South"]] },
    value: "North",
  });
  expect(report).toEqual([]);
});

test("brings back each kind of container, with what is selected in it", async () => {
  const { report, text } = await captured(() => {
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
  const { root, report } = await captured(() => {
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

test("keeps an icons-only toolbar part, and does not report qooxdoo's own listeners", async () => {
  const { before, report } = await captured(() => {
    const [tools, part] = [new qx.ui.toolbar.ToolBar(), new qx.ui.toolbar.Part()];
    tools.add(part);
    part.add(new qx.ui.toolbar.Button("Print", "example/icon/box.svg"));
    part.add(new qx.ui.toolbar.SplitButton("Export", "example/icon/up.svg"));
    part.setShow("icon");
    return box(tools.set({ draggable: true, contextMenu: new qx.ui.menu.Menu() }));
  });
  expect(before.join()).not.toContain("Label");
  expect(report).toEqual([]);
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
  const { root, report } = await captured(() => {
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
  const { root, report } = await captured(() =>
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

test("reports all that it leaves out, with the place", async () => {
  const { report, text } = await roundTrip(page, () => {
    const save = new qx.ui.form.Button("Save");
    save.addListener("execute", () => {});
    save.setUserData("record", 7);
    save.flash = () => {};
    save.getChildControl("label").setTextColor("red");
    const count = new qx.ui.basic.Label(save.tr("%1 files", 3));
    count.setBuddy(new qx.ui.form.TextField());
    const list = new qx.ui.list.List(qx.data.marshal.Json.createModel([{ name: "Nuts" }]));
    list.set({ labelPath: "name", delegate: { filter: () => true } });
    const secret = new qx.ui.form.PasswordField("hunter2");
    save.bind("enabled", secret, "enabled");
    const inner = box(secret);
    const root = box(save, count, list, inner);
    root.addOwnedQxObject(inner, "log in");
    inner.addOwnedQxObject(secret, "secret");
    return root;
  });
  const short = report.map((line) => line.replace("Composite › ", ""));
  expect(short).toEqual([
    'Button "Save": A listener for "execute" is left out.',
    'Button "Save": The function "flash" that code put on it is left out.',
    'Button "Save": The user data "record" is left out.',
    'Label "3 files": The property "value" is kept as plain text: a layout cannot give arguments to a translation.',
    'Label "3 files": The property "buddy" is left out: it holds TextField, which is outside the capture.',
    'List 3: The property "delegate" is left out: it holds an object with functions.',
    `List 3: The property "model" is left out: it holds a list of the application's data.`,
    'Composite #log in: The object ID "log in" is now "log_in".',
    'Composite #log in › PasswordField #secret: The object ID "log in/secret" is now "secret".',
    'Composite #log in › PasswordField #secret: The property "value" is left out: it is a password.',
    'Composite #log in › PasswordField #secret: The binding of "enabled" to "enabled" of Button "Save" is left out.',
  ]);
  expect(text).not.toContain("hunter2");
  expect(JSON.parse(text).root.children[0].childControls).toEqual({ label: { textColor: "red" } });
});

test("keeps what group boxes and child controls were given", async () => {
  const { root, objects, report } = await captured(() => {
    const { GroupBox, CheckGroupBox, RadioGroupBox } = qx.ui.groupbox;
    const fill = (made) => {
      made.setLayout(new qx.ui.layout.VBox());
      made.add(new qx.ui.basic.Label("Inside"));
      return made;
    };
    const radios = ["Post", "Courier"].map((legend) => fill(new RadioGroupBox(legend)));
    new qx.ui.form.RadioGroup(...radios).setSelection([radios[1]]);
    const spinner = new qx.ui.form.Spinner();
    spinner.getChildControl("textfield").set({ padding: 9, marginLeft: 4, minWidth: 120 });
    spinner.getChildControl("upbutton").getChildControl("icon").setOpacity(0.5);
    spinner.getChildControl("downbutton").exclude();
    const select = new qx.ui.form.SelectBox();
    select.getChildControl("popup").setPadding(3);
    return box(
      fill(new GroupBox("Plain", "example/icon/box.svg")),
      fill(new CheckGroupBox("Optional")).set({ value: false }),
      ...radios,
      spinner,
      select,
    );
  });
  const group = { ref: "radiogroup" };
  expect(root.children.map((it) => [it.properties, it.childControls])).toEqual([
    [{ legend: "Plain" }, { legend: { icon: "example/icon/box.svg" } }],
    [{ legend: "Optional", value: false }, undefined],
    [{ group, legend: "Post", value: false }, undefined],
    [{ group, legend: "Courier" }, undefined],
    [
      undefined,
      {
        textfield: { marginLeft: 4, minWidth: 120, padding: 9 },
        "upbutton/icon": { opacity: 0.5 },
        downbutton: { visibility: "excluded" },
      },
    ],
    [undefined, { popup: { padding: 3 } }],
  ]);
  expect(objects).toEqual([{ class: "qx.ui.form.RadioGroup", id: "radiogroup" }]);
  expect(
    await page.evaluate(() => loaded.getQxObject("radiogroup").getSelection()[0].getLegend()),
  ).toBe("Courier");
  expect(report).toEqual([]);
});

test("reports what only code can do to tree items, windows, toolbars, tables and elements", async () => {
  const { report } = await roundTrip(page, () => {
    const folder = new qx.ui.tree.TreeFolder("Inbox");
    folder.addWidget(new qx.ui.form.CheckBox("Read"));
    const desktop = new qx.ui.window.Desktop().set({ height: 120 });
    const dialog = new qx.ui.window.Window("Note");
    desktop.add(dialog);
    dialog.maximize();
    const [tools, cut] = [new qx.ui.toolbar.ToolBar(), new qx.ui.toolbar.Button("Cut")];
    tools.add(cut);
    tools.setRemovePriority(cut, 1);

    qx.Class.include(qx.ui.table.Table, qx.ui.table.MTableContextMenu);
    const model = new qx.ui.table.model.Simple();
    model.setColumns(["Name", "Sum"]);
    const table = new qx.ui.table.Table(model).set({ height: 120 });
    model.sortByColumn(1, false);
    table.setContextMenuHandler(0, () => true);
    const renderer = new qx.ui.table.cellrenderer.Default().set({ useAutoAlign: false });
    table.getTableColumnModel().setDataCellRenderer(1, renderer);
    table.getDataRowRenderer().setHighlightFocusRow(false);

    const label = new qx.ui.basic.Label("Old");
    label.getContentElement().setStyle("transform", "rotate(3deg)");
    label.getContentElement().setAttributes({ title: "Gone", id: "splash" });
    label.addListener("appear", () => label.getContentElement().addClass("struck"));
    label.addState("urgent");
    const tree = new qx.ui.tree.Tree().set({ root: folder, height: 80 });
    return box(tree, desktop, tools, table, label);
  });
  expect(report.map((line) => line.replace("Composite › ", ""))).toEqual([
    'Tree 1 › root: Left out of what is inside it: CheckBox "Read".',
    'Desktop 2 › Window "Note": It fills its parent, but is not maximized: call maximize() on it.',
    "ToolBar 3: The priorities from setRemovePriority are left out.",
    'Table 4: The descending sort by the column "Sum" is left out.',
    'Table 4: Left out of the column "Name": its context menu handler.',
    'Table 4: Left out of the column "Sum": useAutoAlign of its cell renderer.',
    'Table 4: The property "dataRowRenderer" is left out: it holds an object of the class qx.ui.table.rowrenderer.Default.',
    'Label "Old": A listener for "appear" is left out.',
    'Label "Old": The state "urgent" is left out.',
    'Label "Old": Left out of its element: the style transform; the attributes title, id; the CSS class struck.',
  ]);
});

test("reports a difference of any other kind where it begins, and not what follows from it", async () => {
  const { report } = await roundTrip(page, () => {
    const { Composite } = qx.ui.container;
    qx.Class.define("shop.Login", {
      extend: Composite,
      construct: function () {
        Composite.call(this, new qx.ui.layout.HBox());
        this.add(new qx.ui.basic.Label("Who?"));
        this.add(new qx.ui.form.PasswordField());
      },
    });
    qx.Class.define("shop.Late", {
      extend: Composite,
      construct: function () {
        Composite.call(this, new qx.ui.layout.HBox());
        this.addListenerOnce("appear", () => this.add(new qx.ui.basic.Label("Twice")));
      },
    });
    qx.Class.define("shop.Gauge", {
      extend: qx.ui.core.Widget,
      members: {
        _rows: 1,
        _getContentHint() {
          return { width: 50, height: 20 * this._rows };
        },
      },
    });
    qx.Class.define("shop.Unique", {
      extend: qx.ui.core.Widget,
      properties: { key: { nullable: true, apply: "_applyKey" } },
      members: {
        _applyKey(key) {
          if (shop.Unique[key]) throw new Error(`"${key}" is taken.`);
          shop.Unique[key] = this;
        },
      },
    });
    const login = new shop.Login();
    login.getChildren()[0].setValue("Kim");
    login.getChildren()[1].setValue("hunter2");
    const gauge = Object.assign(new shop.Gauge().set({ width: null, height: null }), { _rows: 3 });
    return box(box(gauge), login, new shop.Late());
  });
  expect(report.map((line) => line.replace("Composite › ", ""))).toEqual([
    "Composite 1 › Gauge: The preferred size is 50×60, but 50×20 in the layout.",
    'Login 2: The property "value" of the Label "Kim" inside it is "Kim", but "Who?" in the layout.',
    'Login 2: The property "value" of the PasswordField inside it is left out: it is a password.',
    'Late 3: Only the layout has this inside it: Label "Twice".',
  ]);
  expect(
    await page.evaluate(
      () => qxlayout.Capture.read(box(new shop.Unique().set({ key: "main" }))).report,
    ),
  ).toEqual([
    {
      place: "Composite › Unique",
      message: 'A copy, built while the original exists, fails here: "main" is taken.',
    },
  ]);
});

test("tells the code's own binding to a buddy from the one that qooxdoo makes", async () => {
  const { root, report } = await roundTrip(page, () => {
    const field = new qx.ui.form.TextField("Oslo");
    const label = new qx.ui.basic.Label().set({ buddy: field });
    field.bind("value", label, "value");
    return box(label, field);
  });
  expect(root.children[0].properties).toEqual({ buddy: { ref: "textfield" }, value: "Oslo" });
  expect(report).toEqual([expect.stringContaining('The binding of "value"')]);
});

test("leaves the application as it was, and refuses what it cannot capture", async () => {
  const result = await page.evaluate(() => {
    const failure = (widget) => {
      try {
        qxlayout.Capture.read(widget);
      } catch (error) {
        return error.message;
      }
    };
    qx.Class.define("shop.Badge", {
      extend: qx.ui.basic.Label,
      construct: function (order) {
        qx.ui.basic.Label.call(this, order.title);
      },
    });
    const root = qx.core.Init.getApplication().getRoot();
    const dialog = new qx.ui.window.Window("Sure?").set({
      modal: true,
      layout: new qx.ui.layout.VBox(),
    });
    dialog.add(new qx.ui.form.MenuButton("Pick", null, new qx.ui.menu.Menu()));
    dialog.open();
    const state = () => [root.getChildren().length, root.getActiveWindow() === dialog];
    const before = state();
    qxlayout.Capture.read(dialog);
    const after = state();
    const whole = JSON.parse(qxlayout.Capture.read(root).text).root;
    dialog.destroy();
    let deep = box();
    for (let level = 0; level < 120; level++) deep = box(deep);
    return {
      before,
      after,
      whole: [whole.class, whole.children.at(-1).properties.caption],
      needy: qxlayout.Capture.read(box(new shop.Badge({ title: "New" }))).report[0].message,
      failures: [failure(null), failure(deep)],
    };
  });
  expect(result.after).toEqual(result.before);
  expect(result.whole).toEqual(["qx.ui.window.Desktop", "Sure?"]);
  expect(result.needy).toContain("shop.Badge cannot be made without arguments");
  expect(result.failures[0]).toContain("Only a live qooxdoo widget");
  expect(result.failures[1]).toContain("limit of 100 levels");
});

test("finds no difference in any stock widget, on the screen or on a page that was left", async () => {
  const { before, report, text } = await roundTrip(page, async () => {
    const names = `basic.Atom basic.Image basic.Label container.Resizer container.Scroll
      container.SlideBar control.ColorSelector control.DateChooser embed.Canvas embed.Html
      form.Button form.CheckBox form.ComboBox form.DateField form.HoverButton form.List
      form.MenuButton form.PasswordField form.RadioButton form.RepeatButton form.SelectBox
      form.Slider form.Spinner form.SplitButton form.TextArea form.TextField form.ToggleButton
      form.VirtualComboBox form.VirtualSelectBox groupbox.GroupBox groupbox.CheckGroupBox
      indicator.ProgressBar list.List menubar.MenuBar splitpane.Pane table.Table tabview.TabView
      toolbar.ToolBar tree.Tree tree.VirtualTree window.Desktop`.split(/\s+/);
    const tabs = new qx.ui.tabview.TabView();
    for (const label of ["Left", "Open", "Unseen"]) {
      const made = new qx.ui.tabview.Page(label).set({ layout: new qx.ui.layout.Flow() });
      for (const name of names) made.add(new (qx.Class.getByName(`qx.ui.${name}`))());
      tabs.add(made);
    }
    await show(tabs);
    tabs.setSelection([tabs.getChildren()[1]]);
    return tabs;
  });
  expect(before.length).toBeGreaterThan(200);
  expect(report).toEqual([]);
  expect(text.match(/childControls[^}]*/g)).toBeNull();
});
