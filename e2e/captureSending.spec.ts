import { readFileSync } from "node:fs";
import { openWithCapture } from "./support/capture";
import { expect, test } from "./support/editor";

test("an application sends a picked widget to the editor, or to a file", async ({
  page,
  service,
}) => {
  await openWithCapture(page, service.url);
  await page.evaluate(async () => {
    const pay = new qx.ui.form.Button("Pay");
    pay.addListener("execute", () => (window.paid = true));
    window.checkout = box(box(new qx.ui.basic.Label("Total"), pay));
    await show(checkout);
  });
  const { x, y } = await page.getByRole("button", { name: "Pay" }).boundingBox();
  const login = service.read("login");

  await test.step("Escape cancels", async () => {
    await page.evaluate(() => void (window.sent = qxlayout.Capture.send()));
    await page.keyboard.press("Escape");
    expect(await page.evaluate(() => sent)).toBeNull();
  });

  await test.step("a click picks, and no layout is overwritten", async () => {
    await page.evaluate(() => void (window.sent = qxlayout.Capture.send({ name: "Login" })));
    await page.mouse.move(x + 3, y + 3);
    await expect(page.getByRole("status")).toContainText('Button "Pay"');
    await page.keyboard.press("ArrowUp");
    await expect(page.getByRole("status")).toContainText("Composite");
    await page.mouse.click(x + 4, y + 3);
    expect(await page.evaluate(() => sent)).toMatchObject({
      name: "Login_2",
      report: [{ place: 'Composite › Button "Pay"' }],
    });
    expect(JSON.parse(service.read("Login_2")).root.children).toHaveLength(2);
    expect(service.read("login")).toBe(login);
    expect(await page.evaluate(() => window.paid)).toBeUndefined();
    await page.mouse.click(x + 4, y + 3);
    await expect.poll(() => page.evaluate(() => window.paid)).toBe(true);
  });

  await test.step("two sends at once get two names", async () => {
    const names = await page.evaluate(async () => {
      const send = () => qxlayout.Capture.send({ widget: checkout });
      return (await Promise.all([send(), send()])).map(({ name }) => name).sort();
    });
    expect(names).toEqual(["composite", "composite_2"]);
    const badName = page.evaluate(() => qxlayout.Capture.send({ widget: checkout, name: "a b" }));
    await expect(badName).rejects.toThrow('"a b" is not a layout name');
  });

  await test.step("a download is the same file", async () => {
    const downloading = page.waitForEvent("download");
    await page.evaluate(() => qxlayout.Capture.download({ widget: checkout, name: "checkout" }));
    const download = await downloading;
    expect(download.suggestedFilename()).toBe("checkout.json");
    expect(readFileSync(await download.path(), "utf8")).toBe(service.read("composite"));
  });
});

test("the editor turns a class of the project into a new layout", async ({ editor, page }) => {
  await editor.open("login");
  await editor.frame.evaluate(() => {
    const { Composite } = qx.ui.container;
    qx.Class.define("shop.Needy", {
      extend: Composite,
      construct: function (order) {
        Composite.call(this, order.layout);
      },
    });
    qx.Class.define("shop.Checkout", {
      extend: Composite,
      construct: function () {
        Composite.call(this, new qx.ui.layout.VBox(6));
        this.add(new example.widget.StatCard());
        this.addListenerOnce("appear", () => {
          const pay = new qx.ui.form.Button("Pay");
          pay.addListener("execute", () => {});
          this.addOwnedQxObject(pay, "pay");
          this.add(pay);
        });
      },
    });
  });

  await editor.command("Import a widget class");
  await editor.choose("Needy");
  await expect(page.getByRole("alert")).toContainText("shop.Needy cannot be made on its own");
  await expect(page).toHaveTitle("login · qxlayout");

  await editor.command("Import a widget class");
  await editor.choose("Checkout");
  const report = page.getByRole("dialog", { name: "Imported shop.Checkout" });
  await expect(report).toContainText('A listener for "execute" is left out.');
  await expect(report).toContainText('A listener for "appear" is left out.');
  await expect(report).toContainText("2 things need");
  await report.getByRole("link", { name: "Checkout › Button #pay" }).click();
  expect(await editor.selection()).toEqual(["pay"]);
  await editor.button("Close").click();
  await expect(page).toHaveTitle("● Untitled · qxlayout");
  await expect(editor.canvas.getByRole("button", { name: "Pay" })).toHaveCount(1);

  expect((await editor.save("checkout")).root).toEqual({
    class: "qx.ui.container.Composite",
    layout: { class: "qx.ui.layout.VBox", properties: { spacing: 6 } },
    children: [
      { class: "example.widget.StatCard" },
      { class: "qx.ui.form.Button", id: "pay", properties: { label: "Pay" } },
    ],
  });
});
