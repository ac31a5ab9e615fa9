import { HAS_APT } from "../fileservice/testing/debianPackages";
import { startProxy } from "../fileservice/testing/proxy";
import { openApplication } from "./support/application";
import { EditorPage } from "./support/editor";
import { expect, startService, test } from "./support/service";

const label = (value) => ({ class: "qx.ui.basic.Label", id: "note", properties: { value } });

test("behind Apache, under a path prefix: log in, edit, save, and see it in the application", async ({
  page,
  context,
}) => {
  test.skip(!HAS_APT, "It needs Debian's packages.");
  const service = await startService({ token: "open sesame" });
  let proxy;
  try {
    proxy = await startProxy("apache", service.url);
    const strays = [];
    context.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(`${proxy.url}/`)) strays.push(url);
    });
    await page.goto(`${proxy.url}/api/project`);
    await page.getByLabel("token").fill("wrong");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toBeVisible();
    await page.getByLabel("token").fill("open sesame");
    await page.keyboard.press("Enter");
    await expect(page.getByText("bakedClass")).toBeVisible();
    expect((await context.cookies()).map(({ path }) => path)).toEqual(["/layouts"]);

    const editor = new EditorPage(page, { ...service, url: proxy.url });
    await editor.open("note", label("One"));
    const opened = page.waitForEvent("popup");
    await editor.command("Open the application");
    const application = await opened;
    await expect(application).toHaveURL(`${proxy.url}/app/`);
    await openApplication(application, application.url());
    await application.evaluate(() => {
      qx.core.Init.getApplication().getRoot().add(qxlayout.Live.mount("note"));
    });

    await page.bringToFront();
    await editor.select("note");
    for (const value of ["Two", "Three"]) {
      await editor.set("value", value);
      expect((await editor.save()).root.properties.value).toBe(value);
      await expect(application.getByText(value).filter({ visible: true })).toBeVisible();
    }
    service.write("note", { format: 1, root: label("Four") });
    await expect(editor.canvasText("Four")).toBeVisible();

    const worker = page.waitForEvent("worker");
    await editor.button("JSON").click();
    expect((await worker).url()).toContain(`${proxy.url}/monaco/`);
    await editor.command("New layout");
    await expect(page).toHaveURL(`${proxy.url}/`);
    expect([strays, editor.errors]).toEqual([[], []]);
  } finally {
    await proxy?.stop();
    await service.dispose();
  }
});
