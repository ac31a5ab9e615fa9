/** Renaming and deleting a layout, with regard for the layouts that include it. */
import { rewriteLayout, withFields } from "../../document/rewrite";
import { emptyLayout } from "../../document/layout";
import { messageOf } from "../../document/fault";
import { writeLayout } from "../../document/write";
import type { Editor } from "../editor";
import { includesOf } from "../state/library";
import type { Origin } from "../state/session";
import { ask } from "../widgets/dialog";
import { showError, toast } from "../widgets/toast";
import { askNewName } from "./files";
import { inTurn } from "./turns";

async function usersOf({ library }: Editor, name: string): Promise<Origin[]> {
  return (await library.loadAll()).filter(
    (it) => it.name !== name && includesOf(it.layout).includes(name),
  );
}

const listOf = (users: readonly Origin[]): string =>
  users.map(({ name }) => `"${name}"`).join(", ");

async function rename(editor: Editor): Promise<void> {
  const { session, library } = editor;
  const { provider } = library;
  const old = session.origin!;
  const users = await usersOf(editor, old.name);
  const commented = [old, ...users].filter(({ hasComments }) => hasComments);
  const name = await askNewName(editor, {
    title: "Rename layout",
    message: [
      `Code that loads "${old.name}" must be changed too.`,
      users.length && `Its includes in ${listOf(users)} will follow.`,
      commented.length && `The comments in ${listOf(commented)} will be dropped.`,
    ]
      .filter(Boolean)
      .join(" "),
    value: old.name,
    answer: "Rename",
    async use(wanted) {
      const revision = await provider.save(wanted, writeLayout(old.layout), null);
      session.state.update({ origin: { ...old, name: wanted, revision, hasComments: false } });
    },
  });
  if (!name) return;
  // The old name goes last, so that a failure on the way breaks no layout.
  try {
    for (const user of users) {
      const layout = rewriteLayout(user.layout, {
        node: (node) => (node.include === old.name ? withFields(node, { include: name }) : node),
      });
      await provider.save(user.name, writeLayout(layout), user.revision);
    }
    await provider.remove(old.name, old.revision);
  } catch (error) {
    toast("error", `"${name}" was saved, but "${old.name}" is still there. ${messageOf(error)}`);
  }
}

async function remove(editor: Editor): Promise<void> {
  const { session, library } = editor;
  const { name, revision, layout } = session.origin!;
  const users = await usersOf(editor, name);
  const answer = await ask({
    title: `Delete "${name}"?`,
    message: users.length
      ? `It is included by ${listOf(users)}, which will not load or bake without it.`
      : "Code that loads it will fail.",
    answers: ["Delete"],
  });
  if (!answer) return;
  const { provider } = library;
  const { history } = session;
  await provider.remove(name, revision);
  session.open(emptyLayout(), null);
  const restore = async (): Promise<void> => {
    const origin = {
      name,
      layout,
      hasComments: false,
      revision: await provider.save(name, writeLayout(layout), null),
    };
    if (provider === library.provider && !session.origin && !session.isUnsaved)
      session.state.set({ history, origin });
  };
  toast("warning", `"${name}" was deleted.`, {
    title: "Restore",
    run: () => void restore().catch(showError),
  });
}

export const renameLayout = (editor: Editor): Promise<void> => inTurn(() => rename(editor));

export const deleteLayout = (editor: Editor): Promise<void> => inTurn(() => remove(editor));
