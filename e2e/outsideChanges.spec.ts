import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/editor";
import {
  answer,
  dialog,
  labelsIn,
  message,
  onCanvas,
  relabel,
  twoButtons,
} from "./support/storage";

test("an outside change reloads a clean layout, merges with edits, or asks", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("form", twoButtons());
  await editor.select("cancel");
  writeFileSync(join(service.root, "next"), JSON.stringify(twoButtons({ label: "Yes" })));
  renameSync(join(service.root, "next"), join(service.layouts, "form.json"));
  await expect(onCanvas(editor, "Yes")).toBeVisible();
  expect(await editor.selection()).toEqual(["cancel"]);
  await expect(page).toHaveTitle("form · qxlayout");

  await relabel(editor, "cancel", "Back");
  service.write("form", twoButtons({ label: "Go" }));
  await expect(onCanvas(editor, "Go")).toBeVisible();
  await editor.button("Show unsaved changes…").click();
  await expect(dialog(editor).getByRole("listitem")).toHaveText([/label.*"Cancel" to "Back"/]);
  await answer(editor, "Close");

  service.write("form", twoButtons({ label: "Send" }, { label: "Stop" }));
  await editor.button("Changed outside").click();
  await expect(dialog(editor)).toContainText('label is "Back" in mine and "Stop" in theirs');
  await expect(editor.section("Mine")).toContainText('"Back"');
  await expect(editor.section("Theirs")).toContainText(/"Send".*"Stop"/);
  await answer(editor, "Later");
  await page.keyboard.press("Control+S");
  await answer(editor, "Keep mine");
  await expect(page).toHaveTitle("form · qxlayout");
  expect(labelsIn(JSON.parse(service.read("form")))).toEqual(["Send", "Back"]);

  await relabel(editor, "ok", "Mine");
  await relabel(editor, "cancel", "Mine too");
  service.write("form", twoButtons({ label: "Theirs" }, { label: "Back" }));
  await editor.button("Changed outside").click();
  await dialog(editor).getByRole("checkbox").click();
  await answer(editor, "Keep theirs");
  await expect(onCanvas(editor, "Back")).toBeVisible();
  await expect(page).toHaveTitle("form · qxlayout");
  await editor.button("Undo").click();
  await expect(onCanvas(editor, "Mine too")).toBeVisible();
});

test("a save that meets a stale revision merges first, and a drag undoes nothing", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("form", twoButtons());
  await relabel(editor, "ok", "Mine");
  let saves = 0;
  await page.route("**/api/layouts/form", (route) => {
    if (route.request().method() === "PUT" && ++saves === 1)
      service.write("form", twoButtons({}, { label: "Theirs" }));
    return route.continue();
  });
  expect(labelsIn(await editor.save())).toEqual(["Mine", "Theirs"]);

  await editor.select("cancel");
  const handle = await editor.at("cancel", 0.5, 1);
  await editor.drag(handle, { ...handle, y: handle.y + 40 }, { hold: true });
  const loaded = page.waitForResponse(
    async (it) =>
      it.url().endsWith("/layouts/form") && it.ok() && (await it.text()).includes("Under the drag"),
  );
  service.write("form", twoButtons({ label: "Mine" }, { label: "Under the drag" }));
  await loaded;
  await editor.painted();
  await page.mouse.up();
  await expect(onCanvas(editor, "Under the drag")).toBeVisible();
  const { properties } = (await editor.save()).root.children[1];
  expect(properties).toEqual({ label: "Under the drag", height: expect.any(Number) });
});

test("a file that is removed or broken outside stays in the editor", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("form", twoButtons());
  rmSync(join(service.layouts, "form.json"));
  await expect(editor.button("Removed outside")).toBeVisible();
  await expect(page).toHaveTitle("● form · qxlayout");
  expect(await editor.save()).toEqual(twoButtons());
  await expect(editor.button("Removed outside")).toBeHidden();

  service.write("form", '{\n  "format": 1,\n  "root": oops');
  await expect(message(editor, "was broken outside")).toContainText("form.json:3:11:");
  service.write("form", twoButtons({ label: "Repaired" }));
  await expect(onCanvas(editor, "Repaired")).toBeVisible();
  await expect(page).toHaveTitle("form · qxlayout");

  writeFileSync(join(service.layouts, "form.json"), Buffer.from([0x7b, 0x0a, 0xff]));
  await expect(editor.button("Broken outside +1")).toBeVisible();
  await page.keyboard.press("Control+S");
  await answer(editor, "Replace it");
  await expect(page).toHaveTitle("form · qxlayout");
  expect(JSON.parse(service.read("form"))).toEqual(twoButtons({ label: "Repaired" }));

  service.write("bad", '{ "format": 1,\n  "rot": {} }');
  await expect(editor.button("Not baked")).toBeVisible();
  await relabel(editor, "ok", "Saved");
  await editor.save();
  await expect(message(editor, "were not baked")).toContainText("bad.json:");
  await editor.button("Open layout…").click();
  await editor.choose("bad");
  await expect(message(editor, "cannot be opened")).toContainText(/bad\.json:2:3: .*"root"/);
  await expect(page).toHaveTitle("form · qxlayout");
  rmSync(join(service.layouts, "bad.json"));
  await expect(editor.button("Not baked")).toBeHidden();
});
