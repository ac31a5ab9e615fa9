import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { installation } from "../../fileservice/settings/installation";
import { openBareStage } from "./serviceProject";

/** Opens the example's stage, which has every widget, as an application that names `Capture`. */
export async function openWithCapture(page: Page, serviceUrl: string) {
  await openBareStage(page, serviceUrl);
  for (const name of ["Capture", "provider/Memory"]) {
    const read = (folder) =>
      readFileSync(join(installation.library, folder, "qxlayout", `${name}.js`), "utf8");
    if (await page.evaluate(`!!qxlayout.${name.replace("/", "?.")}`)) continue;
    await page.evaluate(`${read("resource")};${read("class")};0`);
  }
  await page.evaluate(() => {
    window.box = (...children) => {
      const made = new qx.ui.container.Composite(new qx.ui.layout.VBox(4));
      children.forEach((child) => made.add(child));
      return made;
    };
    window.show = async (widget) => {
      const holder = new qx.ui.container.Composite(new qx.ui.layout.Grow());
      holder.setUserBounds(0, 0, 900, 680);
      holder.add(widget);
      qx.core.Init.getApplication().getRoot().add(holder);
      for (let pass = 0; pass < 3; pass++) {
        qx.ui.core.queue.Manager.flush();
        await new Promise(requestAnimationFrame);
      }
      return holder;
    };
  });
}

/**
 * Shows the widget that `build` makes in the page, captures it, and loads the layout. `before` and
 * `after` list each visible widget below the root, child controls too, with its bounds.
 */
export async function roundTrip(page: Page, build: () => unknown, options = {}) {
  const widget = await page.evaluateHandle(build);
  const result = await widget.evaluate(async (widget, options) => {
    const visible = (parent) =>
      parent._getChildren().flatMap((child) => {
        if (!child.isVisible?.() || !child.getBounds()) return [];
        const { left, top, width, height } = child.getBounds();
        return [`${child.classname} ${left},${top} ${width}×${height}`, ...visible(child)];
      });
    const measure = async (root) => {
      const holder = await show(root);
      return [visible(root).sort(), holder];
    };
    const [before, first] = await measure(widget);
    const { text, report } = qxlayout.Capture.read(widget, options);
    first.exclude();
    const name = `captured_${widget.toHashCode()}`;
    await new qxlayout.Source(new qxlayout.provider.Memory({ [name]: text })).loadAll();
    window.loaded = qxlayout.Loader.getInstance().getLayout(name);
    const [after, second] = await measure(loaded);
    second.exclude();
    return { text, before, after, report: report.map((it) => `${it.place}: ${it.message}`) };
  }, options);
  return { ...result, ...JSON.parse(result.text) };
}
