/** Editing where one looks: sizes, splitters, copies, numbers, hiding and locking. */
import { expect, test } from "./support/editor";
import { button, nodeIn, outline, ui, within } from "./support/nodes";

const label = (id, fields = {}) => ui("basic.Label", id, { properties: { value: id }, ...fields });
const high = (height) => ({ properties: { height } });
const by = ({ x, y }, dx, dy = 0) => ({ x: x + dx, y: y + dy });
const pane = (id, orientation, ...children) =>
  ui("splitpane.Pane", id, { properties: { height: 110, orientation }, children });
const selectAll = async (editor, [first, ...others]) => {
  await editor.row(first).click();
  for (const id of others) await editor.row(id).click({ modifiers: ["Control"] });
};
const undoSteps = (page) => page.evaluate(() => qxlayoutEditor.session.history.done.length);

test("one click fills, hugs or fixes a widget in every kind of parent", async ({
  editor,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 1300 });
  const parents = {
    along: within("HBox", "hbox", [label("along")], high(50)),
    across: within("VBox", "vbox", [button("across")], high(50)),
    cell: within("Grid", "grid", [button("cell", { row: 0, column: 0 })], high(50)),
    free: within("Canvas", "canvas", [button("free", { left: 9, top: 9 })], high(50)),
    docked: within("Dock", "dock", [button("docked", { edge: "west" })], high(50)),
    flowing: within("Flow", "flow", [button("flowing")], high(50)),
    side: pane("split", "horizontal", button("side"), button("rest", { flex: 0 })),
  };
  const ids = Object.keys(parents);
  const root = within("VBox", "root", Object.values(parents), { properties: { width: 500 } });
  await editor.open("sizes", root);
  const sizes = async (name) => {
    const all = [];
    for (const id of ids) all.push((await editor.box(id))[name]);
    return all;
  };
  const pressed = () =>
    editor
      .section("Size")
      .locator("[aria-pressed=true]")
      .evaluateAll((all) => all.map((it) => it.ariaLabel).sort());
  const written = async () => {
    const file = await editor.save();
    return ids.map((id) => {
      const { properties, layoutProperties } = nodeIn(file, id);
      const values = Object.entries({ ...properties, ...layoutProperties });
      return Object.fromEntries(values.filter(([name]) => name !== "label" && name !== "value"));
    });
  };

  await editor.select("across");
  await expect.poll(pressed).toEqual(["Fill width", "Hug height"]);
  await editor.button("Fill width").click();
  expect(await undoSteps(page)).toBe(0);
  await editor.select("side");
  await expect(editor.button("Hug height")).toBeDisabled();

  await selectAll(editor, ids);
  await expect.poll(pressed).toEqual([]);
  await editor.button("Hug width").click();
  const hugging = await sizes("width");
  expect(Math.max(...hugging)).toBeLessThan(90);
  await expect.poll(pressed).toEqual(["Hug width"]);

  await editor.button("Fill width").click();
  const filling = await sizes("width");
  expect(filling.slice(0, -1)).toEqual([500, 500, 500, 500, 500, 500]);
  expect(filling.at(-1)).toBeGreaterThan(200);
  expect(await written()).toEqual([
    { allowGrowX: true, flex: 1 },
    {},
    { row: 0, column: 0 },
    { left: 0, right: 0, top: 9 },
    { edge: "west", flex: 1 },
    { lineBreak: true, stretch: true },
    { flex: 1 },
  ]);

  await editor.button("Fixed width").click();
  expect(await sizes("width")).toEqual(filling);
  await expect.poll(pressed).toEqual(["Fixed width"]);
  await page.keyboard.press("w");
  await expect.poll(pressed).toEqual(["Fill width"]);
  await editor.set("width", "100+20", "Size");
  expect(await sizes("width")).toEqual(ids.map(() => 120));
  expect(await written()).toEqual([
    { width: 120 },
    { width: 120, allowGrowX: false },
    { width: 120, allowGrowX: false, row: 0, column: 0 },
    { width: 120, left: 0, top: 9 },
    { width: 120, edge: "west" },
    { width: 120, lineBreak: true },
    { width: 120, flex: 0 },
  ]);
  expect(nodeIn(await editor.save(), "grid").layout.columns).toBeUndefined();
  expect(await undoSteps(page)).toBe(5);

  await editor.command("Fill height");
  expect((await sizes("height")).slice(0, 5)).toEqual([50, 50, 50, 50, 50]);
  await editor.command("Hug height");
  expect(Math.max(...(await sizes("height")).slice(0, 6))).toBeLessThan(40);
});

