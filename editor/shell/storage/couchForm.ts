/** Asks for the CouchDB database, and tries it before it is used. */
import { messageOf } from "../../document/fault";
import { CouchAddress, CouchError } from "../../providers/pouch/address";
import { Branch } from "../../providers/pouch/documents";
import { column, label, row, textOf } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { describeAs } from "../widgets/dom";
import { lacksPassword, type CouchChoice } from "./providerChoice";

/** Credentials that were pasted as part of the URL move to their own fields. */
function normalized(given: CouchChoice): CouchChoice {
  const { url } = new CouchAddress(given);
  const { username, password } = new URL(given.url);
  return {
    ...given,
    url,
    branch: new Branch(given.branch || undefined).name,
    username: decodeURIComponent(username) || given.username,
    password: decodeURIComponent(password) || given.password,
  };
}

/** Creates a missing database. A known one has a copy in the browser, so it may be unreachable. */
async function testConnection(couch: CouchChoice, isKnown: boolean): Promise<void> {
  const address = new CouchAddress(couch);
  try {
    await address.connect(true);
  } catch (cause) {
    if (!(cause instanceof CouchError) || cause.status !== 0) throw cause;
    const advice = `Check the URL, and that its CORS settings allow ${location.origin}.`;
    if (!isKnown) throw new Error(`${cause.message} ${advice}`, { cause });
  }
}

export async function askCouch(before: CouchChoice): Promise<CouchChoice | undefined> {
  const url = new qx.ui.form.TextField(before.url);
  url.setPlaceholder("https://couch.example.com/layouts");
  const branch = new qx.ui.form.TextField(before.branch).set({ placeholder: "main" });
  const username = new qx.ui.form.TextField(before.username);
  const password = new qx.ui.form.PasswordField(before.password).set({ appearance: "textfield" });
  const keep = new qx.ui.form.CheckBox("Remember the password in this browser, unencrypted");
  keep.set({ value: before.keepsPassword, marginLeft: 96, allowGrowX: false });
  const line = (name: string, input: qx.ui.form.TextField): qx.ui.core.Widget => {
    describeAs(input, name);
    const caption = label(name).set({ width: 88, minWidth: 88, textColor: "muted" });
    return row(8, caption, [input.set({ height: 30 }), 1]);
  };

  let chosen: CouchChoice | undefined;
  const answer = await ask({
    title: "Sync with CouchDB",
    message: lacksPassword(before)
      ? "Enter your password to sync. Until then, what you save stays in this browser."
      : "Layouts are kept in this browser and synced with the database, so you can work offline. A branch keeps the layouts of one release apart.",
    content: column(
      6,
      line("Database URL", url),
      line("Branch", branch),
      line("User name", username),
      line("Password", password),
      keep,
    ),
    focus: !before.url ? url : lacksPassword(before) ? password : branch,
    width: 480,
    answers: ["Connect"],
    async check() {
      try {
        chosen = normalized({
          url: textOf(url).trim(),
          branch: textOf(branch).trim(),
          username: textOf(username).trim(),
          password: textOf(password),
          keepsPassword: !!keep.getValue(),
        });
        await testConnection(chosen, chosen.url === before.url);
        return null;
      } catch (error) {
        return messageOf(error);
      }
    },
  });
  return answer && chosen;
}
