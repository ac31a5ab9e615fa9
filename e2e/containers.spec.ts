import { expect, test } from "./support/editor";
import { button, nodeIn, outline, ui, within } from "./support/nodes";

const VBOX = { layout: { class: "qx.ui.layout.VBox" } };
const sized = (name, id, fields = {}) =>
  ui(name, id, { ...fields, properties: { height: 100, width: 190, ...fields.properties } });
const flow = (...children) =>
  within("Flow", "root", children, {
    layout: { class: "qx.ui.layout.Flow", properties: { spacingX: 16, spacingY: 16 } },
  });

async function expectInside(editor, id) {
  const [inner, outer] = [await editor.box("@selection"), await editor.box(id)];
  const fits =
    inner.x >= outer.x && inner.y >= outer.y && inner.x < outer.right && inner.y < outer.bottom;
  expect(fits, `${JSON.stringify(inner)} in ${id}`).toBe(true);
}

test("each container takes its own kind of child", async ({ editor }) => {
  const drops = [
    [sized("container.Scroll", "scroll"), "label", "Label"],
    [sized("container.Stack", "stack"), "label", "Label"],
    [sized("container.SlideBar", "slide"), "label", "Label"],
    [sized("container.Resizer", "resizer", VBOX), "label", "Label"],
    [sized("splitpane.Pane", "split"), "label", "Label"],
    [sized("tabview.TabView", "tabs"), "page", "Page"],
    [sized("groupbox.GroupBox", "group", VBOX), "label", "Label"],
    [sized("groupbox.CheckGroupBox", "check", VBOX), "label", "Label"],
    [sized("groupbox.RadioGroupBox", "radio", VBOX), "label", "Label"],
    [sized("window.Desktop", "desktop"), "window", "Window"],
    [sized("form.List", "list"), "listitem", "ListItem"],
    [sized("form.RadioButtonGroup", "radios"), "radiobutton qx.ui.form", "RadioButton"],
    [{ ...sized("", "own", VBOX), class: "example.widget.Collapsible" }, "label", "Label"],
  ];
  await editor.open("kinds", flow(...drops.map(([node]) => node)));
  for (const [{ id }, query] of drops) {
    await editor.drag(await editor.entry(query), await editor.at(id, 0.3, 0.6));
    await expectInside(editor, id);
  }
  await editor.drag(await editor.entry("checkbox"), await editor.at("scroll", 0.8, 0.8));
  await expect(editor.text("A Scroll holds only one child.")).toBeVisible();
  const { root } = await editor.save();
  expect(await editor.page.evaluate(() => qxlayoutEditor.stage.faults())).toEqual([]);
  expect(root.children.map(outline)).toEqual(drops.map(([{ id }, , child]) => `${id}(${child})`));
});

test("bars, menus, select boxes and trees take items", async ({ editor }) => {
  const children = [
    ui("menubar.MenuBar", "menubar", { properties: { height: 36 } }),
    ui("toolbar.ToolBar", "toolbar", { properties: { height: 44 } }),
    ui("form.MenuButton", "opener", { properties: { label: "More" } }),
    button("plain"),
    ui("form.SelectBox", "select"),
    ui("form.ComboBox", "combo"),
    ui("tree.Tree", "tree", { properties: { height: 120 } }),
  ];
  await editor.open("items", within("VBox", "root", children));
  const drop = async (query, id, ...where) => {
    await editor.select("root");
    await editor.drag(await editor.entry(query), await editor.at(id, ...where));
    expect(await editor.box("@selection"), `${query} on ${id}`).not.toBeNull();
  };
  await drop("button menubar", "menubar");
  await drop("part", "toolbar");
  await editor.drag(await editor.entry("checkbox toolbar"), await editor.at("@selection", 0.7));
  await drop("button qx.ui.menu.", "opener");
  await editor.drag(
    await editor.entry("checkbox qx.ui.menu."),
    await editor.at("@selection", 0.5, 0.2),
  );
  await drop("menu qx.ui.menu.Menu", "plain");
  await drop("listitem", "select");
  await drop("listitem", "combo");
  await drop("treefolder", "tree");
  await editor.drag(await editor.entry("treefile"), await editor.at("@selection"));
  await expectInside(editor, "tree");
  await editor.drag(await editor.entry("listitem"), await editor.at("plain"));
  await expect(editor.text("A ListItem belongs in a List.")).toBeVisible();

  const { root } = await editor.save();
  expect(outline(root)).toBe(
    "root(menubar(Button) toolbar(Part(Button CheckBox)) opener plain select(ListItem) combo(ListItem) tree)",
  );
  expect(outline(nodeIn(root, "opener").properties.menu)).toBe("Menu(CheckBox Button)");
  expect(outline(nodeIn(root, "plain").properties.contextMenu)).toBe("Menu(Button)");
  expect(outline(nodeIn(root, "tree").properties.root)).toBe("TreeFolder(TreeFile)");
});

