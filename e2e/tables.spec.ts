import type { Page } from "@playwright/test";
import { expect, test, testEachWay } from "./support/dataScreens";

test.use({ withFixtures: true });

const item = (name, city, price, more = {}) => ({
  name,
  address: { city },
  price,
  since: "2020-03-04",
  paid: false,
  note: "",
  secret: "s",
  ...more,
});
const ITEMS = [
  item("Cleo", "Oslo", 3.456, { note: "<b>bold</b>" }),
  item("<i>Ada</i>", "Lyon", 1),
  item("Bob", "Graz", null),
];

const cell = (page: Page, row: number, column: number) =>
  page.locator(`[data-qx-table-cell-row="${row}"][data-qx-table-cell-col="${column}"]:visible`);
const cells = (page: Page, column: number) =>
  page.locator(`[data-qx-table-cell-col="${column}"]:visible`);
const heading = (page: Page, text: string) =>
  page.getByRole("columnheader").filter({ hasText: text, visible: true });
const state = (page: Page) => page.evaluate(() => plain());
const selectedRows = (page: Page, id = "table") =>
  page.evaluate((id) => {
    const rows = [];
    get(id)
      .getSelectionModel()
      .iterateSelection((row) => rows.push(row));
    return rows;
  }, id);

/** The table's focus indicator lies over the focused cell, so a locator would refuse to click it. */
async function click(page: Page, row: number, column: number) {
  await cell(page, row, column).click({ force: true });
}

async function edit(page: Page, row: number, column: number, text?: string) {
  await click(page, row, column);
  await page.keyboard.press("F2");
  const editor = page.getByRole("grid").locator("input[type=text]:visible");
  await expect(editor).toBeFocused();
  if (text !== undefined) await editor.fill(text);
  return editor;
}

testEachWay("a table shows, selects and edits the items of a list", async (page) => {
  await page.evaluate((items) => show("table", { items, selected: null }), ITEMS);
  await expect(cells(page, 0)).toHaveText(["Cleo", "<i>Ada</i>", "Bob"]);
  await expect(cells(page, 2)).toHaveText(["3.46", "1.00", ""]);
  await expect(cell(page, 0, 3)).toHaveText("04.03.2020");
  await expect(cell(page, 0, 5)).toHaveText("<b>bold</b>");
  await expect(cell(page, 0, 1)).toHaveCSS("text-align", "center");
  const title = await heading(page, "City").getByText("City").boundingBox();
  const under = await cell(page, 0, 1).boundingBox();
  expect(Math.abs(title.x + title.width / 2 - under.x - under.width / 2)).toBeLessThan(3);
  await expect(cells(page, 6)).toHaveCount(0);
  const [name, city] = [await cell(page, 0, 0).boundingBox(), await cell(page, 0, 1).boundingBox()];
  expect(Math.abs(city.width - 2 * name.width)).toBeLessThan(3);
  expect(name.width + city.width).toBeGreaterThan(480);

  // The form follows the selection, and the selection follows its item through a sort.
  const field = page.locator("input[type=text]:visible").last();
  await click(page, 0, 1);
  await expect(field).toHaveValue("Cleo");
  await heading(page, "City").click();
  await expect(cells(page, 1)).toHaveText(["Oslo", "Lyon", "Graz"]);
  await heading(page, "Name").click();
  await expect(cells(page, 0)).toHaveText(["<i>Ada</i>", "Bob", "Cleo"]);
  expect(await selectedRows(page)).toEqual([2]);
  // Neither a rounded number that stays as it is, nor text that is no number, is written.
  await edit(page, 2, 2);
  await click(page, 0, 1);
  const editor = await edit(page, 2, 2, "many");
  const faultOf = (input) => {
    const widget = qx.ui.core.Widget.getWidgetByElement(input);
    return widget.isValid() || String(widget.getInvalidMessage());
  };
  expect(await editor.evaluate(faultOf)).toBe("Enter a number.");
  await click(page, 1, 1);
  expect(await state(page)).toEqual({ items: ITEMS, selected: ITEMS[2] });

  await edit(page, 1, 2, "7.5");
  await edit(page, 1, 3, "31.12.2021");
  await click(page, 1, 4);
  await field.fill("Bea");
  await page.evaluate(() => model.getSelected().getAddress().setCity("Kiel"));
  await expect(cells(page, 0)).toHaveText(["<i>Ada</i>", "Bea", "Cleo"]);
  await expect(cell(page, 1, 1)).toHaveText("Kiel");
  await expect(cell(page, 1, 4).locator("input")).toBeChecked();
  const bea = item("Bea", "Kiel", 7.5, { since: "2021-12-31", paid: true });
  expect((await state(page)).items).toEqual([ITEMS[0], ITEMS[1], bea]);

  // An edit that is under way does not end up in the item that takes its row.
  await edit(page, 1, 0, "lost");
  await page.evaluate((it) => model.getItems().push(modelOf(it)), item("Abe", "Ulm", 2));
  await expect(cells(page, 0)).toHaveText(["<i>Ada</i>", "Abe", "Bea", "Cleo"]);
  expect(await selectedRows(page)).toEqual([2]);
  await page.evaluate(() => void model.getItems().remove(model.getSelected()));
  expect(await selectedRows(page)).toEqual([]);
  expect((await state(page)).selected).toEqual(bea);

  // A list in the model takes several rows, and is changed in place.
  await page.evaluate(() => {
    window.several = new qx.data.Array([model.getItems().getItem(0)]);
    model.setSelected(several);
  });
  await cell(page, 0, 1).click({ modifiers: ["Control"], force: true });
  expect(await page.evaluate(() => plain(several).map((it) => it.name))).toEqual([
    "<i>Ada</i>",
    "Cleo",
  ]);

  const left = await page.evaluate(() => {
    const [items, first] = [model.getItems(), model.getItems().getItem(0)];
    const listened = () => [items.hasListener("change"), first.hasListener("changePrice")];
    const before = listened();
    root.destroy();
    flush();
    return { before, after: listened(), selected: several.getLength() };
  });
  expect(left).toEqual({ before: [true, true], after: [false, false], selected: 2 });
  await expect(page.evaluate(() => show("table", { items: 3, selected: null }))).rejects.toThrow(
    'The layout "fixture/data/table" needs a list for the rows of "table".',
  );
});

