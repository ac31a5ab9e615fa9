/** Providers in a real browser page, called from the test as if they were local. */
import { test as base, type BrowserContext, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { installation } from "../../fileservice/settings/installation";
import { startCouch, type CouchDatabase, type CouchServer } from "./couch";
import { listenOnLoopback } from "./loopback";

export { expect } from "@playwright/test";

let script: string | undefined;

function bundle() {
  const contents = ["memory", "localStorage", "fileService", "pouch"]
    .map((name) => `export * from "./editor/providers/${name}";`)
    .join("");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: installation.root },
    bundle: true,
    write: false,
    globalName: "providers",
    footer: { js: "window.providers = providers;" },
  });
  return outputFiles[0].text;
}

/** Loads `url` and makes a provider there. It watches from the start, into `changes`. */
export async function openProvider(page: Page, url: string, kind: string, options?: object) {
  await page.goto(url);
  await page.evaluate((script ??= bundle()));
  await page.evaluate(
    ([kind, options]) => {
      window.provider = new window.providers[kind](options);
      window.changes = [];
      window.stopWatching = window.provider.watch((change) => window.changes.push(change));
    },
    [kind, options],
  );
  const call =
    (method: string) =>
    (...args: unknown[]) =>
      page.evaluate(([method, args]) => window.provider[method](...args), [method, args]);
  return {
    page,
    list: call("list"),
    load: call("load"),
    save: call("save"),
    remove: call("remove"),
    conflicts: call("conflicts"),
    resolve: call("resolve"),
    close: call("close"),
    status: () => page.evaluate(() => window.provider.status),
    changes: () => page.evaluate(() => window.changes),
  };
}

export type PageProvider = Awaited<ReturnType<typeof openProvider>>;

interface Fixtures {
  database: CouchDatabase;
  /** Another browser, with stores of its own. */
  newBrowser(): Promise<BrowserContext>;
}

export const test = base.extend<Fixtures, { blankPage: string; couch: CouchServer }>({
  blankPage: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const server = await listenOnLoopback((_, response) => response.end("A blank page"));
      await use(server.url);
      await server.stop();
    },
    { scope: "worker" },
  ],
  couch: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const couch = await startCouch();
      await use(couch);
      await couch.stop();
    },
    { scope: "worker" },
  ],
  async database({ couch }, use) {
    const database = await couch.createDatabase();
    await use(database);
    await database.ask("", "DELETE");
  },
  async newBrowser({ browser }, use) {
    const contexts: BrowserContext[] = [];
    await use(async () => contexts[contexts.push(await browser.newContext()) - 1]);
    await Promise.all(contexts.map((context) => context.close()));
  },
});
