import { emptyLayout } from "../../document/layout";
import { writeLayout } from "../../document/write";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import { ask } from "../widgets/dialog";
import { showError, toast } from "../widgets/toast";
import { includersOf, quotedNames } from "./includers";

/** Asks, deletes the open layout, and offers to restore it. Run it in the origin queue. */
export async function deleteLayout(session: Session, library: Library): Promise<void> {
  const { name, revision, layout } = session.origin!;
  const includers = await includersOf(library, name);
  const answer = await ask({
    title: `Delete "${name}"?`,
    message: includers.length
      ? `It is included by ${quotedNames(includers)}, which will not load or bake without it.`
      : "Code that loads it will fail.",
    answers: ["Delete"],
  });
  if (!answer) return;
  const { provider } = library;
  const { history } = session;
  await provider.remove(name, revision);
  session.open(emptyLayout(), null);
  const restore = async (): Promise<void> => {
    const origin = {
      name,
      layout,
      hasComments: false,
      revision: await provider.save(name, writeLayout(layout), null),
    };
    if (provider === library.provider && !session.origin && !session.isUnsaved)
      session.state.set({ history, origin });
  };
  toast("warning", `"${name}" was deleted.`, {
    title: "Restore",
    run: () => void restore().catch(showError),
  });
}
