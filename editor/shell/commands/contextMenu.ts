import type { NodeKey } from "../../document/layout";
import type { Editor } from "../editor";
import { showMenu, type MenuEntry } from "../widgets/menu";

/** The entries of the commands whose IDs start so, left out if they cannot run. */
export function possibleEntries({ commands }: Editor, ...prefixes: string[]): MenuEntry[] {
  return prefixes
    .flatMap((prefix) => commands.all.filter(({ id }) => id.startsWith(prefix)))
    .map(({ id }) => commands.entry(id))
    .filter(({ enabled }) => enabled !== false);
}

export function showNodeMenu(
  editor: Editor,
  key: NodeKey,
  at: Parameters<typeof showMenu>[1],
): void {
  const { session, commands } = editor;
  if (!session.selection.includes(key)) session.select([key]);
  const always = ["edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.delete"];
  const tracks = possibleEntries(editor, "grid.").filter(({ title }) => !title.startsWith("Move"));
  showMenu(
    [
      possibleEntries(editor, "reuse.open", "canvas.editText"),
      always.map((id) => commands.entry(id)),
      possibleEntries(editor, "structure.", "reuse.extract", "edit.designOnly"),
      tracks,
      possibleEntries(editor, "align."),
    ],
    at,
  );
}
