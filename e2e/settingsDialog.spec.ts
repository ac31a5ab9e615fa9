import { countActions } from "./support/actions";
import { expect, test } from "./support/editor";

/** A node's class, code ID, text, buddy and children. */
function describe({ class: name, id, properties: { label, value, buddy } = {}, children }) {
  const inside = children && `[${children.map(describe).join(", ")}]`;
  const parts = [name.split(".").pop(), id, label ?? value, buddy && `for ${buddy.ref}`, inside];
  return parts.filter(Boolean).join(" ");
}

test("a settings dialog takes at most 28 actions, from a blank layout to its file", async ({
  editor,
  page,
  service,
}) => {
  await editor.start();
  const user = await countActions(editor);
  // By its place on the screen, so that nothing is scrolled into view for free.
  const entry = async (name) => {
    const option = page.getByRole("option", { name, exact: true }).first();
    await expect(option).toBeInViewport({ ratio: 1 });
    return editor.at(option);
  };
  const addRow = async (name, label, items) => {
    await user.doubleClick(await entry(name));
    await user.type(label);
    if (items) await user.type(items.join("\n"), "Control+Enter");
  };

  await user.click(editor.button("Blank"));
  await user.press("/");
  await user.type("dialog");
  await user.press("Enter");
  await user.type("Settings");
  await user.doubleClick(await entry("TabView"));
  await user.press("Enter");
  await user.type("Account\nAppearance", "Control+Enter");
  await addRow("TextField", "User name");
  await addRow("PasswordField", "Password");
  await addRow("CheckBox", "Stay signed in");
  await user.click(await editor.at(editor.canvasText("Appearance")));
  await addRow("SelectBox", "Language", ["English", "Deutsch", "Français"]);
  await addRow("Spinner", "Font size");
  await addRow("RadioButton", "Theme", ["Light", "Dark"]);
  await user.doubleClick(await entry("Button row"));
  await user.press("Control+S");
  await user.type("settings");
  await expect(page).toHaveTitle("settings · qxlayout");
  expect(await user.total()).toBeLessThanOrEqual(28);

  const { root } = JSON.parse(service.read("settings"));
  expect(root).toMatchObject({ class: "qx.ui.window.Window", properties: { caption: "Settings" } });
  const [tabs, buttons] = root.children;
  expect(tabs.children.map(describe)).toEqual([
    "Page Account [Composite [Label User name for user_name, TextField user_name, " +
      "Label Password for password, PasswordField password, " +
      "CheckBox stay_signed_in Stay signed in]]",
    "Page Appearance [Composite [Label Language for language, " +
      "SelectBox language [ListItem English, ListItem Deutsch, ListItem Français], " +
      "Label Font size for font_size, Spinner font_size, Label Theme for theme, " +
      "RadioButtonGroup theme [RadioButton Light, RadioButton Dark]]]",
  ]);
  expect(describe(buttons)).toBe("Composite [Button ok OK, Button cancel Cancel]");
  await page.keyboard.press("Alt+P");
  await expect(editor.text(/No problems/)).toBeVisible();
  await page.keyboard.press("Alt+P");

  await editor.select("language");
  const box = (id) => editor.box(id);
  const [language, size, ok, cancel] = await Promise.all(
    ["language", "font_size", "ok", "cancel"].map(box),
  );
  const label = await editor.canvasText("Language", { exact: true }).boundingBox();
  expect(Math.abs(label.y + label.height / 2 - (language.y + language.height / 2))).toBeLessThan(2);
  expect([size.x - language.x, size.y - language.bottom, cancel.x - ok.right]).toEqual([0, 8, 8]);
  expect(cancel.right).toBeGreaterThan(language.right);
});
