/** Connects the editor to where its layouts live. */
import type { Editor } from "../editor";
import { row } from "../widgets/controls";
import { showError } from "../widgets/toast";
import { createAlertButton } from "../panels/alerts";
import { providerCommands } from "../files/commands";
import { keepDraft } from "../drafts/keep";
import { DraftOffer } from "../drafts/offer";
import { openLayout } from "../files/files";
import { followLayout, followService } from "../outside/live";
import { createProviderButton } from "./providerButton";
import { MEMORY, Providers } from "./providers";
import { followUses } from "../outside/uses";

export { storageCommands } from "../files/commands";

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
  const { commands, library } = editor;
  const providers = new Providers(editor);
  const drafts = new DraftOffer(editor, providers, keepDraft(editor, providers.scope));
  followLayout(editor);
  followService(editor);
  followUses(editor);
  commands.add(...providerCommands(editor, providers));
  addEventListener("beforeunload", (event) => {
    if (library.providerId === MEMORY && library.names.value.length) event.preventDefault();
  });
  providers
    .start()
    .then(followAddress(editor))
    .then(() => drafts.start())
    .catch(showError);
  return row(
    2,
    createAlertButton(),
    commands.button("file.changes"),
    createProviderButton(editor, providers),
  );
}
