import { readFileSync, rmSync } from "node:fs";
import { runService } from "../fileservice/testing/runningService";
import { labelLayout, Workspace } from "../fileservice/testing/workspace";
import { expect, openProvider, test as base } from "./support/providers";

const [ONE, TWO, THREE] = ["one", "zwei ✓", "three"].map(labelLayout);
const STALE = /StaleRevision/;

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  async folder({}, use) {
    const folder = new Workspace({ "layouts/.keep": "" });
    await use(folder);
    folder.remove();
  },
  async start({ folder }, use) {
    const services = [];
    await use(
      async (options) => services[services.push(await runService(folder.root, options)) - 1],
    );
    await Promise.all(services.map((service) => service.stop()));
  },
});

/** The service answers only pages of its own origin. Any page there will do. */
const pageOf = (service) => `${service.url}/api/project`;

for (const kind of [
  "MemoryProvider",
  "LocalStorageProvider",
  "PouchProvider",
  "FileServiceProvider",
]) {
  const contract = test.extend({
    async url({ blankPage, start }, use) {
      await use(kind === "FileServiceProvider" ? pageOf(await start()) : blankPage);
    },
    provider: async ({ page, url }, use) => use(await openProvider(page, url, kind)),
  });

  contract.describe(kind, () => {
    contract("creates, lists, changes and removes, and reports each", async ({ provider }) => {
      const expected = [];
      const reported = async (name, revision) => {
        expected.push({ name, revision });
        await expect.poll(provider.changes).toEqual(expected);
        return revision;
      };
      expect(await provider.list()).toEqual([]);
      expect(await provider.load("b")).toBeNull();
      const first = await reported("b", await provider.save("b", ONE, null));
      const nested = await reported(
        "a/_constructor",
        await provider.save("a/_constructor", TWO, null),
      );
      const second = await reported("b", await provider.save("b", TWO, first));
      expect(await provider.load("b")).toEqual({ text: TWO, revision: second });
      expect(await provider.list()).toEqual([
        { name: "a/_constructor", revision: nested },
        { name: "b", revision: second },
      ]);
      await provider.remove("b", second);
      await reported("b", null);
      expect(await provider.load("b")).toBeNull();
      expect(await provider.list()).toHaveLength(1);
      const third = await reported("b", await provider.save("b", THREE, null));

      await provider.page.evaluate(() => {
        window.stopWatching();
        window.provider.watch((change) => (window.last = change));
      });
      const revision = await provider.save("b", ONE, third);
      await expect
        .poll(() => provider.page.evaluate(() => window.last))
        .toEqual({ name: "b", revision });
      expect(await provider.changes()).toEqual(expected);
    });

    contract("refuses stale revisions and bad names, and changes nothing", async ({ provider }) => {
      const old = await provider.save("a", ONE, null);
      const revision = await provider.save("a", TWO, old);
      await expect(provider.save("a", THREE, old)).rejects.toThrow(STALE);
      await expect(provider.save("a", THREE, null)).rejects.toThrow(STALE);
      await expect(provider.remove("a", old)).rejects.toThrow(STALE);
      await expect(provider.save("missing", THREE, old)).rejects.toThrow(STALE);
      await expect(provider.remove("missing", old)).rejects.toThrow(STALE);
      for (const name of ["", "../a", "a b", "a?b"]) {
        await expect(provider.save(name, ONE, null)).rejects.toThrow("is not a layout name");
        await expect(provider.load(name)).rejects.toThrow("is not a layout name");
      }
      expect(await provider.list()).toEqual([{ name: "a", revision }]);

      const texts = ["1", "2", "3", "4"].map(labelLayout);
      for (const [name, from] of [
        ["a", revision],
        ["new", null],
      ]) {
        const outcomes = await provider.page.evaluate(
          ([name, texts, from]) =>
            Promise.all(
              texts.map((text) =>
                window.provider.save(name, text, from).then(
                  () => "won",
                  (error) => error.name,
                ),
              ),
            ),
          [name, texts, from],
        );
        expect(outcomes.toSorted()).toEqual([...Array(3).fill("StaleRevision"), "won"]);
        expect((await provider.load(name)).text).toBe(texts[outcomes.indexOf("won")]);
      }
    });
  });
}

