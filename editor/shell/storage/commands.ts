import type { Command } from "../commands/commands";
import type { Editor } from "../editor";
import { ask } from "../widgets/dialog";
import { pick } from "../widgets/picker";
import { changeList } from "./comparison";
import { newLayout, openLayout, save, saveAs } from "./files";
import { NOT_STORED } from "./outside";
import { deleteLayout, renameLayout } from "./rename";

async function showChanges(editor: Editor): Promise<void> {
  const { session } = editor;
  const { name, layout } = session.origin!;
  const answer = await ask({
    title: `Unsaved changes to "${name}"`,
    content: changeList(layout, session.layout),
    width: 520,
    cancel: "Close",
    answers: ["Revert", "Save"],
  });
  if (answer === "Save") await save(editor);
  else if (answer) editor.edit("revert", (now) => session.origin?.layout ?? now);
}

export function storageCommands(editor: Editor): Command[] {
  const { session, library } = editor;
  const isStored = (): boolean => !!session.origin && session.origin.revision !== NOT_STORED;
  return [
    {
      id: "file.new",
      title: "New layout",
      icon: "file-plus",
      keys: ["Alt+N"],
      run: () => newLayout(editor),
    },
    {
      id: "file.open",
      title: "Open layout…",
      icon: "folder-open",
      keys: ["Mod+O"],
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
        if (name) await openLayout(editor, name);
      },
    },
    {
      id: "file.save",
      title: "Save",
      icon: "save",
      keys: ["Mod+S"],
      whileTyping: true,
      run: () => save(editor),
    },
    {
      id: "file.saveAs",
      title: "Save as…",
      icon: "save-all",
      keys: ["Mod+Shift+S"],
      whileTyping: true,
      run: () => saveAs(editor),
    },
    {
      id: "file.changes",
      title: "Show unsaved changes…",
      icon: "file-diff",
      enabled: () => !!session.origin && session.isUnsaved,
      run: () => showChanges(editor),
    },
    {
      id: "file.rename",
      title: "Rename layout…",
      icon: "file-pen",
      enabled: isStored,
      run: () => renameLayout(editor),
    },
    {
      id: "file.delete",
      title: "Delete layout…",
      icon: "file-x",
      enabled: isStored,
      run: () => deleteLayout(editor),
    },
  ];
}
