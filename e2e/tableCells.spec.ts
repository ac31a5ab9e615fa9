/** Editing a Table's headings and cells on the canvas. */
import { copyText } from "./support/clipboard";
import { expect, test } from "./support/editor";
import { nodeIn, ui, within } from "./support/nodes";

const NAME = { key: "name", label: "Name", width: 120, editable: true };
const NOTE = { key: "note", hidden: true };
const PRICE = { key: "price", label: "Price", width: 80, format: "number", argument: 2 };
const table = (fields) =>
  within("VBox", "root", [ui("table.Table", "woods", { properties: { height: 160 }, ...fields })]);
const exactly = { exact: true };

test("a table's own headings and cells are dragged, typed and pasted", async ({ editor, page }) => {
  const { keyboard } = page;
  const sample = [["Oak", "hard", 12.5]];
  await editor.open("woods", {
    format: 2,
    root: table({ columns: [NAME, NOTE, PRICE], sample }),
  });
  const shown = (text) => editor.at(editor.canvasText(text, exactly));
  const saved = async () => nodeIn((await editor.save()).root, "woods");

  await editor.click(editor.canvasText("Name", exactly), { clickCount: 2 });
  await expect(page.getByLabel("Heading of column 1")).toBeFocused();
  await keyboard.type("Wood");
  for (const key of ["Tab", "Tab"]) await keyboard.press(key);
  await keyboard.type("Stock\n\nElm");
  await keyboard.press("Tab");
  await keyboard.type("dear\n");
  await expect(editor.text("“Price” takes a number, such as 12.5, and not “dear”.")).toBeVisible();
  await keyboard.press("Control+a");
  await keyboard.type("3\n\n");
  await expect(page.locator(".cell-field")).toBeHidden();
  await expect(editor.canvasText("3.00")).toBeVisible();

  const edge = await editor.at(page.locator(".column-edge").first());
  await editor.drag(edge, { ...edge, x: edge.x + 30 });
  await editor.drag(await shown("Price"), await shown("Wood"), { hold: true });
  await page.mouse.up();
  const wood = { ...NAME, label: "Wood", width: 150 };
  const stock = { key: "stock", label: "Stock" };
  expect(await saved()).toMatchObject({
    columns: [PRICE, wood, NOTE, stock],
    sample: [
      [12.5, "Oak", "hard", null],
      [3, "Elm", null, null],
    ],
  });
  await keyboard.press("Control+z");
  expect((await saved()).columns).toEqual([wood, NOTE, PRICE, stock]);

  await editor.click(editor.canvasText("Stock", exactly), { button: "right" });
  await editor.menu("Delete column");
  await copyText(page, `Price\tWood\n${"1.234\tFir\n".repeat(19)}2\tYew\n`);
  await keyboard.press("Control+v");
  await expect(page.getByPlaceholder("What is 1.234 in “Price”?")).toBeFocused();
  await editor.choose("comma");
  await expect(editor.text("Pasted 20 rows.")).toBeVisible();
  const pasted = await saved();
  expect(pasted.columns).toEqual([wood, NOTE, PRICE]);
  expect([pasted.sample.length, pasted.sample[0]]).toEqual([20, ["Fir", "hard", 1234]]);

  // The table scrolls, and the field stays over its cell.
  await keyboard.press("Enter");
  for (let row = 0; row < 20; row++) await keyboard.press("ArrowDown");
  await expect(page.getByLabel("Wood, row 20")).toHaveValue("Yew");
  const [field, cell] = [await editor.at(page.getByLabel("Wood, row 20")), await shown("Yew")];
  expect(Math.hypot(field.x - cell.x, field.y - cell.y)).toBeLessThan(3);
  await keyboard.press("Escape");
  await keyboard.press("Control+z");
  expect((await saved()).sample).toHaveLength(2);
});

test("bound rows are edited in the sample, by keys alone", async ({ editor, page }) => {
  const { keyboard } = page;
  const oak = { name: "Oak", price: 12.5, note: "hard" };
  const bindings = { rows: { path: "woods" }, selection: { path: "chosen", twoWay: true } };
  await editor.open("woods", {
    format: 2,
    sample: { woods: [oak], chosen: oak },
    root: table({ columns: [NAME, NOTE, PRICE], bindings }),
  });
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  await press("Control+p");
  await editor.choose("woods");
  await press("F2", "Alt+Shift+ArrowRight", "Alt+ArrowRight", "ArrowDown");
  await keyboard.type("Red oak\n");
  await press("Shift+Tab");
  await expect(page.getByLabel("Price, row 2")).toBeFocused();
  await copyText(page, "8\tAsh\n9\tElm\n");
  await press("Control+v");
  await expect(editor.canvasText("Elm")).toBeVisible();
  await press("Alt+ArrowDown", "Shift+F10", "ArrowUp", "Enter");
  await expect(editor.canvasText("Ash")).toHaveCount(0);
  await press("Control+z");
  await expect(editor.canvasText("Ash")).toBeVisible();
  await press("Shift+F10", "ArrowDown", "Enter");
  await expect(page.getByPlaceholder("New column")).toBeFocused();
  await keyboard.type("Age");

  const { sample, root } = await editor.save();
  const item = (name, price, note = null) => ({ name, price, note, age: null });
  const red = item("Red oak", 12.5, "hard");
  expect(sample).toEqual({ woods: [red, item("Elm", 9), item("Ash", 8)], chosen: red });
  expect(root).toEqual(
    table({
      columns: [NOTE, { key: "age", label: "Age" }, PRICE, { ...NAME, width: 130 }],
      bindings,
    }),
  );
});
