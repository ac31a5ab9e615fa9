/** Typing the items of lists, tabs, menus and trees on the canvas. */
import { expect, test } from "./support/editor";
import { button, nodeIn, ui, within } from "./support/nodes";

const item = (name, id, label, fields = {}) =>
  ui(name, id, { ...fields, properties: { label, ...fields.properties } });
const labels = (node) => node.children.map((it) => it.properties?.label ?? "-");

test("items are typed one per line, and a menu takes them at its end", async ({ editor, page }) => {
  const { keyboard } = page;
  const VBOX = { layout: { class: "qx.ui.layout.VBox" } };
  const save = item("menu.Button", "save", "trn:Save", { events: { execute: "save" } });
  const menu = ui("menu.Menu", "file_menu", { children: [save] });
  const children = [
    ui("menubar.MenuBar", "bar", {
      children: [item("menubar.Button", "file", "trn:File", { properties: { menu } })],
    }),
    ui("form.SelectBox", "size"),
    ui("tabview.TabView", "tabs", {
      children: ["One", "Two"].map((it) =>
        item("tabview.Page", it, it, { ...VBOX, children: [button(`in${it}`)] }),
      ),
    }),
    ui("tree.Tree", "tree", { properties: { height: 120 } }),
    ui("form.RadioButtonGroup", "radios", { children: [item("form.RadioButton", "yes", "Yes")] }),
  ];
  await editor.open("items", within("VBox", "root", children));
  const box = page.getByLabel("Items", { exact: true });

  await editor.click("size", { clickCount: 2 });
  await keyboard.type("Small\nLarge");
  await keyboard.press("Control+Enter");
  await expect(editor.canvasText("Small")).toBeVisible();
  await keyboard.press("F2");
  await keyboard.type("Dropped");
  await keyboard.press("Escape");
  await expect(box).toHaveCount(0);

  await editor.select("tabs");
  await keyboard.press("Enter");
  await expect(box).toHaveValue("One\nTwo");
  await keyboard.press("Control+End");
  await keyboard.type(" more");
  await keyboard.press("Alt+ArrowUp");
  await expect(box).toHaveValue("Two more\nOne");
  for (const key of ["Control+End", "Shift+Home", "Delete"]) await keyboard.press(key);
  await expect(editor.text("This removes “One” with 1 widget.")).toBeVisible();
  await editor.button("Done").click();
  await expect(editor.text("Removed “One” with 1 widget.")).toBeVisible();

  await editor.select("tree");
  await keyboard.press("Enter");
  await keyboard.type("Inbox\n\tWork\nHome\n");
  await keyboard.press("Shift+Tab");
  await keyboard.type("Sent");
  await editor.click("file");
  await expect(editor.canvasText("Home")).toBeVisible();

  await page.getByPlaceholder("Type here").click();
  await keyboard.type("-\nQuit\n");
  await expect(editor.canvasText("Quit")).toBeVisible();
  await expect(page.getByPlaceholder("Type here")).toBeFocused();
  await keyboard.press("Escape");
  await keyboard.press("Shift+Enter");
  await expect(box).toHaveValue("File\n\tSave\n\t---\n\tQuit");
  await keyboard.press("Control+End");
  await keyboard.type("\n-\n\tLost");
  await keyboard.press("Control+Enter");
  await expect(editor.text("Line 6: A Separator takes no items.")).toBeVisible();
  for (const key of ["Shift+ArrowUp", "Shift+Home", "Delete"]) await keyboard.press(key);
  await keyboard.type("Help\n\tAbout");
  await keyboard.press("Control+Enter");

  await editor.select("radios");
  await keyboard.press("F2");
  await keyboard.type("Sure\nNo");
  const { root } = await editor.save();
  expect(labels(nodeIn(root, "size"))).toEqual(["Small", "Large"]);
  expect(nodeIn(root, "tabs").children).toEqual([
    { ...children[2].children[1], properties: { label: "Two more" } },
  ]);
  const folders = nodeIn(root, "tree").properties.root;
  expect([labels(folders), labels(folders.children[0])]).toEqual([
    ["Inbox", "Sent"],
    ["Work", "Home"],
  ]);
  expect(labels(nodeIn(root, "bar"))).toEqual(["trn:File", "trn:Help"]);
  expect(labels(nodeIn(root, "file_menu"))).toEqual(["trn:Save", "-", "trn:Quit"]);
  expect(nodeIn(root, "save")).toEqual(save);
  expect(nodeIn(root, "radios").children).toEqual([
    item("form.RadioButton", "yes", "Sure"),
    item("form.RadioButton", null, "No"),
  ]);
  await keyboard.press("Control+z");
  expect(labels(nodeIn((await editor.save()).root, "radios"))).toEqual(["Yes"]);
});
