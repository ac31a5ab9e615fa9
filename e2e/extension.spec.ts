import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { EditorPage } from "./support/editor";
import { startService } from "./support/service";
import { message, onCanvas, twoButtons } from "./support/storage";

let service;
let file;

test.beforeAll(async () => {
  const editor = { extension: "editor.js", provider: "session" };
  service = await startService({ settings: { editor } });
  file = join(service.root, "editor.js");
});

test.afterAll(() => service.dispose());

test("an extension adds a provider, property editors and hints", async ({ page }) => {
  copyFileSync("e2e/fixtures/extension.js", file);
  const editor = new EditorPage(page, service);
  await editor.open();
  await expect(editor.button("Storage: Session")).toBeVisible();
  await editor.option("Blocks").click();
  await editor.option("Common").click();
  await expect(editor.option("Dashboard")).toBeVisible();
  await page.getByLabel("Search widgets").fill("Slider");
  await expect(editor.option("Slider")).toHaveCount(0);
  await page.getByLabel("Search widgets").fill("");

  await editor.insert("Collapsible");
  await editor.insert("StatCard");
  await expect(onCanvas(editor, "Revenue")).toBeVisible();
  const slider = await editor.find("progress");
  await expect(slider).toHaveValue("0");
  await slider.click({ position: { x: 2, y: 8 } });
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("End");
  await expect(page.getByRole("region", { name: "Properties" }).getByRole("alert")).toBeVisible();
  await editor.button("Undo").click();
  await expect(slider).toHaveValue("10");
  await (await editor.find("unit")).click();
  await page.keyboard.type("eur");

  await page.keyboard.press("Control+S");
  await expect(page.getByLabel("Layout name", { exact: true })).toBeFocused();
  await editor.choose("own");
  await expect(page).toHaveTitle("own · qxlayout");
  const { root } = JSON.parse(await page.evaluate(() => JSON.parse(sessionStorage.own).text));
  expect(root.children[0].children[0].properties).toEqual({
    caption: "Revenue",
    progress: 10,
    unit: "EUR",
  });
  expect(service.read("own")).toBeNull();

  await editor.select("Collapsible");
  await editor.insert("TextField");
  await expect(editor.row("TextField")).toHaveAttribute("aria-level", "2");
  expect(editor.errors).toEqual([]);
});

test("a faulty extension is named, and the editor works without the faulty part", async ({
  page,
}) => {
  const editor = new EditorPage(page, service);
  rmSync(file, { force: true });
  expect(await (await service.fetch("/extension.js")).text()).toContain("editor.js cannot be read");

  writeFileSync(file, "export default {\n  hints: ,\n};");
  await editor.open("form", twoButtons());
  await expect(message(editor, "was not loaded")).toContainText("editor.js:2:10: Unexpected token");
  await expect(message(editor, 'no provider "session"')).toContainText("the project's files");

  writeFileSync(
    file,
    `export default {
      providers: { session: { title: "Half", create: () => ({ list() {} }) } },
      propertyEditors: { "qx.ui.basic.Atom.label": () => { throw new Error("Not today."); } },
      hints: { "qx.ui.form.Button": { icon: "gaugge" }, "qx.ui.form.List": { hiden: true } },
    };`,
  );
  await editor.open("form");
  await expect(message(editor, "hints[")).toContainText(/no icon "gaugge".*Did you mean "hidden"/);
  await expect(message(editor, 'providers["session"]')).toContainText('"load" must be a function');
  await editor.select("ok");
  await editor.set("label", "Usual field");
  await expect(message(editor, "propertyEditors[")).toContainText("(line 3): Not today.");
  expect((await editor.save()).root.children[0].properties.label).toBe("Usual field");
  expect(editor.errors).toEqual([]);
});
