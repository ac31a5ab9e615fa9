import { readFileSync } from "node:fs";
import { expect, test } from "./support/editor";
import {
  answer,
  dialog,
  labelsIn,
  message,
  onCanvas,
  ready,
  relabel,
  storageMenu,
  twoButtons,
} from "./support/storage";

test("layouts are copied between providers, edited in each, and the choice is remembered", async ({
  editor,
  page,
  service,
}) => {
  const pouchRequests = [];
  page.on("request", (it) => /chunks\/pouch/.test(it.url()) && pouchRequests.push(it.url()));
  service.write("bad", "{");
  await editor.open("form", twoButtons());

  let before = "OK";
  for (const provider of ["Memory", "Local storage", "PouchDB"]) {
    expect(pouchRequests).toEqual([]);
    await storageMenu(editor, "Copy all layouts to…");
    await editor.choose(provider);
    await expect(editor.section("New")).toContainText("form");
    if (provider === "Memory")
      await expect(editor.section("Cannot be read")).toContainText("bad.json:1:2");
    await answer(editor, "Copy");
    await expect(message(editor, `layouts to ${provider}`)).toBeVisible();
    await storageMenu(editor, "Choose where layouts live…");
    await editor.choose(provider);
    await expect(editor.button(`Storage: ${provider}`)).toBeVisible();
    await expect(page).toHaveTitle("form · qxlayout");
    await expect(onCanvas(editor, before)).toBeVisible();
    await relabel(editor, "ok", (before = `In ${provider}`));
    await page.keyboard.press("Control+S");
    await expect(page).toHaveTitle("form · qxlayout");
  }
  expect(pouchRequests).toHaveLength(1);

  await page.reload();
  await ready(editor);
  await expect(onCanvas(editor, "In PouchDB")).toBeVisible();
  expect(JSON.parse(service.read("form"))).toEqual(twoButtons());
  await storageMenu(editor, "Copy all layouts to…");
  await editor.choose("Files");
  await expect(editor.section("Already there, but different").getByRole("listitem")).toHaveText(
    "form",
  );
  await answer(editor, "Replace");
  await expect.poll(() => labelsIn(JSON.parse(service.read("form")))[0]).toBe("In PouchDB");
});

test("files are uploaded in any encoding or as Blueprint, and downloaded", async ({
  editor,
  page,
  service,
}) => {
  const upload = async (files) => {
    const chooser = page.waitForEvent("filechooser");
    await storageMenu(editor, "Upload layout or Blueprint files…");
    const mimeType = "application/json";
    const list = Object.entries(files).map(([name, buffer]) => ({ name, mimeType, buffer }));
    await (await chooser).setFiles(list);
  };
  await editor.open();
  const text = `\ufeff${JSON.stringify(twoButtons({ label: "Grüße" }))}`;
  await upload({ "wide.JSON": Buffer.from(text, "utf16le") });
  await expect(onCanvas(editor, "Grüße")).toBeVisible();
  await expect(page).toHaveTitle("wide · qxlayout");

  const blueprint = {
    objectClass: "blueprint.ui.form.Button",
    qxSettings: { label: "Old" },
    mystery: "kept nowhere",
  };
  const stored = service.read("wide");
  await upload({
    "old form.json": Buffer.from(JSON.stringify(blueprint)),
    "broken.json": Buffer.from('{\n"format": 1,, }'),
    "wide.json": Buffer.from(JSON.stringify(twoButtons())),
  });
  await expect(editor.section("Cannot be read")).toContainText("broken.json:2:13");
  await expect(editor.section("Changed on the way")).toContainText(/old form.json:1:.*"mystery"/);
  await answer(editor, "Upload only the new");
  await expect(dialog(editor)).toHaveCount(0);
  await expect.poll(() => service.read("old_form")).toContain('"qx.ui.form.Button"');
  expect(service.read("wide")).toBe(stored);

  await relabel(editor, "cancel", "Unsaved");
  const downloading = page.waitForEvent("download");
  await storageMenu(editor, "Download this layout");
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("wide.json");
  expect(readFileSync(await download.path(), "utf8")).toBe(stored.replace("Cancel", "Unsaved"));
});

test("names and texts are shown as text, and HTML in a rich label runs no script", async ({
  editor,
  page,
  service,
}) => {
  const html = '<img class="smuggled" src="data:," onerror="top.ran = true">';
  const rich = { class: "qx.ui.basic.Label", id: "rich", properties: { rich: true, value: html } };
  const refusals = [];
  page.on("console", (it) => /Content Security Policy/.test(it.text()) && refusals.push(it));
  const expectOnlyText = async (place) => {
    await expect(place).toContainText("<img class=");
    await expect(page.locator(".smuggled")).toHaveCount(0);
  };
  service.write("bad", { ...twoButtons(), [html]: 1 });
  await editor.open("form", twoButtons({ label: html }, {}, [rich]));
  await expect(editor.canvas.locator(".smuggled").first()).toBeAttached();
  await expect.poll(() => refusals.length).toBeGreaterThan(0);
  await expectOnlyText(editor.row("ok"));
  await expectOnlyText(editor.row("rich"));

  await relabel(editor, "ok", "Plain");
  await editor.button("Show unsaved changes…").click();
  await expectOnlyText(dialog(editor));
  await answer(editor, "Close");
  await editor.button("Not baked").click();
  await expectOnlyText(dialog(editor));
  await answer(editor, "Close");
  await editor.button("Open layout…").click();
  await editor.choose("bad");
  await expectOnlyText(message(editor, "cannot be opened"));
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
});
