import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { installation } from "../fileservice/settings/installation";
import { labelLayout, Workspace } from "../fileservice/testing/workspace";
import { expect, openProvider, test as base, type PageProvider } from "./support/providers";

const STORED = JSON.parse(readFileSync("e2e/fixtures/stored/couchdb-1.json", "utf8"));
const FORM = "/layout%3Amain%3Aform";
const QUICKLY = { intervals: [25, 50, 100, 200] };

/** A canonical layout with the labels `a` and `b`. */
function form(a: string, b: string) {
  const children = Object.entries({ a, b }).map(([id, value]) => ({
    class: "qx.ui.basic.Label",
    id,
    properties: { value },
  }));
  const root = { class: "qx.ui.container.Composite", children };
  return `${JSON.stringify({ format: 1, root }, null, 2)}\n`;
}

const reaches = (client: PageProvider, state: string) =>
  expect.poll(async () => (await client.status()).state, QUICKLY).toBe(state);
const shows = (client: PageProvider, text: string | undefined) =>
  expect.poll(async () => (await client.load("form"))?.text, QUICKLY).toBe(text);
const edit = async (client: PageProvider, text: string) =>
  client.save("form", text, (await client.load("form"))?.revision ?? null);

async function setOffline(client: PageProvider, offline: boolean) {
  await client.page.context().setOffline(offline);
  if (offline) await reaches(client, "offline");
}

