import { writeLayout } from "../../document/write";
import { includesOf, type Library } from "../state/library";
import type { Tab, Tabs } from "../state/tabs";
import type { TaskQueue } from "../state/taskQueue";
import { ask } from "../widgets/dialog";
import { showError, toast } from "../widgets/toast";
import { includersOf, quotedNames } from "./includers";

export interface DeleteNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly originQueue: TaskQueue;
}

/** Asks, deletes a tab's layout, closes the tab, and offers to restore both. */
export async function deleteLayout(needs: DeleteNeeds, tab: Tab): Promise<void> {
  const { tabs, library, originQueue } = needs;
  const { provider } = library;
  const { name } = tab.origin!;
  const more = includersOf(library, name).then((stored) => {
    const open = tabs.all.value.filter((it) => it !== tab && includesOf(it.layout).includes(name));
    const names = new Set([...stored.map((it) => it.name), ...open.map(({ title }) => title)]);
    const hosts = quotedNames([...names].map((it) => ({ name: it })));
    const text = hosts && `It is included by ${hosts}, which will not load or bake without it.`;
    return { text, mustBeRead: names.size > 0 };
  });
  const answer = await ask({
    title: `Delete "${name}"?`,
    message: `${tab.isUnsaved ? "Its unsaved edits go with it. " : ""}Code that loads it will fail.`,
    more,
    answers: ["Delete"],
    check: () =>
      originQueue.run(async () => {
        await provider.remove(name, tab.origin!.revision);
        tabs.close(tab);
        return null;
      }),
  });
  if (!answer) return;

  const { history, origin } = tab.state.value;
  const restore = async (): Promise<void> => {
    const { layout } = origin!;
    const revision = await provider.save(name, writeLayout(layout), null);
    // Under another provider the edits come back as a layout with no name.
    const restored = { name, layout, revision, hasComments: false };
    tabs.open({ history, origin: provider === library.provider ? restored : null });
  };
  toast("warning", `"${name}" was deleted.`, {
    title: "Restore",
    run: () => void originQueue.run(restore).catch(showError),
  });
}