testEachWay("a table's columns fit a model that the application owns", async (page) => {
  await page.evaluate(() => {
    window.simple = (keys, rows) => {
      const made = new qx.ui.table.model.Simple();
      made.setColumns(
        keys.map((key) => `(${key})`),
        keys,
      );
      made.setData(rows);
      return made;
    };
    const keyed = simple(
      ["city", "id", "name"],
      [
        ["Oslo", 1, "Kim"],
        ["Graz", 2, "Ada"],
      ],
    );
    window.tableModels = { keyed, wired: simple(["x", "y"], []) };
    show("tableModels", { selected: null }, { tableModels });
  });
  const shown = await page.evaluate(() =>
    ["keyed", "wired", "referred"].map((id) => {
      const [columns, model] = [get(id).getTableColumnModel(), get(id).getTableModel()];
      return columns
        .getVisibleColumns()
        .map((it) => `${model.getColumnName(it)} ${columns.getColumnWidth(it)}`);
    }),
  );
  expect(shown).toEqual([
    ["Name 150", "City 100"],
    ["(x) 150", "(y) 60"],
    ["a 150", "b 60"],
  ]);
  expect(await page.evaluate(() => tableModels.keyed.getRowDataAsMap(0))).toEqual({
    city: "Oslo",
    id: 1,
    name: "Kim",
  });
  await expect(page.getByRole("row").filter({ hasText: "Kim" })).toHaveText("KimOslo");

  await click(page, 0, 2);
  await heading(page, "Name").click();
  expect(await selectedRows(page, "keyed")).toEqual([1]);
  await page.evaluate(() => tableModels.keyed.removeRows(1, 1));
  expect(await page.evaluate(() => model.getSelected())).toEqual(["Oslo", 1, "Kim"]);
  await expect(
    page.evaluate(() =>
      show(
        "tableModels",
        { selected: null },
        { tableModels: { keyed: simple(["id", "name", "town"], []) } },
      ),
    ),
  ).rejects.toThrow('needs the column "city" in the model of "keyed", which has id, name, town.');
});
