import { countActions } from "./support/actions";
import { openApplication } from "./support/application";
import { expect, test } from "./support/editor";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const CUSTOMERS = [
  "Customers",
  "",
  "Name\tEmail\tCity\tCredit limit\tSince\tActive",
  "Mill & Sons\tpost@mill.example\tLeeds\t1.250,50\t14.03.2021\tyes",
  "Harbour Foods\tinfo@harbour.example\tHull\t800,00\t02.11.2023\tno",
  "\t\t\t\t\t",
  "Oak Yard\thello@oak.example\tYork\t12.000,00\t30.06.2019\tyes",
].join("\r\n");

const copy = (page, text) => page.evaluate((it) => navigator.clipboard.writeText(it), text);
const datum = (page, name) =>
  page
    .getByRole("tree", { name: "Sample data" })
    .getByRole("treeitem", { name, exact: true })
    .first();
const menuItem = (page, name) => page.getByRole("menuitem", { name, exact: true });
const layoutOf = (page) => page.evaluate(() => window.qxlayoutEditor.session.layout);
const nodesIn = (node) => [node, ...(node.children ?? []).flatMap(nodesIn)];
const find = (file, id) => nodesIn(file.root).find((it) => it.id === id);

async function expectNoProblems(editor) {
  await editor.page.keyboard.press("Alt+P");
  await expect(editor.text(/No problems/)).toBeVisible();
  await editor.page.keyboard.press("Alt+P");
}

test("from pasted customers to editing one in the application, in at most 15 actions", async ({
  editor,
  page,
}) => {
  await editor.open();
  await copy(page, CUSTOMERS);
  const { keyboard } = page;
  const actions = await countActions(editor);
  await actions.click(editor.button("Data"));
  await actions.press("Control+V");
  await actions.click(editor.button("Add to the sample"));
  await actions.drag(await editor.at(datum(page, "customers"), 0.4), "@root");
  await actions.click(menuItem(page, "Table"));
  await actions.click(datum(page, "name"), { button: "right" });
  await actions.click(menuItem(page, "Make required"));
  await actions.drag(
    await editor.at(datum(page, "selectedCustomer"), 0.4),
    await editor.at("@root", 0.5, 0.99),
  );
  await actions.press("Control+S");
  await expect(page.getByLabel("Layout name", { exact: true })).toBeFocused();
  await actions.type("customers");
  expect(await actions.total()).toBeLessThanOrEqual(15);
  await expect(page).toHaveTitle("customers · qxlayout");
  await expect(editor.canvasText("Harbour Foods")).toBeVisible();
  await expectNoProblems(editor);

  const { sample } = JSON.parse(editor.service.read("customers"));
  await openApplication(page);
  await page.evaluate(({ customers }) => {
    window.model = qx.data.marshal.Json.createModel({ customers, selectedCustomer: null });
    window.root = loader.getLayout("customers", { model });
    qx.core.Init.getApplication().getRoot().removeAll();
    qx.core.Init.getApplication().getRoot().add(root, { edge: 0 });
  }, sample);
  const isValid = () => page.evaluate(() => loader.getElement(root, "form").getValid());
  const enter = async (caption, text) => {
    await editor.text(caption, { exact: true }).last().click();
    await expect(page.locator("input:focus")).toBeVisible();
    await page.locator("input:focus").fill(text);
    await keyboard.press("Tab");
  };
  await editor.text("Harbour Foods").click();
  await enter("Name", "");
  await expect.poll(isValid).toBe(false);
  await enter("Name", "Harbour Fish");
  await expect.poll(isValid).toBe(true);
  await enter("Email", "harbour");
  await expect.poll(isValid).toBe(false);
  await enter("Email", "fish@harbour.example");
  await enter("Credit limit", "950.5");
  await expect.poll(isValid).toBe(true);
  await expect(editor.text("Harbour Fish")).toBeVisible();
  const edited = { name: "Harbour Fish", email: "fish@harbour.example", creditLimit: 950.5 };
  expect(
    await page.evaluate(() => qx.util.Serializer.toNativeObject(model.getCustomers())),
  ).toEqual(sample.customers.with(1, { ...sample.customers[1], ...edited }));
});

