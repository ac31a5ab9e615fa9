import type { Page } from "@playwright/test";
import { expect, test as base } from "./service";

export { expect };

export const fileOf = (root, objects?) => JSON.stringify({ format: 1, root, objects }, null, 2);
export const box = (...children) => ({
  class: "qx.ui.container.Composite",
  layout: { class: "qx.ui.layout.VBox" },
  children,
});
export const form = (name, id, fields = {}) => ({ class: `qx.ui.form.${name}`, id, ...fields });

/** Opens the example application, and defines `loader` in the page. */
export async function openApplication(page: Page, url = "/app/") {
  await page.goto(url);
  await expect(page.getByText("Depot", { exact: true }).locator("visible=true")).toBeVisible();
  await page.evaluate(() => void (window.loader = qxlayout.Loader.getInstance()));
}

/** Takes the file service's layouts out of the Loader, which leaves the baked ones. */
export function useBakedOnly(page: Page) {
  return page.evaluate(() => void loader._sources.splice(0));
}

/** Loads layout files from memory. Defines `provider` and `source` in the page. */
export function loadTexts(page: Page, texts: Record<string, string>, options = {}) {
  return page.evaluate(
    ([texts, options]) => {
      window.provider = new qxlayout.provider.Memory(texts);
      window.source = new qxlayout.Source(provider, options);
      source.watch();
      return source.loadAll();
    },
    [texts, options],
  );
}

/** A test fails if its page throws. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack));
    await use(page);
    expect(errors).toEqual([]);
  },
});
