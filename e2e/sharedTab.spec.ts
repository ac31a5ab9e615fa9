/** The other tests rely on this: none of them sees what the one before it did to their tab. */
import { SharedTab } from "./support/sharedTab";
import { expect, test } from "./support/service";

test("the shared tab comes back empty, or is replaced", async ({ browser, service }) => {
  const shared = new SharedTab(browser, service.url);
  const visit = async () => {
    const [page] = (await shared.take({})).pages();
    await page.goto(`${service.url}/api/project`);
    return page;
  };
  const first = await visit();
  await first.evaluate(async () => {
    sessionStorage.a = localStorage.a = "1";
    document.cookie = "a=1";
    addEventListener("pagehide", () => (localStorage.late = "1"));
    await new Promise((opened) => (indexedDB.open("a").onsuccess = opened));
  });
  const heard = [];
  await first.route("**/api/project", (route) => route.abort());
  first.on("request", (request) => heard.push(request.url()));
  await shared.giveBack();

  const second = await visit();
  expect(second).toBe(first);
  const stored = await second.evaluate(async () => [
    sessionStorage.length,
    localStorage.length,
    document.cookie,
    await indexedDB.databases(),
  ]);
  expect([stored, heard]).toEqual([[0, 0, "", []], []]);
  await second.addInitScript("window.left = true");
  await shared.giveBack();

  expect(await (await visit()).evaluate("window.left")).toBeUndefined();
  await shared.close();
});
