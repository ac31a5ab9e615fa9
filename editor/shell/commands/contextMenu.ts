import type { NodeKey } from "../../document/layout";
import type { Session } from "../state/session";
import { showMenu, type MenuEntry } from "../widgets/menu";
import type { Commands } from "./commands";

export interface NodeMenuNeeds {
  readonly session: Session;
  readonly commands: Commands;
}

/** The entries of the commands that can run and whose IDs start with one of the prefixes. */
export function possibleEntries(commands: Commands, ...prefixes: string[]): MenuEntry[] {
  return prefixes
    .flatMap((prefix) => commands.all.filter(({ id }) => id.startsWith(prefix)))
    .map(({ id }) => commands.entry(id))
    .filter(({ enabled }) => enabled !== false);
}

export function showNodeMenu(
  { session, commands }: NodeMenuNeeds,
  key: NodeKey,
  at: Parameters<typeof showMenu>[1],
): void {
  if (!session.selection.includes(key)) session.select([key]);
  if (session.childControl.value !== null)
    return void showMenu(
      [possibleEntries(commands, "childControls.reset", "childControls.list.")],
      at,
    );
  const always = ["edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.delete"];
  const tracks = ["rows", "columns"].flatMap((axis) => [
    `grid.${axis}.insert`,
    `grid.${axis}.delete`,
  ]);
  showMenu(
    [
      possibleEntries(
        commands,
        "reuse.open",
        "contents.",
        "canvas.chooseIcon",
        "childControls.list.",
      ),
      [...always.map((id) => commands.entry(id)), ...possibleEntries(commands, "properties.")],
      possibleEntries(commands, "structure.", "reuse.extract", "blocks.save", "edit.designOnly"),
      possibleEntries(commands, "aside.hidden", "aside.locked"),
      possibleEntries(commands, ...tracks),
      possibleEntries(commands, "align."),
    ],
    at,
  );
}
