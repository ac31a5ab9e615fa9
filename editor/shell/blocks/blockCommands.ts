/** Saving, changing and deleting a team's blocks. */
import { messageOf } from "../../document/fault";
import { layoutNameFault } from "../../document/names";
import { writeLayout } from "../../document/write";
import type { Command } from "../commands/commands";
import { commonParent, selectedBranches } from "../commands/selection";
import { includersOf, quotedNames } from "../files/includers";
import type { LayoutOpener } from "../files/layoutOpener";
import { isObject } from "../placing/opening";
import type { Catalog } from "../catalog/catalog";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import { ask, askText } from "../widgets/dialog";
import { showMenu } from "../widgets/menu";
import { pick } from "../widgets/picker";
import { showError, toast } from "../widgets/toast";
import { blockLabel, blockName, blockOf, isBlockName } from "./teamBlock";

export interface BlockNeeds {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly library: Library;
  readonly opener: LayoutOpener;
}

async function saveSelection({ session, library }: BlockNeeds): Promise<void> {
  const { block, leftBehind } = blockOf(
    session.layout,
    selectedBranches(session),
    library.included.value,
  );
  const { provider } = library;
  let confirmed = "";
  const label = await askText({
    title: "Save as a block",
    message: "The block is stored with the layouts, and the whole team finds it in the palette.",
    name: "Block name",
    answer: "Save",
    async check(text) {
      const wanted = blockName(text);
      if (layoutNameFault(wanted))
        return 'Give it a name of the letters A to Z, digits, spaces and "-".';
      const name = library.names.value.find((it) => it.toLowerCase() === wanted.toLowerCase());
      if (name && name !== confirmed) {
        confirmed = name;
        return `There is already a block "${blockLabel(name)}". Save again to replace it.`;
      }
      const revision = name ? ((await provider.load(name))?.revision ?? null) : null;
      return provider
        .save(name ?? wanted, writeLayout(block), revision)
        .then(() => null, messageOf);
    },
  });
  if (!label) return;
  const saved = `"${label}" is in the palette, under "Team blocks".`;
  const lost = leftBehind.map((id) => `"${id}"`).join(", ");
  if (lost) toast("warning", `${saved} It does without its links to ${lost}, which stayed here.`);
  else toast("info", saved);
}

async function deleteBlock({ library }: BlockNeeds, name: string): Promise<void> {
  const { provider } = library;
  const [stored, includers] = await Promise.all([provider.load(name), includersOf(library, name)]);
  if (!stored) return;
  const answer = await ask({
    title: `Delete the block "${blockLabel(name)}"?`,
    message: includers.length
      ? `It is included by ${quotedNames(includers)}, which will not load or bake without it.`
      : "The copies that were placed stay as they are.",
    answers: ["Delete"],
  });
  if (!answer) return;
  await provider.remove(name, stored.revision);
  toast("warning", `"${blockLabel(name)}" was deleted.`, {
    title: "Restore",
    run: () => void provider.save(name, stored.text, null).catch(showError),
  });
}

export function showBlockMenu(needs: BlockNeeds, name: string, at: MouseEvent): void {
  const edit = (): void => void needs.opener.open(name).catch(showError);
  const remove = (): void => void deleteBlock(needs, name).catch(showError);
  showMenu(
    [
      [
        { title: "Edit the block", icon: "pencil", run: edit },
        { title: "Delete the block…", icon: "trash-2", run: remove },
      ],
    ],
    at,
  );
}

export function blockCommands(needs: BlockNeeds): Command[] {
  const { session, catalog, library, opener } = needs;
  const names = (): string[] =>
    library.names.value.filter((it) => isBlockName(it) && it !== session.origin?.name);
  const withBlock = async (use: (name: string) => Promise<unknown>): Promise<void> => {
    const choices = names().map((value) => ({ value, label: blockLabel(value) }));
    const name = await pick({ name: "Block", choices });
    if (name) await use(name);
  };
  return [
    {
      id: "blocks.save",
      title: "Save as a block…",
      detail: "For the team's palette",
      icon: "blocks",
      enabled: () =>
        session.selectedNode
          ? !isObject(catalog, session.selectedNode)
          : commonParent(session) !== null,
      run: () => saveSelection(needs),
    },
    {
      id: "blocks.edit",
      title: "Edit a block…",
      icon: "pencil",
      enabled: () => names().length > 0,
      run: () => withBlock((name) => opener.open(name)),
    },
    {
      id: "blocks.delete",
      title: "Delete a block…",
      icon: "trash-2",
      enabled: () => names().length > 0,
      run: () => withBlock((name) => deleteBlock(needs, name)),
    },
  ];
}
