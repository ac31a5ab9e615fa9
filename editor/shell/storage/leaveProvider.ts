import type { LayoutSaver } from "../files/layoutSaver";
import type { Tabs } from "../state/tabs";
import type { TaskQueue } from "../state/taskQueue";

export interface LeaveNeeds {
  readonly tabs: Tabs;
  readonly originQueue: TaskQueue;
  readonly saver: LayoutSaver;
}

/**
 * Asks about the unsaved edits to stored layouts, runs `change`, and closes their tabs. A layout
 * that was never saved stays open. False if cancelled, and then every tab is as it was.
 */
export async function leaveProvider(
  { tabs, originQueue, saver }: LeaveNeeds,
  change: () => Promise<void>,
): Promise<boolean> {
  const asked = tabs.all.value.filter(({ origin }) => origin);
  if (!(await saver.mayClose(asked))) return false;
  const agreed = new Set(asked.map(({ layout }) => layout));
  await originQueue.run(async () => {
    await change();
    for (const tab of tabs.all.value.filter(({ origin }) => origin)) {
      tabs.commitPendingEdit(tab);
      // Nobody was asked about what was edited while the new provider opened.
      if (tab.isUnsaved && !agreed.has(tab.layout)) tab.state.update({ origin: null });
    }
    tabs.close(...tabs.all.value.filter(({ origin }) => origin));
  });
  return true;
}
