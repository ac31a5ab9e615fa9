/** Reacts when an open layout is changed, broken or removed outside the editor. */
import { openAlert, type Alert, type Alerts } from "../panels/alerts";
import { FILES, type Library } from "../state/library";
import type { Tab, Tabs, UnresolvedChange } from "../state/tabs";
import type { TaskQueue } from "../state/taskQueue";
import { ask } from "../widgets/dialog";
import { showError, toast } from "../widgets/toast";
import type { Reconciler } from "./reconciler";

export interface StoredLayoutNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly alerts: Alerts;
  readonly originQueue: TaskQueue;
  readonly reconciler: Reconciler;
  readonly save: (tab: Tab) => Promise<boolean>;
}

function alertFor(
  { tabs, originQueue, reconciler, save }: StoredLayoutNeeds,
  tab: Tab,
  found: UnresolvedChange,
): [alert: Alert, action: string] {
  const name = tab.title;
  const inTab = (work: () => Promise<unknown>) => () => (tabs.activate(tab), work());
  if (found.kind === "conflict") {
    const message = `"${name}" was changed outside, in conflict with your unsaved edits.`;
    const open = inTab(() => originQueue.run(() => reconciler.resolveOutsideChanges(tab)));
    return [
      { title: "Changed outside", icon: "git-compare", color: "warning", message, open },
      "Compare…",
    ];
  }
  if (found.kind === "broken") {
    const message = `"${name}" was broken outside. The editor keeps its last good version.\n${found.faults.split("\n")[0]}`;
    const open = inTab(() => save(tab));
    return [
      { title: "Broken outside", icon: "file-warning", color: "danger", message, open },
      "Details…",
    ];
  }
  const message = `"${name}" was removed outside. The editor still has it, and saving brings it back.`;
  const open = inTab(
    async () => (await ask({ title: "Removed outside", message, answers: ["Save"] })) && save(tab),
  );
  return [
    { title: "Removed outside", icon: "file-x", color: "warning", message, open },
    "Details…",
  ];
}

/** The alert is about the active tab if that needs it, and otherwise about the first that does. */
function showUnresolved(needs: StoredLayoutNeeds): void {
  const { tabs, alerts } = needs;
  const announced = new WeakSet<UnresolvedChange>();
  let shown: UnresolvedChange | null = null;
  let dismiss = (): void => {};
  tabs.changed.watch(() => {
    const tab = [tabs.active.value, ...tabs.all.value].find((it) => it?.unresolved.value);
    const found = tab?.unresolved.value ?? null;
    if (found === shown) return;
    shown = found;
    dismiss();
    if (!tab || !found) return alerts.set("layout", null);
    const [alert, title] = alertFor(needs, tab, found);
    alerts.set("layout", alert);
    if (announced.has(found)) return;
    announced.add(found);
    dismiss = toast("warning", alert.message, { title, run: () => openAlert(alert) });
  });
}

export function followStoredLayouts(needs: StoredLayoutNeeds): void {
  const { tabs, library, originQueue, reconciler } = needs;
  const reconcile = (isConcerned: (tab: Tab) => boolean): void =>
    void originQueue
      .run(async () => {
        for (const tab of tabs.all.value.filter(isConcerned))
          await reconciler.mergeOutsideChanges(tab);
      })
      .catch(showError);
  library.change.watch((change) => {
    // The report of our own save needs no load.
    reconcile(
      ({ origin, unresolved }) =>
        origin?.name === change?.name &&
        (!!unresolved.value || origin?.revision !== change?.revision),
    );
  });
  // Changes that were made while the service was away were not reported.
  library.serviceFault.watch(
    (fault) => fault || library.providerId !== FILES || reconcile(() => true),
  );
  tabs.all.watch((now, before) => {
    for (const tab of now.filter((it) => !before.includes(it))) {
      // The edits that were in conflict have been undone.
      tab.state.watch(
        () => tab.unresolved.value && !tab.isUnsaved && reconcile((it) => it === tab),
      );
    }
  });
  showUnresolved(needs);
}
