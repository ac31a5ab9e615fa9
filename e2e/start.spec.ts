import { expect, test } from "./support/editor";
import { message, storageMenu } from "./support/storage";

const tiles = (editor) => editor.section("Layouts").getByRole("button");

test("each starter opens with one click and has no problems", async ({ editor, page }) => {
  await editor.start();
  await expect(editor.button("Save")).toBeDisabled();
  const starters = {
    Form: "Email",
    Dialog: "OK",
    "List with detail": "Second",
    "Application frame": "Ready",
  };
  for (const [title, text] of Object.entries(starters)) {
    await editor.button(title).click();
    await expect(editor.canvasText(text, { exact: true })).toBeVisible();
    await expect(page.getByRole("application", { name: "Canvas" })).toBeFocused();
    const found = await page.evaluate(() => [...qxlayoutEditor.stage.audit()].flat());
    expect(found, title).toEqual([]);
    await editor.save(title.replace(/ /g, "_"));
    await page.keyboard.press("Alt+P");
    await expect(editor.text(/No problems/)).toBeVisible();
    await page.keyboard.press("Alt+P");
    await page.keyboard.press("Alt+O");
  }
  await expect(tiles(editor).first()).toHaveAccessibleName("Application_frame");
  await expect(tiles(editor).nth(3)).toHaveAccessibleName("Form");
  await expect(tiles(editor).nth(4)).toHaveAccessibleName("address");
});

test("the start screen works by keyboard, with no layouts and with a thousand", async ({
  editor,
  page,
}) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await editor.start();
  await storageMenu(editor, "Choose where layouts live…");
  await editor.choose("Memory");
  await expect(editor.text("There are no layouts yet.")).toBeVisible();
  await page.evaluate(async () => {
    const text = JSON.stringify({ format: 1, root: { class: "qx.ui.form.Button" } });
    for (let count = 0; count < 1000; count++) {
      const name = `many/screen_${String(count).padStart(3, "0")}`;
      await qxlayoutEditor.library.provider.save(name, text, null);
    }
  });
  await expect(editor.text("1000 layouts")).toBeVisible();
  expect(await tiles(editor).count()).toBeLessThan(100);

  await expect(page.getByLabel("Search layouts and starters")).toBeFocused();
  await press("ArrowDown", "ArrowRight");
  await expect(editor.button("Form")).toBeFocused();
  await press("ArrowDown");
  await expect(editor.button("many/screen_001")).toBeFocused();
  await press("End");
  await expect(editor.button("many/screen_999")).toBeInViewport();
  await page.keyboard.type("nothing");
  await expect(editor.text('No layout has "nothing" in its name.')).toBeVisible();
  await press("Escape");
  await editor.choose("777");
  await expect(page).toHaveTitle("many/screen_777 · qxlayout");

  await page.goBack();
  await expect(tiles(editor).first()).toHaveAccessibleName("many/screen_777");
  await press("Escape");
  await expect(page).toHaveTitle("many/screen_777 · qxlayout");
  await press("Alt+O", "Tab", "Enter");
  await expect(page).toHaveTitle("Untitled · qxlayout");

  await editor.load("missing");
  await expect(message(editor, 'There is no layout "missing"')).toBeVisible();
  await expect(editor.button("Blank")).toBeVisible();
});
