import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installation } from "../fileservice/settings/installation";
import { EditorPage, expect, test } from "./support/editor";
import { startService } from "./support/service";
import { shown } from "./support/serviceProject";

const label = (id, value, more = {}) => ({
  class: "qx.ui.basic.Label",
  id,
  properties: { value, ...more },
});
const column = (...children) => ({
  class: "qx.ui.container.Composite",
  layout: { class: "qx.ui.layout.VBox" },
  children,
});
const onCanvas = (editor, text) =>
  editor.canvas.getByText(text, { exact: true }).filter({ visible: true });

/** A copy of the example, whose .po files may be written. Its stage comes from the cache. */
function copyProject() {
  const folder = fs.mkdtempSync(join(tmpdir(), "qxlayout-project-"));
  const project = join(folder, "example-project");
  for (const name of ["source", "Manifest.json", "compile.json"]) {
    const original = join(installation.root, "example-project", name);
    fs.cpSync(original, join(project, name), { recursive: true });
  }
  for (const name of ["dist", "node_modules"]) {
    fs.symlinkSync(join(installation.root, name), join(folder, name), "junction");
  }
  return { folder, project, po: join(project, "source", "translation", "de.po") };
}

test("writes translations to the .po file, and shows them with no compile", async ({ page }) => {
  const { folder, project, po } = copyProject();
  const service = await startService({ settings: { project } });
  try {
    const editor = new EditorPage(page, service);
    const before = fs.readFileSync(po, "utf8");
    // The compile that an edit starts must not be what brings the text.
    await page.route("**/api/events", (route) => route.abort());
    await editor.open("texts", column(label("old", "trn:City"), label("new", 'trn:Say "hi"')));
    await expect(editor.button("Problems (1)")).toBeVisible();
    await editor.button("Translations").click();
    await expect(shown(page, "2 texts, 1 missing")).toBeVisible();
    const [city, hi] = ["City in de", 'Say "hi" in de'].map((name) => page.getByLabel(name));
    await expect(hi).toHaveAttribute("placeholder", "Missing");
    const german = await city.inputValue();
    expect(before).toContain(`msgid "City"\nmsgstr "${german}"`);

    await page.route("**/api/translations/de", (route) => route.abort(), { times: 1 });
    await expect(page.getByLabel("Search texts")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(hi).toBeFocused();
    expect(await editor.selection()).toEqual(["new"]);
    await page.keyboard.type('Sag "Grüß dich"\n');
    await expect(page.getByRole("alert").getByText(/was not written to de\.po/)).toBeVisible();
    await expect(hi).toHaveValue('Sag "Grüß dich"');
    await page.keyboard.press("Enter");
    await expect(onCanvas(editor, 'Sag "Grüß dich"')).toBeVisible();

    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Shift+Tab");
    await expect(city).toBeFocused();
    await page.keyboard.press("Control+A");
    await page.keyboard.type("Gemeinde\n");
    await expect(onCanvas(editor, "Gemeinde")).toBeVisible();
    expect(fs.readFileSync(po, "utf8")).toBe(
      before.replace(`msgid "City"\nmsgstr "${german}"`, 'msgid "City"\nmsgstr "Gemeinde"') +
        '\nmsgid "Say \\"hi\\""\nmsgstr "Sag \\"Grüß dich\\""\n',
    );
    await expect(editor.button("Problems")).toBeVisible();
    await editor.button("Only missing").click();
    await expect(page.getByText("Everything is translated.")).toBeVisible();

    await page.evaluate(async () => {
      const { link, project } = window.qxlayoutEditor;
      link.load(project.value.stage.version);
      await new Promise((loaded) => link.stage.watch(loaded));
    });
    await expect(onCanvas(editor, "Gemeinde")).toBeVisible();
    await expect(page).toHaveTitle("texts · qxlayout");
    expect(editor.errors).toEqual([]);
  } finally {
    await service.dispose();
    fs.rmSync(folder, { recursive: true });
  }
});

test("the pseudo-locale lengthens every text, and exposes clipping", async ({ editor, page }) => {
  editor.service.write("inner", { format: 1, root: label("inner", "trn:Inside") });
  const tight = label("tight", "trn:City", { maxWidth: 45 });
  await editor.open("outer", column(tight, label("plain", "Plain"), { include: "inner" }));
  await editor.command("Canvas locale");
  await editor.choose("Pseudo");
  await expect(onCanvas(editor, "[Çítý ~~]")).toBeVisible();
  await expect(onCanvas(editor, "[Íñsídé ~~~]")).toBeVisible();
  await expect(onCanvas(editor, "Plain")).toBeVisible();
  await page.keyboard.press("Alt+P");
  await expect(editor.option('The text "[Çítý ~~]" is clipped.')).toBeVisible();

  await editor.select("tight");
  await editor.set("value", "Town");
  await expect(onCanvas(editor, "[Töwñ ~~]")).toBeVisible();
  expect((await editor.save()).root.children[0].properties.value).toBe("trn:Town");
});
