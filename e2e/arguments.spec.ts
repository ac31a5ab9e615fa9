import { expect, test } from "./support/editor";
import { button, ui, within } from "./support/nodes";

test.use({ withFixtures: true });

test("a class's arguments are asked for on placing, and edited by name", async ({
  editor,
  page,
}) => {
  await editor.open("greeting", within("VBox", "root", [button("a")]));
  const dialog = page.getByRole("dialog", { name: "Place Welcome" });
  const input = (name) => dialog.getByLabel(name, { exact: true });

  await editor.drag(await editor.entry("welcome parts"), await editor.at("a", 0.5, 0.1));
  await expect(input("name")).toBeFocused();
  await page.keyboard.type("x");
  await page.keyboard.press("Escape");
  await expect(dialog).toHaveCount(0);
  await expect(editor.button("Undo")).toBeDisabled();

  await editor.drag(await editor.entry("welcome parts"), await editor.at("a", 0.5, 0.1));
  await expect(input("name")).toBeFocused();
  await expect(dialog).toContainText("Whom to greet");
  await page.keyboard.type("Ada");
  await page.keyboard.press("Tab");
  await expect(input("marks")).toBeFocused();
  await editor.choose("two");
  await expect(dialog).toContainText("Enter a whole number.");
  await page.keyboard.type("2");
  await input("tone").click();
  await editor.choose("cool");
  await dialog.getByRole("button", { name: "Place" }).click();
  await expect(editor.canvasText("Good day ADA!!")).toBeVisible();

  await editor.set("options", '{"prefix": "> "}', "Arguments");
  await editor.set("marks", "1", "Arguments");
  await expect(editor.canvasText("> Good day ADA!", { exact: true })).toBeVisible();
  await editor.set("name", "", "Arguments");
  await expect(editor.section("Arguments").getByRole("alert")).toContainText("toUpperCase");
  await page.keyboard.press("Escape");
  expect((await editor.save()).root.children[0]).toEqual({
    class: "fixture.parts.Welcome",
    args: ["Ada", 1, "cool", { literal: { prefix: "> " } }],
  });
});

test("a class that cannot be built says why and what to do", async ({ editor, page }) => {
  await editor.open("greeting", within("VBox", "root"));
  await editor.insert("welcome parts");
  await expect(page.getByRole("dialog").getByLabel("name", { exact: true })).toBeFocused();
  await page.keyboard.press("Enter");
  const grid = page.getByRole("region", { name: "Properties" });
  await expect(grid).toContainText(/toUpperCase.*Fill in "name", "marks" under Arguments/);
  await editor.entry("welcome parts");
  const entry = page.getByRole("listbox", { name: "Widgets" }).getByRole("option").first();
  await expect(entry).toHaveAttribute("title", /could not build it.*toUpperCase.*\nFill in/);

  await editor.set("name", "Kim", "Arguments");
  await expect(grid).toContainText('Fill in "marks" under Arguments');
  await editor.set("marks", "0", "Arguments");
  await expect(editor.canvasText("Welcome KIM")).toBeVisible();
  await expect(entry).toHaveAttribute("title", /Drag it/);
});

test("a page, window or item that cannot be built is still seen in its parent", async ({
  editor,
}) => {
  const broken = (name, id) => ui(name, id, { properties: { nonsense: 1 } });
  await editor.open(
    "kinds",
    within("VBox", "root", [
      ui("tabview.TabView", "tabs", { children: [broken("tabview.Page", "page")] }),
      ui("window.Desktop", "desktop", {
        properties: { height: 160 },
        children: [broken("window.Window", "window")],
      }),
      ui("form.List", "list", {
        properties: { height: 60 },
        children: [broken("form.ListItem", "item")],
      }),
      ui("tree.Tree", "tree", {
        properties: {
          height: 100,
          root: ui("tree.TreeFolder", "top", {
            properties: { open: true },
            children: [broken("tree.TreeFolder", "folder")],
          }),
        },
      }),
      ui("form.MenuButton", "opener", {
        properties: {
          label: "Open",
          menu: ui("menu.Menu", "menu", { children: [broken("menu.Button", "action")] }),
        },
      }),
    ]),
  );
  for (const id of ["page", "window", "item", "folder"]) {
    await editor.click(id);
    expect(await editor.selection()).toEqual([id]);
  }
  await editor.select("action");
  await expect(editor.canvasText("⚠ qx.ui.menu.Button")).toBeVisible();
  const faults = await editor.page.evaluate(() => qxlayoutEditor.stage.faults());
  expect(faults.map(({ message }) => /no property "nonsense"/.test(message))).toEqual(
    Array(5).fill(true),
  );
});

test("a hint's template fills the arguments", async ({ editor, page }) => {
  await editor.open("greeting", within("VBox", "root"));
  const insertWith = async (args) => {
    await page.evaluate(
      (template) => qxlayoutEditor.catalog.hints.set("fixture.parts.Welcome", { template }),
      { args },
    );
    await editor.insert("welcome parts");
  };
  await insertWith(["Ada", 1]);
  await expect(editor.canvasText("Welcome ADA!")).toBeVisible();
  await insertWith(["Kim"]);
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByLabel("name", { exact: true })).toHaveValue("Kim");
  await expect(dialog.getByLabel("marks", { exact: true })).toBeFocused();
  await editor.choose("3");
  await expect(editor.canvasText("Welcome KIM!!!")).toBeVisible();
});

test("a widget that draws nothing can be seen and selected", async ({ editor, page }) => {
  const children = [
    { class: "fixture.parts.Blank", id: "blank" },
    { class: "fixture.parts.Banner", id: "banner" },
    { class: "qx.ui.basic.Label", id: "status" },
    button("a"),
  ];
  await editor.open("blanks", within("HBox", "root", children));
  const outlines = page.locator(".empty").filter({ visible: true });
  await expect(outlines).toHaveText(["blank", "", ""]);
  for (const id of ["blank", "banner", "status"]) {
    await editor.click(id);
    expect(await editor.selection()).toEqual([id]);
  }
  await editor.set("value", "Ready", "Special");
  await expect(outlines).toHaveText(["blank", ""]);

  await editor.button("Preview").click();
  await expect.poll(async () => (await editor.box("status")).x).toBe((await editor.box("root")).x);
  expect((await editor.save()).root.children.slice(0, 2)).toEqual(children.slice(0, 2));
});
