import { expect, test } from "./support/editor";
import { button, nodeIn, within } from "./support/nodes";

test("the palette is walked by keyboard, and knows other tools' words", async ({
  editor,
  page,
}) => {
  await editor.open("keys", within("VBox", "root"));
  for (const name of ["Form", "Divider", "TextField", "Button", "Label", "HBox", "Table", "Tree"])
    await expect(page.getByRole("option", { name, exact: true }).first()).toBeInViewport({
      ratio: 1,
    });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByLabel("Search widgets").click();
  for (const heading of ["Blocks", "Common", "This project"]) {
    await press("ArrowDown", "ArrowLeft");
    await expect(editor.option(heading)).toHaveAttribute("aria-expanded", "false");
  }
  await press("ArrowDown", "ArrowDown", "ArrowDown", "ArrowLeft");
  await expect(editor.option("Layouts")).toHaveAttribute("aria-selected", "true");
  await press("ArrowDown", "ArrowDown", "Enter");
  for (const word of ["radio", "dropdown", "divider", "split"]) await editor.insert(word);
  expect((await editor.save()).root.children).toMatchObject([
    {
      layout: { class: "qx.ui.layout.HBox" },
      children: ["form.RadioButton", "form.SelectBox", "core.Widget", "splitpane.Pane"].map(
        (name) => ({
          class: `qx.ui.${name}`,
        }),
      ),
    },
  ]);
});

test("icons are picked from a grid with a size, or from suggestions", async ({ editor, page }) => {
  await editor.open("icons", within("VBox", "root", [button("a")]));
  await editor.select("a");
  const icon = async () => nodeIn(await editor.save(), "a").properties.icon;
  const tiles = page.getByRole("listbox", { name: "Choose icon" }).getByRole("option");

  await editor.button("Choose icon").click();
  await page.keyboard.type("edit-copy");
  await expect(tiles).toHaveCount(1);
  await page.keyboard.press("Tab");
  await editor.choose("32");
  expect(await icon()).toBe("icon/32/actions/edit-copy.png");

  await editor.field("icon").press("ArrowDown");
  await page.keyboard.type("@MaterialIcons/ home 24");
  await expect(tiles.first().locator("img")).toHaveAttribute("src", /^data:image\/png/);
  await page.keyboard.press("ArrowRight");
  await expect(tiles.nth(1)).toHaveAttribute("aria-selected", "true");
  await tiles.first().click();
  expect(await icon()).toBe("@MaterialIcons/home/24");
  await expect(editor.canvasText("\ue88a")).toHaveCSS("font-size", "24px");

  await editor.field("icon").press("Control+A");
  await page.keyboard.type("edit-c");
  const suggestions = page.getByRole("listbox", { name: "Suggestions for icon" });
  await expect(suggestions.getByRole("option").first()).toContainText("icon/22/actions/edit-cut");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(suggestions).toHaveCount(0);
  expect(await icon()).toBe("icon/22/actions/edit-copy.png");
  await page.keyboard.press("Control+A");
  await page.keyboard.type("edit-past");
  await suggestions.getByRole("option").first().click();
  expect(await icon()).toBe("icon/22/actions/edit-paste.png");
});
