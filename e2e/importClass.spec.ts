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
  await expect(
    editor.text(/fixture.Confirm cannot be made on its own.*Fill in "question"/s),
  ).toBeVisible();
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

test("a singleton is imported, and the fields that hold its widgets become code IDs", async ({
  editor,
  page,
}) => {
  await editor.open();
  await editor.command("Import a widget class");
  await editor.choose("fixture.Notice");
  await expect(dialog(editor)).toContainText(/"Yes"\s*A listener for "appear" is left out/);
  await answer(editor, "Copy code");
  await expect(editor.button("Copied")).toBeVisible();
  // A Window has a child control "title" of its own.
  expect((await page.evaluate(() => navigator.clipboard.readText())).split("\n")).toEqual([
    "example.Layouts.notice({ into: this });",
    'this._title = this.getChildControl("title_2");',
    'this.__body = this.getChildControl("body");',
    "this.buttons = {",
    '  yes: this.getChildControl("yes"),',
    '  no: this.getChildControl("no"),',
    "};",
  ]);
  await answer(editor, "Close");
  const { root } = await editor.save("notice");
  expect(root.children.map(({ id }) => id)).toEqual(["title_2", "body", "yes", "no"]);

  const found = await editor.frame.evaluate(() => {
    qx.Class.define("shop.Header", { extend: qx.ui.basic.Label, type: "singleton" });
    qx.Class.define("shop.Page", {
      extend: qx.ui.container.Composite,
      construct() {
        qx.ui.container.Composite.call(this, new qx.ui.layout.VBox());
        const tabs = new qx.ui.tabview.TabView();
        tabs.addListener("changeSelection", (event) => event.getData()[0].getLabel());
        this.add(shop.Header.getInstance());
        this.add(tabs);
      },
    });
    const { report } = qxlayoutStage.importing.fromClass("shop.Page");
    qx.ui.core.queue.Manager.flush();
    return [report[0].message, shop.Header.getInstance().isDisposed()];
  });
  expect(found).toEqual([expect.stringContaining("cannot make a singleton"), false]);

  await page.evaluate(() =>
    qxlayoutEditor.catalog.hints.set("fixture.Confirm", { template: { args: ["Hinted?"] } }),
  );
  await editor.command("Import a widget class");
  await editor.choose("fixture.Confirm");
  await expect(dialog(editor).getByLabel("question", { exact: true })).toHaveValue("Hinted?");
});
