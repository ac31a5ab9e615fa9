import { openApplication } from "./support/application";
import { expect, test } from "./support/editor";
import { outline } from "./support/nodes";
import { answer, dialog } from "./support/storage";

test.use({ withFixtures: true, permissions: ["clipboard-read", "clipboard-write"] });

test("an imported class hands its child controls over to the layout", async ({ editor, page }) => {
  await editor.open();
  await editor.command("Import a widget class");
  await editor.choose("fixture.Confirm");
  const question = dialog(editor).getByLabel("question", { exact: true });
  await expect(question).toBeFocused();
  await answer(editor, "Import");
  await expect(editor.text(/fixture.Confirm cannot be made on its own/)).toBeVisible();
  await question.fill(" Sure? ");
  await answer(editor, "Import");

  const report = page.getByRole("dialog", { name: "Imported fixture.Confirm" });
  await expect(report).toContainText("2 things need");
  await expect(report).toContainText('The child control "hint" is no element of the layout');
  await expect(report).toContainText('A listener for "execute" is left out.');
  await expect(report).toContainText('delete the cases "bar", "ok", and "cancel"');
  await answer(editor, "Copy code");
  await expect(editor.button("Copied")).toBeVisible();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toBe("example.Layouts.confirm({ into: this });");
  await answer(editor, "Close");

  const { root } = await editor.save("confirm");
  expect(root.children[0].properties).toEqual({ value: "Sure?" });
  expect(outline(root.children[1])).toBe("bar(ok cancel)");
  expect(root.children[1].children[0]).toEqual({
    class: "qx.ui.form.Button",
    id: "ok",
    properties: { label: "OK" },
    events: { execute: "_onOk" },
  });

  await openApplication(page);
  const [before, after] = await page.evaluate((code) => {
    qx.Class.define("shop.Confirm", {
      extend: qx.ui.core.Widget,
      construct: new Function(`qx.ui.core.Widget.call(this); ${code}`),
      members: { _onOk: fixture.Confirm.prototype._onOk },
    });
    return [new fixture.Confirm("Sure?"), new shop.Confirm()].map((widget) => {
      qx.core.Init.getApplication().getRoot().add(widget);
      widget.getChildControl("ok").execute();
      qx.ui.core.queue.Manager.flush();
      const controls = ["bar", "ok", "cancel"].map((id) => widget.getChildControl(id));
      return [controls[1].getLabel(), ...controls.map((it) => [it.getBounds(), it.getDecorator()])];
    });
  }, code);
  expect(after[0]).toBe("Done");
  expect(after).toEqual(before);
});
