/** Each makes the picture of its name in docs/images. */
import { expect, test } from "../support/editor";
import { doTutorialSteps } from "../support/tutorial";
import { photograph, showPointer } from "./camera";

const ORDERS = [
  { number: "A-1001", customer: "Mill & Sons", placed: "2026-03-14", total: 1250.5, paid: true },
  { number: "A-1002", customer: "Harbour Foods", placed: "2026-04-02", total: 80, paid: false },
  { number: "A-1003", customer: "Oak Yard", placed: "2026-05-20", total: 312.25, paid: false },
];

test("tutorial", async ({ editor, page }) => {
  await editor.start();
  await doTutorialSteps(editor);
  await expect(page).toHaveTitle("customers · qxlayout");
  await photograph(editor, "tutorial");
});

test("editor-light", async ({ editor }) => {
  await editor.open("overview");
  await editor.select(/^orders/);
  await photograph(editor, "editor-light");
});

test("data", async ({ editor, page }) => {
  await editor.open();
  const text = JSON.stringify({ orders: ORDERS });
  await page.evaluate((it) => navigator.clipboard.writeText(it), text);
  await editor.button("Data").click();
  await page.keyboard.press("Control+V");
  await editor.button("Add to the sample").click();
  await editor.drag(await editor.at(editor.row("orders"), 0.4), await editor.at("@root"));
  await editor.menu("Table with a form");
  await expect(editor.canvasText("Oak Yard")).toBeVisible();
  await photograph(editor, "data");
});

test("drag", async ({ editor }) => {
  await editor.start();
  await editor.button("Form").click();
  await expect(editor.canvasText("Email")).toBeVisible();
  const [email, notes] = [await editor.box("email"), await editor.box("notes")];
  const between = { x: email.x + email.width / 2, y: (email.bottom + notes.y) / 2 };
  await editor.drag(await editor.entry("checkbox"), between, { hold: true });
  await showPointer(editor, between);
  await photograph(editor, "drag", { x: 0, y: 0, width: 1280, height: 440 });
});

test.describe("in the dark", () => {
  test.use({ colorScheme: "dark" });

  test("editor-dark", async ({ editor }) => {
    await editor.open("login");
    await editor.command("Canvas theme");
    await editor.choose("example.theme.Dark");
    await editor.select(/^password/);
    await photograph(editor, "editor-dark");
  });
});
