import { expect, test } from "./support/editor";
import { button, nodeIn, outline, ui, within } from "./support/nodes";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("pickers draw the theme's values, and objects open as sub-trees", async ({ editor, page }) => {
  await editor.open(
    "look",
    within("VBox", "root", [
      button("a"),
      ui("form.Spinner", "amount", { properties: { value: 5 } }),
    ]),
  );
  const widget = editor.canvas.getByRole("button", { name: "a", exact: true });
  const choose = async (name) => {
    await editor.find(name);
    await editor.button(`Choose ${name}`).click();
  };
  await editor.click("a");
  await choose("decorator");
  await page.keyboard.type("card");
  await expect(editor.option("card").locator(".swatch div")).toHaveCSS(
    "border-top-left-radius",
    "12px",
  );
  await page.keyboard.press("Escape");
  await choose("font");
  await page.keyboard.type("bold");
  await expect(editor.option("bold").locator(".label")).not.toHaveCSS("font-weight", "400");
  await page.keyboard.press("Escape");

  const plain = await widget.evaluate((it) => getComputedStyle(it).backgroundColor);
  await choose("appearance");
  await page.keyboard.type("primary");
  await expect(widget).not.toHaveCSS("background-color", plain);
  await page.keyboard.press("Escape");
  await expect(widget).toHaveCSS("background-color", plain);
  await expect(editor.button("Undo")).toBeDisabled();

  await choose("decorator");
  await editor.choose("custom");
  await expect(editor.row("Decorator")).toHaveAttribute("aria-selected", "true");
  await editor.set("radius", "7");
  await editor.set("color", "#ff0000");
  await expect(widget).toHaveCSS("border-top-color", "rgb(255, 0, 0)");
  await page.getByLabel("Search properties").fill("");
  await editor.button("Copy as theme entry").click();
  await expect(editor.text(/^Copied/)).toBeVisible();
  const entry = await page.evaluate(() => navigator.clipboard.readText());
  expect(new Function(`return {${entry}}`)()).toEqual({
    "my-decorator": { style: { color: "#ff0000", radius: 7, width: 1 } },
  });

  await editor.click("amount");
  await (await editor.find("numberFormat")).click();
  await editor.choose("new");
  await editor.set("postfix", " kg");
  await expect(editor.canvas.locator("input")).toHaveValue("5 kg");
  expect(nodeIn(await editor.save(), "amount").properties.numberFormat).toEqual({
    class: "qx.util.format.NumberFormat",
    properties: { postfix: " kg" },
  });
});

