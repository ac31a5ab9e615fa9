import { startCouch } from "./support/couch";
import { expect, test } from "./support/editor";
import {
  anotherTab,
  answer,
  dialog,
  labelsIn,
  onCanvas,
  relabel,
  storageMenu,
  twoButtons,
} from "./support/storage";

test("two editors sync through CouchDB, show its state and resolve conflicts", async ({
  browser,
  editor: ann,
}) => {
  test.setTimeout(180_000);
  const couch = await startCouch();
  const { options, ask } = await couch.createDatabase();
  const stored = () => ask("/layout:2.x:form?conflicts=true");
  const context = await browser.newContext();
  const bob = await anotherTab(ann, context);
  const state = (editor, word) => expect(editor.button(`Storage: ${word} · 2.x`)).toBeVisible();
  const fill = async (editor, fields) => {
    for (const [name, text] of Object.entries(fields))
      await dialog(editor).getByLabel(name, { exact: true }).fill(text);
    await answer(editor, "Connect");
  };
  const save = async (editor, id, label) => {
    await relabel(editor, id, label);
    await editor.page.keyboard.press("Control+S");
    await expect(editor.page).toHaveTitle("form · qxlayout");
  };
  const { url, username, password } = options;
  const login = { "Database URL": url, Branch: "2.x", "User name": username, Password: password };

  try {
    // The editor creates a database that is missing.
    await ask("", "DELETE");
    await ann.open("form", twoButtons());
    await storageMenu(ann, "Copy all layouts to…");
    await ann.choose("CouchDB");
    await fill(ann, { ...login, Password: "wrong" });
    await expect(dialog(ann).getByRole("alert")).toContainText("refuses the user name or password");
    await fill(ann, login);
    await answer(ann, "Copy");
    await expect.poll(async () => (await stored()).text).toContain("Cancel");
    await ann.command("Sync with CouchDB");
    await answer(ann, "Connect");
    await state(ann, "Synced");

    await bob.open("form");
    await bob.command("Sync with CouchDB");
    await fill(bob, login);
    await state(bob, "Synced");
    await save(ann, "ok", "Live");
    await expect(onCanvas(bob, "Live")).toBeVisible();

    await context.setOffline(true);
    await save(bob, "ok", "Bob's");
    await state(bob, "Offline");
    await save(ann, "cancel", "Only Ann's");
    await save(ann, "ok", "Ann's");
    await state(ann, "Synced");
    await context.setOffline(false);
    await state(ann, "Conflict");
    await bob.button("Resolve 1").click();
    await expect(bob.section("Mine")).toContainText("Bob's");
    await expect(bob.section("Theirs")).toContainText("Only Ann's");
    await answer(bob, "Keep mine");
    await state(ann, "Synced");
    await expect(onCanvas(ann, "Bob's")).toBeVisible();
    const { text, _conflicts } = await stored();
    expect([labelsIn(JSON.parse(text)), _conflicts]).toEqual([["Bob's", "Only Ann's"], undefined]);

    await context.setOffline(true);
    await save(bob, "ok", "Still wanted");
    await ann.command("Delete layout");
    await answer(ann, "Delete");
    await expect.poll(async () => (await stored()).error).toBe("not_found");
    await context.setOffline(false);
    await ann.button("Resolve 1").click();
    await expect(ann.section("Mine")).toContainText("Removed the layout.");
    await answer(ann, "Keep theirs");
    await state(bob, "Synced");
    await expect.poll(async () => (await stored()).text).toContain("Still wanted");

    // The password was not to be remembered, so a new tab has the layouts and asks before it syncs.
    expect(await bob.page.evaluate(() => JSON.stringify(localStorage))).not.toContain(password);
    await bob.page.close();
    const { failedLogins } = couch.seen;
    const later = await anotherTab(ann, context);
    await later.open("form");
    await expect(dialog(later).getByLabel("Password", { exact: true })).toBeFocused();
    await answer(later, "Cancel");
    await state(later, "Logged out");
    await expect(onCanvas(later, "Still wanted")).toBeVisible();

    // Three sides. Each keeps what does not conflict, whichever wins.
    await save(later, "ok", "Logged out");
    const { _rev, _revisions } = await ask("/layout:2.x:form?revs=true");
    const branch = (letter, ok, cancel) => {
      const ids = [letter.repeat(32), ..._revisions.ids];
      const start = parseInt(_rev) + 1;
      const text = JSON.stringify(twoButtons({ label: ok }, { label: "Only Ann's", ...cancel }));
      const revision = { _rev: `${start}-${ids[0]}`, _revisions: { start, ids } };
      return { _id: "layout:2.x:form", ...revision, format: 1, text };
    };
    const docs = [branch("b", "Second", { width: 90 }), branch("a", "Third", { height: 40 })];
    await ask("/_bulk_docs", "POST", { docs, new_edits: false });
    await storageMenu(later, "Sync with CouchDB…");
    await fill(later, { Password: password });
    await state(later, "Conflict");
    await later.button("Resolve 1").click();
    await expect(dialog(later)).toContainText('3 versions of "form": step 1 of 2');
    await answer(later, "Keep mine");
    await expect(later.section("Version 3")).toContainText("Third");
    await answer(later, "Keep your choice");
    await state(later, "Synced");
    expect(JSON.parse((await stored()).text)).toEqual(
      twoButtons({ label: "Logged out" }, { label: "Only Ann's", width: 90, height: 40 }),
    );
    expect(couch.seen.failedLogins).toBe(failedLogins);
  } finally {
    await context.close();
    await ann.page.close();
    await ask("", "DELETE");
    await couch.stop();
  }
});