test("a splitter is moved by mouse and keys, and the preview shows the same", async ({
  editor,
  page,
}) => {
  const box = (id, fields = {}) => within("VBox", id, [label(`in_${id}`)], fields);
  const fixed = { layoutProperties: { flex: 0 }, properties: { height: 40 } };
  const panes = [
    pane("beside", "horizontal", box("a"), box("b")),
    pane("above", "vertical", box("c"), box("d", fixed)),
  ];
  await editor.open("panes", within("VBox", "root", panes, { properties: { width: 500 } }));
  const a = await editor.box("a");
  const grip = { x: a.right + 1, y: a.y + 20 };
  await editor.drag(grip, by(grip, -80), { hold: true });
  expect((await editor.box("a")).width).toBe(a.width - 80);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await editor.box("a")).toEqual(a);

  await editor.drag(grip, by(grip, -101));
  const c = await editor.box("c");
  const lower = { x: c.x + 90, y: c.bottom + 1 };
  await editor.drag(lower, by(lower, 0, -25));
  expect(await undoSteps(page)).toBe(2);
  const file = await editor.save();
  expect(nodeIn(file, "d")).toMatchObject({ ...fixed, properties: { height: 65 } });
  expect(nodeIn(file, "c")).toEqual(box("c"));
  expect(nodeIn(file, "a").properties).toBeUndefined();

  // It stops where the other side's content begins.
  await editor.drag(by(lower, 0, -25), by(lower, 0, -150));
  expect((await editor.box("d")).bottom).toBeLessThanOrEqual((await editor.box("above")).bottom);
  await page.keyboard.press("Control+z");

  await editor.select("beside");
  for (const key of ["Alt+c", "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowDown"])
    await page.keyboard.press(key);
  await editor.select("d");
  await editor.command("Move the splitter down");
  expect(await undoSteps(page)).toBe(4);
  await page.keyboard.press("p");
  expect((await editor.box("a")).width).toBe(a.width - 81);
  expect((await editor.box("c")).height).toBe(c.height - 15);
});

test("Alt copies what is dragged, and Ctrl turns snapping off", async ({ editor, page }) => {
  const canvas = within("Canvas", "canvas", [button("free", { left: 40, top: 20 })], high(160));
  await editor.open("copies", within("VBox", "root", [button("a"), button("b"), canvas]));
  const dragWith = async (key, from, to) => {
    await editor.drag(from, to, { hold: true });
    await page.keyboard.down(key);
    await page.mouse.up();
    await page.keyboard.up(key);
  };
  await dragWith("Alt", await editor.at("a", 0.3), await editor.at("b", 0.3, 0.8));
  await dragWith(
    "Alt",
    await editor.at(editor.row("b")),
    await editor.at(editor.row("a"), 0.5, 0.1),
  );
  const free = await editor.at("free");
  await dragWith("Alt", free, by(free, 3, 80));
  await dragWith("Control", free, by(free, 3, 90));
  const file = await editor.save();
  expect(outline(file.root)).toBe("root(b_2 a b a_2 canvas(free free_2))");
  expect(nodeIn(file, "free_2").layoutProperties).toEqual({ left: 40, top: 100 });
  expect(nodeIn(file, "free").layoutProperties).toEqual({ left: 43, top: 110 });
  expect(await undoSteps(page)).toBe(4);
});

test("numbers scrub, step and take sums", async ({ editor, page }) => {
  await editor.open(
    "numbers",
    within("VBox", "root", [button("a")], { properties: { width: 400 } }),
  );
  await editor.select("a");
  const name = await editor.at(editor.section("Size").getByText("width", { exact: true }), 0.3);
  await editor.drag(name, by(name, -80), { hold: true });
  await expect(editor.field("width")).toHaveValue("360");
  expect((await editor.box("a")).width).toBe(360);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(editor.field("width")).toHaveValue("");
  expect((await editor.box("a")).width).toBe(400);

  await editor.drag(name, by(name, -80), { hold: true });
  await page.keyboard.down("Shift");
  await page.mouse.move(name.x - 100, name.y);
  await page.mouse.up();
  await page.keyboard.up("Shift");
  expect(await undoSteps(page)).toBe(1);

  await editor.set("height", "100/");
  await expect(editor.text('A number is missing after "100/".')).toBeVisible();
  await page.keyboard.press("End");
  await editor.choose("3");
  await page.keyboard.press("Shift+ArrowUp");
  await editor.set("margin", "2*2 8 + 1", "Margin");
  await page.keyboard.press("ArrowDown");
  await (await editor.find("opacity")).press("Shift+ArrowDown");
  expect(nodeIn(await editor.save(), "a").properties).toEqual({
    label: "a",
    allowGrowX: false,
    width: 260,
    height: 43,
    margin: [3, 8],
    opacity: 0.9,
  });
});

