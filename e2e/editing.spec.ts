import { EditorPage, expect, test } from "./support/editor";
import { button, cell, nodeIn, outline, ui, within } from "./support/nodes";

const label = (id, properties = {}) =>
  ui("basic.Label", id, { properties: { value: id, ...properties } });
const field = (id) => ui("form.TextField", id);

test("only the loss of a saved code ID gives a warning", async ({ editor, page }) => {
  await editor.open("ids", within("VBox", "root", [within("HBox", "row", [field("input")])]));
  await editor.select("input");
  await page.keyboard.press("Control+d");
  await expect(editor.row("input_2")).toBeVisible();
  await editor.select("row");
  await page.keyboard.press("Delete");
  await expect(editor.text(/^The code IDs "row", "input" are gone/)).toBeVisible();
});

test("several widgets are selected and edited at once", async ({ editor, page }) => {
  const children = [button("a", undefined, { width: 50 }), button("b"), label("c")];
  await editor.open("several", within("VBox", "root", children, { properties: { padding: 30 } }));
  await editor.click("a");
  await editor.click("c", { modifiers: ["Shift"] });
  await editor.click("b", { modifiers: ["Control"] });
  await editor.click("c", { modifiers: ["Control"] });
  expect(await editor.selection()).toEqual(["a", "b"]);
  await expect(editor.field("width")).toHaveAttribute("placeholder", "Mixed");
  await editor.select("b");
  await editor.row("c").click({ modifiers: ["Shift"] });
  expect(await editor.selection()).toEqual(["b", "c"]);

  await editor.drag(await editor.at("root", 0.02, 0.02), await editor.at("c"));
  expect(await editor.selection()).toEqual(["a", "b", "c"]);
  await expect(editor.field("label")).toHaveCount(0);
  await editor.set("width", "70", "Size");
  expect((await editor.save()).root.children.map((it) => it.properties.width)).toEqual([
    70, 70, 70,
  ]);

  await editor.click("root");
  await page.keyboard.press("Control+z");
  expect(await editor.selection()).toEqual(["a", "b", "c"]);
  expect((await editor.save()).root.children).toEqual(children);
});

test("the clipboard crosses tabs, and IDs and references stay sound", async ({
  editor,
  page,
  context,
  service,
}) => {
  const row = within("HBox", "row", [
    label("caption", { buddy: { ref: "input" } }),
    field("input"),
  ]);
  await editor.open(
    "source",
    within("VBox", "root", [row, label("outside", { buddy: { ref: "input" } })]),
  );
  await editor.select("row");
  // Text that stays selected in a field is not what the user copies.
  await editor.field("code ID").dblclick();
  await editor.select("row");
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await editor.select("outside");
  await page.keyboard.press("Control+d");
  await editor.select("input");
  await editor.set("code ID", "email");
  await expect(editor.text('The code ID "input" is gone. Code may depend on it.')).toBeVisible();
  const { root } = await editor.save();
  expect(outline(root)).toBe("root(row(caption email) row_2(caption_2 input_2) outside outside_2)");
  expect(
    ["caption", "caption_2", "outside_2"].map((id) => nodeIn(root, id).properties.buddy.ref),
  ).toEqual(["email", "input_2", "email"]);

  await editor.select("row");
  await page.keyboard.press("Control+x");
  await expect(editor.text(/The code IDs "row", "caption", "email" are gone/)).toBeVisible();
  expect(nodeIn(await editor.save(), "outside").properties.buddy).toBeUndefined();
  const other = new EditorPage(await context.newPage(), service);
  await other.open("target", within("Grid", "grid", [cell("email", 0, 0)]));
  await other.page.keyboard.press("Control+v");
  await expect(other.row("row")).toBeVisible();
  const pasted = nodeIn(await other.save(), "row");
  expect(pasted).toMatchObject({
    layoutProperties: { column: 1, row: 0 },
    children: [{ properties: { buddy: { ref: "email_2" } } }, { id: "email_2" }],
  });
});

test("wrap, unwrap, morph and in-place text are one undo step each", async ({
  editor,
  page,
  service,
}) => {
  const first = button("a", { column: 0, row: 0 }, { label: "trn:Go", rich: true, width: 90 });
  await editor.open("shapes", within("Grid", "root", [first, cell("b", 0, 1), cell("c", 1, 0)]));
  const original = JSON.parse(service.read("shapes"));
  await editor.click("a");
  await editor.click("b", { modifiers: ["Shift"] });
  await editor.click("b", { button: "right" });
  await editor.menu("Wrap in…");
  await editor.choose("hbox");
  let { root } = await editor.save();
  expect(outline(root)).toBe("root(Composite(a b) c)");
  expect(root.children[0].layoutProperties).toEqual({ column: 0, row: 0 });
  await page.keyboard.press("Control+Shift+G");
  expect((await editor.save()).root).toEqual(original.root);

  await editor.click("a", { clickCount: 2 });
  await editor.choose("Start");
  await page.keyboard.press("Control+m");
  await editor.choose("label");
  ({ root } = await editor.save());
  expect(root.children[0]).toEqual({
    class: "qx.ui.basic.Label",
    id: "a",
    properties: { rich: true, value: "trn:Start", width: 90 },
    layoutProperties: { column: 0, row: 0 },
  });

  await page.locator(".crumb", { hasText: "root" }).click();
  await page.keyboard.press("Control+m");
  await editor.choose("textfield");
  await expect(editor.text(/would lose its children/)).toBeVisible();
  for (let step = 0; step < 4; step++) await page.keyboard.press("Control+z");
  await expect(editor.button("Undo")).toBeDisabled();
  expect(await editor.save()).toEqual(original);
  await page.keyboard.press("Control+o");
  await editor.choose("login");
  await expect(page).toHaveTitle("login · qxlayout");
  await expect(editor.button("Redo")).toBeDisabled();
});

