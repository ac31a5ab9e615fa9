import { loadTexts, openApplication, useBakedOnly } from "./support/application";
import { expect, test } from "./support/editor";
import { button, nodeIn, outline, ui, within } from "./support/nodes";
import { describeWidgets, exampleLayouts, showExample } from "./support/widgetTree";

test("every palette entry can be inserted, edited, saved, reopened, loaded and baked", async ({
  editor,
  page,
}) => {
  test.setTimeout(300_000);
  const homes = [
    ui("tabview.TabView", "tabs"),
    ui("window.Desktop", "desktop", { properties: { height: 200 } }),
    ui("form.List", "list"),
    ui("tree.Tree", "tree", { properties: { root: ui("tree.TreeFolder", "folder") } }),
    ui("toolbar.ToolBar", "bar"),
    ui("form.MenuButton", "opener", { properties: { menu: ui("menu.Menu", "menu") } }),
    within("VBox", "rest"),
  ];
  await editor.open("everything", within("VBox", "root", homes));
  const list = page.getByRole("listbox", { name: "Widgets" });
  await expect(list.getByRole("option").first()).toHaveText(/Blocks/);

  const entries = new Set();
  await list.hover();
  const leftToScroll = () =>
    list.locator(".row-list").evaluate((it) => it.scrollHeight - it.clientHeight - it.scrollTop);
  for (;;) {
    await editor.painted();
    const tips = await list
      .getByRole("option")
      .evaluateAll((rows) => rows.map((row) => row.title.split("\n")[0]));
    // Unless it is of a class, a tip goes on after the name.
    for (const tip of tips) if (tip) entries.add(tip.split(":")[0]);
    const left = await leftToScroll();
    if (left < 1) break;
    await page.mouse.wheel(0, 260);
    await expect.poll(leftToScroll).toBeLessThan(Math.max(0, left - 260) + 1);
  }
  // The example's pages are whole screens with wiring of their own, which example.spec.ts covers.
  const pages = [...entries].filter((it) => it.startsWith("example.page."));
  expect(pages).toContain("example.page.Login");
  for (const name of pages) entries.delete(name);
  // blocks.spec.ts covers the blocks. The common widgets follow them, and then the project's own.
  for (const name of [...entries].slice(0, 8)) entries.delete(name);
  expect([...entries].slice(13, 16)).toEqual([
    "qx.ui.tree.Tree",
    "example.widget.Collapsible",
    "example.widget.StatCard",
  ]);
  expect(entries.size).toBeGreaterThan(85);
  expect(
    [...entries].filter((it) => /Abstract|TabButton|\.pane\.|Splitter|\.root\./.test(it)),
  ).toEqual([]);

  const HOMES = {
    Page$: "tabs",
    Window$: "desktop",
    ListItem$: "list",
    "TreeF(older|ile)$": "folder",
    "\\.(toolbar\\.(?!ToolBar)|menubar\\.Button)": "bar",
    "\\.menu\\.(?!Menu)": "menu",
  };
  const edited = [];
  for (const entry of entries) {
    const home =
      Object.entries(HOMES).find(([pattern]) => new RegExp(pattern).test(entry))?.[1] ?? "rest";
    await page.keyboard.press("Control+p");
    await editor.choose(home);
    // A layout can have the name of a class.
    const kind = entry in exampleLayouts ? "include" : entry;
    await page.getByLabel("Search widgets").fill(`${entry.split(".").pop()} ${kind}`);
    await page.keyboard.press("Enter");
    await page.waitForFunction(
      (wanted) => {
        const { class: name, include, layout } = qxlayoutEditor.session.selectedNode;
        return [name, include, layout?.class.split(".").pop()].includes(wanted);
      },
      entry,
      { timeout: 15_000 },
    );
    const name = /Format$|Manager$|Simple$|Array$|controller|RadioGroup$|Command$/.test(entry)
      ? "code ID"
      : "minWidth";
    await page.getByLabel("Search properties").fill(name);
    await page.keyboard.press("Enter");
    await page.keyboard.insertText(name === "minWidth" ? "37" : `edited_${edited.length}`);
    await page.keyboard.press("Enter");
    edited.push(entry);
  }
  const saved = JSON.stringify(await editor.save());
  expect(saved.match(/"minWidth":37|edited_/g)).toHaveLength(edited.length);
  await editor.open("everything");
  expect(await page.evaluate(() => qxlayoutEditor.stage.faults())).toEqual([]);
  await page.keyboard.press("Control+Shift+S");
  await editor.choose((editor.name = "again"));
  expect(JSON.stringify(await editor.save())).toBe(saved);

  await openApplication(page);
  await useBakedOnly(page);
  const describe = async () => describeWidgets(await showExample(page, "everything"));
  const baked = await describe();
  expect(baked.children.at(-1).children.length).toBeGreaterThan(60);
  await loadTexts(page, { ...exampleLayouts, everything: saved });
  expect(await describe()).toEqual(baked);
});

