import { expect, test } from "./support/editor";
import { nodeIn, ui, within } from "./support/nodes";

const label = (id, value, properties = {}, layoutProperties = undefined) =>
  ui("basic.Label", id, {
    properties: { value, ...properties },
    ...(layoutProperties && { layoutProperties }),
  });
const field = (id, layoutProperties) => ui("form.TextField", id, { layoutProperties });
const radio = (id) => ui("form.RadioButton", id, { properties: { label: "1", value: true } });
const at = (row, column) => ({ column, row });
const LONG = "A text that is far too long for this";

const problemsIn = (page) => page.getByRole("listbox", { name: "Problems" });

test("problems are fixed one by one, by kind or all at once, each in one undo step", async ({
  editor,
  page,
}) => {
  const form = within("Grid", "form", [
    label("city_label", "trn:City", {}, at(0, 0)),
    field(null, at(0, 1)),
    label("street_label", "Street", {}, at(1, 0)),
    field("street", at(1, 1)),
    label("zip_label", "trn:City", {}, at(2, 0)),
    field("zip", at(2, 1)),
    field("alone", at(3, 1)),
  ]);
  const radios = within("HBox", "choice", [radio("yes"), radio("no")]);
  const narrow = label("narrow", "1234567890 1234567890", { maxWidth: 40 });
  await editor.open("untidy", within("VBox", "root", [form, radios, narrow]));
  await editor.button("Problems (5)").click();
  const list = problemsIn(page);
  await expect(list.getByRole("option")).toHaveCount(7);
  // No label stands beside the last field, so it has no remedy.
  await expect(list.getByRole("button")).toHaveText([
    ...Array(3).fill("Link the label"),
    "Give room",
    "Group them",
    "Mark as translatable",
  ]);

  await list.getByRole("button").first().click();
  await expect(editor.button("Problems (4)")).toBeVisible();
  expect(nodeIn(await editor.save(), "city_label").properties.buddy).toEqual({ ref: "city" });
  await page.keyboard.press("Home");
  await page.keyboard.press("Shift+F");
  await expect(editor.button("Problems (2)")).toBeVisible();
  const linked = await editor.save();
  expect(nodeIn(linked, "zip_label").properties.buddy).toEqual({ ref: "zip" });

  await editor.button("Fix all").click();
  await expect(list.getByRole("option")).toHaveText([/input has no label/]);
  const fixed = await editor.save();
  expect(nodeIn(fixed, "street_label").properties.value).toBe("trn:Street");
  expect(nodeIn(fixed, "narrow").properties).toEqual({ value: "1234567890 1234567890" });
  expect(nodeIn(fixed, "choice").children.map((it) => it.properties)).toEqual([
    { group: { ref: "radio_group" }, label: "1", value: true },
    { group: { ref: "radio_group" }, label: "1" },
  ]);
  await editor.button("Undo").click();
  expect(await editor.save()).toEqual(linked);
});

test("room is given where it lacks, and nowhere else", async ({ editor, page }) => {
  const sized = (id, properties, child) => within("VBox", id, [child], { properties });
  const grid = within("Grid", "grid", [label("cell", LONG, {}, at(0, 0))]);
  grid.layout.columns = [{ maxWidth: 50 }];
  const pane = (id, flex, children) => within("VBox", id, children, { layoutProperties: { flex } });
  const root = within("VBox", "root", [
    sized("outer", { maxWidth: 90 }, label("inner", LONG, { maxWidth: 60 })),
    sized("roomy", { maxWidth: 500 }, label("low", LONG, { maxHeight: 6 })),
    grid,
    ui("splitpane.Pane", "split", {
      children: [pane("side", 1, [label("squeezed", LONG)]), pane("main", 9, [])],
    }),
    label("endless", LONG.repeat(20)),
  ]);
  await editor.open("cramped", root);
  await editor.button("Problems (5)").click();
  await editor.command("Fix all problems");
  await expect(editor.button("Problems (1)")).toBeVisible();
  await expect(problemsIn(page).getByRole("button")).toHaveCount(0);

  const saved = await editor.save();
  const width = (await editor.box("inner")).width;
  expect(width).toBeGreaterThan(150);
  expect(nodeIn(saved, "inner").properties).toEqual({ value: LONG });
  expect(nodeIn(saved, "outer").properties).toEqual({ maxWidth: width });
  expect(nodeIn(saved, "low").properties).toEqual({ value: LONG });
  expect(nodeIn(saved, "roomy").properties).toEqual({ maxWidth: 500 });
  expect(nodeIn(saved, "grid").layout.columns).toBeUndefined();
  expect(nodeIn(saved, "side").properties).toEqual({ minWidth: width });
  expect(saved.root.properties).toBeUndefined();
});

test("a command marks the texts of a selection, but no names, addresses or bound texts", async ({
  editor,
}) => {
  const name = ui("form.TextField", "name", { properties: { placeholder: "Name", value: "Ann" } });
  const bound = { ...label("bound", "Sample"), bindings: { value: { path: "name" } } };
  const site = label("site", "https://example.org ann@example.org");
  const table = ui("table.Table", "table", { columns: [{ key: "city", label: "City" }] });
  const part = within("VBox", "part", [label("title", "Title"), name, bound, site, table]);
  await editor.open("plain", within("VBox", "root", [part, label("outside", "Outside")]));
  await editor.select("part");
  await editor.command("Mark texts");
  const marked = JSON.stringify(await editor.save()).match(/trn:\w+/g);
  expect(marked).toEqual(["trn:Title", "trn:Name", "trn:City"]);
});
