/** Changing the provider in use. */
import { emptyLayout } from "../../document/layout";
import type { LayoutOpener } from "../files/layoutOpener";
import type { LayoutSaver } from "../files/layoutSaver";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { TaskQueue } from "../state/taskQueue";
import { askCouch } from "./couchForm";
import { COUCHDB, type Providers } from "./providers";

export interface SwitchNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly originQueue: TaskQueue;
  readonly saver: LayoutSaver;
  readonly opener: LayoutOpener;
}

/** The layout of the same name is opened there, if there is one. */
export async function switchProvider(
  needs: SwitchNeeds,
  providers: Providers,
  id: string,
): Promise<void> {
  const { session, library, originQueue, saver, opener } = needs;
  const before = providers.couch;
  const isCurrent = id === library.providerId;
  if (isCurrent && id !== COUCHDB) return;
  const couch = id === COUCHDB ? await askCouch(before) : before;
  if (!couch) return;
  // The open layout stays if only the credentials change, or if it was never saved.
  const isSame = isCurrent && couch.url === before.url && couch.branch === before.branch;
  const stays = isSame || !session.origin;
  if (!stays && !(await saver.mayLeave())) return;

  const name = session.origin?.name;
  await originQueue.run(async () => {
    if (id === COUCHDB) await providers.connect(couch);
    await providers.use(id);
    if (!stays) session.open(emptyLayout(), null);
  });
  providers.choice.rememberProvider(id);
  if (!stays && name && library.names.value.includes(name)) await opener.open(name);
}
