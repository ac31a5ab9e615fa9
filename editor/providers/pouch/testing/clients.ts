/** Providers in Node. They keep their copies in PouchDB's LevelDB in place of IndexedDB. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test as base, vi } from "vitest";
import { startCouch } from "../../../../e2e/support/couch";
import { PouchProvider } from "../../pouch";

vi.mock("pouchdb-browser/lib/index.es", () => import("pouchdb"));
for (const name of ["addEventListener", "removeEventListener"]) vi.stubGlobal(name, () => {});

export const eventually = (read) => expect.poll(read, { interval: 10, timeout: 20_000 });
export const reaches = (client, state) => eventually(() => client.status.state).toBe(state);
export const textIn = async (client, name) => (await client.load(name))?.text;
export const edit = async (client, name, text) =>
  client.save(name, text, (await client.load(name))?.revision ?? null);

export const test = base.extend({
  couch: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern.
    async ({}, use) => {
      const couch = await startCouch();
      await use(couch);
      await couch.stop();
    },
    { scope: "file" },
  ],
  database: async ({ couch }, use) => use(await couch.createDatabase()),
  /** Opens the browser of that name, after closing what it had open. `{ url: "" }` is offline. */
  async open({ database }, use) {
    const folder = mkdtempSync(join(tmpdir(), "qxlayout-pouch-"));
    const clients = new Map();
    await use(async (browser, options = {}) => {
      await clients.get(browser)?.close();
      const name = join(folder, browser);
      const client = new PouchProvider({ ...database.options, name, wait: 60_000, ...options });
      clients.set(browser, client);
      await client.list();
      return client;
    });
    for (const client of clients.values()) await client.close();
    rmSync(folder, { recursive: true });
  },
});