test("theme and locale go there and back without a trace", async ({ editor, service }) => {
  await editor.open("suppliers");
  const text = service.read("suppliers");
  const look = async () => [
    await editor.box("btn_add"),
    await editor.box("table"),
    await editor.box("title"),
  ];
  // All that decides how a button of the editor is drawn. Its pixels vary from one paint to the next.
  const ownLook = () =>
    editor.button("Save").evaluate((button) =>
      [button, ...button.querySelectorAll("*")].map((part) => {
        const style = getComputedStyle(part);
        const values = [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`);
        return `${JSON.stringify(part.getBoundingClientRect())}\n${values.join("\n")}`;
      }),
    );
  const [before, chrome] = [await look(), await ownLook()];
  const use = async (theme, locale) => {
    await editor.button("Canvas theme…").click();
    await editor.choose(theme);
    await editor.button("Canvas locale…").click();
    await editor.choose(locale);
  };
  for (const theme of [
    "Classic",
    "Modern",
    "Simple",
    "IndigoDark",
    "TangibleLight",
    "example.theme.Dark",
  ]) {
    await use(theme, "German");
    await expect(editor.canvasText("Lieferanten", { exact: true })).toBeVisible();
    expect(await look()).not.toEqual(before);
  }
  expect(await ownLook()).toEqual(chrome);
  await use("example.theme.Light", "English");
  await expect.poll(look).toEqual(before);
  await expect(editor.page).toHaveTitle(/^\w+ · qxlayout$/);
  expect(service.read("suppliers")).toBe(text);

  await editor.select("btn_add");
  await editor.button("Translate label").click();
  expect(nodeIn(await editor.save(), "btn_add").properties.label).toBe("Add supplier");
  await editor.set("label", "trn:");
  await expect(editor.canvasText("Add supplier")).toHaveCount(0);
  expect(nodeIn(await editor.save(), "btn_add").properties.label).toBe("trn:");
});

test("layouts are extracted, included, overridden and opened in place", async ({
  editor,
  page,
  service,
}) => {
  const part = within("HBox", null, [ui("form.TextField", "query"), button("go")]);
  const caption = ui("basic.Label", "caption", {
    properties: { buddy: { ref: "query" }, value: "Find" },
  });
  await editor.open("host", within("VBox", "root", [caption, part]));
  await editor.select("HBox");
  await editor.command("Extract");
  await editor.choose("search");
  await expect(editor.row("search")).toBeVisible();
  expect(JSON.parse(service.read("search")).root).toEqual(part);

  await editor.drag(await editor.entry("search"), await editor.at("root", 0.5, 0.8));
  await editor.set("label", "Again", "Override go");
  await editor.command("design-only");
  await expect(editor.canvas.getByRole("button")).toHaveText(["go", "Again"]);
  const { root } = await editor.save();
  expect(root.children).toEqual([
    { ...caption, properties: { buddy: { ref: "search/query" }, value: "Find" } },
    { include: "search", id: "search" },
    { include: "search", designOnly: true, overrides: { go: { label: "Again" } } },
  ]);

  await editor.click("search", { clickCount: 2 });
  await expect(page).toHaveTitle(`${(editor.name = "search")} · qxlayout`);
  await editor.insert("host");
  await expect(editor.text("The includes form a cycle. (search → host → search)")).toBeVisible();
  await editor.select("query");
  await editor.set("placeholder", "Words");
  await editor.save();
  await editor.command("Back to the including layout");
  await expect(editor.canvas.getByPlaceholder("Words")).toHaveCount(2);

  await editor.open("dangling", within("VBox", "root", [{ include: "serch", id: "lost" }]));
  await editor.click("lost");
  await expect(page.getByRole("region", { name: "Properties" })).toContainText(
    'There is no layout "serch"',
  );
});

test("objects, references, events and bindings are wired in the grid", async ({ editor, page }) => {
  const radio = (id) => ui("form.RadioButton", id, { properties: { label: id } });
  const children = [
    radio("one"),
    radio("two"),
    ui("form.CheckBox", "agree", { properties: { label: "Agree" } }),
    ui("form.TextField", "name"),
    button("send"),
  ];
  await editor.open("wired", within("VBox", "root", children));
  await editor.insert("radiogroup");
  await editor.click("one");
  await editor.click("two", { modifiers: ["Shift"] });
  await (await editor.find("group")).click();
  await editor.choose("radio_group");

  const bind = async (id, property, ...source) => {
    await editor.click(id);
    await page.getByLabel("Search properties").fill("");
    await editor.button("Add a binding").focus();
    await page.keyboard.press("Enter");
    for (const choice of [property, ...source]) await editor.choose(choice);
    await expect(editor.field(property, "Bindings")).toBeFocused();
  };
  // A field starts bound both ways.
  await bind("name", "value", "customer.name");
  await editor.button("Bind value both ways").click();
  expect(nodeIn(await editor.save(), "name").bindings.value).toEqual({ path: "customer.name" });
  await editor.button("Bind value both ways").click();
  await bind("send", "enabled", "agree", "value");
  await editor.set("execute", "onSend", "Events");

  const saved = await editor.save();
  expect(saved.objects.map(outline)).toEqual(["radio_group"]);
  expect(nodeIn(saved, "two").properties.group).toEqual({ ref: "radio_group" });
  expect(nodeIn(saved, "name").bindings).toEqual({
    value: { path: "customer.name", twoWay: true },
  });
  expect(nodeIn(saved, "send")).toMatchObject({
    events: { execute: "onSend" },
    bindings: { enabled: { ref: "agree", path: "value" } },
  });

  await editor.button("Preview").click();
  const canSend = () =>
    page.evaluate(
      () =>
        qxlayoutEditor.stage.valueOf(qxlayoutEditor.session.selection[0], { of: "self" }, "enabled")
          .value,
    );
  expect(await canSend()).toBe(false);
  await editor.click("agree");
  await editor.click("two");
  await expect.poll(canSend).toBe(true);
  await expect(editor.canvas.getByRole("radio", { checked: true })).toHaveText(/two/);
});