test("properties are pasted where they suit, and keys set an icon and a text", async ({
  editor,
  page,
}) => {
  const look = { center: false, padding: 9, font: { class: "qx.bom.Font", args: [18, ["Arial"]] } };
  const tools = ui("toolbar.ToolBar", "bar", { children: [ui("toolbar.Button", "tool")] });
  const children = [button("a", undefined, look), button("b"), label("c"), tools];
  await editor.open("paste", within("VBox", "root", children));
  await editor.click("a");
  await page.keyboard.press("Control+Alt+c");
  await selectAll(editor, ["b", "c"]);
  await page.keyboard.press("Control+Alt+v");
  await expect(editor.text("Left out center: c has no such property.")).toBeVisible();
  expect(await undoSteps(page)).toBe(1);

  await editor.select("tool");
  await page.keyboard.press("Shift+I");
  await editor.choose("edit-copy 22");
  await page.keyboard.press("Enter");
  await editor.choose("Copy");
  await editor.click("b");
  await page.keyboard.press("Enter");
  await editor.choose("Like a");
  const file = await editor.save();
  expect(nodeIn(file, "b").properties).toEqual({ label: "Like a", ...look });
  expect(nodeIn(file, "c").properties).toEqual({ value: "c", padding: 9, font: look.font });
  expect(nodeIn(file, "tool").properties).toEqual({
    label: "Copy",
    icon: "icon/22/actions/edit-copy.png",
  });
});

test("hidden and locked widgets are out of the way, in the editor alone", async ({
  editor,
  page,
}) => {
  const at = { left: 20, top: 20 };
  const cover = within("VBox", "cover", [button("inner")], {
    layoutProperties: at,
    properties: { width: 200, height: 120, backgroundColor: "red" },
  });
  const root = within("Canvas", "root", [button("under", at), cover]);
  await editor.open("aside", root);
  const flip = async (id, name) => {
    await editor.row(id).hover();
    await editor.row(id).getByRole("button", { name }).click();
  };
  const icons = (id) => editor.row(id).getByRole("button");
  const isDrawn = () =>
    editor.canvasText("inner").evaluate((text) => {
      const { x, y } = text.getBoundingClientRect();
      return document.elementsFromPoint(x + 2, y + 2).includes(text);
    });

  await expect(icons("cover")).toHaveCount(0);
  await flip("cover", "Lock");
  await editor.click("under");
  expect(await editor.selection()).toEqual(["under"]);
  await expect(icons("cover")).toHaveCount(1);
  await editor.drag(await editor.at("root", 0.8, 0.8), by(await editor.at("root", 0, 0), 4, 4));
  expect(await editor.selection()).toEqual(["under"]);
  await editor.drag(await editor.entry("checkbox"), await editor.at("cover", 0.5, 0.8));
  expect(outline((await editor.save()).root)).toBe("root(under cover(inner) CheckBox)");
  await page.keyboard.press("Control+z");

  await editor.select("cover");
  await expect(page.locator(".handle").filter({ visible: true })).toHaveCount(0);
  for (const key of ["Alt+c", "ArrowRight", "Delete"]) await page.keyboard.press(key);
  await expect(editor.text("cover is locked.")).toBeVisible();
  await page.keyboard.press("Control+Shift+L");
  expect(await isDrawn()).toBe(true);
  await page.keyboard.press("Control+Shift+H");
  expect(await isDrawn()).toBe(false);
  expect(await undoSteps(page)).toBe(0);
  expect((await editor.save()).root).toEqual(root);
  await page.keyboard.press("p");
  expect(await isDrawn()).toBe(true);

  // A layout that includes it shows all of it, and the other tab keeps its state.
  await editor.open("host", within("VBox", "outer", [{ include: "aside", id: "part" }]));
  await editor.click("part", { clickCount: 2 });
  await expect(page).toHaveTitle("aside · qxlayout");
  await expect.poll(isDrawn).toBe(false);
  await editor.tab("host").click();
  await expect.poll(isDrawn).toBe(true);
  await editor.tab("aside").click();
  await editor.select("cover");
  await page.keyboard.press("Delete");
  await page.keyboard.press("Control+z");
  expect(await isDrawn()).toBe(false);
  await editor.set("code ID", "lid");
  await page.keyboard.press("Control+S");
  await expect(page).toHaveTitle("aside · qxlayout");
  await editor.command("Rename layout");
  await editor.choose("moved");
  await expect(page).toHaveTitle("moved · qxlayout");

  await editor.open("moved");
  expect(await isDrawn()).toBe(false);
  await editor.click("under");
  expect(await editor.selection()).toEqual(["under"]);
  await flip("lid", "Hide");
  await flip("root", "Lock");
  await editor.drag(await editor.entry("checkbox"), await editor.at("root", 0.8, 0.8));
  await expect(editor.text("root is locked.")).toBeVisible();
  await editor.command("Show and unlock everything");
  await editor.click("inner");
  expect(await editor.selection()).toEqual(["inner"]);
});
