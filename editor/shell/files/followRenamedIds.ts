/** After a save, updates the stored and open layouts that override or refer to a code ID that it renamed. */
import { messageOf } from "../../document/fault";
import { followRenames, type IdRenames } from "../../document/innerIds";
import type { Layout } from "../../document/layout";
import { writeLayout } from "../../document/write";
import type { Library } from "../state/library";
import type { Origin } from "../state/session";
import type { Tab, Tabs } from "../state/tabs";
import type { TaskQueue } from "../state/taskQueue";
import { ask } from "../widgets/dialog";
import { toast } from "../widgets/toast";
import { quotedNames } from "./includers";
import { rewriteTabs } from "./rewriteTabs";

export interface RenamedIdNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly originQueue: TaskQueue;
}

/**
 * Run it in the origin queue. It shows what it did and what failed, and never throws. `updated`
 * has the stored layouts and the tabs that have followed already: after a swap of two IDs,
 * following twice would undo it.
 */
export async function followRenamedIds(
  needs: RenamedIdNeeds,
  renames: IdRenames,
  updated = new Set<string | Tab>(),
): Promise<void> {
  if (!renames.ids.size) return;
  const { tabs, library, originQueue } = needs;
  const { provider } = library;
  const what = `the renamed code ${renames.ids.size > 1 ? "IDs" : "ID"} in "${renames.name}"`;
  const fail = (who: string, error: unknown): void => {
    const run = (): void => {
      if (library.provider === provider)
        void originQueue.run(() => followRenamedIds(needs, renames, updated));
      else fail(who, new Error("Go back to the provider that has them."));
    };
    const message = `${who} did not follow ${what}. ${messageOf(error)}`;
    toast("error", message, { title: "Try again", run });
  };

  const stored = await library.loadAll().catch((error: unknown) => fail("Other layouts", error));
  if (!stored) return;
  const layouts = new Map(stored.map(({ name, layout }) => [name, layout]));
  const rewrite = (layout: Layout): Layout => followRenames(layout, layouts, renames);
  const hosts = stored
    .filter(({ name }) => name !== renames.name && !updated.has(name))
    .map((host) => ({ ...host, layout: rewrite(host.layout) }))
    .filter(({ name, layout }) => layout !== layouts.get(name));
  const commented = hosts.filter(({ hasComments }) => hasComments);
  const dropsComments =
    commented.length > 0 &&
    (await ask({
      title: "Drop the comments?",
      message: `${quotedNames(commented)} must follow ${what}, and a saved layout cannot keep its comments.`,
      cancel: "I will edit by hand",
      answers: ["Update without them"],
    }));

  const failures = new Map<Origin, unknown>();
  const saved = new Map<Origin, string>();
  for (const host of hosts.filter(({ hasComments }) => dropsComments || !hasComments)) {
    await provider.save(host.name, writeLayout(host.layout), host.revision).then(
      (revision) => (saved.set(host, revision), updated.add(host.name)),
      (error: unknown) => failures.set(host, error),
    );
  }
  const open = tabs.all.value.filter(
    (tab) => tab.origin?.name !== renames.name && !updated.has(tab),
  );
  for (const tab of open) {
    tabs.commitPendingEdit(tab);
    updated.add(tab);
  }
  rewriteTabs(open, { label: "renamed code IDs", rewrite, saved });
  const done = hosts.filter(({ name }) => updated.has(name));
  if (done.length) toast("info", `Updated ${quotedNames(done)} for ${what}.`);
  if (failures.size) fail(quotedNames([...failures.keys()]), [...failures.values()][0]);
}