test("each check has its editor, on a project's own widget", async ({ editor, page }) => {
  await editor.open(
    "checks",
    within("VBox", "root", [{ class: "example.widget.StatCard", id: "card" }]),
  );
  await editor.click("card");
  const titles = () =>
    page
      .getByRole("button", { name: / section$/ })
      .evaluateAll((all) =>
        all
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((it) => it.ariaLabel.slice(0, -8)),
      );
  await expect
    .poll(titles)
    .toEqual([
      "Special",
      "Bindings",
      "Layout in parent",
      "Size",
      "Margin",
      "Padding",
      "Decoration",
      "StatCard",
      "Widget",
      "Events",
    ]);

  await editor.set("unit", "kg");
  await editor.set("value", "12.5", "StatCard");
  await editor.set("updated", "2026-03-01");
  await editor.set("barColor", "#ff8800");
  await editor.set("margin", "1 2", "Margin");
  await editor.set("flex", "1");
  await (await editor.find("showBar")).click();
  await (await editor.find("trend")).click();
  await editor.choose("up");
  await editor.find("figureFont");
  await editor.button("Choose figureFont").click();
  await editor.choose("bold");
  await editor.find("icon", "Special");
  await editor.button("Choose icon").click();
  await editor.choose("16/actions/edit-copy");
  await editor.find("decimals");
  await editor.field("decimals").press("ArrowUp");
  await editor.text("decimals", { exact: true }).hover();
  await expect(editor.text(/^decimals.+/)).toBeVisible();

  expect(nodeIn(await editor.save(), "card")).toMatchObject({
    properties: {
      barColor: "#ff8800",
      decimals: 1,
      figureFont: "bold",
      icon: "icon/16/actions/edit-copy.png",
      margin: [1, 2],
      showBar: false,
      trend: "up",
      unit: "kg",
      updated: { date: "2026-03-01" },
      value: 12.5,
    },
    layoutProperties: { flex: 1 },
  });
  await expect(editor.canvasText(/12.5/)).toBeVisible();

  await editor.find("unit");
  await editor.button("Reset unit").click();
  await expect(editor.button("Reset unit")).toBeHidden();
  expect(nodeIn(await editor.save(), "card").properties.unit).toBeUndefined();
  await expect(await editor.find("decorator")).toHaveAttribute("placeholder", "card");
  await expect(editor.field("decorator")).toHaveClass(/themed/);
});

test("a refused value gets a message at its field and changes nothing", async ({
  editor,
  page,
}) => {
  const spinner = ui("form.Spinner", "spinner", { properties: { value: 500, maximum: 1000 } });
  await editor.open("refusals", within("VBox", "root", [spinner, button("other")]));
  await editor.select("spinner");
  const refusals = [
    ["value", "1001", "Enter a number, 0 to 1000."],
    ["maximum", "100", "value refuses '500'."],
    ["width", "wide", "Enter a whole number."],
    ["code ID", "other", 'The code ID "other" is already in use.'],
    ["code ID", "toString", "every object has that name"],
    ["decorator", "crad", 'Did you mean "card"?'],
    ["args", "[1,", "not valid JSON"],
  ];
  for (const [name, text, message] of refusals) {
    await editor.set(name, text);
    await expect(
      page.getByRole("region", { name: "Properties" }).getByRole("alert").filter({ visible: true }),
    ).toContainText(message);
    await page.keyboard.press("Escape");
  }
  await expect(editor.button("Undo")).toBeDisabled();
  await expect(editor.canvas.locator("input")).toHaveValue("500");
});

test("a value still being typed lands on its own widget", async ({ editor, page }) => {
  await editor.open("typing", within("VBox", "root", [button("a"), button("b"), button("c")]));
  const type = async (text) => {
    await editor.field("label").click();
    await page.keyboard.type(text);
  };
  await editor.click("a");
  await type("by canvas");
  await editor.click("b");
  await expect(editor.field("label")).toHaveValue("b");
  await type("by tree");
  await editor.select("c");
  await type("by savingX");
  // These keys belong to the text, not to the layout.
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Delete");
  await expect(editor.field("label")).toHaveValue("by saving");
  await page.keyboard.press("Control+z");
  const { root } = await editor.save();
  expect(root.children.map((it) => it.properties.label)).toEqual([
    "by canvas",
    "by tree",
    "by savingX",
  ]);
});

test("a missing class, a throwing one and an unknown property lose nothing", async ({
  editor,
  page,
  service,
}) => {
  const children = [
    {
      class: "gone.Panel",
      id: "missing",
      properties: { mood: "calm" },
      layout: { class: "qx.ui.layout.HBox" },
      children: [button("inner")],
    },
    ui("form.Spinner", "throws", { args: ["not a number"] }),
    ui("form.Button", "unknown", { properties: { lable: "Typo" } }),
    within("Grid", "grid", [
      button("lost"),
      button("first", { column: 0, row: 0 }),
      button("second", { column: 0, row: 0 }),
    ]),
    ui("container.Composite", "unmanaged", { children: [button("orphan", { flex: 1, row: 2 })] }),
  ];
  await editor.open("broken", within("VBox", "root", children));
  await expect(editor.canvasText(/⚠/)).toHaveText([/gone\.Panel/, /Spinner/, /Button/]);
  for (const id of ["inner", "lost", "second", "orphan", "throws", "unknown"]) {
    await editor.click(id);
    expect(await editor.selection()).toEqual([id]);
  }
  await expect(page.getByRole("region", { name: "Properties" })).toContainText(
    'no property "lable". Did you mean "label"?',
  );

  await editor.drag(await editor.at("throws"), await editor.at("unknown", 0.5, 0.9));
  const { root } = await editor.save();
  expect(root.children).toEqual([children[0], children[2], children[1], ...children.slice(3)]);
  await editor.click("throws");
  await page.keyboard.press("Delete");
  await editor.select("unknown");
  await editor.find("lable");
  await editor.button("Reset lable").click();
  await expect(editor.canvasText(/⚠/)).toHaveCount(1);
  expect(outline((await editor.save()).root)).toBe(
    "root(missing(inner) unknown grid(lost first second) unmanaged(orphan))",
  );
  expect(service.read("broken")).toContain('"mood": "calm"');
});
