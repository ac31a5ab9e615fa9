import type { Command } from "../commands/commands";
import type { Editor } from "../editor";
import { ask } from "../widgets/dialog";
import { pick } from "../widgets/picker";
import { standingAlerts } from "../panels/alerts";
import { changeList } from "../outside/comparison";
import { newLayout, openLayout, save, saveAs } from "./files";
import { NOT_STORED } from "../outside/outside";
import { COUCHDB, type Providers } from "../storage/providers";
import { deleteLayout, renameLayout } from "./rename";
import { pickProvider, switchTo } from "../storage/switching";
import { copyLayouts } from "../storage/transfer";
import { download, upload } from "./upload";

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

export function providerCommands(editor: Editor, providers: Providers): Command[] {
  return [
    {
      id: "storage.choose",
      title: "Choose where layouts live…",
      icon: "database",
      async run() {
        const id = await pickProvider(providers, "Where layouts live", true);
        if (id) await switchTo(editor, providers, id);
      },
    },
    {
      id: "storage.couchdb",
      title: "Sync with CouchDB…",
      icon: "cloud-cog",
      run: () => switchTo(editor, providers, COUCHDB),
    },
    {
      id: "storage.copy",
      title: "Copy all layouts to…",
      icon: "copy",
      run: () => copyLayouts(editor, providers),
    },
    {
      id: "storage.attend",
      title: "Show what needs attention…",
      icon: "triangle-alert",
      enabled: () => standingAlerts().length > 0,
      async run() {
        const choices = standingAlerts().map((alert) => {
          return { value: alert, label: alert.title, icon: alert.icon, detail: alert.message };
        });
        await (await pick({ name: "Needs attention", choices }))?.open();
      },
    },
    {
      id: "file.upload",
      title: "Upload layout or Blueprint files…",
      icon: "upload",
      run: () => upload(editor, providers),
    },
    {
      id: "file.download",
      title: "Download this layout",
      icon: "download",
      run: () => download(editor),
    },
  ];
}
