/** What needs someone's attention. It stays in the toolbar for as long as it is true. */
import { Store } from "../state/store";
import { iconSource, type Icon } from "../theme/icons";
import { button, setShown, setTip } from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { showError } from "../widgets/toast";

export interface Alert {
  /** Two or three words. */
  readonly title: string;
  readonly icon: Icon;
  readonly color: "warning" | "danger";
  readonly message: string;
  open(): Promise<unknown>;
}

/** The most pressing first. */
const TOPICS = ["service", "layout", "sync", "drafts", "bake"] as const;
type Topic = (typeof TOPICS)[number];

const alerts = new Store<Partial<Record<Topic, Alert | null>>>({});

export function setAlert(topic: Topic, alert: Alert | null): void {
  alerts.update({ [topic]: alert });
}

export function standingAlerts(): Alert[] {
  return TOPICS.flatMap((topic) => alerts.value[topic] ?? []);
}

export function openAlert(alert: Alert): void {
  alert.open().catch(showError);
}

export function createAlertButton(): qx.ui.core.Widget {
  const open = (): void => {
    const all = standingAlerts();
    if (all.length === 1) openAlert(all[0]!);
    else showMenu([all.map((it) => ({ ...it, run: () => openAlert(it) }))], widget);
  };
  const widget = button("", open, "tab").set({ font: "medium" });
  alerts.follow(() => {
    const all = standingAlerts();
    const [first] = all;
    setShown(widget, !!first);
    if (!first) return;
    const label = first.title + (all.length > 1 ? ` +${all.length - 1}` : "");
    widget.set({ label, icon: iconSource(first.icon, 15), textColor: first.color });
    describeAs(widget, label);
    setTip(widget, all.map(({ message }) => message).join("\n"));
  });
  return widget;
}
