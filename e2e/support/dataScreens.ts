/** Runs a test on the layouts in `fixtures/project/layouts/fixture/data`, in each way that an application gets them. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { mergeTests, type Page } from "@playwright/test";
import { loadTexts, openApplication, test as debugTest, useBakedOnly } from "./application";
import { test as releaseTest } from "./release";
import { FIXTURE_PROJECT } from "./service";

export { expect } from "./application";

export const test = mergeTests(debugTest, releaseTest);

const FOLDER = join(FIXTURE_PROJECT, "layouts", "fixture", "data");

export const dataLayouts = Object.fromEntries(
  readdirSync(FOLDER).map((file) => [
    `fixture/data/${file.replace(".json", "")}`,
    readFileSync(join(FOLDER, file), "utf8"),
  ]),
);

/** Runs in the page. `show` puts a layout on the screen, and defines `root`, `model` and `get`. */
function defineShow() {
  window.flush = () => qx.ui.core.queue.Manager.flush();
  window.modelOf = (data, bubbles) => qx.data.marshal.Json.createModel(data, bubbles);
  window.plain = (object = model) => qx.util.Serializer.toNativeObject(object);
  window.get = (id) => loader.getElement(root, id);
  window.show = (name, data, wiring) => {
    if (window.root && !root.isDisposed()) root.destroy();
    window.root = null;
    window.model = modelOf(data);
    window.root = loader.getLayout(`fixture/data/${name}`, { model, ...wiring });
    qx.core.Init.getApplication().getRoot().add(root, { edge: 0 });
    flush();
  };
}

export async function openScreens(page: Page, url?: string) {
  await openApplication(page, url);
  await useBakedOnly(page);
  await page.evaluate(defineShow);
  await page.evaluate(() => {
    for (const child of qx.core.Init.getApplication().getRoot().getChildren()) child.exclude();
  });
}

async function bakedThenLoaded(page: Page, url: string | undefined, body) {
  await openScreens(page, url);
  await test.step("baked", () => body(page));
  await loadTexts(page, dataLayouts);
  await test.step("loaded", () => body(page));
}

/** `body` runs on the baked class and on the Loader, in a debug build and in a release build. */
export function testEachWay(title: string, body: (page: Page) => Promise<void>) {
  test(`${title}, debug`, ({ page }) => bakedThenLoaded(page, undefined, body));
  test(`${title}, release`, ({ page, release }) =>
    bakedThenLoaded(page, `${release.url}/both/`, body));
}
