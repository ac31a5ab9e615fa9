import { readFileSync } from "node:fs";
import { expect, test } from "./support/editor";
import { exampleLayouts } from "./support/widgetTree";

test("a form is designed, saved, baked and used by the application", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("login");
  await editor.button("New layout").click();
  await expect(page.getByRole("treeitem")).toHaveText([/VBox/]);

  for (const id of ["textfield_name", "textfield_surname", "textfield_email"]) {
    await page.getByLabel("Search widgets").click();
    await page.keyboard.type("textf");
    await editor.option("TextField").dblclick();
    await expect(editor.row("TextField")).toHaveAttribute("aria-selected", "true");
    await editor.field("code ID").click();
    await page.keyboard.type(id);
    if (id !== "textfield_name") continue;
    await editor.field("placeholder").click();
    await page.keyboard.type("Enter name…");
  }
  await editor.insert("button");
  await editor.field("code ID").click();
  await page.keyboard.type("btn_submit");
  await page.keyboard.press("Tab");
  await expect(editor.field("label")).toBeFocused();
  await page.keyboard.type("Submit");

  await editor.select("VBox");
  await editor.field("spacing").click();
  await page.keyboard.type("3");
  await editor.field("padding").click();
  await page.keyboard.type("2");
  await editor.button("Choose decorator").click();
  await page.keyboard.type("card");
  await editor.option("card").click();
  await expect(editor.tab("Untitled")).toHaveAccessibleName("Untitled, unsaved");

  await editor.button("Save").click();
  await editor.choose("registration_user");
  await expect(page).toHaveTitle("registration_user · qxlayout");
  const field = (id) => ({ class: "qx.ui.form.TextField", id });
  expect(JSON.parse(service.read("registration_user"))).toEqual({
    format: 1,
    root: {
      class: "qx.ui.container.Composite",
      properties: { decorator: "card", padding: 2 },
      layout: { class: "qx.ui.layout.VBox", properties: { spacing: 3 } },
      children: [
        { ...field("textfield_name"), properties: { placeholder: "Enter name…" } },
        field("textfield_surname"),
        field("textfield_email"),
        {
          class: "qx.ui.form.Button",
          id: "btn_submit",
          properties: { allowGrowX: false, label: "Submit", minWidth: 80 },
        },
      ],
    },
  });
  expect(readFileSync(service.bakedFile, "utf8")).toContain("registration_user(");

  await page.goto("/app/");
  await expect(page.getByPlaceholder("Enter name…")).toBeVisible();
  for (const [index, text] of ["Given", "Family", "given@depot.example"].entries()) {
    await page.getByRole("textbox").nth(index).click();
    await editor.painted();
    await page.keyboard.type(text);
  }
  await editor.text("Submit", { exact: true }).click();
  await expect(editor.text("Registered Given Family (given@depot.example).")).toBeVisible();
});

test("the same job needs no mouse", async ({ editor, page }) => {
  await editor.open();
  const keys = async (...steps) => {
    for (const step of steps) {
      await (Array.isArray(step) ? page.keyboard.type(step[0]) : page.keyboard.press(step));
      await editor.painted();
    }
  };
  await keys("/", ["textf"], "Enter", "i", ["name"], "Tab", ["Enter name…"], "Enter", "Escape");
  await keys("/", ["button"], "Enter", "F2", ["Submit"], "Enter", "Control+ArrowUp");
  await keys("Escape", "Control+f", ["spacing"], "Enter", ["3"], "Enter");
  await keys("Control+f", ["decorator"], "Enter", "ArrowDown", ["card"], "Enter");
  await keys("Control+p", ["nam"], "Enter");
  expect(await editor.selection()).toEqual(["name"]);
  const { root } = await editor.save("by_keys");
  expect(root).toMatchObject({
    properties: { decorator: "card" },
    layout: { properties: { spacing: 3 } },
    children: [
      { properties: { label: "Submit" } },
      { id: "name", properties: { placeholder: "Enter name…" } },
    ],
  });
});

test("opening and saving changes no byte, and one property changes one line", async ({
  editor,
  page,
  service,
}) => {
  await editor.open();
  for (const [name, text] of Object.entries(exampleLayouts)) {
    await page.keyboard.press("Control+o");
    await editor.choose(name);
    await expect(page).toHaveTitle(`${name} · qxlayout`);
    await expect(editor.button("Undo")).toBeDisabled();
    await page.keyboard.press("Control+Shift+S");
    await editor.choose(`copy/${name}`);
    await expect(page).toHaveTitle(`copy/${name} · qxlayout`);
    expect(service.read(`copy/${name}`)).toBe(text);
  }
  await editor.open("suppliers");
  await editor.set("spacing", "21");
  await editor.save();
  const [before, after] = [exampleLayouts.suppliers, service.read("suppliers")].map((it) =>
    it.split("\n"),
  );
  expect(after).toHaveLength(before.length);
  expect(after.filter((line, index) => line !== before[index]).map((it) => it.trim())).toEqual([
    '"spacing": 21',
  ]);
});
