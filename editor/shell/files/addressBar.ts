/**
 * The page's address names the active layout, as in `/#login`. One that is opened may name a node.
 * Each change of tab is a step for the back button, and a reload opens the same tabs again.
 */
import { readAddress } from "../../document/address";
import { isRecord } from "../../document/jsonReader";
import type { Layout, NodeKey } from "../../document/layout";
import { indexOf, nodesById, pathOf } from "../../document/tree";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { Tabs } from "../state/tabs";
import { isDialogOpen } from "../widgets/dialog";
import { showError } from "../widgets/toast";
import type { LayoutOpener } from "./layoutOpener";

export interface AddressNeeds {
  readonly session: Session;
  readonly tabs: Tabs;
  readonly library: Library;
  readonly opener: LayoutOpener;
}

/** What the browser's history keeps with an address. */
interface Entry {
  /** The active tab's ID. */
  readonly tab: string | null;
  /** The names of all open layouts. */
  readonly open: readonly string[];
}

function currentEntry(): Entry {
  const state: unknown = history.state;
  const { tab, open } = isRecord(state) ? state : { tab: null, open: null };
  return {
    tab: typeof tab === "string" ? tab : null,
    open: Array.isArray(open) ? open.map(String) : [],
  };
}

function keyAt(layout: Layout, node: string): NodeKey | undefined {
  if (!node.startsWith("/")) return nodesById(layout).get(node)?.key;
  return [...indexOf(layout).keys()].find((key) => `/${pathOf(layout, key).join("/")}` === node);
}

/** Resolves once the layout that the address names is open, and the tabs from before a reload. */
export async function followAddressBar(needs: AddressNeeds): Promise<void> {
  const { session, tabs, library, opener } = needs;
  /** How many addresses are being opened. The tabs then follow the address, not the reverse. */
  let following = 0;
  let written = "";
  let shown = tabs.active.value;

  const write = (): void => {
    if (following) return;
    const tab = tabs.active.value;
    const entry: Entry = {
      tab: tab?.id ?? null,
      open: tabs.all.value.flatMap(({ origin }) => origin?.name ?? []),
    };
    const url = tab?.origin ? `#${tab.origin.name}` : location.pathname + location.search;
    const text = JSON.stringify([entry, url]);
    if (text === written) return;
    history[tab === shown ? "replaceState" : "pushState"](entry, "", url);
    [written, shown] = [text, tab];
  };
  const openAddressed = async (): Promise<void> => {
    const { name, node } = readAddress(location.hash);
    const id = currentEntry().tab;
    const known = tabs.all.value.find((it) => it.id === id);
    if (known || !name) return void (await opener.show(known ?? null));
    if (!(await opener.open(name)) || !node) return;
    // The address names a node of the saved file, and a node keeps its key through unsaved edits.
    const key = keyAt(session.origin!.layout, node);
    if (key !== undefined && indexOf(session.layout).has(key)) session.select([key]);
  };
  const follow = async (work: () => Promise<unknown>): Promise<void> => {
    following++;
    if (!isDialogOpen()) await work().catch(showError);
    following--;
    [written, shown] = ["", tabs.active.value];
    write();
  };
  const reopen = async (): Promise<void> => {
    const names = currentEntry().open.filter((name) => library.names.value.includes(name));
    // A new layout may have been started while the provider was still opening.
    if (location.hash || !tabs.active.value) await openAddressed().catch(showError);
    for (const [index, name] of names.entries())
      await opener.openBehind(name).then((tab) => tabs.move(tab, index), showError);
  };

  tabs.changed.watch(write);
  addEventListener("popstate", () => void follow(openAddressed));
  await follow(reopen);
}
