import { expect, test } from "./support/editor";
import { button, cell, nodeIn, outline, placesIn, ui, within } from "./support/nodes";

test.use({ viewport: { width: 1280, height: 720 } });

const spaced = (manager, id, children, properties = {}, fields = {}) => {
  const node = within(manager, id, children, fields);
  return { ...node, layout: { ...node.layout, properties } };
};
const middleOf = ({ y, height }) => y + height / 2;
/** Each child of a Grid as `id:` and its row and column. */
const cellsIn = (grid) =>
  Object.entries(placesIn(grid))
    .map(([id, { row, column }]) => `${id}:${row}${column}`)
    .join(" ");

test("what is dropped is spaced, lined up and linked", async ({ editor }) => {
  const drop = async (query, to) => {
    await editor.drag(await editor.entry(query), to);
    return editor.box("@selection");
  };
  const rightOf = (box) => ({ x: box.right + 120, y: middleOf(box) });
  const below = (box) => ({ x: box.x + 12, y: box.bottom + 80 });
  await editor.open();
  const root = await editor.box("@root");
  const grid = await drop("grid", await editor.at("@root"));
  expect([grid.x - root.x, grid.y - root.y]).toEqual([12, 12]);
  // The middle of an empty Grid is still its first cell.
  await drop("label", await editor.at("@selection"));
  await editor.set("value", "City");
  const field = await drop("textfield", rightOf(await editor.box("@selection")));
  expect(field.right).toBe(root.right - 12);
  const label = await editor.canvasText("City").boundingBox();
  expect(field.x - label.x - label.width).toBe(12);
  expect(Math.abs(middleOf(label) - middleOf(field))).toBeLessThanOrEqual(1);

  const line = await drop("hbox", below(field));
  expect(line.y - field.bottom).toBe(8);
  const first = await drop("radiobutton", await editor.at("@selection"));
  const second = await drop("radiobutton", rightOf(first));
  expect(second.x - first.right).toBe(8);
  const tabs = await drop("tabview", below(second));
  expect(tabs.bottom).toBe(root.bottom - 12);
  const pane = await drop("split pane", await editor.at("@selection"));
  expect(tabs.bottom - pane.bottom).toBeLessThan(16);
  const inPane = (across) => ({ x: pane.x + pane.width * across, y: middleOf(pane) });
  const tree = await drop("tree", inPane(0.1));
  const table = await drop("table", inPane(0.8));
  expect([tree.x, tree.height, table.height, table.right]).toEqual([
    pane.x,
    pane.height,
    pane.height,
    pane.right,
  ]);

  const saved = await editor.save("dropped");
  expect(cellsIn(saved.root.children[0])).toBe("Label:00 city:01");
  await editor.button("Preview").click();
  await editor.canvasText("City").click();
  await expect(editor.canvas.getByRole("textbox")).toBeFocused();
  const radios = editor.canvas.getByRole("radio");
  await expect(radios.first()).toBeChecked();
  await radios.last().click();
  await expect(radios.last()).toBeChecked();
  await expect(radios.first()).not.toBeChecked();
});

