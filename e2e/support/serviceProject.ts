import type { Page } from "@playwright/test";

/** The source of a widget whose one property is documented, and whose label shows `text`. */
export function widgetSource(className: string, text: string) {
  return `/** A widget of the test. */
qx.Class.define("${className}", {
  extend: qx.ui.basic.Label,
  construct() {
    super(${JSON.stringify(text)});
  },
  properties: {
    /** How many <em>stars</em> it has. */
    stars: { check: "Integer", init: 0 },
  },
});
`;
}

/** Opens `/stage/` by itself, with its application as `window.application`. */
export async function openBareStage(page: Page, url: string) {
  await page.route("**/stage.js", (route) =>
    route.fulfill({
      contentType: "text/javascript",
      body: "window.qxlayoutMain = (application) => (window.application = application);",
    }),
  );
  await page.goto(`${url}/stage/`);
  await page.waitForFunction(() => "application" in window);
}

/** qooxdoo keeps a hidden copy of the last text that it measured. */
export function shown(page: Page, text: string) {
  return page.getByText(text).filter({ visible: true });
}