const test = base.extend({
  /** Opens a provider in a browser of its own, or again in `page`. Pages must log no secret. */
  async join({ database, newBrowser, blankPage }, use) {
    const logs = [];
    const errors = [];
    await use(async (options = {}, page?) => {
      page ??= await (await newBrowser()).newPage();
      page.on("console", (message) => logs.push(message.text(), message.location().url));
      page.on("pageerror", (error) => errors.push(error.message));
      // However slow the machine is, the first answer waits for the first sync.
      const settings = { ...database.options, wait: 60_000, ...options };
      return openProvider(page, blankPage, "PouchProvider", settings);
    });
    const { password } = database.options;
    for (const secret of [password, encodeURIComponent(password)])
      expect(logs.join()).not.toContain(secret);
    expect(errors).toEqual([]);
  },
  /** Two browsers that both have the form. Bo's is offline. */
  async apart({ join }, use) {
    const [ann, bo] = [await join(), await join()];
    await edit(ann, form("a", "b"));
    await shows(bo, form("a", "b"));
    await setOffline(bo, true);
    await use({ ann, bo });
  },
  /** The server's leaves of the form that are not tombstones. */
  async liveLeaves({ database }, use) {
    await use(
      async () =>
        (await database.ask(`${FORM}?open_revs=all`)).filter(({ ok }) => !ok._deleted).length,
    );
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  async folder({}, use) {
    const folder = new Workspace();
    await use(folder);
    folder.remove();
  },
  /** Not synchronous, since this process is also the server. */
  async bake({ database, folder }, use) {
    const { url, username, password } = database.options;
    await use(
      (args = [], secret = password) =>
        new Promise((resolve) => {
          const env = { COUCHDB_USER: username, COUCHDB_PASSWORD: secret };
          const call = [
            installation.cli,
            "bake",
            "--couchdb",
            url,
            "--out",
            "Layouts.js",
            "--class",
            "app.Layouts",
            ...args,
          ];
          execFile(process.execPath, call, { cwd: folder.root, env }, (error, stdout, stderr) =>
            resolve({ code: error?.code ?? 0, output: stdout + stderr }),
          );
        }),
    );
  },
});

test("changes flow both ways, within their branch", async ({ join, database }) => {
  const { url, username, password } = database.options;
  const inUrl = url.replace(
    "//",
    `//${encodeURIComponent(username)}:${encodeURIComponent(password)}@`,
  );
  const [ann, bo] = [
    await join(),
    await join({ url: inUrl, username: undefined, password: undefined }),
  ];
  const next = await join({ branch: "next" });
  await edit(next, form("next", ""));
  const revision = await edit(ann, form("a", "b"));
  await expect.poll(bo.changes).toEqual([{ name: "form", revision }]);
  const removed = await edit(bo, form("a2", "b"));
  await shows(ann, form("a2", "b"));
  await ann.remove("form", removed);
  await shows(bo, undefined);
  await edit(bo, form("again", ""));
  await shows(ann, form("again", ""));
  await reaches(ann, "synced");
  await shows(next, form("next", ""));
  expect(await next.changes()).toHaveLength(1);
});

test("edits to different parts merge by themselves", async ({ apart: { ann, bo }, liveLeaves }) => {
  await bo.page.evaluate(() => {
    window.states = [];
    window.provider.watchStatus(({ state }) => window.states.push(state));
  });
  for (const step of ["1", "2"]) {
    await edit(ann, form(`ann${step}`, "b"));
    await edit(bo, form("a", `bo${step}`));
  }
  await reaches(ann, "synced");
  await setOffline(bo, false);
  for (const client of [ann, bo]) await shows(client, form("ann2", "bo2"));
  await reaches(bo, "synced");
  expect(await bo.page.evaluate(() => window.states)).not.toContain("conflict");
  await expect.poll(liveLeaves).toBe(1);
});

test("an edit against an edit keeps both until someone resolves it", async ({
  apart: { ann, bo },
  join,
  liveLeaves,
  bake,
}) => {
  await edit(ann, form("ann", "b"));
  await edit(bo, form("bo", "b"));
  await setOffline(bo, false);
  for (const client of [ann, bo]) await reaches(client, "conflict");
  const [stale] = await bo.conflicts();
  expect(stale).toMatchObject({
    name: "form",
    base: form("a", "b"),
    sides: [
      { mine: true, text: form("bo", "b") },
      { mine: false, text: form("ann", "b") },
    ],
    reasons: ['Label a: value is "bo" in ours and "ann" in theirs.'],
  });
  expect(await bake()).toEqual({
    code: 1,
    output: expect.stringContaining('conflicting versions of "form"'),
  });
  const shown = await ann.load("form");
  await expect(ann.remove("form", shown.revision)).rejects.toThrow("Resolve the conflict");

  // The conflict outlives a reload and a further save, and a newcomer sees it too.
  const reloaded = await join({}, bo.page);
  await edit(reloaded, shown.text.replace('"value": "b"', '"value": "b2"'));
  await expect(reloaded.resolve(stale, form("", ""))).rejects.toThrow(/StaleRevision/);
  await reaches(reloaded, "conflict");
  const newcomer = await join();
  await newcomer.resolve((await newcomer.conflicts())[0], form("both", "b2"));
  for (const client of [ann, reloaded]) {
    await shows(client, form("both", "b2"));
    await reaches(client, "synced");
  }
  await expect.poll(liveLeaves).toBe(1);
});

for (const kept of [form("bo", "b"), null]) {
  test(`an edit against a removal, resolved by ${kept ? "keeping" : "removing"}`, async ({
    apart: { ann, bo },
    liveLeaves,
  }) => {
    await ann.remove("form", (await ann.load("form")).revision);
    await edit(bo, form("bo", "b"));
    await setOffline(bo, false);
    for (const client of [ann, bo]) await reaches(client, "conflict");
    const [conflict] = await ann.conflicts();
    expect(conflict.sides.map(({ text }) => text)).toEqual([null, form("bo", "b")]);
    await ann.resolve(conflict, kept);
    await reaches(bo, "synced");
    await shows(bo, kept ?? undefined);
    await expect.poll(liveLeaves).toBe(kept ? 1 : 0);
    await edit(bo, form("later", "b"));
    await shows(ann, form("later", "b"));
    expect(await ann.conflicts()).toEqual([]);
  });
}

test("two different resolutions are a conflict again", async ({ apart: { ann, bo } }) => {
  await edit(ann, form("ann", "b"));
  await edit(bo, form("bo", "b"));
  await setOffline(bo, false);
  for (const client of [ann, bo]) await reaches(client, "conflict");
  await setOffline(bo, true);
  for (const client of [ann, bo]) {
    const [conflict] = await client.conflicts();
    await client.resolve(conflict, conflict.sides[0].text);
  }
  await reaches(ann, "synced");
  await setOffline(bo, false);
  await reaches(ann, "conflict");
  expect((await ann.conflicts())[0].sides.map(({ text }) => text)).toEqual([
    form("ann", "b"),
    form("bo", "b"),
  ]);
});

/** Revisions as other browsers would have pushed them. Each line of letters is a history. */
const push = (database, texts: Record<string, string>) =>
  database.ask("/_bulk_docs", "POST", {
    new_edits: false,
    docs: Object.entries(texts).map(([line, text]) => {
      const ids = [...line].map((letter) => letter.repeat(32));
      const _revisions = { start: ids.length, ids };
      return {
        _id: "layout:main:form",
        _rev: `${ids.length}-${ids[0]}`,
        _revisions,
        format: 1,
        text,
      };
    }),
  });

test("a newcomer merges with the server's ancestor, and a later undo on the losing side holds", async ({
  join,
  database,
}) => {
  await push(database, { a: form("a", "b") });
  await push(database, { ba: form("ann", "b"), ca: form("a", "bo") });
  const newcomer = await join();
  await shows(newcomer, form("ann", "bo"));
  await push(database, { dba: form("a", "b") });
  await shows(newcomer, form("a", "bo"));
});

test("without the ancestor's body, nothing is guessed", async ({ join, database }) => {
  await push(database, { ba: form("ann", "b"), ca: form("a", "bo") });
  const newcomer = await join();
  await reaches(newcomer, "conflict");
  expect(await newcomer.conflicts()).toMatchObject([{ base: null, sides: { length: 2 } }]);
});

test("a production client loads all, follows, and starts offline", async ({ join, database }) => {
  await database.ask("/_bulk_docs", "POST", { docs: STORED, new_edits: false });
  const client = await join({ readOnly: true });
  expect((await client.list()).map(({ name }) => name)).toEqual(["forms/greeting", "resolved"]);
  expect((await client.load("forms/greeting")).text).toBe(labelLayout("Grüße"));
  expect(await client.conflicts()).toEqual([]);
  await expect(edit(client, form("", ""))).rejects.toThrow("read-only");
  await push(database, { a: form("a", "b") });
  await shows(client, form("a", "b"));
  await database.ask("/layout%3Amain%3Afuture", "PUT", { format: 2 });
  await expect.poll(client.list).toHaveLength(4);
  await expect(client.load("future")).rejects.toThrow("newer qxlayout");

  // A server that never answers is the worst way to be offline.
  await client.page.route(`${new URL(database.options.url).origin}/**`, () => {});
  const offline = await join({ readOnly: true, wait: 100 }, client.page);
  expect((await offline.load("form")).text).toBe(form("a", "b"));
});

test("wrong credentials and refused documents show, and nothing is lost", async ({
  join,
  database,
}) => {
  const stranger = await join({ password: "not-the-password" });
  await edit(stranger, form("a", "b"));
  const message = `CouchDB at ${database.options.url} refuses the user name or password.`;
  await expect
    .poll(stranger.status)
    .toEqual({ state: "refused", kind: "wrongLogin", message, conflicts: [] });

  const validate_doc_update = "function (doc) { if (doc.text) throw { forbidden: 'Frozen.' }; }";
  const { rev } = await database.ask("/_design/rules", "PUT", { validate_doc_update });
  const client = await join({}, stranger.page);
  await reaches(client, "refused");
  expect((await client.status()).message).toMatch(/refuses "layout:main:form": Frozen/);
  await database.ask(`/_design/rules?rev=${rev}`, "DELETE");
  await reaches(client, "synced");
  expect((await database.ask(FORM)).text).toBe(form("a", "b"));
});

test("bake reads a branch from CouchDB", async ({ database, folder, bake }) => {
  await database.ask("/_bulk_docs", "POST", { docs: STORED, new_edits: false });
  expect(await bake()).toEqual({ code: 0, output: "Baked 2 layouts into Layouts.js.\n" });
  expect(folder.read("Layouts.js")).toMatch(/Grüße[^]*Agreed/);
  await bake(["--branch", "2.x"]);
  const baked = folder.read("Layouts.js");
  expect(baked).toContain("Other release");

  await push(database, { a: "{" });
  for (const [args, secret, output] of [
    [[], undefined, /^main\/form\.json:1:2: /],
    [["--branch", "typo"], undefined, /no layouts in the branch "typo"/],
    [[], "not-the-password", /^CouchDB at \S+ refuses the user name or password.\n$/],
  ]) {
    expect(await bake(args, secret)).toEqual({ code: 1, output: expect.stringMatching(output) });
  }
  expect(folder.read("Layouts.js")).toBe(baked);
});
