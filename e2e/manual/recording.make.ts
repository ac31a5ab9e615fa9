/** The README's recording: a screen is built from pasted rows, given a toolbar, and tried. */
import { expect, test } from "../support/editor";
import { tutorial } from "../support/tutorial";
import { Film } from "./camera";

test("recording", async ({ editor, page }) => {
  const film = new Film(editor);
  await editor.start();
  await page.evaluate((rows) => navigator.clipboard.writeText(rows), tutorial.rows);
  await film.hold(900);
  await film.click(editor.button("Blank"));

  await film.click(editor.button("Data"));
  await film.press("Ctrl+V", "Ctrl+V: rows from a spreadsheet");
  await expect(editor.button("Add to the sample")).toBeVisible();
  await film.hold(900);
  await film.click(editor.button("Add to the sample"));
  await film.drag(editor.row("customers"), await editor.at("@root", 0.3, 0.3));
  await film.click(page.getByRole("menuitem", { name: "Table with a form" }));
  await expect(editor.canvasText("Oak Yard")).toBeVisible();
  await film.hold(1200);

  await film.click(editor.button("Widgets"));
  await film.click(page.getByLabel("Search widgets"));
  await film.type("toolbar");
  const toolbar = page.getByRole("option", { name: "Toolbar", exact: true });
  await film.drag(toolbar, await editor.at("@root", 0.3, 0.01));
  await film.hold(500);
  await film.press("F2");
  await page.keyboard.press("Control+A");
  await film.type("Add\nDelete\n---\nPrint");
  await film.press("Ctrl+Enter");
  await expect(editor.canvasText("Print")).toBeVisible();
  await film.hold(1000);

  await film.click(editor.button("Preview"));
  await film.click(editor.canvasText("Oak Yard"));
  const name = editor.canvas.getByRole("textbox").first();
  await expect(name).toHaveValue("Oak Yard");
  await film.click(name);
  await film.type(" & Mill");
  await film.press("Tab");
  await expect(editor.canvasText("Oak Yard & Mill")).toBeVisible();
  await film.hold(2500);
  await film.save("recording");
});
