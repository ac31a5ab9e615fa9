import { readFileSync } from "node:fs";
import { EditorPage, expect, test } from "./support/editor";
import { startService } from "./support/service";
import {
  anotherTab,
  answer,
  dialog,
  labelsIn,
  message,
  onCanvas,
  ready,
  relabel,
  twoButtons,
} from "./support/storage";

const drafts = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.includes(":draft:"))
      .map((key) => JSON.parse(localStorage[key])),
  );

test("a crashed tab's edits come back, with what was being typed, and leave other tabs alone", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("form", twoButtons());
  await relabel(editor, "ok", "First tab");
  await expect.poll(() => drafts(page)).toHaveLength(1);

  const second = await anotherTab(editor);
  await second.open("form");
  await relabel(second, "cancel", "Second tab");
  await expect(second.button("Kept edits")).toBeHidden();
  await (await second.find("width")).click();
  await second.page.keyboard.type("12");
  await expect.poll(async () => (await drafts(page)).map((it) => it.typed?.text)).toContain("12");
  const devTools = await page.context().newCDPSession(second.page);
  void Promise.allSettled([devTools.send("Page.crash")]);
  await second.page.waitForEvent("crash");
  await editor.save();

  const third = await anotherTab(editor);
  await third.open("form");
  await third.button("Restore").click();
  await expect(third.field("width")).toBeFocused();
  await third.page.keyboard.type("3");
  const saved = await third.save();
  expect(labelsIn(saved)).toEqual(["First tab", "Second tab"]);
  expect(saved.root.children[1].properties.width).toBe(123);
  expect(await drafts(third.page)).toEqual([]);
  expect(service.read("form")).toContain("123");
});

test("a draft in the first stored form is offered, and can be discarded", async ({
  editor,
  page,
  service,
}) => {
  const stored = JSON.parse(readFileSync("e2e/fixtures/stored/drafts-1.json", "utf8"));
  await page.goto(`${service.url}/api/project`);
  await page.evaluate((entries) => {
    for (const [key, draft] of entries) localStorage[key] = JSON.stringify(draft);
  }, Object.entries(stored));
  await editor.open("form", twoButtons());
  await editor.button("Kept edits").click();
  await editor.choose("Untitled");
  await answer(editor, "Discard");
  await editor.button("Kept edits").click();
  await expect(dialog(editor).getByRole("listitem")).toHaveText([/"OK" to "Kept"/, /"Half wa"/]);
  await answer(editor, "Restore");
  await expect(editor.field("label")).toBeFocused();
  expect(labelsIn(await editor.save())).toEqual(["Kept", "Half wa"]);
  await expect(editor.button("Kept edits")).toBeHidden();

  await page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size;)
      try {
        localStorage[count++] = "x".repeat(size);
      } catch {
        size >>= 1;
      }
  });
  await relabel(editor, "ok", "No room");
  await expect(message(editor, "would not survive a crash")).toBeVisible();
});

test("edits outlast a stopped service, a failed save and a reload, which warns", async ({
  page,
}) => {
  const service = await startService({ settings: { project: undefined } });
  try {
    const editor = new EditorPage(page, service);
    await editor.open("form", twoButtons());
    await relabel(editor, "ok", "Offline");
    await service.stop();
    await expect(editor.button("Service away")).toBeVisible();
    await page.keyboard.press("Control+S");
    await expect(message(editor, '"form" was not saved')).toContainText("does not answer");
    await expect(page).toHaveTitle("● form · qxlayout");

    service.write("form", twoButtons({}, { label: "Meanwhile" }));
    await service.restart();
    await expect(onCanvas(editor, "Meanwhile")).toBeVisible();
    await expect(page.getByRole("button", { name: "Service away" })).toBeHidden();

    await editor.field("label").click();
    await page.keyboard.press("End");
    await page.keyboard.type(", typed");
    const warnings = [];
    page.on("dialog", (it) => (warnings.push(it.type()), it.accept()));
    await page.reload();
    expect(warnings).toEqual(["beforeunload"]);
    await editor.button("Restore").click();
    await ready(editor);
    await expect(onCanvas(editor, "Offline, typed")).toBeVisible();
    expect(labelsIn(await editor.save())).toEqual(["Offline, typed", "Meanwhile"]);
    await page.goto("about:blank");
    expect(warnings).toHaveLength(1);
    expect(editor.errors).toEqual([]);
  } finally {
    await service.dispose();
  }
});
