import { readFileSync } from "node:fs";
import { expect, test } from "./support/editor";
import { shown } from "./support/serviceProject";

const FORM = {
  class: "qx.ui.container.Composite",
  layout: { class: "qx.ui.layout.VBox" },
  children: [
    { class: "qx.ui.basic.Label", id: "title", properties: { value: "Hello" } },
    { class: "qx.ui.form.Button", id: "btn_ok", properties: { label: "OK" } },
  ],
};

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const line = (page, text) => page.locator(".view-line:visible", { hasText: text }).first();
const suggestion = (page, text) =>
  page.locator(".suggest-widget .monaco-list-row", { hasText: text });
const undoSteps = (page) => page.evaluate(() => window.qxlayoutEditor.session.history.done.length);

async function copied(editor, name) {
  const read = () => editor.page.evaluate(() => navigator.clipboard.readText());
  await editor.page.evaluate(() => navigator.clipboard.writeText("nothing"));
  await editor.button(name).click();
  await expect.poll(read).not.toBe("nothing");
  return read();
}

/** Puts the cursor at the end of the line that has the text. */
async function goToEndOf(page, text) {
  await line(page, text).click();
  await page.keyboard.press("End");
}

test("the JSON view edits the layout, and follows it", async ({ editor, page }) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await editor.open("form", FORM);
  expect(requested.filter((url) => url.includes("monaco"))).toEqual([]);
  expect(await (await page.request.get("/shell.css")).text()).not.toContain("view-line");
  await editor.button("JSON").click();
  await expect(line(page, '"format"')).toBeVisible();
  await expect(page.getByLabel("Layout JSON")).toBeFocused();

  await test.step("cursor and selection follow each other", async () => {
    await editor.select("btn_ok");
    await expect(line(page, "btn_ok")).toBeVisible();
    await editor.select("title");
    // "Hello" is in sight even before the view has scrolled to its node.
    await expect(line(page, '"title"')).toBeVisible();
    await goToEndOf(page, "Hello");
    for (let lines = 0; lines < 4; lines++) await page.keyboard.press("ArrowDown");
    expect(await editor.selection()).toEqual(["btn_ok"]);
    await goToEndOf(page, "Hello");
    expect(await editor.selection()).toEqual(["title"]);
  });

  await test.step("typing is one undo step, also with a pause in it", async () => {
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type(" dear");
    await expect(shown(editor.canvas, "Hello dear")).toBeVisible();
    await page.keyboard.type(" pv world");
    await expect(shown(editor.canvas, "Hello dear pv world")).toBeVisible();
    expect(await undoSteps(page)).toBe(1);
    await page.keyboard.press("Control+Z");
    await expect(line(page, '"Hello"')).toBeVisible();
    expect(await undoSteps(page)).toBe(0);
  });

  await test.step("invalid text is marked and changes nothing", async () => {
    await goToEndOf(page, '"title"');
    await page.keyboard.insertText(' "chidlren": [],');
    await expect(
      page.getByRole("status").getByText(/Not applied\. Line 11: .*"children"/),
    ).toBeVisible();
    await expect(page.locator(".squiggly-error")).toHaveCount(1);
    expect(await undoSteps(page)).toBe(0);
    await editor.button("Discard").click();
    await expect(page.locator(".squiggly-error")).toHaveCount(0);
  });

  await test.step("completion knows properties, values and the schema", async () => {
    await goToEndOf(page, "Hello");
    await page.keyboard.type(',\n"textAl');
    await expect(suggestion(page, "textAlign")).toBeVisible();
    await page.keyboard.press("Tab");
    await page.keyboard.type('"cen');
    await expect(suggestion(page, "center")).toBeVisible();
    await page.keyboard.press("Enter");
    await goToEndOf(page, '"title"');
    await page.keyboard.type('\n"layoutP');
    await expect(suggestion(page, "layoutProperties")).toBeVisible();
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+Shift+K");
    // A save takes what was typed a moment ago along.
    const { root } = await editor.save();
    expect(root.children[0].properties).toEqual({ textAlign: "center", value: "Hello" });
  });

  await test.step("the selection alone can be edited, with class names offered", async () => {
    await editor.button("Selection").click();
    await editor.select("btn_ok");
    await expect(line(page, '"format"')).toHaveCount(0);
    await goToEndOf(page, "qx.ui.form.Button");
    for (const key of ["ArrowLeft", "ArrowLeft", "Control+Backspace"])
      await page.keyboard.press(key);
    await page.keyboard.type("CheckB");
    await expect(suggestion(page, "qx.ui.form.CheckBox").first()).toBeVisible();
    await page.keyboard.press("Enter");
    expect((await editor.save()).root.children[1]).toEqual({
      ...FORM.children[1],
      class: "qx.ui.form.CheckBox",
    });
    await editor.set("label", "Agreed");
    await expect(line(page, "Agreed")).toBeVisible();
  });

  await test.step("copying and pasting stay in the text", async () => {
    await line(page, "btn_ok").getByText("btn_ok").dblclick();
    await page.keyboard.press("Control+C");
    await line(page, "Agreed").getByText("Agreed").dblclick();
    await page.keyboard.press("Control+V");
    const { children } = (await editor.save()).root;
    expect(children.map(({ properties }) => properties.label)).toEqual([undefined, "btn_ok"]);
  });

  await test.step("a closed view does no work, and catches up when it opens", async () => {
    await editor.button("JSON").click();
    await editor.set("label", "Later");
    await expect(shown(editor.canvas, "Later")).toBeVisible();
    const text = `import("/monaco/main.js").then((it) => it.editor.getModels()[0].getValue())`;
    expect(await page.evaluate(text)).not.toContain("Later");
    await editor.button("JSON").click();
    await expect(line(page, "Later")).toBeVisible();
  });

  const foreign = requested.filter(
    (url) => /^http/.test(url) && !url.startsWith(editor.service.url),
  );
  expect(foreign).toEqual([]);
  expect(page.workers().map((worker) => new URL(worker.url()).pathname)).toContain(
    "/monaco/json.worker.js",
  );
  await expect(page.getByRole("alert").filter({ hasText: /./ })).toHaveCount(0);
});

test("the JavaScript view shows what the bake prints", async ({ editor, page, service }) => {
  await editor.open("form", FORM);
  await page.route("**/monaco/main.js", (route) => route.abort(), { times: 1 });
  await editor.button("JavaScript").click();
  await expect(page.getByText(/The code editor does not load/)).toBeVisible();
  await editor.button("JavaScript").click();
  await editor.button("JavaScript").click();
  await expect(line(page, "Hello")).toBeVisible();

  const code = await copied(editor, "Copy the JavaScript");
  expect(code).toMatch(/^form\(wiring, into\) \{[^]*Hello/);
  const baked = () => readFileSync(service.bakedFile, "utf8").replace(/^ {4}/gm, "");
  await expect.poll(baked).toContain(code);
  expect(await copied(editor, "Copy the usage")).toContain('loader.getElement(root, "btn_ok")');

  await editor.button("Selection").click();
  await editor.select("btn_ok");
  await expect(line(page, "Hello")).toHaveCount(0);
  const part = await copied(editor, "Copy the JavaScript");
  expect(part).toContain("new qx.ui.form.Button");
  expect(part).not.toContain("Hello");

  const background = page.locator(".code-pane .monaco-editor-background").first();
  await expect(background).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await editor.button("Switch light and dark").click();
  await expect(background).toHaveCSS("background-color", "rgb(30, 32, 38)");
});
