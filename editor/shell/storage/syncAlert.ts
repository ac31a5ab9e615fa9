import { openAlert, type Alert, type Alerts } from "../panels/alerts";
import { toast } from "../widgets/toast";
import type { Providers } from "./providers";
import { resolveConflicts } from "./syncConflicts";

/** Returns the function that shows the names of the layouts in conflict as an alert. */
export function createSyncAlert(
  alerts: Alerts,
  { inUse }: Providers,
): (names: readonly string[]) => void {
  let known: readonly string[] = [];
  let dismiss = (): void => {};
  return (names) => {
    const hasNew = names.some((name) => !known.includes(name));
    if (hasNew || names.length < known.length) dismiss();
    known = names;
    const { pouch } = inUse.value;
    if (!pouch || !names.length) return alerts.set("sync", null);
    const alert: Alert = {
      title: `Resolve ${names.length}`,
      icon: "git-compare",
      color: "warning",
      message: `Changes to ${names.map((it) => `"${it}"`).join(", ")} are in conflict. All sides are kept until you choose.`,
      open: () => resolveConflicts(pouch),
    };
    alerts.set("sync", alert);
    if (hasNew)
      dismiss = toast("warning", alert.message, { title: "Compare…", run: () => openAlert(alert) });
  };
}
