import { openApplication } from "./support/application";
import { expect, test } from "./support/editor";
import { openProvider } from "./support/providers";

const label = (value) => ({ class: "qx.ui.basic.Label", id: "note", properties: { value } });
const shown = (page, text) => page.getByText(text, { exact: true }).filter({ visible: true });

test("with twenty tabs open, a save goes through and reaches them all", async ({
  editor,
  context,
  service,
}) => {
  await editor.open("note", label("One"));
  const application = await context.newPage();
  await openApplication(application);
  await application.evaluate(() => {
    qx.core.Init.getApplication().getRoot().add(qxlayout.Live.mount("note"));
  });
  // The others have only the part that both of those connect with, which loads much faster.
  const others = [];
  while (others.length < 18) {
    const page = await context.newPage();
    others.push(await openProvider(page, "/api/project", "FileServiceProvider"));
  }
  await others.at(-1).list();

  const saveAndSee = async (value) => {
    await editor.set("value", value);
    expect((await editor.save()).root.properties.value).toBe(value);
    await expect(shown(application, value)).toBeVisible();
    const { revision } = await others[0].load("note");
    for (const other of others) {
      await expect.poll(other.changes).toContainEqual({ name: "note", revision });
    }
  };
  await editor.page.bringToFront();
  await editor.select("note");
  await saveAndSee("Two");
  // The newest tab has the stream.
  await others.pop().page.close();
  await saveAndSee("Three");
  service.write("note", { format: 1, root: label("Four") });
  await expect(editor.canvasText("Four")).toBeVisible();
});

test("a save that gets no answer says so, until it turns out to be stored", async ({
  editor,
  page,
}) => {
  await page.clock.install();
  await editor.open("note", label("One"));
  await editor.select("note");
  await editor.set("value", "Two");
  await page.route("**/api/layouts/note", () => {}, { times: 1 });
  const sent = page.waitForRequest("**/api/layouts/note");
  await page.keyboard.press("Control+S");
  const request = await sent;
  await page.clock.fastForward(16_000);
  const complaint = editor.text(/"note" was not saved\. .* did not answer in time/);
  await expect(complaint).toBeVisible();
  await expect(page).not.toHaveTitle("note · qxlayout");

  // The request reaches the service after all.
  expect((await page.request.fetch(request)).status()).toBe(200);
  await expect(page).toHaveTitle("note · qxlayout");
  await expect(complaint).toHaveCount(0);
  await editor.set("value", "Three");
  expect((await editor.save()).root.properties.value).toBe("Three");
});
