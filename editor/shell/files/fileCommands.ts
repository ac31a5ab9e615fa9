import { emptyLayout } from "../../document/layout";
import type { Command } from "../commands/commands";
import { changeList } from "../comparison/changeList";
import { NOT_STORED } from "../outsideChanges/reconciler";
import type { Edit } from "../state/edit";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { Tab, Tabs } from "../state/tabs";
import type { TaskQueue } from "../state/taskQueue";
import { ask } from "../widgets/dialog";
import { pick } from "../widgets/picker";
import { deleteLayout } from "./deleteLayout";
import type { LayoutOpener } from "./layoutOpener";
import type { LayoutSaver } from "./layoutSaver";
import { renameLayout } from "./renameLayout";

export interface FileCommandNeeds {
  readonly session: Session;
  readonly tabs: Tabs;
  readonly library: Library;
  readonly edit: Edit;
  readonly originQueue: TaskQueue;
  readonly saver: LayoutSaver;
  readonly opener: LayoutOpener;
}

async function showChanges({ session, edit, saver }: FileCommandNeeds, tab: Tab): Promise<void> {
  const { name, layout } = session.origin!;
  const answer = await ask({
    title: `Unsaved changes to "${name}"`,
    content: changeList(layout, session.layout),
    width: 520,
    cancel: "Close",
    answers: ["Revert", "Save"],
  });
  if (answer === "Save") await saver.save(tab);
  else if (answer) edit("revert", (now) => session.origin?.layout ?? now);
}

export function fileCommands(needs: FileCommandNeeds): Command[] {
  const { session, tabs, library, saver, opener } = needs;
  const active = (): Tab => tabs.active.value!;
  const isStored = (): boolean => !!session.origin && session.origin.revision !== NOT_STORED;
  return [
    {
      id: "file.new",
      title: "New layout",
      icon: "plus",
      keys: ["Alt+N"],
      whileTyping: true,
      withoutLayout: true,
      run: () => opener.openNew(emptyLayout()),
    },
    {
      id: "file.open",
      title: "Open layout…",
      icon: "folder-open",
      keys: ["Mod+O"],
      withoutLayout: true,
      whileTyping: true,
      async run(anchor) {
        const choices = library.names.value.map((name) => ({
          value: name,
          label: name,
          icon: "layout-template" as const,
          isCurrent: name === session.origin?.name,
        }));
        const empty = ["folder-open", "No layout has been saved yet."] as const;
        const name = await pick({
          name: "Open layout",
          placeholder: "Search layouts",
          choices,
          anchor,
          empty,
        });
        if (name) await opener.open(name);
      },
    },
    {
      id: "file.save",
      title: "Save",
      icon: "save",
      keys: ["Mod+S"],
      whileTyping: true,
      run: () => saver.save(active()),
    },
    {
      id: "file.saveAs",
      title: "Save as…",
      icon: "save-all",
      keys: ["Mod+Shift+S"],
      whileTyping: true,
      run: () => saver.saveAs(active()),
    },
    {
      id: "file.changes",
      title: "Show unsaved changes…",
      icon: "file-diff",
      enabled: () => !!session.origin && session.isUnsaved,
      run: () => showChanges(needs, active()),
    },
    {
      id: "file.rename",
      title: "Rename layout…",
      icon: "file-pen",
      enabled: isStored,
      run: () => renameLayout(needs, active()),
    },
    {
      id: "file.delete",
      title: "Delete layout…",
      icon: "file-x",
      enabled: isStored,
      run: () => deleteLayout(needs, active()),
    },
  ];
}
