/** The page's address names the open layout, as in `/#login`. */
import type { Session } from "../state/session";
import { showError } from "../widgets/toast";
import type { LayoutOpener } from "./layoutOpener";

/** Keeps the address and the open layout in step. Resolves once the layout now named is open. */
export function followAddressBar(session: Session, opener: LayoutOpener): Promise<void> {
  const showName = (): void =>
    history.replaceState(null, "", session.origin ? `#${session.origin.name}` : "./");
  const openNamed = async (): Promise<void> => {
    const name = location.hash.slice(1);
    if (name && name !== session.origin?.name)
      await opener.open(name).catch(showError).finally(showName);
  };
  session.state.watch((now, before) => now.origin?.name !== before.origin?.name && showName());
  addEventListener("hashchange", () => void openNamed());
  return openNamed();
}
