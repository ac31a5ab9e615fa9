import { expect, test } from "./support/editor";
import { message, relabel } from "./support/storage";

test.use({ withFixtures: true });

const COMPOSITE = "qx.ui.container.Composite";
const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"];
const filled = (backgroundColor) => ({
  format: 1,
  root: { class: COMPOSITE, properties: { backgroundColor } },
});
const holding = (...children) => ({
  format: 1,
  root: { class: COMPOSITE, layout: { class: "qx.ui.layout.Grow" }, children },
});
const unruly = (habit) => ({ class: "fixture.guest.Unruly", args: [habit] });
const picture = (editor, name) => editor.button(name).locator("img");

/** Waits until the middle of a tile's picture has that colour. */
function expectColor(editor, name, color) {
  const read = async (image) => {
    await image.decode();
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(image, -image.naturalWidth / 2, -image.naturalHeight / 2);
    return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  };
  const hex = (parts) => `#${parts.map((it) => it.toString(16).padStart(2, "0")).join("")}`;
  return expect.poll(() => picture(editor, name).evaluate(read).then(hex, String)).toBe(color);
}

test("tiles in sight get pictures, which are kept, follow changes and outlast bad layouts", async ({
  editor,
  page,
  service,
}) => {
  service.write("a/broken", '{ "format": 1,\n "root": ');
  service.write("a/crashing", { format: 2, root: holding(unruly("restless")).root });
  service.write("a/failing", { format: 2, root: holding(unruly("timer"), unruly("window")).root });
  service.write("a/host", holding({ include: "z/part" }));
  service.write("a/loop", holding({ include: "a/loop" }));
  service.write("z/part", filled(RED));
  service.write("z/unseen", filled(GREEN));
  const requests = [];
  page.on("request", (request) => requests.push(decodeURIComponent(request.url())));

  await editor.start();
  await expect(picture(editor, "Form")).toBeVisible();
  const first = editor.frame;
  await page.keyboard.type("a/");
  await expect(editor.button("a/broken")).toContainText("Cannot be read");
  await expect(picture(editor, "a/failing")).toBeVisible({ timeout: 45_000 });
  await expectColor(editor, "a/host", RED);
  await expect(picture(editor, "a/loop")).toBeVisible();
  await expect.poll(() => first.isDetached()).toBe(true);
  expect(requests.filter((url) => url.includes("z/unseen"))).toEqual([]);
  await expect(message(editor, /\w/)).toHaveCount(0);
  service.write("z/part", filled(BLUE));
  await expectColor(editor, "a/host", BLUE);
  await expect(picture(editor, "a/crashing")).toHaveCount(0);
  await editor.button("a/broken").click();
  await expect(message(editor, "cannot be opened")).toContainText("a/broken.json:2:");

  // With no stage, a picture can only be a kept one.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/stage/?*", (route) => released.then(() => route.continue()));
  service.write("z/part", filled(GREEN));
  await editor.load("");
  await expectColor(editor, "a/host", BLUE);
  release();
  await page.waitForFunction(() => qxlayoutEditor.stage);
  await expectColor(editor, "a/host", GREEN);
  expect(await editor.frame.evaluate(() => window.unrulyCount)).toBeUndefined();

  // A layout that is opened in the middle of a picture gets the whole canvas.
  await editor.frame.evaluate(() => {
    const { show } = qxlayoutStage;
    qxlayoutStage.show = (showing) => {
      show(showing);
      if (showing.forSnapshot)
        queueMicrotask(() => parent.qxlayoutEditor.commands.run("file.starter2"));
      if (showing.forSnapshot) qxlayoutStage.show = show;
    };
  });
  service.write("a/loop", filled(RED));
  await expect(editor.row("ok")).toBeVisible();
  await relabel(editor, "ok", "Mine");
  await page.keyboard.press("Alt+N");
  const frame = await page.locator("iframe[title=Canvas]").boundingBox();
  await expect.poll(() => editor.box("@root")).toMatchObject(frame);
  await page.keyboard.press("Alt+O");
  await expectColor(editor, "a/loop", RED);
  expect(editor.errors.splice(0).filter((it) => !/Bad timer|no name/.test(it))).toEqual([]);
});