test("selecting a hidden node reveals it and leaves the file alone", async ({ editor }) => {
  const pageOf = (id, child) =>
    ui("tabview.Page", id, { properties: { label: id }, ...VBOX, children: [child] });
  const item = (id, more = {}) => ui("menu.Button", id, { properties: { label: id, ...more } });
  const menu = (...children) => ({ menu: ui("menu.Menu", null, { children }) });
  const children = [
    ui("tabview.TabView", "tabs", {
      children: [pageOf("one", button("shown")), pageOf("two", button("on_page"))],
    }),
    ui("container.Stack", "stack", { children: [button("top"), button("in_stack")] }),
    ui("form.MenuButton", "opener", { properties: menu(item("outer", menu(item("in_submenu")))) }),
    ui("container.Scroll", "scroll", {
      children: [within("VBox", null, [button("big", undefined, { height: 900 }), button("far")])],
    }),
  ];
  await editor.open("hidden", within("VBox", "root", children));
  for (const id of ["on_page", "in_stack", "in_submenu", "far"]) {
    if (id === "far") await expect(editor.canvasText(id)).not.toBeInViewport();
    else await expect(editor.canvasText(id)).toHaveCount(0);
    await editor.page.keyboard.press("Control+p");
    await editor.choose(id);
    await expect(editor.canvasText(id)).toBeInViewport();
  }
  await expect(editor.canvasText("in_submenu")).toBeHidden();
  await editor.click("one");
  expect(await editor.selection()).toEqual(["one"]);
  await expect(editor.canvasText("shown")).toBeVisible();
  await expect(editor.button("Undo")).toBeDisabled();
});

test("a table has columns, widths and sample rows, and virtual widgets show samples", async ({
  editor,
  page,
}) => {
  await editor.open();
  for (const name of ["list qx.ui.list", "virtualtree", "treevirtual"]) {
    await editor.insert(name);
    await editor.set("height", "130", "Size");
  }
  await expect(editor.canvasText("Third item")).toHaveCount(3);
  // In both trees this one is inside a folder.
  await expect(editor.canvasText("Second item")).toHaveCount(3);
  await editor.insert("table");
  await page.getByLabel("Search properties").fill("");
  await editor.button("Add a table column").click();
  await editor.set("label", "trn:Price", "Table column 3");
  await editor.set("width", "140", "Table column 3");
  await editor.set("sample", '[["Oak", 1, 9.5]]');
  await editor.find("label", "Table column 3");
  await editor.button("Move up column 3").click();
  await editor.find("label", "Table column 3");
  await editor.button("Delete column 3").click();
  expect((await editor.save("data")).root.children[3]).toEqual({
    class: "qx.ui.table.Table",
    layoutProperties: { flex: 1 },
    columns: [
      { key: "name", label: "Name", flex: 1 },
      { label: "trn:Price", width: 140 },
    ],
    sample: [["Oak", 9.5]],
  });
  expect((await editor.canvasText("9.5").boundingBox()).width).toBe(140);
});

test("a table has a format, a renderer and flags for each column, shown on the sample", async ({
  editor,
}) => {
  const columns = [{ key: "name" }, { key: "price" }];
  const bindings = { rows: { path: "lines" } };
  const root = { class: "qx.ui.table.Table", id: "lines", columns, bindings };
  await editor.open("lines", { format: 2, sample: { lines: [{ name: "Oak", price: 9.5 }] }, root });
  await editor.select("lines");
  const press = async (name, column) => (await editor.find(name, `Table column ${column}`)).click();
  await press("format", 2);
  await editor.choose("number");
  await editor.set("argument", "2", "Table column 2");
  await expect(editor.canvasText("9.50")).toHaveCSS("text-align", "right");
  await press("sortable", 2);
  await press("editable", 2);
  await editor.set("flex", "1", "Table column 1");
  await expect
    .poll(async () => (await editor.canvasText("Oak").boundingBox()).width)
    .toBeGreaterThan(200);
  await press("renderer", 1);
  await editor.choose("New Password");
  await expect(editor.canvasText("***")).toBeVisible();
  expect((await editor.save()).root.columns).toEqual([
    { key: "name", flex: 1, renderer: { class: "qx.ui.table.cellrenderer.Password" } },
    { key: "price", format: "number", argument: 2, sortable: false, editable: true },
  ]);
});
