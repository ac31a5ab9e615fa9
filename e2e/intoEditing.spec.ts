/** A class that builds itself from a layout, while that layout is edited: under Live, and on the canvas. */
import { box, openApplication } from "./support/application";
import { EditorPage, expect, test } from "./support/editor";

test.use({ withFixtures: true });

const NAME = "fixture/sign_in";

test("under Live it follows the layout in place, and keeps what its code and the user did", async ({
  editor,
  page,
  service,
}) => {
  const change = (from, to) => service.write(NAME, service.read(NAME).replace(from, to));
  await openApplication(page);
  await page.evaluate(() => {
    window.widget = new fixture.SignIn().set({ heading: "From code", backgroundColor: "white" });
    widget._showChildControl("badge");
    widget.getChildControl("extras").add(new qx.ui.basic.Label("Added"));
    window.first = widget.getOwnedQxObjects();
    qx.core.Init.getApplication().getRoot().add(widget, { left: 300, top: 300 });
  });
  const field = page.locator("input:visible");
  await field.click();
  await page.keyboard.press("End");
  await page.keyboard.type("ber");

  change("Enter", "Second");
  await expect(editor.text("Second")).toBeVisible();
  const reported = page.waitForEvent("console", (it) => it.text().includes("cannot be shown"));
  change('"signIn"', '"missing"');
  await reported;
  await expect(editor.text("Second")).toBeVisible();
  service.write(
    NAME,
    service
      .read(NAME)
      .replace('"missing"', '"signIn"')
      .replace("Second", "Third")
      .replace("padding", "margin"),
  );
  await expect(editor.text("Third")).toBeVisible();

  await expect(field).toBeFocused();
  await page.keyboard.type("ly");
  await editor.text("Third").click();
  await editor.text("Leave").click();
  await page.keyboard.press("Alt+l");
  for (const text of ["From code", "Added", "New"])
    await expect(editor.text(text, { exact: true })).toBeVisible();
  const state = await page.evaluate(() => ({
    calls: widget.calls,
    children: widget._getChildren().map((it) => it.getSubcontrolId()),
    root: [widget.getPaddingTop(), widget.getMarginTop(), widget.getBackgroundColor()],
    firstIsDisposed: first.every((it) => it.isDisposed()),
  }));
  expect(state).toEqual({
    calls: ["signIn Kimberly", "cancel", "signIn Kimberly"],
    children: ["title", "user", "role", "extras", "ok", "cancel", "badge"],
    root: [0, 7, "white"],
    firstIsDisposed: true,
  });
  const ended = await page.evaluate(() => {
    const [parts, following] = [widget.getOwnedQxObjects(), loader._listeners.size];
    widget.destroy();
    qx.ui.core.queue.Manager.flush();
    // A SelectBox leaves its list to the next flush.
    qx.ui.core.queue.Manager.flush();
    return [parts.every((it) => it.isDisposed()), following - loader._listeners.size];
  });
  expect(ended).toEqual([true, 1]);
});

test("under Live, copies in the root are made again, also where a handler is named add", async ({
  editor,
  page,
  service,
}) => {
  const file = (label) => ({
    format: 2,
    root: box(
      { class: "qx.ui.basic.Label", repeat: "names", bindings: { value: { path: "." } } },
      { class: "qx.ui.form.Button", properties: { label }, events: { execute: "add" } },
    ),
  });
  service.write("names", file("More"));
  await service.fetch("/api/layouts");
  await openApplication(page);
  await page.evaluate(() => {
    const Names = qx.Class.define(null, {
      extend: qx.ui.core.Widget,
      properties: { names: { event: "changeNames" } },
      members: {
        add() {
          this.getNames().push(`Name ${this.getNames().length}`);
        },
      },
    });
    window.widget = new Names().set({ names: new qx.data.Array(["First"]) });
    loader.getLayout("names", { into: widget });
    qx.core.Init.getApplication().getRoot().add(widget, { left: 300, top: 300 });
  });
  await editor.text("More").click();
  service.write("names", file("Another"));
  await editor.text("Another").click();
  const texts = await page.evaluate(() =>
    widget._getChildren().map((it) => it.getValue?.() ?? it.getLabel()),
  );
  expect(texts).toEqual(["First", "Name 1", "Name 2", "Another"]);
});

test("a click with Ctrl and Alt in the application opens the editor at that node", async ({
  editor,
  page,
  service,
}) => {
  const modifiers = ["Control", "Alt"];
  await openApplication(page);
  await editor.text("Suppliers", { exact: true }).click();
  const opening = page.waitForEvent("popup");
  await editor.text("Postcode").click({ modifiers });
  const opened = new EditorPage(await opening, service);
  await expect(opened.page).toHaveTitle("address · qxlayout");
  await expect(opened.page.getByRole("treeitem", { selected: true })).toContainText("Postcode");

  await editor.text("Sign in", { exact: true }).click({ modifiers });
  await expect(opened.page).toHaveTitle("frame · qxlayout");
  await expect.poll(() => opened.selection()).toEqual(["nav_login"]);
  // The application has not taken the click.
  await expect(editor.text("Postcode")).toBeVisible();
  await opened.page.close();
});

test("on the canvas it follows the layout, opens it on a double click, and names a cycle", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("host", box({ class: "qx.ui.basic.Label", properties: { value: "Host" } }));
  const { frame } = editor;
  await editor.insert("SignIn");
  await expect(editor.canvasText("Enter")).toBeVisible();
  service.write(NAME, service.read(NAME).replace("Enter", "Go on"));
  await expect(editor.canvasText("Go on")).toBeVisible();
  expect(editor.frame).toBe(frame);
  await editor.save();

  // A class whose layout fails is a placeholder that still leads to the layout.
  const faults = () => page.evaluate(() => qxlayoutEditor.stage.faults().map((it) => it.message));
  const good = service.read(NAME);
  service.write(NAME, good.replace('"signIn"', '"missing"'));
  await expect.poll(faults).toEqual([expect.stringContaining('needs the handler "missing"')]);
  await expect(editor.text('needs the handler "missing"').first()).toBeVisible();
  await expect(editor.text('"setUp"')).toHaveCount(0);

  await editor.click("@selection", { clickCount: 2 });
  await expect(page).toHaveTitle(`${NAME} · qxlayout`);

  service.write("host", { format: 1, root: box({ class: "fixture.SignIn" }) });
  const file = JSON.parse(good);
  file.root.children.push({ include: "host" });
  await editor.open(NAME, file);
  await expect
    .poll(faults)
    .toEqual([expect.stringContaining(`forms a cycle. (${NAME} → fixture.SignIn → ${NAME})`)]);
});
