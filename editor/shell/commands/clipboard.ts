/** Nodes travel as their JSON text, so they cross layouts, tabs and text editors. */
import { copiesFor, writeNodes } from "../../document/copy";
import { InvalidLayout } from "../../document/fault";
import type { LayoutNode } from "../../document/layout";
import { readLayout, readNodes } from "../../document/read";
import type { Editor } from "../editor";
import { besideSelection, insert } from "../placing/place";
import { isDialogOpen } from "../widgets/dialog";
import { isTyping } from "../widgets/dom";
import { showError, toast } from "../widgets/toast";
import type { Command } from "./commands";
import { deleteSelection } from "./editing";
import { canRemoveSelection, selectedBranches } from "./selection";

function nodesIn(text: string): LayoutNode[] {
  const isWholeFile = /^\s*\{\s*("\$schema"|"format"|"root")\s*:/.test(text);
  return isWholeFile ? [readLayout(text, "clipboard").root] : readNodes(text, "clipboard");
}

async function paste(editor: Editor, text: string): Promise<void> {
  let nodes: LayoutNode[];
  try {
    nodes = nodesIn(text);
  } catch (error) {
    if (!(error instanceof InvalidLayout)) throw error;
    return void toast("warning", `The clipboard holds no widgets. ${error.message.split("\n")[0]}`);
  }
  if (!nodes.length) return;
  // Pasting onto what was just copied means beside it, not inside it.
  const isSelection = writeNodes(selectedBranches(editor)) === writeNodes(nodes);
  const includes = nodes.flatMap(({ include }) => include ?? []);
  if (includes.length) await editor.library.require(includes);
  const copies = copiesFor(editor.session.layout, nodes);
  insert(editor, "paste", copies, () => besideSelection(editor, copies, !isSelection));
}

export function clipboardCommands(editor: Editor): Command[] {
  const { session } = editor;
  const selectedText = (): string => writeNodes(selectedBranches(editor));
  const isOurs = (event: ClipboardEvent): boolean =>
    !isTyping(event.target) && !isTyping(document.activeElement) && !isDialogOpen();

  for (const type of ["copy", "cut"] as const) {
    document.addEventListener(type, (event) => {
      if (!isOurs(event) || !session.selection.length || getSelection()?.toString()) return;
      event.preventDefault();
      event.clipboardData?.setData("text/plain", selectedText());
      if (type === "cut" && canRemoveSelection(editor)) deleteSelection(editor, "cut");
    });
  }
  document.addEventListener("paste", (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    paste(editor, event.clipboardData?.getData("text/plain") ?? "").catch(showError);
  });

  return [
    {
      id: "edit.cut",
      title: "Cut",
      icon: "scissors",
      keys: ["Mod+X"],
      keysAreNative: true,
      enabled: () => canRemoveSelection(editor),
      async run() {
        await navigator.clipboard.writeText(selectedText());
        deleteSelection(editor, "cut");
      },
    },
    {
      id: "edit.copy",
      title: "Copy",
      icon: "copy",
      keys: ["Mod+C"],
      keysAreNative: true,
      enabled: () => session.selection.length > 0,
      run: () => navigator.clipboard.writeText(selectedText()),
    },
    {
      id: "edit.paste",
      title: "Paste",
      icon: "clipboard-paste",
      keys: ["Mod+V"],
      keysAreNative: true,
      run: async () => paste(editor, await navigator.clipboard.readText()),
    },
    {
      id: "edit.duplicate",
      title: "Duplicate",
      icon: "copy-plus",
      keys: ["Mod+D"],
      enabled: () => canRemoveSelection(editor),
      run() {
        const copies = copiesFor(session.layout, selectedBranches(editor));
        insert(editor, "duplicate", copies, () => besideSelection(editor, copies, false));
      },
    },
  ];
}
