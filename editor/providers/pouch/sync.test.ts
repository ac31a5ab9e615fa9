import { expect, onTestFinished, vi } from "vitest";
import { edit, eventually, reaches, test, textIn } from "./testing/clients";

const namesOn = async (database) =>
  (await database.ask("/_all_docs")).rows.map(({ id }) => id.replace("layout:main:", ""));

/** Another client fails several times meanwhile, so any retry would have come by the end. */
async function letRetriesPass(open, { seen }, { options }) {
  await open("clock", { url: `${options.url}-clock`, username: "", password: "" });
  const tries = () => seen.requests.filter((it) => it.includes("-clock")).length;
  await eventually(tries).toBeGreaterThanOrEqual(3);
}

test("a refused login is sent once, whatever is saved", async ({ open, couch, database }) => {
  const client = await open("ann", { password: "wrong" });
  for (const text of ["1", "2", "3"]) await edit(client, "form", text);
  await letRetriesPass(open, couch, database);
  expect(couch.seen.failedLogins).toBe(1);
  expect(client.status).toMatchObject({ state: "refused", kind: "wrongLogin" });
  await reaches(await open("ann"), "synced");
  expect((await database.ask("/layout:main:form")).text).toBe("3");
});

test("a locked account is named as that, and left alone", async ({ open, couch, database }) => {
  Object.assign(couch.seen, { failedLogins: 5, requests: [] });
  const client = await open("ann");
  await letRetriesPass(open, couch, database);
  expect(couch.seen.requests.filter((it) => !it.includes("-clock"))).toHaveLength(1);
  expect(client.status.kind).toBe("locked");
  expect(client.status.message).toContain("has locked this account");
});

test.for([false, true])(
  "a missing database is no wrong login, and is used once it is there (read-only: %s)",
  async (readOnly, { open, couch, database }) => {
    await database.ask("", "DELETE");
    await couch.setAdmin(false);
    const client = await open("ann", { readOnly });
    expect(client.status.message).toContain("has no such database");
    expect(client.status.kind).toBe("noDatabase");
    await couch.setAdmin(true);
    await database.ask("", "PUT");
    await reaches(client, "synced");
  },
);

test("a cookie that does not arrive is no wrong login, and works once it does", async ({
  open,
  couch,
}) => {
  const client = await open("ann", { username: "", password: "" });
  expect(client.status.message).toMatch(/got no login.*block/);
  expect(client.status.kind).toBe("noLogin");

  // Node keeps no cookies, so this adds one as a browser would.
  const cookie = await couch.sessionCookie();
  const { fetch } = globalThis;
  const browser = vi.spyOn(globalThis, "fetch").mockImplementation((url, init) => {
    if (init.credentials === "include") init.headers.set("Cookie", cookie);
    return fetch(url, init);
  });
  onTestFinished(() => browser.mockRestore());
  await reaches(client, "synced");
});

test("a layout over the size limit is named, and the others go through", async ({
  open,
  couch,
  database,
}) => {
  await couch.setMaxDocumentSize(5000);
  const offline = await open("ann", { url: "" });
  for (const name of ["a", "b", "huge", "y", "z"])
    await edit(offline, name, name === "huge" ? "x".repeat(5000) : name);
  const ann = await open("ann");
  expect(await namesOn(database)).toEqual(["a", "b", "y", "z"]);
  expect(ann.status).toMatchObject({ state: "refused", kind: "document" });
  expect(ann.status.message).toContain('refuses "huge": it is larger than');

  await edit(await open("bo"), "fromBo", "Bo's");
  await eventually(() => textIn(ann, "fromBo")).toBe("Bo's");
  couch.seen.requests = [];
  await edit(ann, "later", "later");
  await eventually(() => namesOn(database)).toContain("later");
  await letRetriesPass(open, couch, database);
  expect(couch.seen.requests.filter((it) => it.endsWith("_bulk_docs"))).toHaveLength(1);
  expect(ann.status.state).toBe("refused");

  await edit(ann, "huge", "smaller");
  await reaches(ann, "synced");
  expect((await database.ask("/layout:main:huge")).text).toBe("smaller");
});

test("a layout that the server's rules forbid holds up no other, and is tried again", async ({
  open,
  database,
}) => {
  const validate_doc_update = "function (doc) { if (doc.text == 'no') throw { forbidden: 'No.' } }";
  const { rev } = await database.ask("/_design/rules", "PUT", { validate_doc_update });
  const ann = await open("ann");
  await edit(ann, "a", "no");
  await reaches(ann, "refused");
  await edit(ann, "b", "yes");
  await eventually(() => namesOn(database)).toEqual(["_design/rules", "b"]);
  await database.ask(`/_design/rules?rev=${rev}`, "DELETE");
  await reaches(ann, "synced");
  expect(await namesOn(database)).toEqual(["a", "b"]);
});

test("a server that lost its database is filled again, attachments included", async ({
  open,
  database,
}) => {
  const _attachments = { "note.txt": { content_type: "text/plain", data: btoa("Hello") } };
  await database.ask("/notes", "PUT", { _attachments });
  await edit(await open("ann"), "form", "text");
  await open("ann", { url: "" });
  await database.ask("", "DELETE");
  await reaches(await open("ann"), "synced");
  expect(await namesOn(database)).toEqual(["form", "notes"]);
  expect(await database.ask("/notes?attachments=true")).toMatchObject({ _attachments });
});

test("one save takes a few requests among 1,000 documents", async ({ open, couch, database }) => {
  const docs = Array.from({ length: 1000 }, (_, index) => ({
    _id: `layout:main:form${index}`,
    format: 1,
    text: "first",
  }));
  await database.ask("/_bulk_docs", "POST", { docs });
  const ann = await open("ann");
  expect(await ann.list()).toHaveLength(1000);
  couch.seen.requests = [];
  await edit(ann, "form7", "second");
  await reaches(ann, "synced");
  await letRetriesPass(open, couch, database);
  await reaches(ann, "synced");
  const requests = couch.seen.requests.filter((it) => !it.includes("-clock"));
  expect(requests.length).toBeLessThanOrEqual(10);
  expect((await database.ask("/layout:main:form7")).text).toBe("second");
});
