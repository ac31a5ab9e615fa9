/** What a capture reports or refuses, and that it finds nothing where nothing is lost. */
import { roundTrip } from "./support/capture";
import { shareCapturePage } from "./support/capturePage";
import { expect, test } from "./support/service";

let page;
shareCapturePage((opened) => (page = opened));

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

test("reports what only code can do to tree items, windows, toolbars, tables and elements", async () => {
  const { report, root } = await roundTrip(page, () => {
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
    'Table 4: The property "dataRowRenderer" is left out: it holds an object of the class qx.ui.table.rowrenderer.Default.',
    'Label "Old": A listener for "appear" is left out.',
    'Label "Old": The state "urgent" is left out.',
    'Label "Old": Left out of its element: the style transform; the attributes title, id; the CSS class struck.',
  ]);
  expect(root.children[3].columns[1].renderer).toEqual({
    class: "qx.ui.table.cellrenderer.Default",
    properties: { useAutoAlign: false },
  });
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
