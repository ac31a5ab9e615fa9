/** The toolbar's button that shows the provider in use and the state of its sync. */
import type { SyncStatus } from "../../providers/pouch";
import type { Commands } from "../commands/commands";
import type { Alerts } from "../panels/alerts";
import { iconSource, type Icon } from "../theme/icons";
import { button, setTip } from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { toast } from "../widgets/toast";
import { COUCHDB, type Providers } from "./providers";
import { createSyncAlert } from "./syncAlert";

type Look = readonly [word: string, icon: Icon, color: string];

const LOOKS: Record<SyncStatus["state"], Look | null> = {
  local: null,
  syncing: ["Syncing", "refresh-cw", "muted"],
  synced: ["Synced", "cloud-check", "code"],
  offline: ["Offline", "cloud-off", "warning"],
  refused: ["Refused", "cloud-alert", "danger"],
  conflict: ["Conflict", "cloud-alert", "warning"],
  failed: ["Failed", "circle-x", "danger"],
};

const LOGGED_OUT: Look = ["Logged out", "cloud-off", "warning"];

export interface ProviderButtonNeeds {
  readonly commands: Commands;
  readonly alerts: Alerts;
}

export function createProviderButton(
  { commands, alerts }: ProviderButtonNeeds,
  providers: Providers,
): qx.ui.core.Widget {
  const open = (): void => {
    const couch = providers.inUse.value.id === COUCHDB ? ["storage.couchdb"] : [];
    const groups = [
      ["storage.choose", ...couch, "storage.copy"],
      ["file.upload", "file.download"],
    ];
    showMenu(
      groups.map((ids) => ids.map((id) => commands.entry(id))),
      widget,
    );
  };
  const widget = button("", open, "tab").set({ maxWidth: 170, focusable: false, keepFocus: true });
  const showConflicts = createSyncAlert(alerts, providers);
  let dismiss = (): void => {};

  const show = (): void => {
    const { id, pouch } = providers.inUse.value;
    const { title, icon, detail } = providers.kinds.get(id)!;
    const { url, branch } = providers.couch;
    const { state = "local", message = "", kind, conflicts = [] } = pouch?.status ?? {};
    const [word, stateIcon, textColor] = (providers.awaitsLogin ? LOGGED_OUT : LOOKS[state]) ?? [
      title,
      icon,
      "muted",
    ];
    const label = id === COUCHDB ? `${word} · ${branch}` : word;
    widget.set({ label, icon: iconSource(stateIcon, 15), textColor });
    describeAs(widget, `Storage: ${label}`);
    setTip(widget, `${title}: ${id === COUCHDB ? url : detail}\n${message}`.trim());
    showConflicts(conflicts);
    dismiss();
    if (state === "failed") dismiss = toast("error", message);
    if (kind === "document") dismiss = toast("error", message);
    else if (state === "refused") {
      const run = (): void => commands.run("storage.couchdb");
      dismiss = toast("error", `${message} What you save is kept in this browser.`, {
        title: "Settings…",
        run,
      });
    }
  };
  let stop: (() => void) | undefined;
  providers.inUse.follow(({ pouch }) => {
    stop?.();
    stop = pouch?.watchStatus(show);
    show();
  });
  return widget;
}
