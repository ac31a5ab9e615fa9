import { expect, test } from "./support/editor";
import { button, cell, nodeIn, outline, placesIn, within } from "./support/nodes";

const tall = { properties: { height: 120 } };

test("VBox, HBox, Flow and Grow take drops at the line, empty ones too", async ({
  editor,
  page,
}) => {
  const boxes = [
    within("VBox", "column", [button("a"), button("b", { flex: 1 })], tall),
    within("HBox", "line", [button("c"), button("d")]),
    within(
      "Flow",
      "flow",
      ["e", "f", "g"].map((id) => button(id, undefined, { width: 280 })),
    ),
    within("HBox", "empty"),
    within("Grow", "grow"),
  ];
  await editor.open("boxes", within("VBox", "root", boxes));
  await editor.drag(await editor.entry("textf"), await editor.at("b", 0.5, 0.2), { hold: true });
  const line = await page.locator(".mark.line").boundingBox();
  expect(Math.abs(line.y - (await editor.box("b")).y)).toBeLessThan(2);
  await page.mouse.up();
  expect((await editor.box("@selection")).y).toBe((await editor.box("a")).bottom);

  await editor.drag(await editor.at("b"), await editor.at("d", 0.2));
  await editor.drag(await editor.at("c"), await editor.at("g", 0.2));
  expect((await editor.box("empty")).height).toBeGreaterThan(20);
  await editor.drag(await editor.entry("checkbox"), await editor.at("empty"));
  await editor.drag(await editor.at("a"), await editor.at("grow"));
  expect(await editor.box("a")).toEqual(await editor.box("grow"));

  const { root } = await editor.save();
  expect(outline(root)).toBe(
    "root(column(TextField) line(b d) flow(e f c g) empty(CheckBox) grow(a))",
  );
  expect(nodeIn(root, "b").layoutProperties).toEqual({ flex: 1 });
  expect(nodeIn(root, "empty").properties).toBeUndefined();
  expect((await editor.box("d")).right).toBe((await editor.box("line")).right);

  await editor.click("e");
  await editor.drag(await editor.at(page.locator(".handle.e")), await editor.at("e", 0.5));
  await editor.select("TextField");
  await editor.drag(
    await editor.at(page.locator(".handle.e")),
    await editor.at("@selection", 0.25),
  );
  expect((await editor.box("e")).width).toBe(140);
  const saved = await editor.save();
  expect(nodeIn(saved, "column").children[0].properties).toEqual({
    allowGrowX: false,
    width: (await editor.box("@selection")).width,
  });
});

test("a Grid takes drops on cells and between them, and never overlaps", async ({
  editor,
  page,
}) => {
  const grid = within("Grid", "grid", [
    cell("a", 0, 0),
    cell("b", 0, 1),
    cell("c", 1, 0),
    cell("wide", 2, 0, { colSpan: 2 }),
  ]);
  grid.layout.properties = { spacingX: 10, spacingY: 10 };
  await editor.open("grid", { ...grid, properties: { padding: 10 } });
  const cells = async () =>
    Object.entries(placesIn((await editor.save()).root))
      .map(
        ([id, it]) =>
          `${id}:${it.row}${it.column}${it.rowSpan ? `r${it.rowSpan}` : ""}${it.colSpan ? `c${it.colSpan}` : ""}`,
      )
      .sort()
      .join(" ");
  const [a, b, c] = [await editor.box("a"), await editor.box("b"), await editor.box("c")];

  await editor.drag(await editor.entry("label"), { x: b.x + 40, y: c.y + 20 });
  expect(await cells()).toBe("Label:11 a:00 b:01 c:10 wide:20c2");
  expect(await editor.box("@selection")).toMatchObject({ x: b.x, y: c.y });
  await editor.drag(await editor.entry("checkbox"), { x: a.right + 5, y: a.y + 20 });
  expect(await cells()).toBe("CheckBox:01 Label:12 a:00 b:02 c:10 wide:20c3");
  await editor.drag(await editor.at("b"), { x: a.x + 40, y: a.bottom + 5 });
  expect(await cells()).toBe("CheckBox:01 Label:22 a:00 b:10 c:20 wide:30c3");

  await editor.click("c");
  await editor.drag(
    await editor.at(page.locator(".handle.e")),
    await editor.at("wide", 0.95, -0.8),
    { hold: true },
  );
  await expect(page.locator(".mark.refused")).toBeVisible();
  await page.mouse.up();
  await editor.drag(
    await editor.at(page.locator(".handle.e")),
    await editor.at("wide", 0.55, -0.8),
  );
  await editor.set("row", "0", "Layout in parent");
  await expect(editor.text("That would cover another widget's cell.")).toBeVisible();
  await page.keyboard.press("Escape");
  expect(await cells()).toBe("CheckBox:01 Label:22 a:00 b:10 c:20c2 wide:30c3");

  await editor.button("Column 1").click();
  await editor.menu("Delete column");
  expect(await cells()).toBe("Label:21 a:00 b:10 c:20 wide:30c2");
  await editor.drag(
    await editor.at(editor.button("Row 3")),
    await editor.at(editor.button("Row 0"), 0.5, 0.1),
  );
  await editor.button("Row 1").click();
  await editor.menu("Insert row below");
  expect(await cells()).toBe("Label:41 a:10 b:30 c:40 wide:00c2");
  expect((await editor.button("Row 2").boundingBox()).height).toBeGreaterThan(15);

  await editor.button("Column 1").click();
  await editor.menu("Take the spare room (flex)");
  await editor.button("Column 0").click();
  await editor.menu("Size and alignment…");
  await expect(editor.field("flex", "Column 0")).toBeFocused();
  await editor.set("width", "150", "Column 0");
  await (await editor.find("alignY", "Row 4")).click();
  await editor.choose("bottom");
  const { layout } = (await editor.save()).root;
  expect(layout.columns).toEqual([{ width: 150 }, { flex: 1 }]);
  expect(layout.rows).toEqual([{}, {}, {}, {}, { alignY: "bottom" }]);
  expect((await editor.box("a")).width).toBe(150);
  expect((await editor.box("wide")).right).toBe((await editor.box("grid")).right - 10);
});

