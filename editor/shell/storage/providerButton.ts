/** The toolbar's button that shows the provider in use and how its sync stands. */
import type { SyncStatus } from "../../providers/pouch";
import type { Editor } from "../editor";
import { iconSource, type Icon } from "../theme/icons";
import { button, setTip } from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { toast } from "../widgets/toast";
import { openAlert, setAlert, type Alert } from "../panels/alerts";
import { COUCHDB, type Providers } from "./providers";
import { resolveConflicts } from "./syncConflicts";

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

function followConflicts({ inUse }: Providers): (names: readonly string[]) => void {
  let known: readonly string[] = [];
  let dismiss = (): void => {};
  return (names) => {
    const isNews = names.some((name) => !known.includes(name));
    if (isNews || names.length < known.length) dismiss();
    known = names;
    const { pouch } = inUse.value;
    if (!pouch || !names.length) return setAlert("sync", null);
    const alert: Alert = {
      title: `Resolve ${names.length}`,
      icon: "git-compare",
      color: "warning",
      message: `Changes to ${names.map((it) => `"${it}"`).join(", ")} are in conflict. All sides are kept until you choose.`,
      open: () => resolveConflicts(pouch),
    };
    setAlert("sync", alert);
    if (isNews)
      dismiss = toast("warning", alert.message, { title: "Compare…", run: () => openAlert(alert) });
  };
}

export function createProviderButton(
  { commands }: Editor,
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
  const showConflicts = followConflicts(providers);
  let dismiss = (): void => {};

  const show = (): void => {
    const { id, pouch } = providers.inUse.value;
    const { title, icon, detail } = providers.kinds.get(id)!;
    const { url, branch } = providers.couch;
    const { state = "local", message = "", conflicts = [] } = pouch?.status ?? {};
    const [word, stateIcon, textColor] = LOOKS[state] ?? [title, icon, "muted"];
    const label = id === COUCHDB ? `${word} · ${branch}` : word;
    widget.set({ label, icon: iconSource(stateIcon, 15), textColor });
    describeAs(widget, `Storage: ${label}`);
    setTip(widget, `${title}: ${id === COUCHDB ? url : detail}\n${message}`.trim());
    showConflicts(conflicts);
    dismiss();
    if (state === "failed") dismiss = toast("error", message);
    if (state === "refused") {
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
