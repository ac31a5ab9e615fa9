/** What the stage learns from class definitions, against what instances say. */
import { expect, test } from "./support/service";

test("a container's definition tells whether it needs a layout manager", async ({ page }) => {
  await page.goto("/stage/");
  await page.waitForFunction(() => window.qxlayoutStage);
  const { told, seen } = await page.evaluate(() => {
    const containers = qxlayoutStage.classes().filter((it) => it.usable && it.takesManager);
    const [told, seen] = [{}, {}];
    for (const { name } of containers) {
      let instance;
      try {
        instance = new (qx.Class.getByName(name))();
      } catch {
        // It needs arguments, so there is nothing to compare with.
        continue;
      }
      told[name] = qxlayoutStage.needsManager(name);
      seen[name] = !instance.getLayout();
    }
    return { told, seen };
  });
  expect(told).toEqual(seen);
  expect(told).toMatchObject({ "qx.ui.window.Window": true, "qx.ui.tooltip.ToolTip": false });
});
