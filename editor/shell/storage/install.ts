/** Connects the editor to where its layouts live. */
import type { Editor } from "../editor";
import { row } from "../widgets/controls";
import { showError } from "../widgets/toast";
import { createAlertButton } from "./alerts";
import { keepDraft } from "./drafts/keep";
import { DraftOffer } from "./drafts/offer";
import { openLayout } from "./files";
import { followLayout, followService } from "./live";
import { Providers } from "./providers";

export { storageCommands } from "./commands";

/** The address names the open layout: `/#login`. Returns the function that opens that one. */
function followAddress(editor: Editor): () => Promise<void> {
  const { session } = editor;
  const showName = (): void =>
    history.replaceState(null, "", session.origin ? `#${session.origin.name}` : "/");
  const openNamed = async (): Promise<void> => {
    const name = location.hash.slice(1);
    if (name && name !== session.origin?.name)
      await openLayout(editor, name).catch(showError).finally(showName);
  };
  session.state.watch((now, before) => now.origin?.name !== before.origin?.name && showName());
  addEventListener("hashchange", () => void openNamed());
  return openNamed;
}

/** Returns what the toolbar shows about the storage. */
export function installStorage(editor: Editor): qx.ui.core.Widget {
  const providers = new Providers(editor);
  const drafts = new DraftOffer(editor, providers, keepDraft(editor, providers.scope));
  followLayout(editor);
  followService(editor);
  providers
    .start()
    .then(followAddress(editor))
    .then(() => drafts.start())
    .catch(showError);
  return row(2, createAlertButton(), editor.commands.button("file.changes"));
}
