import { messageOf } from "../../document/fault";
import { rewriteLayout, withFields } from "../../document/rewrite";
import { writeLayout } from "../../document/write";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import { toast } from "../widgets/toast";
import { askNewName } from "./askNewName";
import { includersOf, quotedNames } from "./includers";

/** Renames the open layout, and the includes of it in other layouts. Run it in the origin queue. */
export async function renameLayout(session: Session, library: Library): Promise<void> {
  const { provider } = library;
  const old = session.origin!;
  const includers = await includersOf(library, old.name);
  const commented = [old, ...includers].filter(({ hasComments }) => hasComments);
  const name = await askNewName(library, {
    title: "Rename layout",
    message: [
      `Code that loads "${old.name}" must be changed too.`,
      includers.length && `Its includes in ${quotedNames(includers)} will follow.`,
      commented.length && `The comments in ${quotedNames(commented)} will be dropped.`,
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
    for (const includer of includers) {
      const layout = rewriteLayout(includer.layout, {
        node: (node) => (node.include === old.name ? withFields(node, { include: name }) : node),
      });
      await provider.save(includer.name, writeLayout(layout), includer.revision);
    }
    await provider.remove(old.name, old.revision);
  } catch (error) {
    toast("error", `"${name}" was saved, but "${old.name}" is still there. ${messageOf(error)}`);
  }
}
