/** What a capture keeps of properties, references and child controls. */
import { captured, shareCapturePage } from "./support/capturePage";
import { expect, test } from "./support/service";

let page;
shareCapturePage((opened) => (page = opened));

test("keeps what the code set, and nothing from the theme, a constructor or a parent", async () => {
  const { root, report } = await captured(page, () => {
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
  const { root, objects, report } = await captured(page, () => {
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
  const { root, report } = await captured(page, () => {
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

test("keeps an icons-only toolbar part, and does not report qooxdoo's own listeners", async () => {
  const { before, report } = await captured(page, () => {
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

test("keeps what group boxes and child controls were given", async () => {
  const { root, objects, report } = await captured(page, () => {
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