test("a Grid has room for new rows and columns, and keeps off its neighbours", async ({
  editor,
  page,
}) => {
  const cells = [cell("a", 0, 0), cell("b", 0, 1), cell("wide", 1, 0, { colSpan: 2 })];
  const grid = spaced("Grid", "grid", cells, { spacingX: 12, spacingY: 8 });
  const line = spaced("HBox", "line", [button("left"), grid], { spacing: 8 });
  const bar = within("HBox", "bar", [button("ok"), ui("core.Spacer")]);
  const last = within("Grid", "last", [cell("z", 0, 0)]);
  const fields = { properties: { padding: 24 } };
  await editor.open(
    "rows",
    spaced("VBox", "root", [button("top"), line, bar, last], { spacing: 8 }, fields),
  );
  const saved = async (id = "grid") => cellsIn(nodeIn(await editor.save(), id));
  /** Which of the widgets the shapes of the overlay cover. */
  const covered = async (selector) => {
    await editor.painted();
    const shapes = await page
      .locator(selector)
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
    expect(shapes).not.toEqual([]);
    const ids = ["top", "left", "a", "b", "wide", "ok", "z"];
    const boxes = await Promise.all(ids.map((id) => editor.box(id)));
    const overlap = (a, b) => a.x < b.right && b.x < a.right && a.y < b.bottom && b.y < a.bottom;
    return ids.filter((_, index) => shapes.some((it) => overlap(it, boxes[index])));
  };

  await editor.select("bar");
  expect(await covered(".tag")).toEqual([]);
  await page.locator(".tag").hover();
  await expect(page.locator(".tag .caption")).toBeVisible();
  await editor.click("a");
  expect(await covered(".track")).toEqual([]);

  await editor.button("Column 0").click();
  await editor.menu("Insert column right");
  await editor.button("Row 1").click();
  await editor.menu("Insert row below");
  const [column, row] = await Promise.all(
    ["Column 1", "Row 2"].map((name) => editor.button(name).boundingBox()),
  );
  expect([column.width, row.height]).toEqual([40, 28]);
  expect(row.y + row.height).toBe((await editor.box("grid")).bottom);
  const a = await editor.at("a");
  await editor.drag(await editor.entry("button"), { x: column.x + 20, y: a.y });
  await editor.drag(await editor.entry("image"), { x: a.x, y: middleOf(row) });
  expect(await saved()).toBe("a:00 Button:01 b:02 wide:10 Image:20");

  // Over a neighbour, the next row is offered only to a pointer that comes from the Grid.
  const band = page.locator(".mark.next-row");
  const gap = { x: a.x, y: (await editor.box("grid")).bottom + 6 };
  await editor.drag(await editor.entry("progressbar"), await editor.at("ok"), { hold: true });
  await page.mouse.move(gap.x, gap.y);
  await expect(page.locator(".mark.line")).toBeVisible();
  await expect(band).toHaveCount(0);
  await page.mouse.move(a.x, a.y);
  await expect(band).toBeVisible();
  const offer = await band.boundingBox();
  expect(offer.height).toBeGreaterThanOrEqual(24);
  expect(offer.y + offer.height).toBeLessThan((await editor.at("ok")).y);
  await page.mouse.move(gap.x, gap.y + 10, { steps: 8 });
  await page.mouse.up();
  expect(await saved()).toMatch(/ Image:20 ProgressBar:30$/);

  // With free room below it, the Grid of the selection offers its next row from any side.
  await editor.click("z");
  const z = await editor.box("z");
  await editor.drag(await editor.entry("label"), { x: z.x + 20, y: z.bottom + 28 });
  expect(await saved("last")).toBe("z:00 Label:10");
  await editor.drag(await editor.entry("label"), { x: z.x + 20, y: z.bottom + 70 });
  expect(outline((await editor.save()).root)).toMatch(/last\(z Label\) Label\)$/);

  await editor.click("wide");
  await editor.button("Row 0").click();
  await expect(page.getByRole("menuitem").first()).toBeVisible();
  await page.keyboard.press("Control+d");
  expect(await saved()).toMatch(/^a:00 .*b:02 a_2:10 b_2:12 wide:20 Image:30/);
  await expect(page.getByRole("menuitem").filter({ visible: true })).toHaveCount(0);
});

test("under a form at the bottom, a field gets a new row and a button the end of the screen", async ({
  editor,
}) => {
  const form = spaced("Grid", "form", [cell("a", 0, 0)]);
  const room = ui("core.Widget", "room", { layoutProperties: { flex: 1 } });
  const root = spaced("VBox", "root", [room, form], {}, { properties: { padding: 16 } });
  for (const [query, expected] of [
    ["button", "root(room form(a) Button)"],
    ["textfield", "root(room form(a TextField))"],
  ]) {
    await editor.open(`bottom_${query}`, root);
    const a = await editor.box("a");
    const inside = { x: a.x + a.width / 2, y: middleOf(a) };
    await editor.drag(await editor.entry(query), inside, { hold: true });
    await editor.page.mouse.move(inside.x, a.bottom + 8, { steps: 6 });
    await editor.page.mouse.up();
    expect(outline((await editor.save()).root)).toBe(expected);
  }
});
