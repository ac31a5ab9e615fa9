/** Reacts when the open layout is changed, broken or removed outside the editor. */
import { openAlert, type Alert, type Alerts } from "../panels/alerts";
import { FILES, type Library } from "../state/library";
import type { Session } from "../state/session";
import type { TaskQueue } from "../state/taskQueue";
import { ask } from "../widgets/dialog";
import { showError, toast } from "../widgets/toast";
import type { UnresolvedChange, Reconciler } from "./reconciler";

export interface StoredLayoutNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly alerts: Alerts;
  readonly originQueue: TaskQueue;
  readonly reconciler: Reconciler;
  readonly save: () => Promise<boolean>;
}

function alertFor(
  { session, originQueue, reconciler, save }: StoredLayoutNeeds,
  found: UnresolvedChange,
): [alert: Alert, action: string] {
  const name = session.origin?.name;
  if (found.kind === "conflict") {
    const message = `"${name}" was changed outside, in conflict with your unsaved edits.`;
    const open = (): Promise<boolean> => originQueue.run(() => reconciler.resolveOutsideChanges());
    return [
      { title: "Changed outside", icon: "git-compare", color: "warning", message, open },
      "Compare…",
    ];
  }
  if (found.kind === "broken") {
    const message = `"${name}" was broken outside. The editor keeps its last good version.\n${found.faults.split("\n")[0]}`;
    return [
      { title: "Broken outside", icon: "file-warning", color: "danger", message, open: save },
      "Details…",
    ];
  }
  const message = `"${name}" was removed outside. The editor still has it, and saving brings it back.`;
  const open = async (): Promise<unknown> =>
    (await ask({ title: "Removed outside", message, answers: ["Save"] })) && save();
  return [
    { title: "Removed outside", icon: "file-x", color: "warning", message, open },
    "Details…",
  ];
}

export function followStoredLayout(needs: StoredLayoutNeeds): void {
  const { session, library, alerts, originQueue, reconciler } = needs;
  const { unresolved } = reconciler;
  /** `revision` is the reported one. The report of our own save needs no load. */
  const reconcile = (revision?: string | null): void =>
    void originQueue
      .run(async () => {
        if (unresolved.value || revision !== session.origin?.revision)
          await reconciler.mergeOutsideChanges();
      })
      .catch(showError);
  library.change.watch((change) => {
    if (change && change.name === session.origin?.name) reconcile(change.revision);
  });
  // Changes that were made while the service was away were not reported.
  library.serviceFault.watch((fault) => fault || library.providerId !== FILES || reconcile());
  session.state.watch((now, before) => {
    if (now.origin !== before.origin) unresolved.set(null);
    // The edits that were in conflict have been undone.
    else if (unresolved.value && !session.isUnsaved) reconcile();
  });

  let dismiss = (): void => {};
  unresolved.watch((found) => {
    dismiss();
    if (!found) return alerts.set("layout", null);
    const [alert, title] = alertFor(needs, found);
    alerts.set("layout", alert);
    dismiss = toast("warning", alert.message, { title, run: () => openAlert(alert) });
  });
}
