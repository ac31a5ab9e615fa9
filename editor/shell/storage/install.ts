/** Connects the editor to where its layouts live. */
import type { Command } from "../commands/commands";
import type { Editor } from "../editor";
import { pick } from "../widgets/picker";
import { showError } from "../widgets/toast";
import { newLayout, openLayout, save, saveAs } from "./files";
import { deleteLayout, renameLayout } from "./rename";

export function storageCommands(editor: Editor): Command[] {
  const { session, library } = editor;
  const isStored = (): boolean => session.origin !== null;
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

/** Returns what the toolbar shows about the storage. The address names the open layout: `/#login`. */
export function installStorage(editor: Editor): qx.ui.core.Widget {
  const { session, library } = editor;
  const showName = (): void =>
    history.replaceState(null, "", session.origin ? `#${session.origin.name}` : "/");
  const openNamed = async (): Promise<void> => {
    const name = location.hash.slice(1);
    if (name && name !== session.origin?.name) await openLayout(editor, name).finally(showName);
  };
  session.state.watch((now, before) => now.origin?.name !== before.origin?.name && showName());
  addEventListener("hashchange", () => void openNamed().catch(showError));
  addEventListener("beforeunload", (event) => {
    session.settle();
    if (session.isUnsaved) event.preventDefault();
  });
  library.use(editor.service).then(openNamed).catch(showError);
  return new qx.ui.container.Composite(new qx.ui.layout.HBox());
}
