import type { Page } from "@playwright/test";
import { openWithCapture, roundTrip } from "./capture";
import { expect, test } from "./service";

/** Opens one page with `Capture` for all tests of a spec. An error in the page fails the test. */
export function shareCapturePage(onOpen: (page: Page) => void) {
  const errors = [];
  let page;
  test.beforeAll(async ({ browser, service }) => {
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.stack));
    page.on("console", (it) => /Error in the/.test(it.text()) && errors.push(it.text()));
    await openWithCapture(page, service.url);
    onOpen(page);
  });
  test.afterEach(() => expect(errors.splice(0)).toEqual([]));
  test.afterAll(() => page.close());
}

/** A round trip in which the widgets must come back where they were. */
export async function captured(page: Page, build: () => unknown) {
  const result = await roundTrip(page, build);
  expect(result.before.length).toBeGreaterThan(0);
  expect(result.after).toEqual(result.before);
  return result;
}
