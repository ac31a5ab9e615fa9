/** What needs someone's attention. It stays in the toolbar for as long as it is true. */
import type { Command } from "../commands/commands";
import { Store } from "../state/store";
import { iconSource, type Icon } from "../theme/icons";
import { button, setShown, setTip } from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { pick } from "../widgets/picker";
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

/** At most one alert for each topic. */
export class Alerts {
  private readonly byTopic = new Store<Partial<Record<Topic, Alert | null>>>({});

  /** The most pressing first. */
  get all(): Alert[] {
    return TOPICS.flatMap((topic) => this.byTopic.value[topic] ?? []);
  }

  /** Null takes the topic's alert away. */
  set(topic: Topic, alert: Alert | null): void {
    this.byTopic.update({ [topic]: alert });
  }

  /** Calls `listener` now, and after every change. */
  follow(listener: () => void): void {
    this.byTopic.follow(listener);
  }
}

export function openAlert(alert: Alert): void {
  alert.open().catch(showError);
}

export function createAlertButton(alerts: Alerts): qx.ui.core.Widget {
  const open = (): void => {
    const { all } = alerts;
    if (all.length === 1) openAlert(all[0]!);
    else showMenu([all.map((it) => ({ ...it, run: () => openAlert(it) }))], widget);
  };
  const widget = button("", open, "tab").set({ font: "medium" });
  alerts.follow(() => {
    const { all } = alerts;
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

export function alertCommand(alerts: Alerts): Command {
  return {
    id: "storage.attend",
    title: "Show what needs attention…",
    icon: "triangle-alert",
    withoutLayout: true,
    enabled: () => alerts.all.length > 0,
    async run() {
      const choices = alerts.all.map((alert) => {
        return { value: alert, label: alert.title, icon: alert.icon, detail: alert.message };
      });
      await (await pick({ name: "Needs attention", choices }))?.open();
    },
  };
}
