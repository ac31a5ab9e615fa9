import { expect, test } from "./support/editor";
import { exampleLayouts } from "./support/widgetTree";

test("the example's stock screen is built from New through the interface alone", async ({
  editor,
  page,
  service,
}) => {
  test.setTimeout(240_000);
  await editor.open();
  const set = async (values) => {
    for (const [name, text] of Object.entries(values)) {
      const [property, section] = name.split(/ in (.*)/);
      await (await editor.find(property, section)).fill(String(text));
      await page.keyboard.press("Enter");
    }
  };
  const drop = async (query, target, values = {}) => {
    const entry = await editor.entry(query);
    await editor.drag(entry, await (Array.isArray(target) ? editor.at(...target) : target()));
    await set(values);
  };
  const edit = async (row, values) => {
    await editor.select(row);
    await set(values);
  };
  const bottom = ["@root", 0.5, 0.9];

  await drop("MenuBar", bottom, { "code ID": "menubar" });
  await edit("Button", { "code ID": "menu_file", label: "trn:File" });
  await edit("Button", { "code ID": "item_export", label: "trn:Export" });
  await drop("toolbar qx.ui.toolbar.ToolBar", bottom, { "code ID": "toolbar" });
  await edit("Button", {
    "code ID": "btn_new",
    label: "trn:New article",
    "icon in Special": "icon/16/actions/list-add.png",
  });
  await drop("pane", bottom, { "code ID": "split", flex: 1 });
  await edit("VBox", { "code ID": "screen" });
  await edit("VBox", { "code ID": "sidebar", flex: 0, "width in Size": 180, padding: 8 });
  await edit("VBox", { "code ID": "content", padding: 8 });

  await drop("tree", ["sidebar"], { "code ID": "categories", flex: 1 });
  await edit("TreeFolder", { "code ID": "all", label: "trn:All articles" });
  await edit("TreeFile", { "code ID": "timber", label: "trn:Timber" });
  await drop("treefile", ["timber", 0.5, 0.9], { "code ID": "tiles", label: "trn:Tiles" });
  await drop("tabview", ["content"], { "code ID": "tabs", flex: 1 });
  await edit("Page", { "code ID": "page_list", label: "trn:Articles" });
  await edit("Page", { "code ID": "page_details", label: "trn:Details" });

  await editor.click("page_list");
  await drop("table", () => editor.at(editor.row("page_list")), {
    "code ID": "articles",
    "height in Size": 200,
    "flex in Layout in parent": 1,
    "label in Table column 1": "trn:Name",
    "width in Table column 1": 200,
    "flex in Table column 1": "",
    "label in Table column 2": "trn:In stock",
    sample: '[["Oak plank", 120], ["Slate tile", 860]]',
  });

  await editor.click("page_details");
  await drop("grid", () => editor.at(editor.row("page_details")), {
    "code ID": "form",
    spacingX: 8,
    spacingY: 8,
    padding: 8,
  });
  await drop("label", ["form", 0.1], { "value in Special": "trn:Name", "code ID": "label_name" });
  const beside = (id) => async () => {
    const { right, y } = await editor.box(id);
    return { x: right + 40, y: y + 8 };
  };
  await drop("textfield", beside("label_name"), { "code ID": "name" });
  const below = (id) => async () => {
    const { x, bottom: y } = await editor.box(id);
    return { x: x + 12, y: y - 2 };
  };
  await drop(
    "checkbox",
    async () => ({ ...(await below("name")()), x: (await editor.box("label_name")).x + 12 }),
    { "code ID": "on_sale", label: "trn:On sale in the shop" },
  );
  await editor.drag(await editor.at(page.locator(".handle.w")), {
    ...(await editor.at("label_name")),
    y: (await editor.at("on_sale")).y,
  });

  await editor.save("built");
  expect(service.read("built")).toBe(exampleLayouts.stock);
});
