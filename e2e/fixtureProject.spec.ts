import { openApplication, useBakedOnly } from "./support/application";
import { expect, test } from "./support/editor";

test.use({ withFixtures: true });

test("a widget of a second library is edited, loaded and baked", async ({ editor, page }) => {
  await editor.open("fixture/rated");
  await editor.set("stars", "2");
  await expect(editor.canvasText("★★", { exact: true })).toBeVisible();
  await editor.save();

  await openApplication(page);
  const shown = () => page.evaluate(() => loader.getLayout("fixture/rated").getValue());
  expect(await shown()).toBe("★★");
  await useBakedOnly(page);
  expect(await shown()).toBe("★★");
});
