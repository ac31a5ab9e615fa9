import { messageOf } from "../../document/fault";
import { isBroken, type Library } from "../state/library";
import { askCouch } from "../storage/couchForm";
import { pickProvider } from "../storage/pickProvider";
import { COUCHDB, type Providers } from "../storage/providers";
import { toast } from "../widgets/toast";
import { storeBatch, type Batch } from "./storeBatch";

/** Copies all stored layouts of the provider in use. */
export async function copyLayouts(library: Library, providers: Providers): Promise<void> {
  const id = await pickProvider(providers, "Copy all layouts to", false);
  if (!id) return;
  if (id === COUCHDB) {
    const couch = await askCouch(providers.couch);
    if (!couch) return;
    await providers.connect(couch);
  }
  const batch: Batch = { layouts: new Map(), faults: [], notes: [] };
  for (const name of library.names.value) {
    const origin = await library.load(name).catch((error: unknown) => {
      if (!isBroken(error)) throw error;
      batch.faults.push(messageOf(error));
    });
    if (origin) batch.layouts.set(name, origin.layout);
  }
  const target = await providers.open(id);
  const copied = await storeBatch(batch, target, "Copy", providers.kinds.get(id)!.title);
  const fault = copied.length && (await providers.syncFault(target));
  if (fault) toast("error", `The copies are in this browser, but not all synced. ${fault}`);
}
