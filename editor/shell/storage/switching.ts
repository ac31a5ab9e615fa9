/** Changing the provider in use. */
import { emptyLayout } from "../../document/layout";
import type { Editor } from "../editor";
import { pick } from "../widgets/picker";
import { askCouch } from "./couchForm";
import { mayLeave, openLayout } from "../files/files";
import { COUCHDB, type Providers } from "./providers";
import { inTurn } from "../files/turns";

export function pickProvider(
  { kinds, inUse }: Providers,
  name: string,
  withCurrent: boolean,
  anchor?: qx.ui.core.Widget,
): Promise<string | undefined> {
  const choices = [...kinds]
    .map(([id, { title, icon, detail }]) => {
      return { value: id, label: title, icon, detail, isCurrent: id === inUse.value.id };
    })
    .filter(({ isCurrent }) => withCurrent || !isCurrent);
  return pick({ name, placeholder: name, choices, anchor, width: 320 });
}

/** The layout of the same name is opened there, if there is one. */
export async function switchTo(editor: Editor, providers: Providers, id: string): Promise<void> {
  const { session, library } = editor;
  const before = providers.couch;
  const isCurrent = id === library.providerId;
  if (isCurrent && id !== COUCHDB) return;
  const couch = id === COUCHDB ? await askCouch(before) : before;
  if (!couch) return;
  // With other credentials for the same layouts, the open one stays, and so does a new one.
  const isSame = isCurrent && couch.url === before.url && couch.branch === before.branch;
  const stays = isSame || !session.origin;
  if (!stays && !(await mayLeave(editor))) return;

  const name = session.origin?.name;
  await inTurn(async () => {
    if (id === COUCHDB) await providers.connect(couch);
    await providers.use(id);
    if (!stays) session.open(emptyLayout(), null);
  });
  providers.choice.rememberProvider(id);
  if (!stays && name && library.names.value.includes(name)) await openLayout(editor, name);
}