for (const kind of ["LocalStorageProvider", "PouchProvider"]) {
  test(`${kind} outlives the page, and hears of other tabs`, async ({
    page,
    context,
    blankPage,
  }) => {
    await (await openProvider(page, blankPage, kind)).save("a", ONE, null);
    const here = await openProvider(page, blankPage, kind);
    const there = await openProvider(await context.newPage(), blankPage, kind);
    const { text, revision: old } = await here.load("a");
    expect(text).toBe(ONE);
    const revision = await there.save("a", TWO, old);
    await expect.poll(here.changes).toEqual([{ name: "a", revision }]);
    await expect(here.save("a", THREE, old)).rejects.toThrow(STALE);
    expect(await (await openProvider(page, blankPage, kind, { name: "other" })).list()).toEqual([]);
  });

  test(`${kind} says when its store is full`, async ({ page, context, blankPage }) => {
    await page.goto(blankPage);
    const devtools = await context.newCDPSession(page);
    await devtools.send("Storage.overrideQuotaForOrigin", {
      origin: blankPage,
      quotaSize: 500_000,
    });
    const provider = await openProvider(page, blankPage, kind);
    const revision = await provider.save("a", ONE, null);
    const saving = page.evaluate((revision) => {
      const noise = Array.from({ length: 600_000 }, () => Math.random().toString(36)).join("");
      return window.provider.save("a", noise, revision);
    }, revision);
    await expect(saving).rejects.toThrow(/The browser's .* is full/);
    expect(await provider.load("a")).toEqual({ text: ONE, revision });
    const next = await provider.save("a", TWO, revision);
    await expect.poll(provider.changes).toContainEqual({ name: "a", revision: next });
  });

  test(`${kind} says when its store is blocked`, async ({ page }) => {
    // A page without an origin has no storage, like one whose site data is blocked.
    const saving = openProvider(page, "data:text/html,", kind).then((it) =>
      it.save("a", ONE, null),
    );
    await expect(saving).rejects.toThrow(/The browser's .* is blocked/);
  });
}

test("local storage in format 1 opens, and its clearing is reported", async ({
  page,
  context,
  blankPage,
}) => {
  const stored = JSON.parse(readFileSync("e2e/fixtures/stored/local-storage-1.json", "utf8"));
  const other = await context.newPage();
  await other.goto(blankPage);
  await other.evaluate((stored) => void Object.assign(localStorage, stored), stored);
  const provider = await openProvider(page, blankPage, "LocalStorageProvider");
  expect((await provider.load("forms/greeting")).text).toBe(labelLayout("Grüße"));
  await other.evaluate(() => localStorage.clear());
  await expect
    .poll(async () => (await provider.changes()).at(-1))
    .toEqual({ name: "forms/greeting", revision: null });
});

test("the file service client explains faults, and catches up after a restart", async ({
  page,
  folder,
  start,
}) => {
  folder.write({ "layouts/gone.json": ONE, "layouts/same.json": ONE });
  const service = await start();
  const provider = await openProvider(page, pageOf(service), "FileServiceProvider");
  await expect(provider.save("a", '{"format":1,"rot":{}}', null)).rejects.toThrow(
    /:1:13: Unknown key "rot"/,
  );
  await page.evaluate(() => {
    window.events = [];
    window.provider.subscribe((event) => window.events.push(event));
  });
  const events = () => page.evaluate(() => window.events);

  await service.stop();
  await expect(provider.list()).rejects.toThrow(/does not answer/);
  await expect.poll(events).toContainEqual({ type: "connection", fault: expect.any(String) });
  folder.write({ "layouts/new.json": TWO });
  rmSync(folder.path("layouts/gone.json"));
  await start({ port: service.port });
  await expect.poll(events).toContainEqual({ type: "connection", fault: null });
  await expect.poll(events).toContainEqual({ type: "stage", stage: expect.anything() });
  await expect.poll(provider.changes).toEqual([
    { name: "gone", revision: null },
    { name: "new", revision: (await provider.load("new")).revision },
  ]);
});

test("the file service client sends its token, for the event stream too", async ({
  page,
  start,
}) => {
  const token = "a-long-enough-secret";
  const service = await start({ token });
  const stranger = await openProvider(page, pageOf(service), "FileServiceProvider");
  await expect(stranger.list()).rejects.toThrow(/token/);
  const provider = await openProvider(page, pageOf(service), "FileServiceProvider", { token });
  const revision = await provider.save("a", ONE, null);
  await expect.poll(provider.changes).toEqual([{ name: "a", revision }]);
});
