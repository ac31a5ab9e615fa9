import { expect, startService, test } from "./support/service";
import { shown, openBareStage } from "./support/serviceProject";

test("the login page takes the token and leads on to the page that was asked for", async ({
  page,
}) => {
  const service = await startService({ token: "open sesame" });
  try {
    await page.goto(`${service.url}/api/project`);
    await page.keyboard.type("wrong\n");
    await expect(page.getByRole("alert")).toHaveText("That is not the token.");
    await page.getByLabel("token").fill("open sesame");
    await page.getByRole("button", { name: "Log in" }).click();
    await expect(page.getByText("bakedClass")).toBeVisible();
    await openBareStage(page, service.url);
    expect(await page.evaluate(async () => (await fetch("/api/events")).status)).toBe(200);
  } finally {
    await service.dispose();
  }
});

test("HTML in a rich label runs no script, under the policy that the editor has too", async ({
  page,
  service,
}) => {
  const policy = async (path: string) =>
    (await service.fetch(path)).headers.get("Content-Security-Policy");
  expect(await policy("/")).toBe(await policy("/stage/"));

  const refusals: string[] = [];
  page.on("console", (message) => {
    if (/Content Security Policy/.test(message.text())) refusals.push(message.text());
  });
  await openBareStage(page, service.url);
  const samples = [
    '<img src="data:," onerror="top.ran = true">',
    '<iframe srcdoc="<script>top.ran = true</script>"></iframe>',
    '<iframe src="/app/"></iframe>',
    '<a href="javascript:void(top.ran = true)">Click me</a>',
  ];
  await page.evaluate((value) => {
    application.getRoot().add(new qx.ui.basic.Label(value).set({ rich: true }));
  }, samples.join(""));
  await shown(page, "Click me").click();
  await expect.poll(() => refusals.length).toBeGreaterThanOrEqual(samples.length);
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
});

test("no stock theme loads anything from another host", async ({ browser, service }) => {
  // The shared tab may have the fonts already.
  const page = await browser.newPage();
  const foreign: string[] = [];
  await page.route(
    (url) => url.origin !== service.url,
    (route) => {
      foreign.push(route.request().url());
      return route.abort();
    },
  );
  const fonts = page.waitForResponse(/roboto-v.*\.woff$/);
  await openBareStage(page, service.url);
  await page.evaluate(() => {
    application.getRoot().add(new qx.ui.form.SelectBox());
    for (const theme of Object.values(qx.Theme.getAll()).filter(({ type }) => type === "meta")) {
      qx.theme.manager.Meta.getInstance().setTheme(theme);
      qx.ui.core.queue.Manager.flush();
    }
    return document.fonts.ready.then(() => null);
  });
  expect((await fonts).ok()).toBe(true);
  expect(foreign).toEqual([]);
  await page.close();
});
