/** What a designer who comes from another tool tries first. */
import { expect, test } from "./support/editor";
import { button, nodeIn, outline, ui, within } from "./support/nodes";

const labelled = (name, id, fields = {}) => ui(name, id, { properties: { label: id }, ...fields });

test("a dialog has the keys however it was opened, and survives a failing check", async ({
  editor,
  page,
}) => {
  await editor.open("address");
  const dialog = page.getByRole("dialog");
  await editor.canvasText("Street").waitFor();
  await editor.select("Label");
  await editor.command("Extract");
  await expect(editor.text('refers to "street", which would stay behind')).toBeVisible();
  await expect(dialog).toHaveCount(0);

  await editor.set("width", "90");
  for (const key of ["Escape", "Enter"]) {
    await page.getByRole("button", { name: /unsaved changes/i }).click();
    await expect(dialog).toHaveCount(1);
    await page.keyboard.press(key);
    await expect(dialog).toHaveCount(0);
  }

  await page.evaluate(() => {
    qxlayoutEditor.library.provider.save = () => {
      throw new Error("No room.");
    };
  });
  await editor.select("street");
  await editor.command("Extract");
  await editor.choose("part");
  await expect(dialog).toContainText("No room.");
  await page.keyboard.press("Escape");
  await expect(dialog).toHaveCount(0);
});

test("a focus that qooxdoo still has under way does not rob a picker", async ({ editor, page }) => {
  await editor.open();
  await page.evaluate(() => {
    qx.ui.core.FocusHandler.getInstance().getFocusedWidget().getFocusElement().focus();
    qxlayoutEditor.commands.run("file.open");
    // Timers run in order, so this one follows the one that moves the focus.
    return new Promise((done) => setTimeout(done));
  });
  await editor.painted();
  await editor.choose("login");
  await expect(page).toHaveTitle("login · qxlayout");
});

test("radio buttons get one group, which is extracted with them", async ({ editor, service }) => {
  const radios = ["one", "two"].map((id) => labelled("form.RadioButton", id));
  await editor.open("choice", within("VBox", "root", [within("VBox", "box", radios)]));
  await editor.click("one");
  await editor.click("two", { modifiers: ["Shift"] });
  await (await editor.find("group")).click();
  await editor.choose("New RadioGroup");
  await expect(editor.canvas.getByRole("radio", { checked: true })).toHaveCount(1);

  await editor.select("box");
  await editor.command("Extract");
  await editor.choose("radios");
  await expect(editor.row("one")).toHaveCount(0);
  expect((await editor.save()).objects).toBeUndefined();
  const part = JSON.parse(service.read("radios"));
  expect(part.objects.map(outline)).toEqual(["radio_group"]);
  expect(part.root.children.map((it) => it.properties.group.ref)).toEqual([
    "radio_group",
    "radio_group",
  ]);
});

test("items are added at the end, in the right kind, and one is chosen to start with", async ({
  editor,
  page,
}) => {
  const menu = ui("menu.Menu", "menu", { children: [labelled("menu.Button", "open")] });
  const pages = [labelled("tabview.Page", "first", { layout: { class: "qx.ui.layout.VBox" } })];
  await editor.open(
    "items",
    within("VBox", "root", [
      ui("form.SelectBox", "size", { children: [labelled("form.ListItem", "small")] }),
      ui("tabview.TabView", "tabs", { children: pages }),
      ui("form.MenuButton", "file", { properties: { label: "File", menu } }),
    ]),
  );
  await editor.drag(await editor.entry("listitem"), await editor.at("size"));
  await editor.select("size");
  await (await editor.find("selection")).click();
  await editor.choose("ListItem");
  await expect(editor.field("selection")).toHaveText(/^ListItem/);

  await editor.click("first", { button: "right" });
  await editor.menu("Add a page");
  await page.keyboard.press("t");
  await editor.click("first");
  await expect(editor.canvas.getByRole("tab", { selected: true })).toHaveText("first");
  await page.keyboard.press("Escape");

  await editor.select("open");
  for (const query of ["button", "separator", "menu item"]) await editor.insert(query);
  const saved = await editor.save();
  expect(outline(saved.root)).toBe("root(size(small listitem) tabs(first Page) file)");
  expect(nodeIn(saved, "size").properties.selection).toEqual([{ ref: "listitem" }]);
  expect(nodeIn(saved, "menu").children.map((it) => it.class.replace("qx.ui.menu.", ""))).toEqual([
    "Button",
    "Button",
    "Separator",
    "Button",
  ]);
});

test("a dialog starts from a Window, and a spacer pushes its buttons right", async ({ editor }) => {
  await editor.open();
  await editor.drag(await editor.entry("dialog"), await editor.at("@root"));
  await editor.drag(await editor.entry("hbox"), await editor.at("@root"));
  const spot = await editor.at("@selection", 0.8);
  await editor.drag(await editor.entry("spacer"), spot);
  await editor.drag(await editor.entry("button"), spot);
  const [window, last] = [await editor.box("@root"), await editor.box("@selection")];
  expect(window.width).toBe(440);
  expect(window.right - last.right).toBeLessThan(30);
  expect(outline((await editor.save("dialog")).root)).toBe("Window(Composite(Spacer Button))");

  await editor.select("Window");
  const { width } = await editor.box("@root", "boundsOf");
  await editor.command("layout manager");
  await editor.choose("Canvas");
  expect((await editor.save()).root.children[0].properties.width).toBeGreaterThan(width - 40);
});

test("shadows and font families are typed as plain values, and the wheel scrolls them", async ({
  editor,
  page,
}) => {
  const properties = {
    decorator: { class: "qx.ui.decoration.Decorator" },
    font: { class: "qx.bom.Font", args: [14, ["Verdana", "sans-serif"]] },
  };
  await editor.open("look", within("VBox", "root", [button("a", undefined, properties)]));
  await editor.select("Decorator");
  const top = async () => (await editor.field("class").boundingBox()).y;
  const before = await top();
  await editor.section("Special").hover();
  await page.mouse.wheel(0, 50);
  await expect.poll(top).toBe(before - 50);

  await editor.set("shadowColor", "#ff0000");
  await editor.set("shadowLength", "2");
  await editor.select("Font");
  await expect(await editor.find("family", "Font")).toHaveAttribute(
    "placeholder",
    "Verdana, sans-serif",
  );
  await editor.set("family", "Georgia, serif", "Font");
  const { decorator, font } = nodeIn(await editor.save(), "a").properties;
  expect(decorator.properties).toEqual({ shadowColor: "#ff0000", shadowLength: 2 });
  expect(font.properties).toEqual({ family: ["Georgia", "serif"] });
  await expect(editor.canvas.getByRole("button")).toHaveCSS("box-shadow", /255, 0, 0\) 2px 2px/);
});
