/** Alerts about the file service: it cannot be reached, or its last bake failed. */
import { openAlert, type Alert, type Alerts } from "../panels/alerts";
import type { Library } from "../state/library";
import type { Tabs } from "../state/tabs";
import { ask } from "../widgets/dialog";
import { sentences } from "../widgets/sentences";
import { toast } from "../widgets/toast";

export interface ServiceAlertNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly alerts: Alerts;
}

export function showServiceAlerts({ tabs, library, alerts }: ServiceAlertNeeds): void {
  library.serviceFault.follow((fault) => {
    if (!fault) return alerts.set("service", null);
    const title = "Service away";
    const message = `${fault} The editor keeps trying, and keeps unsaved edits in this browser.`;
    const open = (): Promise<unknown> => ask({ title, message, cancel: "Close", answers: [] });
    alerts.set("service", { title, icon: "unplug", color: "danger", message, open });
  });

  let dismiss = (): void => {};
  library.bakeFaults.follow((faults) => {
    dismiss();
    if (!faults.length) return alerts.set("bake", null);
    const title = "Not baked";
    const message = "The baked class stays as it was until these faults are fixed.";
    const open = (): Promise<unknown> => {
      const content = sentences(faults, 320).set({ textColor: "danger" });
      return ask({ title, message, content, width: 640, cancel: "Close", answers: [] });
    };
    const alert: Alert = { title, icon: "triangle-alert", color: "warning", message, open };
    alerts.set("bake", alert);
    // Only a change to an open layout is also worth a toast.
    const changed = library.change.value?.name;
    const tab = changed && tabs.named(changed);
    if (!tab || tab.unresolved.value) return;
    dismiss = toast("warning", `The layouts were not baked. ${faults[0]}`, {
      title: "Details…",
      run: () => openAlert(alert),
    });
  });
}