test("Canvas and Basic move, snap, resize, nudge, align and anchor", async ({ editor, page }) => {
  const at = (id, left, top) => button(id, { left, top }, { height: 40, width: 80 });
  const canvas = within(
    "Canvas",
    "canvas",
    [at("a", 20, 20), at("b", 200, 100), at("c", 300, 200)],
    { properties: { height: 300, maxWidth: 600 } },
  );
  await editor.open("free", within("VBox", "root", [canvas, within("Basic", "basic", [], tall)]));
  const places = async (id = "canvas") => placesIn(nodeIn(await editor.save(), id));
  const by = (point, dx, dy) => ({ x: point.x + dx, y: point.y + dy });

  const from = await editor.at("b");
  await editor.drag(from, by(from, -50, -77), { hold: true });
  await expect(page.locator(".mark.guide")).toHaveCount(1);
  await page.mouse.up();
  for (const key of ["ArrowRight", "ArrowRight", "Shift+ArrowDown"]) await page.keyboard.press(key);
  expect((await places()).b).toEqual({ left: 152, top: 30 });
  await page.keyboard.press("Control+z");
  expect((await places()).b).toEqual({ left: 150, top: 20 });

  const corner = await editor.at(page.locator(".handle.sw"));
  await editor.drag(corner, by(corner, -20, 30));
  expect(nodeIn(await editor.save(), "b")).toMatchObject({
    properties: { height: 70, width: 100 },
    layoutProperties: { left: 130, top: 20 },
  });

  await page.keyboard.press("Control+a");
  await editor.command("Align top");
  await editor.command("Distribute across");
  expect(await places()).toEqual({
    a: { left: 20, top: 20 },
    b: { left: 150, top: 20 },
    c: { left: 300, top: 20 },
  });

  await editor.click("c");
  const before = await editor.box("c");
  await editor.button("Anchors").click();
  await editor.menu("Anchor right");
  expect((await places()).c).toEqual({ right: 220, top: 20 });
  await editor.command("Anchors in percent");
  expect((await places()).c).toEqual({ right: "36.7%", top: "6.7%" });
  expect(await editor.box("c")).toEqual(before);

  const basic = await editor.box("basic");
  await editor.drag(await editor.at("c"), { x: basic.x + 140, y: basic.y + 32 });
  expect(await places("basic")).toEqual({ c: { left: 100, top: 12 } });
  expect(await editor.box("c")).toMatchObject({ x: basic.x + 100, y: basic.y + 12 });
});

