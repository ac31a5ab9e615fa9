import { expect, test } from "./support/editor";
import { nodeIn, ui, within } from "./support/nodes";

const bound = (name, id, bindings, fields = {}) => ui(name, id, { bindings, ...fields });
const text = (id, path, more = {}, fields = {}) =>
  bound("basic.Label", id, { value: { path, ...more } }, fields);
const input = (id, path, fields = {}) =>
  bound("form.TextField", id, { value: { path, twoWay: true } }, fields);
const at = (row, column) => ({ layoutProperties: { column, row } });

const KIM = { name: "Kim", tags: ["new", "local"] };
const SAMPLE = {
  billing: { street: "Mill Lane" },
  shipping: { street: "Dock Road" },
  email: "kim@example.org",
  busy: false,
  people: [KIM, { name: "Ash", tags: ["old"] }, { name: "Lee", tags: [] }],
  selected: KIM,
};
const ADDRESS = { format: 2, root: input("street", "street", { rules: { required: true } }) };

test("the canvas shows the sample, repeats follow edits, and the preview leaves the file alone", async ({
  editor,
  page,
  service,
}) => {
  service.write("part", { ...ADDRESS, root: within("VBox", "", [ADDRESS.root]) });
  const item = bound("form.ListItem", "item", { label: { path: "name" }, model: { path: "." } });
  const file = {
    format: 2,
    root: within("VBox", "page", [
      { include: "part", id: "billing", scope: "billing" },
      within(
        "HBox",
        "row",
        [
          text("who", "name", { text: "Row %1" }),
          text("tag", ".", { text: "#%1" }, { repeat: "tags" }),
        ],
        { repeat: "people" },
      ),
      within("Grid", "grid", [
        text("cell", "name", { text: "Cell %1" }, { repeat: "people", ...at(0, 0) }),
        text("total", "people.length", { text: "%1 people" }, at(1, 0)),
      ]),
      bound(
        "form.List",
        "list",
        { modelSelection: { path: "selected", twoWay: true } },
        {
          properties: { height: 90 },
          children: [{ ...item, repeat: "people" }],
        },
      ),
      within(
        "HBox",
        "detail",
        [input("name", "name"), text("chip", ".", { text: "Has %1" }, { repeat: "tags" })],
        { scope: "selected" },
      ),
      text("wrong", "emial", {}, { properties: { value: "Unbound" } }),
      bound(
        "basic.Label",
        "wait",
        { visibility: { path: "busy" } },
        { properties: { value: "Wait" } },
      ),
      bound(
        "form.Button",
        "send",
        { enabled: { ref: "form", path: "valid" } },
        { properties: { label: "Send" } },
      ),
    ]),
    objects: [{ class: "qx.ui.form.validation.Manager", id: "form" }],
    sample: SAMPLE,
  };
  await editor.open("screen", file);
  const [street, name] = [0, 1].map((index) => editor.canvas.getByRole("textbox").nth(index));
  const shown = (pattern) => editor.canvasText(pattern).allTextContents();
  await expect(street).toHaveValue("Mill Lane");
  await expect(name).toHaveValue("Kim");
  expect(await shown(/^(Row |#)/)).toEqual([
    "Row Kim",
    "#new",
    "#local",
    "Row Ash",
    "#old",
    "Row Lee",
  ]);
  expect(await shown(/^(Unbound|Wait|3 people)$/)).toEqual(["3 people", "Unbound"]);
  const last = await editor.canvasText("Cell Lee").boundingBox();
  expect((await editor.box("total")).y).toBeGreaterThan(last.y);
  const rows = await page.evaluate(() => {
    const { session, stage } = window.qxlayoutEditor;
    return stage.gridOf(session.layout.root.children[2].key).rows.length;
  });
  expect(rows).toBe(2);

  await editor.select("name");
  const patched = await name.elementHandle();
  await editor.set("placeholder", "Who");
  expect(await patched.evaluate((it) => [it.isConnected, it.value])).toEqual([true, "Kim"]);

  await editor.click(editor.canvasText("Row Ash"));
  expect(await editor.selection()).toEqual(["who"]);
  await editor.set("value text", "Line %1");
  await expect.poll(() => shown(/^Line /)).toEqual(["Line Kim", "Line Ash", "Line Lee"]);
  await editor.select("wait");
  await expect(editor.canvasText("Wait")).toBeVisible();
  await editor.select("billing");
  await expect(editor.canvasText("Wait")).toHaveCount(0);
  await editor.set("scope", "ship");
  await expect(street).toHaveValue("Dock Road");
  await page.keyboard.press("Alt+P");
  await expect(editor.text('The sample has no "emial". Did you mean "email"?')).toBeVisible();

  await editor.command("Preview");
  const canSend = () =>
    page.evaluate(() => {
      const { session, stage } = window.qxlayoutEditor;
      return stage.objectOf(session.layout.root.children.at(-1).key).getEnabled();
    });
  await editor.canvasText("Ash", { exact: true }).click();
  await expect(name).toHaveValue("Ash");
  expect(await shown(/^Has /)).toEqual(["Has old"]);
  await name.fill("Ashley");
  await name.press("Tab");
  await expect(editor.canvasText("Line Ashley")).toBeVisible();
  expect(await canSend()).toBe(true);
  await street.fill("");
  await street.press("Tab");
  await expect.poll(canSend).toBe(false);
  await page.keyboard.press("Escape");
  await expect(name).toHaveValue("Kim");
  expect((await editor.save()).sample).toEqual(SAMPLE);
});

test("bindings, repeats and rules are picked in the property grid", async ({
  editor,
  page,
  service,
}) => {
  const root = within("VBox", "page", [
    within("VBox", "address", [ui("form.TextField", "street")]),
    ui("basic.Label", "person"),
    ui("form.Button", "send", { properties: { label: "Send" } }),
  ]);
  await editor.open("screen", { format: 2, root, sample: SAMPLE });
  const add = async (id, property, path) => {
    await editor.select(id);
    await editor.button("Add a binding").click();
    await editor.option(property).click();
    await editor.option(path).click();
  };
  await add("address", "scope", "billing");
  await add("street", "value", "street");
  await expect(editor.canvas.getByRole("textbox")).toHaveValue("Mill Lane");
  await editor.button("Rules section").click();
  await editor.field("required", "Rules").click();
  await editor.field("pattern", "Rules").click();
  await editor.choose("(");
  await expect(editor.section("Rules").getByRole("alert")).toContainText("regular expression");
  await page.keyboard.press("Escape");

  await add("person", "repeat", "people");
  await add("person", "value", "name");
  await editor.button("Converter of value").click();
  await editor.option("In a text").click();
  await editor.field("value text").click();
  await editor.choose("Dear %1");
  await expect(editor.canvasText(/^Dear /)).toHaveText(["Dear Kim", "Dear Ash", "Dear Lee"]);
  await editor.button("Bind value both ways").click();
  await expect(editor.section("Bindings").getByRole("alert")).toContainText("cannot write back");

  await add("send", "enabled", "form is valid");
  await add("send", "visibility", "busy");
  await editor.button("Converter of visibility").click();
  await editor.option("notEquals").click();
  await editor.field("visibility argument").click();
  await editor.choose("true");
  await editor.button("Choose the path of visibility").click();
  await editor.option("email").click();
  const saved = await editor.save();
  expect(saved.objects).toEqual([{ class: "qx.ui.form.validation.Manager", id: "form" }]);
  expect(nodeIn(saved, "address")).toMatchObject({
    scope: "billing",
    children: [input("street", "street", { rules: { required: true } })],
  });
  expect(nodeIn(saved, "person")).toEqual(
    text("person", "name", { text: "Dear %1" }, { repeat: "people" }),
  );
  expect(nodeIn(saved, "send").bindings).toEqual({
    enabled: { ref: "form", path: "valid" },
    visibility: { path: "email", convert: "notEquals", argument: true },
  });

  await editor.select("address");
  await editor.command("Extract into a layout");
  await expect(page.getByLabel("Layout name", { exact: true })).toBeFocused();
  await editor.choose("postal");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(JSON.parse(service.read("postal")).sample).toEqual(SAMPLE.billing);
  await expect(editor.canvas.getByRole("textbox")).toHaveValue("Mill Lane");
});

test("a field pasted into another layout brings its sample, and a manager for its rules", async ({
  editor,
  page,
}) => {
  const street = ui("form.TextField", "street", {
    bindings: { value: { path: "billing.street", twoWay: true } },
    rules: { required: true },
  });
  const objects = [{ class: "qx.ui.form.validation.Manager", id: "form" }];
  const root = within("VBox", "root", [street]);
  await editor.open("source", { format: 2, sample: SAMPLE, root, objects });
  await editor.select("street");
  await page.keyboard.press("Control+C");
  await page.keyboard.press("Alt+N");
  await expect(editor.row("street")).toHaveCount(0);
  await page.keyboard.press("Control+V");
  await expect(editor.canvas.getByRole("textbox")).toHaveValue("Mill Lane");
  expect(await editor.save("target")).toMatchObject({
    sample: { billing: { street: "Mill Lane" } },
    root: { children: [street] },
    objects,
  });
});