const ORDER = {
  type: "object",
  required: ["buyer", "state"],
  properties: {
    buyer: { type: "string", maxLength: 40 },
    state: { enum: ["open", "on_hold"] },
    count: { type: "integer", minimum: 1, maximum: 500 },
    due: { type: "string", format: "date" },
    paid: { type: "boolean" },
    note: { type: "string", maxLength: 2000 },
    address: { properties: { street: { type: "string" }, city: { type: "string" } } },
    lines: { items: { properties: { article: { type: "string" }, price: { type: "number" } } } },
  },
};

test("a schema survives reopening, and the panel edits, binds and inserts by key", async ({
  editor,
  page,
}) => {
  const { keyboard } = page;
  await editor.open("order", {
    class: "qx.ui.container.Composite",
    layout: { class: "qx.ui.layout.VBox" },
    properties: { padding: 16 },
    children: [
      { class: "qx.ui.basic.Label", id: "title", properties: { value: "An order", padding: 4 } },
    ],
  });
  await copy(page, JSON.stringify(ORDER));
  await keyboard.press("Alt+D");
  await keyboard.press("Control+V");
  await page.getByLabel("Name in the model").fill("order");
  await keyboard.press("Enter");
  await expect(datum(page, "buyer")).toBeVisible();
  await editor.save();

  await editor.open("order");
  for (const key of ["Alt+D", "ArrowDown", "Enter", "ArrowDown", "F2"]) await keyboard.press(key);
  await editor.choose("Mill & Sons");
  await expect(datum(page, "buyer")).toContainText("Mill & Sons");
  await editor.drag(await editor.at(datum(page, "buyer"), 0.4), await editor.at("title"), {
    hold: true,
  });
  await expect(editor.text("as value of title")).toBeVisible();
  await page.mouse.up();
  await expect(editor.canvasText("Mill & Sons")).toBeVisible();
  await expectNoProblems(editor);
  const file = await editor.save();
  expect(find(file, "title").bindings).toEqual({ value: { path: "order.buyer" } });
  expect(find(file, "buyer").rules).toEqual({ required: true, maxLength: 40 });
  expect(find(file, "state").children.map((it) => it.properties.label)).toEqual([
    "—",
    "Open",
    "On hold",
  ]);
  expect(file.objects).toEqual([{ class: "qx.ui.form.validation.Manager", id: "form" }]);

  // Delete is for the data here, though a widget is selected.
  await datum(page, "paid").click();
  await keyboard.press("Delete");
  await expect(datum(page, "paid")).toHaveCount(0);
  await keyboard.press("Control+Z");
  await expect(datum(page, "paid")).toBeVisible();
  expect(await editor.save()).toEqual(file);

  await keyboard.press("+");
  await editor.choose("rush");
  await editor.choose("true");
  await editor.drag(await editor.at(datum(page, "rush"), 0.4), await editor.at("count", 0.5, 0));
  const added = await layoutOf(page);
  expect(added.sample.order.rush).toBe(true);
  expect(find(added, "rush")).toMatchObject({
    class: "qx.ui.form.CheckBox",
    layoutProperties: { row: 2, column: 1 },
    bindings: { value: { path: "rush" } },
  });
});

test("an ambiguous paste asks first, and a list becomes cards or a list by key", async ({
  editor,
  page,
}) => {
  const { keyboard } = page;
  await page.emulateMedia({ colorScheme: "dark" });
  await editor.open();
  await editor.command("Paste data");
  await page
    .getByLabel("Pasted data")
    .fill('Wood;Weight;Note\nOak;1.250;"Dry\nand planed"\nElm;2.500;');
  await editor.button("Add to the sample").click();
  await expect(editor.text("Answer this first: What is 1.250 in “Weight”?")).toBeVisible();
  await editor.button("What is 1.250 in “Weight”?").click();
  await editor.menu("1250 (decimal comma)");
  await expect(editor.text("Answer this first")).toHaveCount(0);
  await editor.button("Add to the sample").click();
  await expect(datum(page, "items")).toContainText("2 items");
  expect((await layoutOf(page)).sample.items[0]).toEqual({
    wood: "Oak",
    weight: 1250,
    note: "Dry\nand planed",
  });

  await keyboard.press("Enter");
  await expect(page.getByRole("menuitem", { name: "List" })).toBeVisible();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key);
  await expect(editor.canvasText("Elm")).toHaveCount(1);
  await datum(page, "items").click();
  await keyboard.press("Enter");
  await editor.menu("A card for each item");
  await expect(editor.canvasText("Elm")).toHaveCount(2);
  await expectNoProblems(editor);
});
