import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/editor";
import {
  anotherTab,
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

async function openTab(editor, name) {
  await editor.page.keyboard.press("Control+O");
  await editor.choose((editor.name = name));
  await expect(editor.page).toHaveTitle(new RegExp(`^(● )?${name} · `));
}

const labels = (editor) => editor.tabs.evaluateAll((all) => all.map((it) => it.ariaLabel));
const expectTabs = (editor, ...wanted) => expect.poll(() => labels(editor)).toEqual(wanted);
const stored = (editor, name) => JSON.parse(editor.service.read(name));
const draftNames = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.includes(":draft:"))
      .map((key) => JSON.parse(localStorage[key]).name ?? "")
      .sort(),
  );

/** Holds back the next request of a method to an address, until the result is called. */
async function hold(page, method, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, async (route) => {
    if (route.request().method() === method) await released;
    await route.continue();
  });
  return release;
}

test("an include opens beside its parent, which keeps its edits and shows the include's", async ({
  editor,
  page,
  service,
}) => {
  service.write("part", twoButtons({ label: "Inner" }, { label: "Back" }));
  await editor.open("host", twoButtons({}, {}, [{ include: "part", id: "bar" }]));
  await relabel(editor, "ok", "Outer");
  await editor.select("bar");
  await editor.set("label", "Mine", "Override cancel");
  await editor.click("bar", { clickCount: 2 });
  await expectTabs(editor, "host, unsaved", "part");
  await expect(page).toHaveURL(/#part$/);
  await expect(editor.button("Undo")).toBeDisabled();

  // What is still being typed goes into the tab that is left.
  await editor.select("ok");
  await (await editor.find("label")).click();
  await page.keyboard.type("Typed");
  await page.keyboard.press("Alt+PageUp");
  await expect(editor.canvas.getByRole("button")).toHaveText(["Outer", "Cancel", "Typed", "Mine"]);
  expect(await editor.selection()).toEqual(["bar"]);
  await page.keyboard.press("Control+Z");
  await expect(editor.canvas.getByRole("button")).toHaveText(["Outer", "Cancel", "Typed", "Back"]);
  await page.keyboard.press("Control+Shift+Z");

  await page.goBack();
  await expect(page).toHaveTitle("● part · qxlayout");
  await editor.select("cancel");
  await page.keyboard.press("i");
  await editor.choose("abort");
  await page.keyboard.press("Control+S");
  await expectTabs(editor, "host, unsaved", "part");
  await editor.command("Rename layout");
  await editor.choose("piece");
  await expectTabs(editor, "host, unsaved", "piece");
  await expect(dialog(editor)).toHaveCount(0);
  expect(stored(editor, "host")).toEqual(twoButtons({}, {}, [{ include: "piece", id: "bar" }]));

  // The unsaved override has followed both renames.
  await page.keyboard.press("Alt+W");
  await expectTabs(editor, "host, unsaved");
  const bar = { include: "piece", id: "bar", overrides: { abort: { label: "Mine" } } };
  expect(await editor.save()).toEqual(twoButtons({ label: "Outer" }, {}, [bar]));
  await expect(message(editor, "outside")).toHaveCount(0);
  await page.keyboard.press("Alt+W");
  await expect(editor.button("Blank")).toBeVisible();
  await expect(page).toHaveURL(`${service.url}/`);
});

test("a tab in the background is saved, merged and asked about as itself", async ({
  editor,
  page,
  service,
}) => {
  service.write("two", twoButtons({ label: "Second" }));
  await editor.open("one", twoButtons());
  await relabel(editor, "ok", "First");
  const release = await hold(page, "PUT", "**/api/layouts/one");
  await page.keyboard.press("Control+S");
  await openTab(editor, "two");
  await relabel(editor, "cancel", "Edited");

  // Neither dialog waits for the save, so what is typed at once goes into it.
  for (const title of ["Rename layout", "Save as"]) {
    await editor.field("label").click();
    await page.keyboard.press("Control+K");
    await page.keyboard.type(`${title}\nhasty`);
    await expect(page.getByLabel("Layout name")).toHaveValue("hasty");
    await page.keyboard.press("Escape");
    await expect(editor.field("label")).toHaveValue("Edited");
  }
  release();
  await expectTabs(editor, "one", "two, unsaved");
  expect(labelsIn(stored(editor, "one"))).toEqual(["First", "Cancel"]);

  await editor.tab("one").click();
  service.write("two", twoButtons({ label: "Merged" }));
  await expect(message(editor, 'Outside changes to "two" were merged')).toBeVisible();
  service.write("two", twoButtons({ label: "Merged" }, { label: "Theirs" }));
  await expectTabs(editor, "one", "two, needs attention");
  await expect(onCanvas(editor, "First")).toBeVisible();
  await editor.button("Changed outside").click();
  await answer(editor, "Keep mine");
  await expect(editor.canvas.getByRole("button")).toHaveText(["Merged", "Edited"]);

  rmSync(join(service.layouts, "one.json"));
  await expectTabs(editor, "one, needs attention", "two, unsaved");
  await storageMenu(editor, "Choose where layouts live…");
  await editor.choose("Memory");
  await expect(dialog(editor)).toContainText('"one" has changes');
  await answer(editor, "Save");
  await expect(dialog(editor)).toContainText('"two" has changes');
  await answer(editor, "Cancel");
  await expectTabs(editor, "one", "two, unsaved");
  await expect(editor.button("Storage: Files")).toBeVisible();
  expect(labelsIn(stored(editor, "one"))).toEqual(["First", "Cancel"]);

  await editor.command("Delete layout");
  await expect(dialog(editor)).toContainText("Its unsaved edits go with it.");
  await answer(editor, "Delete");
  await expectTabs(editor, "one");
  await editor.button("Restore").click();
  await expectTabs(editor, "one", "two, unsaved");
  await expect(onCanvas(editor, "Edited")).toBeVisible();

  await editor.button("New layout").click();
  await editor.insert("button");
  await storageMenu(editor, "Choose where layouts live…");
  await editor.choose("Memory");
  await answer(editor, "Discard");
  await expectTabs(editor, "Untitled, unsaved");
  expect(labelsIn(stored(editor, "two"))).toEqual(["Merged", "Theirs"]);
  await expect.poll(() => draftNames(page)).toEqual([""]);
});

test("every tab and its edits come back after a reload, and after a crash", async ({
  editor: first,
  service,
}) => {
  for (const name of ["two", "clean"]) service.write(name, twoButtons());
  const editor = await anotherTab(first);
  const { page } = editor;
  await editor.open("one", twoButtons());
  await relabel(editor, "ok", "In one");
  await openTab(editor, "two");
  await relabel(editor, "ok", "In two");
  await openTab(editor, "clean");

  const warnings = [];
  page.on("dialog", (it) => (warnings.push(it.type()), it.accept()));
  await page.reload();
  expect(warnings).toEqual(["beforeunload"]);
  await expectTabs(editor, "one", "two", "clean");
  await editor.button("Restore").click();
  await expectTabs(editor, "one, unsaved", "two, unsaved", "clean");
  await expect(editor.button("Kept edits")).toBeHidden();
  await expect(page).toHaveTitle("clean · qxlayout");
  await ready(editor);
  await editor.button("New layout").click();
  await editor.insert("button");
  await expect.poll(() => draftNames(page)).toEqual(["", "one", "two"]);

  const devTools = await page.context().newCDPSession(page);
  void Promise.allSettled([devTools.send("Page.crash")]);
  await page.waitForEvent("crash");
  await first.start();
  await first.button("Kept edits").click();
  await first.choose("Restore all");
  await expect
    .poll(async () => (await labels(first)).sort())
    .toEqual(["Untitled, unsaved", "one, unsaved", "two, unsaved"]);
  await expect(first.button("Kept edits")).toBeHidden();
  await first.command("Save all tabs");
  await expect(dialog(first)).toBeVisible();
  await first.choose("three");
  await expect.poll(() => draftNames(first.page)).toEqual([]);
  expect(["one", "two"].map((name) => labelsIn(stored(first, name))[0])).toEqual([
    "In one",
    "In two",
  ]);
  expect(stored(first, "three").root.children).toHaveLength(1);
});

test("invalid JSON waits in its tab, and many tabs stay within reach", async ({
  editor,
  page,
  service,
}) => {
  const names = Array.from({ length: 9 }, (_, index) => `a_long_folder/screen_${index}`);
  for (const name of names) service.write(name, twoButtons({ label: name }));
  await editor.open("one", twoButtons());
  await page.keyboard.press("Alt+J");
  const line = (text) => page.locator(".view-line:visible", { hasText: text });
  const complaint = message(editor, "Not applied");
  await line('"format"').click();
  await page.keyboard.press("End");
  await page.keyboard.insertText(" unfinished");
  await openTab(editor, names[0]);
  await expect(line("unfinished")).toHaveCount(0);
  await expect(complaint).toHaveCount(0);
  const warning = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await warning).dismiss();
  await editor.tab("one").click();
  await expect(line("unfinished")).toBeVisible();
  await expect(complaint).toBeVisible();
  await page.keyboard.press("Alt+W");
  await expect(message(editor, 'was not applied to "one"')).toContainText("Copy it");

  await expect(editor.button("Go to a tab…")).toBeHidden();
  for (const name of names.slice(1)) await openTab(editor, name);
  await expect(editor.tab(names[8])).toBeInViewport({ ratio: 0.95 });
  await expect(editor.tab(names[0])).not.toBeInViewport();
  await expect(editor.button("Save")).toBeInViewport({ ratio: 1 });
  await editor.button("Go to a tab…").click();
  await editor.choose("screen_0");
  await expect(editor.tab(names[0])).toBeInViewport({ ratio: 0.95 });
  await editor.command("Close other tabs");
  await expectTabs(editor, names[0]);
  await expect(editor.button("Go to a tab…")).toBeHidden();
});
