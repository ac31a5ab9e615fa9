import { expect, loadTexts, openApplication, test, useBakedOnly } from "./support/application";
import { exampleLayouts } from "./support/widgetTree";

for (const source of ["baked", "loaded"]) {
  test(`a ${source} table takes a remote model, and its headers follow the locale`, async ({
    page,
  }) => {
    await openApplication(page);
    await useBakedOnly(page);
    if (source === "loaded") await loadTexts(page, exampleLayouts);
    await page.evaluate(() => {
      const entries = async () => (await fetch("/api/layouts")).json();
      const Remote = qx.Class.define("remote.Layouts", {
        extend: qx.ui.table.model.Remote,
        members: {
          async _loadRowCount() {
            this._onRowCountLoaded((await entries()).length);
          },
          async _loadRowData(first, last) {
            const rows = (await entries()).map(({ name }) => ({ name: `row ${name}`, value: 1 }));
            this._onRowDataLoaded(rows.slice(first, last + 1));
          },
        },
      });
      const root = loader.getLayout("stock", { tableModels: { articles: new Remote() } });
      qx.core.Init.getApplication().getRoot().add(root, { edge: 0 });
    });
    const shown = (text) => page.getByText(text, { exact: true }).filter({ visible: true });
    await expect(shown("row login")).toHaveCSS("width", /^(200|1[89]\d)px$/);
    await expect(shown("In stock")).toBeVisible();
    await page.evaluate(() => qx.locale.Manager.getInstance().setLocale("de"));
    await expect(shown("Auf Lager")).toBeVisible();
  });
}
