/** Saves a tab's layout. If that fails, the layout stays as it is. */
import { messageOf } from "../../document/fault";
import { renamedIds } from "../../document/innerIds";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import { changeList } from "../comparison/changeList";
import { NOT_STORED, type Reconciler } from "../outsideChanges/reconciler";
import type { Library } from "../state/library";
import type { Origin } from "../state/session";
import type { Tab, Tabs } from "../state/tabs";
import type { TaskQueue } from "../state/taskQueue";
import { ask, isDialogOpen } from "../widgets/dialog";
import { toast } from "../widgets/toast";
import { askNewName } from "./askNewName";
import { followRenamedIds } from "./followRenamedIds";

export interface SaverNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly originQueue: TaskQueue;
  readonly reconciler: Reconciler;
}

/** Goes by the error's name, because a project's provider cannot import the class. */
function isStale(error: unknown): boolean {
  return error instanceof Error && error.name === "StaleRevision";
}

async function mayDropComments({ name, hasComments }: Origin): Promise<boolean> {
  if (!hasComments) return true;
  const message = `${name}.json has comments, and a saved layout cannot keep them.`;
  return !!(await ask({ title: "Drop the comments?", message, answers: ["Save without them"] }));
}

export class LayoutSaver {
  /** Takes away the message of each tab's failed save. */
  private readonly failures = new WeakMap<Tab, () => void>();

  constructor(private readonly needs: SaverNeeds) {}

  /** False if it was cancelled or has failed. A failure is shown. */
  save(tab: Tab): Promise<boolean> {
    if (!tab.origin) return this.saveAs(tab);
    return this.needs.originQueue.run(() =>
      this.overwrite(tab).catch((error: unknown) => (this.showFailure(tab, error), false)),
    );
  }

  async saveAs(tab: Tab): Promise<boolean> {
    const { library, originQueue } = this.needs;
    const name = await askNewName(library, {
      title: tab.origin ? "Save as" : "Name this layout",
      message:
        'Code loads the layout by this name. Use letters, digits, "_" and "-", with "/" for folders.',
      value: tab.origin?.name,
      answer: "Save",
      use: (it) => originQueue.run(() => this.write(tab, it, null)),
    });
    return name !== undefined;
  }

  /**
   * Shows each tab with unsaved edits, and asks whether to save or discard them. It discards
   * nothing itself. False means that all must stay open.
   */
  async mayClose(closing: readonly Tab[]): Promise<boolean> {
    const { tabs, originQueue } = this.needs;
    const discarded = new Set<Tab>();
    // Editing goes on while a save is on its way, so what was saved is looked at again.
    for (;;) {
      await originQueue.finished();
      closing.forEach((it) => tabs.commitPendingEdit(it));
      const tab = closing.find((it) => tabs.isOpen(it) && it.isUnsaved && !discarded.has(it));
      if (!tab) return true;
      if (isDialogOpen()) return false;
      tabs.activate(tab);
      const answer = await ask({
        title: "Save your changes?",
        message: `${tab.origin ? `"${tab.title}"` : "This layout"} has changes that are not saved.`,
        content: tab.origin ? changeList(tab.origin.layout, tab.layout) : undefined,
        answers: ["Discard", "Save"],
      });
      if (answer === "Discard") discarded.add(tab);
      else if (!answer || !(await this.save(tab))) return false;
    }
  }

  private showFailure(tab: Tab, error: unknown): void {
    const close = toast("error", `"${tab.title}" was not saved. ${messageOf(error)}`);
    // A save that got no answer may turn out to have been stored.
    const stop = tab.state.watch((now, before) => {
      if (now.origin !== before.origin && !tab.isUnsaved) dismiss();
    });
    const dismiss = (): void => (stop(), close());
    this.failures.set(tab, dismiss);
  }

  private async overwrite(tab: Tab): Promise<boolean> {
    const { origin } = tab;
    if (!origin || !this.needs.tabs.isOpen(tab)) return false;
    if (!tab.isUnsaved) return true;
    if (!(await mayDropComments(origin))) return false;
    try {
      await this.write(tab, origin.name, origin.revision === NOT_STORED ? null : origin.revision);
      const ids = renamedIds(origin.layout, tab.origin!.layout);
      await followRenamedIds(this.needs, { name: origin.name, ids });
      return true;
    } catch (error) {
      if (!isStale(error)) throw error;
      if (!(await this.needs.reconciler.resolveOutsideChanges(tab))) return false;
      if (tab.origin!.revision === origin.revision) throw error;
      return this.overwrite(tab);
    }
  }

  /** `replaces` is the revision to replace, or null for a new layout. */
  private async write(tab: Tab, name: string, replaces: string | null): Promise<void> {
    const { layout } = tab;
    const text = writeLayout(layout);
    // Never store what could not be opened again.
    readLayout(text, `${name}.json`);
    const revision = await this.needs.library.provider.save(name, text, replaces);
    tab.state.update({ origin: { name, revision, layout, hasComments: false } });
    this.failures.get(tab)?.();
  }
}
