import { expect, test } from "./support/editor";
import { answer, dialog, labelsIn, message, relabel, twoButtons } from "./support/storage";

test("save as, rename and delete have regard for comments, names and includes", async ({
  editor,
  page,
  service,
}) => {
  const commented = `// Ours\n${JSON.stringify(twoButtons())}`;
  service.write("form", commented);
  service.write("host", twoButtons({}, {}, [{ include: "parts/buttons" }]));
  await editor.open("form");
  await relabel(editor, "ok", "Changed");
  await page.keyboard.press("Control+S");
  await expect(dialog(editor)).toContainText("form.json has comments");
  await answer(editor, "Cancel");
  await editor.button("Close form").click();
  await expect(dialog(editor)).toContainText('"OK" to "Changed"');
  await answer(editor, "Cancel");

  await editor.button("More for this layout").click();
  await editor.menu("Save as…");
  await expect(dialog(editor)).toBeVisible();
  await editor.choose("HOST");
  await expect(dialog(editor).getByRole("alert")).toHaveText('There is already a layout "host".');
  await page.keyboard.press("Control+A");
  await editor.choose("parts/buttons");
  await expect(page).toHaveTitle("parts/buttons · qxlayout");
  expect(labelsIn(JSON.parse(service.read("parts/buttons")))).toEqual(["Changed", "Cancel"]);
  expect(service.read("form")).toBe(commented);

  await editor.tab("parts/buttons").dblclick();
  await expect(dialog(editor)).toContainText('Its includes in "host" will follow.');
  await editor.choose("bar");
  await expect.poll(() => service.read("parts/buttons")).toBeNull();
  await expect
    .poll(() => JSON.parse(service.read("host")).root.children[2])
    .toEqual({ include: "bar" });
  await expect(page).toHaveURL(/#bar$/);

  const text = service.read("bar");
  await editor.tab("bar").click({ button: "right" });
  await editor.menu("Delete layout…");
  await expect(dialog(editor)).toContainText('It is included by "host"');
  await answer(editor, "Delete");
  await expect(page).toHaveTitle("qxlayout");
  expect(service.read("bar")).toBeNull();
  await expect(message(editor, "outside")).toHaveCount(0);
  await editor.button("Restore").click();
  await expect(page).toHaveTitle("bar · qxlayout");
  expect(service.read("bar")).toBe(text);
  // By now the service has announced the removal as well.
  await expect(message(editor, "outside")).toHaveCount(0);

  await relabel(editor, "ok", "Regretted");
  await editor.button("Show unsaved changes…").click();
  await answer(editor, "Revert");
  await expect(page).toHaveTitle("bar · qxlayout");
});
