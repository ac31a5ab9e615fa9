import { loadTexts, openApplication, useBakedOnly } from "./support/application";
import { expect, test, testEachWay } from "./support/dataScreens";
import { exampleLayouts } from "./support/widgetTree";

test.use({ withFixtures: true });

for (const source of ["baked", "loaded"]) {
  test(`a ${source} table takes a remote model, and its headers follow the locale`, async ({
    page,
  }) => {
    await openApplication(page);
    await useBakedOnly(page);
    if (source === "loaded") await loadTexts(page, exampleLayouts);
    await page.evaluate(() => {
      const entries = async () =>
        (await (await fetch("/api/layouts")).json()).filter(
          ({ name }) => !name.startsWith("fixture/"),
        );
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

testEachWay("only the user's choice in a remote model is written", async (page) => {
  await page.evaluate(() => {
    const rows = ["Kim", "Ada", "Bob"].map((name) => ({ name, city: "Oslo" }));
    const requests = [];
    const Remote = qx.Class.define(null, {
      extend: qx.ui.table.model.Remote,
      members: {
        _loadRowCount() {
          requests.push(() => this._onRowCountLoaded(rows.length));
        },
        _loadRowData() {
          const sorted = rows.toSorted((a, b) => a.name.localeCompare(b.name));
          const answer = this.getSortColumnIndex() < 0 ? [...rows] : sorted;
          requests.push(() => this._onRowDataLoaded(answer));
        },
      },
    });
    Object.assign(window, { rows, remote: new Remote() });
    /** The server answers that many requests. Gives the model's name and the selected rows. */
    window.answer = (count = Infinity) => {
      for (flush(); count-- && requests.length; flush()) requests.shift()();
      const ranges = get("keyed").getSelectionModel().getSelectedRanges();
      return [model.getSelected()?.name ?? null, ...ranges.map((it) => it.minIndex)];
    };
    show("tableModels", { selected: null }, { tableModels: { keyed: remote } });
    answer(1);
  });
  const click = (row) =>
    page
      .locator(`[data-qx-table-cell-row="${row}"][data-qx-table-cell-col="0"]:visible`)
      .click({ force: true });
  const answer = (count?: number) => page.evaluate((count) => answer(count), count);

  // A row that is chosen before it has loaded is written when it arrives.
  await click(1);
  expect(await answer(0)).toEqual([null, 1]);
  expect(await answer()).toEqual(["Ada", 1]);
  await page.evaluate(() => void model.setSelected(rows[0]));
  expect(await answer()).toEqual(["Kim", 0]);

  await page.getByRole("columnheader").filter({ hasText: "Name", visible: true }).click();
  expect(await answer(0)).toEqual(["Kim"]);
  expect(await answer()).toEqual(["Kim", 2]);

  // If the count changes before the chosen row arrives, that row may be another item.
  await page.evaluate(() => {
    rows.push({ name: "Abe", city: "Ulm" });
    remote.clearCache();
    remote.reloadData();
  });
  await click(0);
  expect(await answer()).toEqual(["Kim", 3]);

  await page.evaluate(() => {
    rows.shift();
    remote.reloadData();
  });
  expect(await answer()).toEqual(["Kim"]);
  const left = await page.evaluate(() => {
    root.destroy();
    flush();
    return [remote.isDisposed(), remote.hasListener("dataChanged"), model.getSelected().name];
  });
  expect(left).toEqual([false, false, "Kim"]);
});
