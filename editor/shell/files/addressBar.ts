/** The page's address names the open layout, as in `/#login`. One that is opened may name a node. */
import { readAddress } from "../../document/address";
import type { Layout, NodeKey } from "../../document/layout";
import { indexOf, nodesById, pathOf } from "../../document/tree";
import type { Session } from "../state/session";
import { showError } from "../widgets/toast";
import type { LayoutOpener } from "./layoutOpener";

function keyAt(layout: Layout, node: string): NodeKey | undefined {
  if (!node.startsWith("/")) return nodesById(layout).get(node)?.key;
  return [...indexOf(layout).keys()].find((key) => `/${pathOf(layout, key).join("/")}` === node);
}

/** Keeps the address and the open layout in step. Resolves once the layout now named is open. */
export function followAddressBar(session: Session, opener: LayoutOpener): Promise<void> {
  const showName = (): void =>
    history.replaceState(null, "", session.origin ? `#${session.origin.name}` : "./");
  const openNamed = async (): Promise<void> => {
    const { name, node } = readAddress(location.hash);
    if (!name) return;
    if (name !== session.origin?.name) await opener.open(name).catch(showError);
    showName();
    const { origin, layout } = session;
    if (!node || origin?.name !== name) return;
    // The address names a node of the saved file, and a node keeps its key through unsaved edits.
    const key = keyAt(origin.layout, node);
    if (key !== undefined && indexOf(layout).has(key)) session.select([key]);
  };
  session.state.watch((now, before) => now.origin?.name !== before.origin?.name && showName());
  addEventListener("hashchange", () => void openNamed());
  return openNamed();
}
