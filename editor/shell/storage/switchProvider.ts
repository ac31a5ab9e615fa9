/** Changing the provider in use. */
import type { LayoutOpener } from "../files/layoutOpener";
import type { Library } from "../state/library";
import { showError } from "../widgets/toast";
import { askCouch } from "./couchForm";
import { leaveProvider, type LeaveNeeds } from "./leaveProvider";
import { COUCHDB, type Providers } from "./providers";

export interface SwitchNeeds extends LeaveNeeds {
  readonly library: Library;
  readonly opener: LayoutOpener;
}

/** The layouts of the same names as the open ones are opened there, where it has them. */
export async function switchProvider(
  needs: SwitchNeeds,
  providers: Providers,
  id: string,
): Promise<void> {
  const { tabs, library, originQueue, opener } = needs;
  const before = providers.couch;
  const isCurrent = id === library.providerId;
  if (isCurrent && id !== COUCHDB) return;
  const couch = id === COUCHDB ? await askCouch(before) : before;
  if (!couch) return;
  const change = async (): Promise<void> => {
    if (id === COUCHDB) await providers.connect(couch);
    await providers.use(id);
    providers.choice.rememberProvider(id);
  };
  // The tabs stay if only the credentials change.
  if (isCurrent && couch.url === before.url && couch.branch === before.branch)
    return originQueue.run(change);

  const names = tabs.all.value.flatMap(({ origin }) => origin?.name ?? []);
  const active = tabs.active.value?.origin?.name;
  if (!(await leaveProvider(needs, change))) return;
  for (const name of names.filter((it) => library.names.value.includes(it)))
    await (name === active ? opener.open(name) : opener.openBehind(name)).catch(showError);
}