test("a Dock takes drops at its edges, and has one centre", async ({ editor }) => {
  await editor.open("dock", within("Dock", "dock"));
  for (const [query, across, down] of [
    ["textarea", 0.5, 0.5],
    ["label", 0.5, 0.05],
    ["slider", 0.5, 0.95],
    ["checkbox", 0.05, 0.5],
    ["spinner", 0.6, 0.5],
  ]) {
    await editor.drag(await editor.entry(query), await editor.at("dock", across, down));
  }
  const edges = Object.values(placesIn((await editor.save()).root)).map((it) => it.edge);
  expect(edges).toEqual(["center", "north", "south", "west", "east"]);
  expect((await editor.box("@selection")).right).toBe((await editor.box("dock")).right);
});

test("changing the manager keeps the children in their places", async ({ editor, page }) => {
  const grid = within("Grid", "form", [
    cell("d", 1, 1),
    cell("a", 0, 0),
    cell("b", 0, 1),
    cell("c", 1, 0),
  ]);
  await editor.open("managers", grid);
  const boxes = () => Promise.all(["a", "b", "c", "d"].map((id) => editor.box(id)));
  const change = async (manager) => {
    await page.keyboard.press("Control+l");
    await editor.choose(manager);
    return (await editor.save()).root;
  };
  const before = await boxes();
  expect(placesIn(await change("Canvas")).d).toEqual({ left: 80, top: 40 });
  expect(await boxes()).toEqual(before);
  expect(placesIn(await change("Grid"))).toEqual(placesIn(grid));
  expect(await boxes()).toEqual(before);
  const column = await change("VBox");
  expect(outline(column)).toBe("form(a b c d)");
  expect(JSON.stringify(column)).not.toContain("layoutProperties");
  expect(Object.values(placesIn(await change("Dock"))).map((it) => it.edge)).toEqual([
    "center",
    "south",
    "south",
    "south",
  ]);
  const tops = (await boxes()).map(({ y }) => y);
  expect(tops).toEqual(tops.toSorted((x, y) => x - y));
});

test("drags cross between tree and canvas, scroll, and can be refused or cancelled", async ({
  editor,
  page,
}) => {
  const many = Array.from({ length: 40 }, (_, index) => button(`n${index}`));
  const outer = within("VBox", "outer", [within("VBox", "inner", [button("a")], tall)]);
  await editor.open(
    "drags",
    within("VBox", "root", [outer, button("b"), { class: "qx.ui.form.List", id: "list" }, ...many]),
  );
  const refused = async (from, to, reason) => {
    await editor.drag(from, to, { hold: true });
    await expect(page.locator(".drag-ghost.refused")).toContainText(reason);
    await expect(page.locator(".mark.refused")).toBeVisible();
    await page.mouse.up();
  };
  await refused(
    await editor.at(editor.row("outer")),
    await editor.at(editor.row("inner")),
    "into itself",
  );
  await refused(await editor.at(editor.row("outer")), await editor.at("a"), "into itself");
  await refused(await editor.at("b"), await editor.at("list"), "A List cannot hold a Button.");
  await editor.drag(await editor.at("b"), await editor.at("a"), { hold: true });
  await page.keyboard.press("Escape");
  await expect(page.locator(".drag-ghost")).toHaveCount(0);
  await page.mouse.up();
  await expect(editor.button("Undo")).toBeDisabled();

  await editor.drag(await editor.at("b"), await editor.at(editor.row("inner")));
  await editor.drag(
    await editor.at(editor.row("a")),
    await editor.at(editor.row("outer"), 0.5, 0.1),
  );
  await editor.drag(await editor.entry("label"), await editor.at(editor.row("b"), 0.5, 0.9));
  await editor.drag(await editor.at(editor.row("n0")), await editor.at("a", 0.5, 0.2));
  expect(outline((await editor.save()).root)).toMatch(
    /^root\(n0 a outer\(inner\(b Label\)\) list n1 /,
  );

  for (const [id, pane] of [
    ["n0", page.locator(".canvas")],
    ["a", page.getByRole("tree")],
  ]) {
    await page.keyboard.press("Control+p");
    await editor.choose(id);
    const { x, y, height } = await pane.boundingBox();
    await editor.drag(await editor.at(id), { x: x + 150, y: y + height - 3 }, { hold: true });
    const scroller = id === "a" ? pane.locator(".row-list") : pane;
    await expect
      .poll(() => scroller.evaluate((it) => it.scrollHeight - it.clientHeight - it.scrollTop))
      .toBeLessThan(2);
    await editor.painted();
    await page.mouse.up();
  }
  expect(outline((await editor.save()).root)).toMatch(/n39 n0 a\)$/);
});
