import { expect, test } from "./support/editor";
import { nodeIn, outline, ui, within } from "./support/nodes";
import { answer, message, storageMenu } from "./support/storage";

const rowsOf = (form) =>
  form.children.map(({ id, properties, layoutProperties: { row, column } }) =>
    [row, column, id ?? properties.value].join(" "),
  );

test("the stock blocks make a screen in any order, and a form takes dropped fields", async ({
  editor,
  page,
}) => {
  await editor.open();
  for (const query of ["status bar", "form"]) await editor.insert(query);
  await editor.choose("E-mail address");
  await editor.insert("dropdown");
  await editor.choose("Plan");
  await page.keyboard.type("Free\nPaid");
  await page.keyboard.press("Control+Enter");

  // Between the rows. Escape keeps the row with its first text, and one undo takes it all away.
  const between = await editor.at("plan", 0.5, 0.1);
  await editor.drag(await editor.entry("date"), between);
  await expect(page.getByLabel("Text", { exact: true })).toHaveValue("Date");
  await page.keyboard.press("Escape");
  await expect(editor.canvasText("Date", { exact: true })).toBeVisible();
  await page.keyboard.press("Control+Z");
  await expect(editor.canvasText("Date", { exact: true })).toHaveCount(0);
  await editor.drag(await editor.entry("input"), between);
  await editor.choose("Plan");

  for (const query of ["toolbar", "search", "menu bar", "buttons"]) await editor.insert(query);
  await editor.click("plan");
  for (const query of ["card", "divider"]) await editor.insert(query);
  const { root } = await editor.save("screen");
  expect(outline(root)).toBe(
    "Composite(MenuBar(Button Button) ToolBar(Button Button Button Composite(Image search)) " +
      "Composite(Composite(Label email_address Label plan_2 Label plan(ListItem ListItem)) " +
      "Composite(Label Label Widget) Composite(ok cancel)) Composite(status))",
  );
  const [screen, status] = [await editor.box("@root"), await editor.box("status")];
  expect([status.x - screen.x, screen.bottom - status.bottom]).toEqual([8, 4]);
  await page.keyboard.press("Alt+P");
  await expect(editor.text(/No problems/)).toBeVisible();

  // Code may ask for an ID that has been saved, so it no longer follows its label.
  const label = await editor.at(editor.canvasText("E-mail address"));
  await page.mouse.dblclick(label.x, label.y);
  await editor.choose("Login");
  expect(rowsOf((await editor.save()).root.children[2].children[0])).toEqual([
    "0 0 Login",
    "0 1 email_address",
    "1 0 Plan",
    "1 1 plan_2",
    "2 0 Plan",
    "2 1 plan",
  ]);
});

test("a team saves a selection as a block, places copies, and deletes it", async ({
  editor,
  page,
  service,
}) => {
  const caption = ui("basic.Label", "caption", {
    properties: { buddy: { ref: "street" }, value: "Street" },
  });
  const address = within("HBox", "address", [caption, ui("form.TextField", "street")]);
  await editor.open("order", within("VBox", "root", [address]));
  await editor.select("address");
  await editor.command("Save as a block");
  await editor.choose("Post: address");
  await expect(editor.text(/Give it a name of the letters/)).toBeVisible();
  await page.keyboard.press("Control+A");
  await editor.choose("Post address");
  await expect(editor.text(/"Post address" is in the palette/)).toBeVisible();
  expect(JSON.parse(service.read("blocks/Post_address")).root).toEqual(address);

  // After a reload, the block has yet to be loaded when the drag starts.
  await editor.open("order");
  await editor.drag(await editor.entry("post"), await editor.at("root", 0.5, 0.8));
  await expect(editor.row("address_2")).toBeVisible();
  await editor.insert("post");
  await expect(editor.row("address_3")).toBeVisible();
  const saved = await editor.save();
  expect(saved.root.children.map(({ id }) => id)).toEqual(["address", "address_2", "address_3"]);
  expect(nodeIn(saved, "caption_3").properties.buddy).toEqual({ ref: "street_3" });

  await editor.entry("post");
  await editor.option("Post address").click({ button: "right" });
  await editor.menu("Delete the block…");
  await editor.button("Delete").click();
  await expect(editor.option("Post address")).toHaveCount(0);
  await editor.button("Restore").click();
  await expect(editor.option("Post address")).toBeVisible();
  expect(JSON.parse(service.read("blocks/Post_address")).root).toEqual(address);

  // Blocks live where the layouts do.
  await page.keyboard.press("Escape");
  await storageMenu(editor, "Copy all layouts to…");
  await editor.choose("PouchDB");
  await answer(editor, "Copy");
  await expect(message(editor, "layouts to PouchDB")).toBeVisible();
  await storageMenu(editor, "Choose where layouts live…");
  await editor.choose("PouchDB");
  await expect(editor.button("Storage: PouchDB")).toBeVisible();
  await editor.select("street");
  await editor.command("Save as a block");
  await editor.choose("Lone field");
  await expect(editor.text(/"Lone field" is in the palette/)).toBeVisible();
  await editor.insert("lone");
  await expect.poll(() => editor.selection()).toEqual(["street_4"]);
  expect(service.read("blocks/Lone_field")).toBeNull();
});

test("a check box after a choice gets its own row, and a deleted filler's row goes", async ({
  editor,
  page,
}) => {
  await editor.open();
  await editor.insert("form");
  await editor.choose("Name");
  await editor.insert("multiline");
  await editor.choose("Wishes");
  await editor.insert("radio");
  await editor.choose("Pay by");
  await page.keyboard.type("Card\nCash");
  await page.keyboard.press("Control+Enter");
  await editor.insert("checkbox");
  await editor.choose("Receipt");
  expect((await editor.save("booking")).root.children[0].layout.rows[1].flex).toBe(1);

  await editor.click("wishes");
  await editor.canvasText("Wishes").click({ modifiers: ["Shift"], force: true });
  await page.keyboard.press("Delete");
  const [form] = (await editor.save()).root.children;
  expect(rowsOf(form)).toEqual(["0 0 Name", "0 1 name", "1 0 Pay by", "1 1 pay_by", "2 1 receipt"]);
  expect(form.layout.rows).toBeUndefined();
});
