import { messageOf } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { rewriteLayout, withFields } from "../../document/rewrite";
import { writeLayout } from "../../document/write";
import type { Library } from "../state/library";
import type { Origin } from "../state/session";
import type { Tab, Tabs } from "../state/tabs";
import type { TaskQueue } from "../state/taskQueue";
import { toast } from "../widgets/toast";
import { askNewName } from "./askNewName";
import { includersOf, quotedNames } from "./includers";
import { rewriteTabs } from "./rewriteTabs";

export interface RenameNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly originQueue: TaskQueue;
}

/** Throws if the new name could not be stored, and then nothing has changed. */
async function move(
  { tabs, library: { provider } }: RenameNeeds,
  tab: Tab,
  name: string,
  includers: readonly Origin[],
): Promise<void> {
  const old = tab.origin!;
  const revision = await provider.save(name, writeLayout(old.layout), null);
  tab.state.update({ origin: { ...old, name, revision, hasComments: false } });
  const rewrite = (layout: Layout): Layout =>
    rewriteLayout(layout, {
      node: (node) => (node.include === old.name ? withFields(node, { include: name }) : node),
    });
  const saved = new Map<Origin, string>();
  // The old name goes last, so that a failure on the way breaks no layout.
  try {
    try {
      for (const host of includers) {
        const text = writeLayout(rewrite(host.layout));
        saved.set(host, await provider.save(host.name, text, host.revision));
      }
    } finally {
      const others = tabs.all.value.filter((it) => it !== tab);
      rewriteTabs(others, { label: "renamed include", rewrite, saved });
    }
    await provider.remove(old.name, old.revision);
  } catch (error) {
    toast("error", `"${name}" was saved, but "${old.name}" is still there. ${messageOf(error)}`);
  }
}

/** Renames a tab's layout, and the includes of it in other layouts. */
export async function renameLayout(needs: RenameNeeds, tab: Tab): Promise<void> {
  const { library, originQueue } = needs;
  const { name } = tab.origin!;
  const finding = originQueue.run(() => includersOf(library, name));
  const more = finding.then((includers) => {
    const commented = [tab.origin!, ...includers].filter(({ hasComments }) => hasComments);
    const sentences = [
      includers.length && `Its includes in ${quotedNames(includers)} will follow.`,
      commented.length && `The comments in ${quotedNames(commented)} will be dropped.`,
    ];
    return { text: sentences.filter(Boolean).join(" "), mustBeRead: commented.length > 0 };
  });
  await askNewName(library, {
    title: "Rename layout",
    message: `Code that loads "${name}" must be changed too.`,
    more,
    value: name,
    answer: "Rename",
    use: (wanted) => originQueue.run(async () => move(needs, tab, wanted, await finding)),
  });
}
