import { readFileSync } from "node:fs";
import { expect, test } from "./support/editor";
import { answer, message, storageMenu, twoButtons } from "./support/storage";

const composite = (...children) => ({
  format: 1,
  root: { class: "qx.ui.container.Composite", layout: { class: "qx.ui.layout.VBox" }, children },
});
const host = (id) =>
  composite({ include: "form", id: "bar", overrides: { [id]: { label: "Go" } } });
const outer = (id) =>
  composite(
    { include: "host", id: "page" },
    { class: "qx.ui.basic.Label", properties: { buddy: { ref: `page/bar/${id}` } } },
  );

async function rename(editor, old, id) {
  await editor.select(old);
  await editor.field("code ID").fill(id);
  await editor.page.keyboard.press("Enter");
  await expect(editor.row(id)).toBeVisible();
}

const storedIn = (editor) => () =>
  editor.page.evaluate(() =>
    Promise.all(
      ["host", "outer"].map(async (name) =>
        JSON.parse((await window.qxlayoutEditor.library.provider.load(name)).text),
      ),
    ),
  );

for (const provider of ["Files", "PouchDB"]) {
  test(`${provider}: other layouts follow a saved rename of a code ID, and its undo`, async ({
    editor,
    page,
    service,
  }) => {
    service.write("host", host("ok"));
    service.write("outer", outer("ok"));
    await editor.open("form", twoButtons());
    if (provider !== "Files") {
      await storageMenu(editor, "Copy all layouts to…");
      await editor.choose(provider);
      await answer(editor, "Copy");
      await expect(message(editor, provider)).toBeVisible();
      await storageMenu(editor, "Choose where layouts live…");
      await editor.choose(provider);
      await expect(editor.button(`Storage: ${provider}`)).toBeVisible();
    }
    await rename(editor, "ok", "accept");
    expect(await storedIn(editor)()).toEqual([host("ok"), outer("ok")]);
    await page.keyboard.press("Control+S");
    await expect(message(editor, 'Updated "host", "outer" for the renamed code ID')).toBeVisible();
    expect(await storedIn(editor)()).toEqual([host("accept"), outer("accept")]);
    if (provider === "Files") {
      await expect.poll(() => readFileSync(service.bakedFile, "utf8")).toContain("accept");
      await expect(editor.button("Not baked")).toBeHidden();
    }

    await editor.select("accept");
    await page.keyboard.press("Control+Z");
    await page.keyboard.press("Control+S");
    await expect.poll(storedIn(editor)).toEqual([host("ok"), outer("ok")]);
  });
}

test("a layout with comments is asked about, and one that failed can be tried again", async ({
  editor,
  page,
  service,
}) => {
  service.write("host", `// A note\n${JSON.stringify(host("ok"))}`);
  service.write("outer", outer("ok"));
  await editor.open("form", twoButtons());
  await rename(editor, "ok", "accept");
  await page.keyboard.press("Control+S");
  await expect(page.getByRole("dialog")).toContainText('"host" must follow');
  service.write("outer", `${JSON.stringify(outer("ok"))}\n`);
  await answer(editor, "Update without them");
  await message(editor, '"outer" did not follow')
    .getByRole("button", { name: "Try again" })
    .click();
  await expect.poll(storedIn(editor)).toEqual([host("accept"), outer("accept")]);
});