test("tab order and buddies are set by clicking, and work in the preview", async ({
  editor,
  page,
}) => {
  const children = [
    label("caption"),
    field("a"),
    field("b"),
    field(null),
    { ...button("dummy"), designOnly: true },
  ];
  await editor.open("order", within("VBox", "root", children, { properties: { padding: 20 } }));
  const last = await editor.at(editor.canvas.locator("input").last());
  await editor.button("Set the tab order").click();
  await editor.click("b");
  await editor.click("a");
  await editor.button("Set label buddies").click();
  await editor.click("caption");
  await page.mouse.click(last.x, last.y);
  await expect(page.locator(".arrow")).toBeVisible();
  await page.keyboard.press("Escape");
  const saved = await editor.save();
  expect(saved.root.children.map((it) => it.properties.tabIndex)).toEqual([undefined, 2, 1, 3, 4]);
  expect(nodeIn(saved, "caption").properties.buddy).toEqual({ ref: "textfield" });

  await editor.button("Preview").click();
  await expect(editor.canvasText("dummy")).toHaveCount(0);
  await editor.click("b");
  await page.keyboard.press("Tab");
  await expect(editor.canvas.locator("input").first()).toBeFocused();
  await page.keyboard.type("typed");
  await editor.click("caption");
  await expect(editor.canvas.locator("input").last()).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(editor.canvasText("dummy")).toBeVisible();
  await expect(editor.canvas.locator("input").first()).toHaveValue("");
  await expect(page).toHaveTitle(/^\w+ · qxlayout$/);
});

test("a buddy is dragged, and new widgets take their places in the tab order", async ({
  editor,
  page,
}) => {
  const stop = (id, tabIndex) => ({ ...field(id), properties: { tabIndex } });
  const children = [label("caption"), stop("a", 1), stop("b", 2), label("note")];
  await editor.open("order", within("VBox", "root", children, { properties: { padding: 20 } }));
  await editor.button("Set label buddies").click();
  await editor.drag(await editor.at("caption"), await editor.at("note"));
  await expect(editor.text("A Label takes no focus, so it cannot be a buddy.")).toBeVisible();
  await editor.drag(await editor.at("caption"), await editor.at("a"), { hold: true });
  await expect(page.locator(".arrow")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(page.locator(".arrow")).toHaveCount(0);
  await editor.drag(await editor.at("caption"), await editor.at("b"));
  await page.keyboard.press("Escape");

  await editor.select("a");
  await editor.insert("Spinner");
  await editor.insert("Image");
  await editor.select("b");
  await page.keyboard.press("Control+D");
  const numbers = ({ root }) => root.children.map((it) => it.properties?.tabIndex ?? "-").join("");
  const saved = await editor.save();
  expect(nodeIn(saved, "caption").properties.buddy).toEqual({ ref: "b" });
  expect(numbers(saved)).toBe("-12-34-");
  for (let step = 0; step < 3; step++) await editor.button("Undo").click();
  expect(numbers(await editor.save())).toBe("-12-");
});

test("viewport, zoom and background change the view alone, and drags follow the zoom", async ({
  editor,
  page,
}) => {
  await editor.open(
    "view",
    within("Canvas", "root", [button("a", { left: 100, top: 100 }, { margin: 4, padding: 9 })]),
  );
  await editor.button("Viewport size…").click();
  await editor.choose("1200 x 800");
  await editor.button("Canvas background…").click();
  await editor.choose("#102030");
  await expect(editor.canvas.locator("[style*='rgb(16, 32, 48)']")).toBeVisible();
  expect(await editor.frame.evaluate(() => [innerWidth, innerHeight])).toEqual([1200, 800]);
  await editor.button("Zoom out").click();
  expect((await editor.box("root")).width).toBe(600);
  await expect(page).toHaveTitle(/^\w+ · qxlayout$/);

  const from = await editor.at("a");
  await editor.drag(from, { x: from.x + 50, y: from.y + 20 });
  expect(nodeIn(await editor.save(), "a").layoutProperties).toEqual({ left: 200, top: 140 });
  await expect(page.locator(".layer .margin")).toHaveCSS("border-top-width", "2px");
  await expect(page.locator(".layer .padding")).toBeVisible();
  await page.reload();
  await expect(editor.button("Viewport size…")).toContainText("1200 × 800");
});
